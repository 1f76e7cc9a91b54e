
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA multivarcorr;

CREATE SCHEMA multivarcorr_store;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE multivarcorr_store.runs (
    id uuid NOT NULL,
    key text,
    source text NOT NULL,
    dataset_hash text NOT NULL,
    sample_names text[],
    kind text NOT NULL,
    group_size integer NOT NULL,
    group_count bigint NOT NULL,
    top integer,
    lists_all boolean NOT NULL,
    with_variables text[] NOT NULL,
    excluded_columns text[] NOT NULL,
    chosen_columns text[] NOT NULL,
    transform text NOT NULL,
    permutations integer NOT NULL,
    seed numeric(20,0) NOT NULL,
    min_prevalence double precision,
    min_link double precision,
    plan bytea NOT NULL,
    planned_seconds double precision NOT NULL,
    jobs bigint NOT NULL,
    observed_jobs bigint NOT NULL,
    state text DEFAULT 'queued'::text NOT NULL,
    error text,
    bad_input boolean DEFAULT false NOT NULL,
    jobs_released bigint DEFAULT 0 NOT NULL,
    jobs_done bigint DEFAULT 0 NOT NULL,
    progress double precision DEFAULT 0 NOT NULL,
    counted_seconds double precision DEFAULT 0 NOT NULL,
    floor double precision,
    targets bytea,
    merge_attempts integer DEFAULT 0 NOT NULL,
    result_rows bigint DEFAULT 0 NOT NULL,
    untied_pairs bigint,
    submitted_at timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone,
    ended_at timestamp with time zone,
    CONSTRAINT ck_runs_ended CHECK (((state = ANY (ARRAY['queued'::text, 'running'::text])) = (ended_at IS NULL))),
    CONSTRAINT ck_runs_error CHECK (((state = 'failed'::text) = (error IS NOT NULL))),
    CONSTRAINT ck_runs_jobs CHECK (((0 <= jobs_done) AND (jobs_done <= jobs_released) AND (jobs_released <= jobs))),
    CONSTRAINT ck_runs_kind CHECK ((kind = ANY (ARRAY['measure'::text, 'screen'::text]))),
    CONSTRAINT ck_runs_state CHECK ((state = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text, 'cancelled'::text]))),
    CONSTRAINT ck_runs_succeeded CHECK (((state <> 'succeeded'::text) OR (jobs_done = jobs)))
);

CREATE VIEW multivarcorr.backlog AS
 SELECT count(*) AS live_runs,
    (COALESCE(sum((runs.jobs - runs.jobs_done)), (0)::numeric))::bigint AS unfinished_jobs
   FROM multivarcorr_store.runs
  WHERE (runs.ended_at IS NULL);

CREATE TABLE multivarcorr_store.groups (
    run_id uuid NOT NULL,
    "position" bigint NOT NULL,
    rank integer,
    members integer[] NOT NULL,
    trend text NOT NULL,
    count bigint NOT NULL,
    counts bigint[] NOT NULL,
    untied_pairs bigint NOT NULL,
    delta double precision NOT NULL,
    iota double precision NOT NULL,
    p_paper double precision NOT NULL,
    z double precision NOT NULL,
    weakest_link double precision NOT NULL,
    by_chance double precision,
    p_adjusted double precision,
    q double precision
);

CREATE TABLE multivarcorr_store.variables (
    run_id uuid NOT NULL,
    "position" integer NOT NULL,
    name text NOT NULL,
    label text
);

