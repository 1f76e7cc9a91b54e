using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MultivarCorr.Storage.Schema.Migrations
{
    /// <inheritdoc />
    internal partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.EnsureSchema(
                name: "multivarcorr_store");

            migrationBuilder.CreateTable(
                name: "datasets",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    hash = table.Column<string>(type: "text", nullable: false),
                    samples = table.Column<int>(type: "integer", nullable: false),
                    variables = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_datasets", x => x.hash);
                });

            migrationBuilder.CreateTable(
                name: "deleted_runs",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_deleted_runs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "groups",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<long>(type: "bigint", nullable: false),
                    rank = table.Column<int>(type: "integer", nullable: true),
                    members = table.Column<int[]>(type: "integer[]", nullable: false),
                    trend = table.Column<string>(type: "text", nullable: false),
                    count = table.Column<long>(type: "bigint", nullable: false),
                    counts = table.Column<long[]>(type: "bigint[]", nullable: false),
                    untied_pairs = table.Column<long>(type: "bigint", nullable: false),
                    delta = table.Column<double>(type: "double precision", nullable: false),
                    iota = table.Column<double>(type: "double precision", nullable: false),
                    p_paper = table.Column<double>(type: "double precision", nullable: false),
                    z = table.Column<double>(type: "double precision", nullable: false),
                    weakest_link = table.Column<double>(type: "double precision", nullable: false),
                    by_chance = table.Column<double>(type: "double precision", nullable: true),
                    p_adjusted = table.Column<double>(type: "double precision", nullable: true),
                    q = table.Column<double>(type: "double precision", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_groups", x => new { x.run_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "workers",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    threads = table.Column<int>(type: "integer", nullable: false),
                    started_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    lease_ends_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_workers", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "dataset_chunks",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    dataset_hash = table.Column<string>(type: "text", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    bytes = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_dataset_chunks", x => new { x.dataset_hash, x.position });
                    table.ForeignKey(
                        name: "fk_dataset_chunks_datasets_dataset_hash",
                        column: x => x.dataset_hash,
                        principalSchema: "multivarcorr_store",
                        principalTable: "datasets",
                        principalColumn: "hash",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "runs",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "uuid", nullable: false),
                    key = table.Column<string>(type: "text", nullable: true),
                    source = table.Column<string>(type: "text", nullable: false),
                    dataset_hash = table.Column<string>(type: "text", nullable: false),
                    sample_names = table.Column<string[]>(type: "text[]", nullable: true),
                    kind = table.Column<string>(type: "text", nullable: false),
                    group_size = table.Column<int>(type: "integer", nullable: false),
                    group_count = table.Column<long>(type: "bigint", nullable: false),
                    top = table.Column<int>(type: "integer", nullable: true),
                    lists_all = table.Column<bool>(type: "boolean", nullable: false),
                    with_variables = table.Column<string[]>(type: "text[]", nullable: false),
                    excluded_columns = table.Column<string[]>(type: "text[]", nullable: false),
                    chosen_columns = table.Column<string[]>(type: "text[]", nullable: false),
                    transform = table.Column<string>(type: "text", nullable: false),
                    permutations = table.Column<int>(type: "integer", nullable: false),
                    seed = table.Column<decimal>(type: "numeric(20,0)", nullable: false),
                    min_prevalence = table.Column<double>(type: "double precision", nullable: true),
                    min_link = table.Column<double>(type: "double precision", nullable: true),
                    plan = table.Column<byte[]>(type: "bytea", nullable: false),
                    planned_seconds = table.Column<double>(type: "double precision", nullable: false),
                    jobs = table.Column<long>(type: "bigint", nullable: false),
                    observed_jobs = table.Column<long>(type: "bigint", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false, defaultValue: "queued"),
                    error = table.Column<string>(type: "text", nullable: true),
                    bad_input = table.Column<bool>(type: "boolean", nullable: false, defaultValue: false),
                    jobs_released = table.Column<long>(type: "bigint", nullable: false, defaultValueSql: "0"),
                    jobs_done = table.Column<long>(type: "bigint", nullable: false, defaultValueSql: "0"),
                    progress = table.Column<double>(type: "double precision", nullable: false, defaultValueSql: "0"),
                    counted_seconds = table.Column<double>(type: "double precision", nullable: false, defaultValueSql: "0"),
                    floor = table.Column<double>(type: "double precision", nullable: true),
                    targets = table.Column<byte[]>(type: "bytea", nullable: true),
                    merge_attempts = table.Column<int>(type: "integer", nullable: false, defaultValueSql: "0"),
                    result_rows = table.Column<long>(type: "bigint", nullable: false, defaultValueSql: "0"),
                    untied_pairs = table.Column<long>(type: "bigint", nullable: true),
                    submitted_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false, defaultValueSql: "now()"),
                    started_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    ended_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_runs", x => x.id);
                    table.CheckConstraint("ck_runs_ended", "(state IN ('queued', 'running')) = (ended_at IS NULL)");
                    table.CheckConstraint("ck_runs_error", "(state = 'failed') = (error IS NOT NULL)");
                    table.CheckConstraint("ck_runs_jobs", "0 <= jobs_done AND jobs_done <= jobs_released AND jobs_released <= jobs");
                    table.CheckConstraint("ck_runs_kind", "kind IN ('measure', 'screen')");
                    table.CheckConstraint("ck_runs_state", "state IN ('queued', 'running', 'succeeded', 'failed', 'cancelled')");
                    table.CheckConstraint("ck_runs_succeeded", "state <> 'succeeded' OR jobs_done = jobs");
                    table.ForeignKey(
                        name: "fk_runs_datasets_dataset_hash",
                        column: x => x.dataset_hash,
                        principalSchema: "multivarcorr_store",
                        principalTable: "datasets",
                        principalColumn: "hash",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "checkpoints",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    phase = table.Column<int>(type: "integer", nullable: false),
                    slot = table.Column<long>(type: "bigint", nullable: false),
                    tiles = table.Column<int>(type: "integer", nullable: false),
                    tally = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_checkpoints", x => new { x.run_id, x.phase, x.slot });
                    table.ForeignKey(
                        name: "fk_checkpoints_runs_run_id",
                        column: x => x.run_id,
                        principalSchema: "multivarcorr_store",
                        principalTable: "runs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "jobs",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    number = table.Column<long>(type: "bigint", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    failures = table.Column<int>(type: "integer", nullable: false, defaultValue: 0),
                    error = table.Column<string>(type: "text", nullable: true),
                    due_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false, defaultValueSql: "now()"),
                    sent_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    lease = table.Column<Guid>(type: "uuid", nullable: true),
                    lease_ends_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    worker = table.Column<string>(type: "text", nullable: true),
                    started_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    seconds = table.Column<double>(type: "double precision", nullable: true),
                    tally = table.Column<byte[]>(type: "bytea", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_jobs", x => new { x.run_id, x.number });
                    table.CheckConstraint("ck_jobs_lease", "(state = 'running') = (lease IS NOT NULL AND lease_ends_at IS NOT NULL)");
                    table.CheckConstraint("ck_jobs_sent", "state = 'queued' OR sent_at IS NULL");
                    table.CheckConstraint("ck_jobs_state", "state IN ('queued', 'running', 'counted', 'failed', 'held')");
                    table.CheckConstraint("ck_jobs_tally", "(state = 'counted') = (tally IS NOT NULL)");
                    table.ForeignKey(
                        name: "fk_jobs_runs_run_id",
                        column: x => x.run_id,
                        principalSchema: "multivarcorr_store",
                        principalTable: "runs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notices",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    code = table.Column<string>(type: "text", nullable: false),
                    text = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_notices", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "fk_notices_runs_run_id",
                        column: x => x.run_id,
                        principalSchema: "multivarcorr_store",
                        principalTable: "runs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "trends",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    trend = table.Column<string>(type: "text", nullable: false),
                    count = table.Column<long>(type: "bigint", nullable: false),
                    delta = table.Column<double>(type: "double precision", nullable: false),
                    iota = table.Column<double>(type: "double precision", nullable: false),
                    p_paper = table.Column<double>(type: "double precision", nullable: false),
                    z = table.Column<double>(type: "double precision", nullable: false),
                    p_calibrated = table.Column<double>(type: "double precision", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_trends", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "fk_trends_runs_run_id",
                        column: x => x.run_id,
                        principalSchema: "multivarcorr_store",
                        principalTable: "runs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "variables",
                schema: "multivarcorr_store",
                columns: table => new
                {
                    run_id = table.Column<Guid>(type: "uuid", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false),
                    label = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_variables", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "fk_variables_runs_run_id",
                        column: x => x.run_id,
                        principalSchema: "multivarcorr_store",
                        principalTable: "runs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "ix_jobs_state",
                schema: "multivarcorr_store",
                table: "jobs",
                column: "state");

            migrationBuilder.CreateIndex(
                name: "ix_runs_dataset_hash",
                schema: "multivarcorr_store",
                table: "runs",
                column: "dataset_hash");

            migrationBuilder.CreateIndex(
                name: "ix_runs_key",
                schema: "multivarcorr_store",
                table: "runs",
                column: "key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "ix_runs_live",
                schema: "multivarcorr_store",
                table: "runs",
                column: "submitted_at",
                filter: "ended_at IS NULL");

            using var views = new StreamReader(typeof(Initial).Assembly.GetManifestResourceStream("Initial.sql"));
            migrationBuilder.Sql(views.ReadToEnd());
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("DROP SCHEMA multivarcorr CASCADE;");

            migrationBuilder.DropTable(
                name: "checkpoints",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "dataset_chunks",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "deleted_runs",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "groups",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "jobs",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "notices",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "trends",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "variables",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "workers",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "runs",
                schema: "multivarcorr_store");

            migrationBuilder.DropTable(
                name: "datasets",
                schema: "multivarcorr_store");
        }
    }
}
