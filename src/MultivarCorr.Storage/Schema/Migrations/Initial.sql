-- Tallies are rewritten often and chunks are gzipped already: compressing either would only cost time.
ALTER TABLE multivarcorr_store.jobs ALTER tally SET STORAGE EXTERNAL;
ALTER TABLE multivarcorr_store.checkpoints ALTER tally SET STORAGE EXTERNAL;
ALTER TABLE multivarcorr_store.dataset_chunks ALTER bytes SET STORAGE EXTERNAL;

-- The views are the public interface: columns may be added, never removed or renamed.
CREATE SCHEMA IF NOT EXISTS multivarcorr;

CREATE VIEW multivarcorr.workers AS
SELECT name, threads, started_at
FROM multivarcorr_store.workers
WHERE lease_ends_at > now();

CREATE VIEW multivarcorr.backlog AS
SELECT count(*) AS live_runs, coalesce(sum(jobs - jobs_done), 0)::bigint AS unfinished_jobs
FROM multivarcorr_store.runs
WHERE ended_at IS NULL;

-- The time left is the remaining work at the pace of the merged jobs, over the run's even share of the threads.
CREATE VIEW multivarcorr.runs AS
SELECT r.id, r.key, r.kind, r.source, r.state, r.jobs, r.jobs_done, r.error, r.progress,
       CASE WHEN r.ended_at IS NULL THEN
           (1 - r.progress) * CASE WHEN r.progress > 0 THEN r.counted_seconds / r.progress ELSE r.planned_seconds END
           / nullif(least(r.jobs - r.jobs_done, (SELECT coalesce(sum(threads), 0)::float8 FROM multivarcorr.workers)
                                                / (SELECT greatest(live_runs, 1) FROM multivarcorr.backlog)), 0)
       END AS seconds_left,
       r.submitted_at, r.started_at, r.ended_at,
       d.samples, d.variables AS variables_screened, r.group_count AS groups_screened, r.dataset_hash AS data_hash,
       r.group_size, r.top, r.lists_all, r.with_variables, r.excluded_columns, r.chosen_columns,
       r.transform, r.permutations, r.seed, r.min_prevalence, r.min_link
FROM multivarcorr_store.runs r
JOIN multivarcorr_store.datasets d ON d.hash = r.dataset_hash;

CREATE VIEW multivarcorr.jobs AS
SELECT j.run_id, j.number AS job, CASE WHEN j.number < r.observed_jobs THEN 'observed' ELSE 'shuffled' END AS phase,
       j.state, j.failures, j.error, j.worker, j.sent_at, j.started_at
FROM multivarcorr_store.jobs j
JOIN multivarcorr_store.runs r ON r.id = j.run_id;

CREATE VIEW multivarcorr.variables AS
SELECT run_id, position, name, label FROM multivarcorr_store.variables;

CREATE VIEW multivarcorr.samples AS
SELECT r.id AS run_id, s.position::integer AS position, s.name
FROM multivarcorr_store.runs r, unnest(r.sample_names) WITH ORDINALITY AS s (name, position);

CREATE VIEW multivarcorr.notices AS
SELECT run_id, position, code, text FROM multivarcorr_store.notices;

CREATE VIEW multivarcorr.trends AS
SELECT t.run_id, t.position,
       ARRAY(SELECT v.name FROM multivarcorr_store.variables v WHERE v.run_id = t.run_id ORDER BY v.position) AS variables,
       t.trend, t.count, r.untied_pairs, t.delta, t.iota, t.p_paper, t.z, t.p_calibrated,
       CASE WHEN r.permutations > 0 THEN 'permutation' ELSE 'normal' END AS p_method,
       1::float8 / (1 << (r.group_size - 1)) AS reliable_point
FROM multivarcorr_store.trends t
JOIN multivarcorr_store.runs r ON r.id = t.run_id AND r.state = 'succeeded';

-- PostgreSQL drops the joins whose columns a query does not use.
CREATE VIEW multivarcorr.groups AS
SELECT g.run_id, g.position, g.rank,
       array_remove(ARRAY[v1.name, v2.name, v3.name, v4.name, v5.name, v6.name, v7.name, v8.name], NULL) AS variables,
       g.trend, g.count, g.counts, g.untied_pairs, g.delta, g.iota, g.p_paper, g.z, g.weakest_link, g.by_chance, g.p_adjusted, g.q,
       v1.name AS variable_1, v2.name AS variable_2, v3.name AS variable_3, v4.name AS variable_4,
       v5.name AS variable_5, v6.name AS variable_6, v7.name AS variable_7, v8.name AS variable_8,
       v1.label AS label_1, v2.label AS label_2, v3.label AS label_3, v4.label AS label_4,
       v5.label AS label_5, v6.label AS label_6, v7.label AS label_7, v8.label AS label_8
FROM multivarcorr_store.groups g
JOIN multivarcorr_store.runs r ON r.id = g.run_id AND r.state = 'succeeded'
LEFT JOIN multivarcorr_store.variables v1 ON v1.run_id = g.run_id AND v1.position = g.members[1]
LEFT JOIN multivarcorr_store.variables v2 ON v2.run_id = g.run_id AND v2.position = g.members[2]
LEFT JOIN multivarcorr_store.variables v3 ON v3.run_id = g.run_id AND v3.position = g.members[3]
LEFT JOIN multivarcorr_store.variables v4 ON v4.run_id = g.run_id AND v4.position = g.members[4]
LEFT JOIN multivarcorr_store.variables v5 ON v5.run_id = g.run_id AND v5.position = g.members[5]
LEFT JOIN multivarcorr_store.variables v6 ON v6.run_id = g.run_id AND v6.position = g.members[6]
LEFT JOIN multivarcorr_store.variables v7 ON v7.run_id = g.run_id AND v7.position = g.members[7]
LEFT JOIN multivarcorr_store.variables v8 ON v8.run_id = g.run_id AND v8.position = g.members[8];