CREATE VIEW multivarcorr.groups AS
 SELECT g.run_id,
    g."position",
    g.rank,
    array_remove(ARRAY[v1.name, v2.name, v3.name, v4.name, v5.name, v6.name, v7.name, v8.name], NULL::text) AS variables,
    g.trend,
    g.count,
    g.counts,
    g.untied_pairs,
    g.delta,
    g.iota,
    g.p_paper,
    g.z,
    g.weakest_link,
    g.by_chance,
    g.p_adjusted,
    g.q,
    v1.name AS variable_1,
    v2.name AS variable_2,
    v3.name AS variable_3,
    v4.name AS variable_4,
    v5.name AS variable_5,
    v6.name AS variable_6,
    v7.name AS variable_7,
    v8.name AS variable_8,
    v1.label AS label_1,
    v2.label AS label_2,
    v3.label AS label_3,
    v4.label AS label_4,
    v5.label AS label_5,
    v6.label AS label_6,
    v7.label AS label_7,
    v8.label AS label_8
   FROM (((((((((multivarcorr_store.groups g
     JOIN multivarcorr_store.runs r ON (((r.id = g.run_id) AND (r.state = 'succeeded'::text))))
     LEFT JOIN multivarcorr_store.variables v1 ON (((v1.run_id = g.run_id) AND (v1."position" = g.members[1]))))
     LEFT JOIN multivarcorr_store.variables v2 ON (((v2.run_id = g.run_id) AND (v2."position" = g.members[2]))))
     LEFT JOIN multivarcorr_store.variables v3 ON (((v3.run_id = g.run_id) AND (v3."position" = g.members[3]))))
     LEFT JOIN multivarcorr_store.variables v4 ON (((v4.run_id = g.run_id) AND (v4."position" = g.members[4]))))
     LEFT JOIN multivarcorr_store.variables v5 ON (((v5.run_id = g.run_id) AND (v5."position" = g.members[5]))))
     LEFT JOIN multivarcorr_store.variables v6 ON (((v6.run_id = g.run_id) AND (v6."position" = g.members[6]))))
     LEFT JOIN multivarcorr_store.variables v7 ON (((v7.run_id = g.run_id) AND (v7."position" = g.members[7]))))
     LEFT JOIN multivarcorr_store.variables v8 ON (((v8.run_id = g.run_id) AND (v8."position" = g.members[8]))));

CREATE TABLE multivarcorr_store.jobs (
    run_id uuid NOT NULL,
    number bigint NOT NULL,
    state text NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    error text,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    sent_at timestamp with time zone,
    lease uuid,
    lease_ends_at timestamp with time zone,
    worker text,
    started_at timestamp with time zone,
    seconds double precision,
    tally bytea,
    CONSTRAINT ck_jobs_lease CHECK (((state = 'running'::text) = ((lease IS NOT NULL) AND (lease_ends_at IS NOT NULL)))),
    CONSTRAINT ck_jobs_sent CHECK (((state = 'queued'::text) OR (sent_at IS NULL))),
    CONSTRAINT ck_jobs_state CHECK ((state = ANY (ARRAY['queued'::text, 'running'::text, 'counted'::text, 'failed'::text, 'held'::text]))),
    CONSTRAINT ck_jobs_tally CHECK (((state = 'counted'::text) = (tally IS NOT NULL)))
);
ALTER TABLE ONLY multivarcorr_store.jobs ALTER COLUMN tally SET STORAGE EXTERNAL;

CREATE VIEW multivarcorr.jobs AS
 SELECT j.run_id,
    j.number AS job,
        CASE
            WHEN (j.number < r.observed_jobs) THEN 'observed'::text
            ELSE 'shuffled'::text
        END AS phase,
    j.state,
    j.failures,
    j.error,
    j.worker,
    j.sent_at,
    j.started_at
   FROM (multivarcorr_store.jobs j
     JOIN multivarcorr_store.runs r ON ((r.id = j.run_id)));

CREATE TABLE multivarcorr_store.notices (
    run_id uuid NOT NULL,
    "position" integer NOT NULL,
    code text NOT NULL,
    text text NOT NULL
);

CREATE VIEW multivarcorr.notices AS
 SELECT notices.run_id,
    notices."position",
    notices.code,
    notices.text
   FROM multivarcorr_store.notices;

CREATE TABLE multivarcorr_store.workers (
    id uuid NOT NULL,
    name text NOT NULL,
    threads integer NOT NULL,
    started_at timestamp with time zone NOT NULL,
    lease_ends_at timestamp with time zone NOT NULL
);

CREATE VIEW multivarcorr.workers AS
 SELECT workers.name,
    workers.threads,
    workers.started_at
   FROM multivarcorr_store.workers
  WHERE (workers.lease_ends_at > now());

CREATE TABLE multivarcorr_store.datasets (
    hash text NOT NULL,
    samples integer NOT NULL,
    variables integer NOT NULL
);

CREATE VIEW multivarcorr.runs AS
 SELECT r.id,
    r.key,
    r.kind,
    r.source,
    r.state,
    r.jobs,
    r.jobs_done,
    r.error,
    r.progress,
        CASE
            WHEN (r.ended_at IS NULL) THEN ((((1)::double precision - r.progress) *
            CASE
                WHEN (r.progress > (0)::double precision) THEN (r.counted_seconds / r.progress)
                ELSE r.planned_seconds
            END) / NULLIF(LEAST(((r.jobs - r.jobs_done))::double precision, (( SELECT (COALESCE(sum(workers.threads), (0)::bigint))::double precision AS "coalesce"
               FROM multivarcorr.workers) / (( SELECT GREATEST(backlog.live_runs, (1)::bigint) AS "greatest"
               FROM multivarcorr.backlog))::double precision)), (0)::double precision))
            ELSE NULL::double precision
        END AS seconds_left,
    r.submitted_at,
    r.started_at,
    r.ended_at,
    d.samples,
    d.variables AS variables_screened,
    r.group_count AS groups_screened,
    r.dataset_hash AS data_hash,
    r.group_size,
    r.top,
    r.lists_all,
    r.with_variables,
    r.excluded_columns,
    r.chosen_columns,
    r.transform,
    r.permutations,
    r.seed,
    r.min_prevalence,
    r.min_link
   FROM (multivarcorr_store.runs r
     JOIN multivarcorr_store.datasets d ON ((d.hash = r.dataset_hash)));

CREATE VIEW multivarcorr.samples AS
 SELECT r.id AS run_id,
    (s."position")::integer AS "position",
    s.name
   FROM multivarcorr_store.runs r,
    LATERAL unnest(r.sample_names) WITH ORDINALITY s(name, "position");

CREATE TABLE multivarcorr_store.trends (
    run_id uuid NOT NULL,
    "position" integer NOT NULL,
    trend text NOT NULL,
    count bigint NOT NULL,
    delta double precision NOT NULL,
    iota double precision NOT NULL,
    p_paper double precision NOT NULL,
    z double precision NOT NULL,
    p_calibrated double precision NOT NULL
);

CREATE VIEW multivarcorr.trends AS
 SELECT t.run_id,
    t."position",
    ARRAY( SELECT v.name
           FROM multivarcorr_store.variables v
          WHERE (v.run_id = t.run_id)
          ORDER BY v."position") AS variables,
    t.trend,
    t.count,
    r.untied_pairs,
    t.delta,
    t.iota,
    t.p_paper,
    t.z,
    t.p_calibrated,
        CASE
            WHEN (r.permutations > 0) THEN 'permutation'::text
            ELSE 'normal'::text
        END AS p_method,
    ((1)::double precision / ((1 << (r.group_size - 1)))::double precision) AS reliable_point
   FROM (multivarcorr_store.trends t
     JOIN multivarcorr_store.runs r ON (((r.id = t.run_id) AND (r.state = 'succeeded'::text))));

CREATE VIEW multivarcorr.variables AS
 SELECT variables.run_id,
    variables."position",
    variables.name,
    variables.label
   FROM multivarcorr_store.variables;

CREATE TABLE multivarcorr_store.checkpoints (
    run_id uuid NOT NULL,
    phase integer NOT NULL,
    slot bigint NOT NULL,
    tiles integer NOT NULL,
    tally bytea NOT NULL
);
ALTER TABLE ONLY multivarcorr_store.checkpoints ALTER COLUMN tally SET STORAGE EXTERNAL;

CREATE TABLE multivarcorr_store.dataset_chunks (
    dataset_hash text NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY multivarcorr_store.dataset_chunks ALTER COLUMN bytes SET STORAGE EXTERNAL;

CREATE TABLE multivarcorr_store.deleted_runs (
    id uuid NOT NULL
);

CREATE TABLE multivarcorr_store.migrations (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);

INSERT INTO multivarcorr_store.dataset_chunks VALUES ('bf81b2b66d5f3ee01ef1a6813e7a9815ae4f90aa9f51dbebfd5bafe7c08a707b', 0, '\x1f8b080000000000040362646060e0616060600561ff90d0784390080b0303033303030388666280006436480d1b48070883741981d480cc00a902d12015303190492036c824903c58274897314825481484413a402a41b230363bd40d203ec8048ebcd21c86bcc4dc5410072408520cc22083409a4134c80a903c880d3218c41738dc59929f9993aaa3a09494935a9aaa04d2043200a41044ffffffff3f880d3204a401a4116400481d480c000000ffff');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('bf81b2b66d5f3ee01ef1a6813e7a9815ae4f90aa9f51dbebfd5bafe7c08a707b', 1, '\x0300083f650128010000');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('f3a16bd7b0931e8c2bd46c6c10c6889cbb483146d95f042264b0422d41cc92fb', 0, '\x1f8b080000000000040362646060e06160606066606060f50f098d370489b04045403413030420b3416ad8403a4018a4cb08a48695818101a40a448354c0c4406683d8209340f2609d205dc6209520511006e900a904c9c2d8ec5013417c900900000000ffff');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('f3a16bd7b0931e8c2bd46c6c10c6889cbb483146d95f042264b0422d41cc92fb', 1, '\x03002e1879a1ae000000');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('46e3853d620a4d913848c218bfa90335345f23714f89923521b38458470b1c36', 0, '\x1f8b080000000000040362646060e0616060600561ff90d07843660606066e060606360606060e90280304b0333030b0303030807430313030703130307082e441ba8c406a40ba40aa40a230953013403a4026834c05e96405e93206a904d90c520d9205a906c982548354c24c04d909b28123af3487212f313715c40129021900d304b21aa40964204803880d321464b8c0e1ce92fccc9c541d05a5a49cd4d2542590469024cca0ffffffff07690229066904190232106438480c000000ffff');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('46e3853d620a4d913848c218bfa90335345f23714f89923521b38458470b1c36', 1, '\x03001889c2d328010000');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('86cc5bec1717d26028ec92bcacee397fdffdcd875ca27b7af39826f4d0689653', 0, '\x1f8b0800000000000403626460606061606060666060604c04f1189000631288832cca980c1201619828000000ffff');
INSERT INTO multivarcorr_store.dataset_chunks VALUES ('86cc5bec1717d26028ec92bcacee397fdffdcd875ca27b7af39826f4d0689653', 1, '\x03000e6c650b42000000');

INSERT INTO multivarcorr_store.datasets VALUES ('bf81b2b66d5f3ee01ef1a6813e7a9815ae4f90aa9f51dbebfd5bafe7c08a707b', 12, 5);
INSERT INTO multivarcorr_store.datasets VALUES ('f3a16bd7b0931e8c2bd46c6c10c6889cbb483146d95f042264b0422d41cc92fb', 12, 3);
INSERT INTO multivarcorr_store.datasets VALUES ('46e3853d620a4d913848c218bfa90335345f23714f89923521b38458470b1c36', 12, 5);
INSERT INTO multivarcorr_store.datasets VALUES ('86cc5bec1717d26028ec92bcacee397fdffdcd875ca27b7af39826f4d0689653', 4, 3);

INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 1, 1, '{1,2,3}', '[--+]', 51, '{0,2,1,51}', 54, 0.9444444444444444, 0.925866569871, 2.78615376004e-05, 6.663618910404221, 0.9245283018867925, 0, 0.025, 0.016666666666666666);
INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 2, 2, '{2,3,4}', '[+-+]', 34, '{0,15,34,1}', 50, 0.68, 0.567107606885, 0.0102698371246, 3.8181701491121216, 0.3877551020408163, 0.02564102564102564, 0.05, 0.016666666666666666);
INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 3, 3, '{1,3,4}', '[+-+]', 33, '{0,17,33,1}', 51, 0.6470588235294118, 0.521389977615, 0.0182896896663, 3.570060681358279, 0.32, 0.02564102564102564, 0.05, 0.016666666666666666);
INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 4, 4, '{1,2,4}', '[+++]', 32, '{32,3,1,16}', 52, 0.6153846153846154, 0.481451134914, 0.0293356908219, 3.3989067545348375, 0.3333333333333333, 0.07692307692307693, 0.1, 0.025);
INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 5, 5, '{1,3,5}', '[+-+]', 23, '{1,20,23,0}', 44, 0.5227272727272727, 0.346230799429, 0.138214824326, 2.385267800428146, 0.06976744186046512, 0.6153846153846154, 0.5, 0.125);
INSERT INTO multivarcorr_store.groups VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 6, 6, '{2,3,5}', '[-++]', 22, '{0,22,19,1}', 42, 0.5238095238095238, 0.347912565805, 0.136310340286, 2.301754567665689, 0.07317073170731707, 0.7692307692307693, 0.525, 0.12916666666666668);
INSERT INTO multivarcorr_store.groups VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 1, NULL, '{1,2}', '[++]', 58, '{58,8}', 66, 0.8787878787878788, 0.757575757576, 0.000606641725227, 3.4286274066187072, 0.7575757575757576, NULL, NULL, NULL);
INSERT INTO multivarcorr_store.groups VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 2, NULL, '{1,3}', '[-+]', 55, '{11,55}', 66, 0.8333333333333334, 0.666666666667, 0.00255128061644, 3.0171921178244623, 0.6666666666666666, NULL, NULL, NULL);
INSERT INTO multivarcorr_store.groups VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 3, NULL, '{1,4}', '[-+]', 37, '{28,37}', 65, 0.5692307692307692, 0.138461538462, 0.530890263264, 0.6186090569611234, 0.13846153846153847, NULL, NULL, NULL);
INSERT INTO multivarcorr_store.groups VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 4, NULL, '{1,5}', '[-+]', 28, '{26,28}', 54, 0.5185185185185185, 0.037037037037, 0.87399733015, 0.1561737618886061, 0.037037037037037035, NULL, NULL, NULL);

INSERT INTO multivarcorr_store.jobs VALUES ('8d6e1639-bc69-493f-bfc0-fab56e427577', 0, 'held', 0, NULL, '2026-12-21 07:19:06.421098+00', NULL, NULL, NULL, 'vm:6335', '2026-12-21 07:19:06.513408+00', 0.0267777, NULL);
INSERT INTO multivarcorr_store.jobs VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 0, 'queued', 0, NULL, '2026-12-21 07:19:14.66406+00', '2026-12-21 07:19:14.753314+00', NULL, NULL, NULL, NULL, NULL, NULL);

INSERT INTO multivarcorr_store.migrations VALUES ('20261221000000_Initial', '10.0.15');

INSERT INTO multivarcorr_store.notices VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 1, 'variables_filtered', 'Left out 1 of 6 variables: they differ from their most common value in under 20 % of the samples. A lower --min-prevalence keeps those.');
INSERT INTO multivarcorr_store.notices VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 1, 'variables_filtered', 'Left out 1 of 6 variables: they differ from their most common value in under 20 % of the samples. A lower --min-prevalence keeps those.');
INSERT INTO multivarcorr_store.notices VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 1, 'variables_filtered', 'Left out 1 of 6 variables: they differ from their most common value in under 20 % of the samples. A lower --min-prevalence keeps those.');

INSERT INTO multivarcorr_store.runs VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 'screen', 'plots.csv', 'bf81b2b66d5f3ee01ef1a6813e7a9815ae4f90aa9f51dbebfd5bafe7c08a707b', '{plot_01,plot_02,plot_03,plot_04,plot_05,plot_06,plot_07,plot_08,plot_09,plot_10,plot_11,plot_12}', 'screen', 3, 10, 6, false, '{}', '{depth}', '{}', 'none', 39, 18446744073709551615, 0.2, 0.05, '\x0100000001000000000000000000000001000000000000000100000001000000ec39a4a98277d03e010000000000000000000000010000000000000006000000010000006f8148e28c31253f', 0.00016561999999999995, 7, 1, 'succeeded', NULL, false, 7, 7, 1, 0.24892689999999998, NULL, NULL, 0, 6, NULL, '2026-12-21 07:18:29.917726+00', '2026-12-21 07:18:38.381736+00', '2026-12-21 07:18:43.281194+00');
INSERT INTO multivarcorr_store.runs VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 'measure', 'plots.csv', 'f3a16bd7b0931e8c2bd46c6c10c6889cbb483146d95f042264b0422d41cc92fb', '{plot_01,plot_02,plot_03,plot_04,plot_05,plot_06,plot_07,plot_08,plot_09,plot_10,plot_11,plot_12}', 'measure', 3, 1, NULL, false, '{}', '{}', '{OTU_1,OTU_2,OTU_3}', 'none', 99, 1, NULL, NULL, '\x01000000010000000000000000000000010000000000000001000000010000007b296d0fd1589a3e0100000000000000000000000100000000000000010000000100000039ab8bc1a63a0b3f', 5.2328000000000005e-05, 2, 1, 'succeeded', NULL, false, 2, 2, 1, 0.1996319, NULL, NULL, 0, 4, 54, '2026-12-21 07:18:48.261432+00', '2026-12-21 07:18:50.780161+00', '2026-12-21 07:18:52.341602+00');
INSERT INTO multivarcorr_store.runs VALUES ('8d6e1639-bc69-493f-bfc0-fab56e427577', 'failed', 'tied.csv', '86cc5bec1717d26028ec92bcacee397fdffdcd875ca27b7af39826f4d0689653', NULL, 'measure', 3, 1, NULL, false, '{}', '{}', '{}', 'none', 9999, 1, NULL, NULL, '\x01000000010000000000000000000000010000000000000001000000010000006c84c9c65fb07d3e01000000000000000000000001000000000000000100000001000000ff1daca34ce15f3f', 0.001945916, 2, 1, 'failed', 'Every pair of samples is tied or missing in some member, so the group has no trend; choose fewer or commoner variables with --columns.', true, 1, 0, 0, 0, NULL, NULL, 1, 0, NULL, '2026-12-21 07:19:04.475171+00', '2026-12-21 07:19:06.53073+00', '2026-12-21 07:19:06.918036+00');
INSERT INTO multivarcorr_store.runs VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 'queued', 'plots.csv', 'bf81b2b66d5f3ee01ef1a6813e7a9815ae4f90aa9f51dbebfd5bafe7c08a707b', '{plot_01,plot_02,plot_03,plot_04,plot_05,plot_06,plot_07,plot_08,plot_09,plot_10,plot_11,plot_12}', 'screen', 3, 10, 6, false, '{}', '{depth}', '{}', 'none', 39, 18446744073709551615, 0.2, 0.05, '\x0100000001000000000000000000000001000000000000000100000001000000ec39a4a98277d03e010000000000000000000000010000000000000006000000010000006f8148e28c31253f', 0.00016561999999999995, 7, 1, 'queued', NULL, false, 1, 0, 0, 0, NULL, NULL, 0, 0, NULL, '2026-12-21 07:19:11.852558+00', NULL, NULL);
INSERT INTO multivarcorr_store.runs VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 'all', 'plots.csv', '46e3853d620a4d913848c218bfa90335345f23714f89923521b38458470b1c36', '{plot_01,plot_02,plot_03,plot_04,plot_05,plot_06,plot_07,plot_08,plot_09,plot_10,plot_11,plot_12}', 'screen', 2, 4, NULL, true, '{OTU_1}', '{depth}', '{}', 'relative', 0, 1, 0.2, 0, '\x01000000010000000000000000000000010000000000000001000000010000000b5e63fc1ce4b33e', 1.1856e-06, 1, 1, 'succeeded', NULL, false, 1, 1, 1, 0.0108074, NULL, NULL, 0, 4, NULL, '2026-12-21 07:18:58.09165+00', '2026-12-21 07:18:59.678619+00', '2026-12-21 07:18:59.941517+00');

INSERT INTO multivarcorr_store.trends VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 1, '[+++]', 0, 0, -0.625539169505, 0.00463943395207, -2.397507229551188, 0.03);
INSERT INTO multivarcorr_store.trends VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 2, '[-++]', 2, 0.037037037037037035, -0.539270012087, 0.0146619989194, -2.0429261160607326, 0.03);
INSERT INTO multivarcorr_store.trends VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 3, '[+-+]', 1, 0.018518518518518517, -0.580074330156, 0.00865742936247, -2.2207593880017376, 0.01);
INSERT INTO multivarcorr_store.trends VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 4, '[--+]', 51, 0.9444444444444444, 0.925866569871, 2.78615376004e-05, 6.663618910404221, 0.01);

INSERT INTO multivarcorr_store.variables VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 1, 'OTU_1', 'Bacteroides');
INSERT INTO multivarcorr_store.variables VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 2, 'OTU_2', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 3, 'OTU_3', 'Prevotella');
INSERT INTO multivarcorr_store.variables VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 4, 'nul␛0000name', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('0337b109-f790-4fb1-a7bb-039b8e0c08be', 5, 'Étoile, "bleue"', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 1, 'OTU_1', 'Bacteroides');
INSERT INTO multivarcorr_store.variables VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 2, 'OTU_2', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('595ab9e7-9fe4-4420-9541-eebff42d7ab1', 3, 'OTU_3', 'Prevotella');
INSERT INTO multivarcorr_store.variables VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 1, 'OTU_1', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 2, 'OTU_2', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 3, 'OTU_3', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 4, 'nul␛0000name', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('d33f95aa-a6a6-4d20-9600-d1af89160be8', 5, 'Étoile, "bleue"', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('8d6e1639-bc69-493f-bfc0-fab56e427577', 1, 'a', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('8d6e1639-bc69-493f-bfc0-fab56e427577', 2, 'b', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('8d6e1639-bc69-493f-bfc0-fab56e427577', 3, 'c', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 1, 'OTU_1', 'Bacteroides');
INSERT INTO multivarcorr_store.variables VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 2, 'OTU_2', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 3, 'OTU_3', 'Prevotella');
INSERT INTO multivarcorr_store.variables VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 4, 'nul␛0000name', NULL);
INSERT INTO multivarcorr_store.variables VALUES ('c548a7e5-4778-4481-bf19-7964ade40bb5', 5, 'Étoile, "bleue"', NULL);

ALTER TABLE ONLY multivarcorr_store.checkpoints
    ADD CONSTRAINT pk_checkpoints PRIMARY KEY (run_id, phase, slot);

ALTER TABLE ONLY multivarcorr_store.dataset_chunks
    ADD CONSTRAINT pk_dataset_chunks PRIMARY KEY (dataset_hash, "position");

ALTER TABLE ONLY multivarcorr_store.datasets
    ADD CONSTRAINT pk_datasets PRIMARY KEY (hash);

ALTER TABLE ONLY multivarcorr_store.deleted_runs
    ADD CONSTRAINT pk_deleted_runs PRIMARY KEY (id);

ALTER TABLE ONLY multivarcorr_store.groups
    ADD CONSTRAINT pk_groups PRIMARY KEY (run_id, "position");

ALTER TABLE ONLY multivarcorr_store.jobs
    ADD CONSTRAINT pk_jobs PRIMARY KEY (run_id, number);

ALTER TABLE ONLY multivarcorr_store.migrations
    ADD CONSTRAINT pk_migrations PRIMARY KEY (migration_id);

ALTER TABLE ONLY multivarcorr_store.notices
    ADD CONSTRAINT pk_notices PRIMARY KEY (run_id, "position");

ALTER TABLE ONLY multivarcorr_store.runs
    ADD CONSTRAINT pk_runs PRIMARY KEY (id);

ALTER TABLE ONLY multivarcorr_store.trends
    ADD CONSTRAINT pk_trends PRIMARY KEY (run_id, "position");

ALTER TABLE ONLY multivarcorr_store.variables
    ADD CONSTRAINT pk_variables PRIMARY KEY (run_id, "position");

ALTER TABLE ONLY multivarcorr_store.workers
    ADD CONSTRAINT pk_workers PRIMARY KEY (id);

CREATE INDEX ix_jobs_state ON multivarcorr_store.jobs USING btree (state);

CREATE INDEX ix_runs_dataset_hash ON multivarcorr_store.runs USING btree (dataset_hash);

CREATE UNIQUE INDEX ix_runs_key ON multivarcorr_store.runs USING btree (key);

CREATE INDEX ix_runs_live ON multivarcorr_store.runs USING btree (submitted_at) WHERE (ended_at IS NULL);

ALTER TABLE ONLY multivarcorr_store.checkpoints
    ADD CONSTRAINT fk_checkpoints_runs_run_id FOREIGN KEY (run_id) REFERENCES multivarcorr_store.runs(id) ON DELETE CASCADE;

ALTER TABLE ONLY multivarcorr_store.dataset_chunks
    ADD CONSTRAINT fk_dataset_chunks_datasets_dataset_hash FOREIGN KEY (dataset_hash) REFERENCES multivarcorr_store.datasets(hash) ON DELETE CASCADE;

ALTER TABLE ONLY multivarcorr_store.jobs
    ADD CONSTRAINT fk_jobs_runs_run_id FOREIGN KEY (run_id) REFERENCES multivarcorr_store.runs(id) ON DELETE CASCADE;

ALTER TABLE ONLY multivarcorr_store.notices
    ADD CONSTRAINT fk_notices_runs_run_id FOREIGN KEY (run_id) REFERENCES multivarcorr_store.runs(id) ON DELETE CASCADE;

ALTER TABLE ONLY multivarcorr_store.runs
    ADD CONSTRAINT fk_runs_datasets_dataset_hash FOREIGN KEY (dataset_hash) REFERENCES multivarcorr_store.datasets(hash) ON DELETE RESTRICT;

ALTER TABLE ONLY multivarcorr_store.trends
    ADD CONSTRAINT fk_trends_runs_run_id FOREIGN KEY (run_id) REFERENCES multivarcorr_store.runs(id) ON DELETE CASCADE;

ALTER TABLE ONLY multivarcorr_store.variables
    ADD CONSTRAINT fk_variables_runs_run_id FOREIGN KEY (run_id) REFERENCES multivarcorr_store.runs(id) ON DELETE CASCADE;

