import { type Command, Option } from "commander";
import type { BulkAction, JobRecord } from "../../model/records/job.js";
import { details, time } from "../layout.js";
import { addSyncJobCommands } from "../sync/command.js";
import { addCommand, addGroup, path, wrongUsage } from "./frame.js";
import { type BulkFlags, bulkOptions, runJob, showJob, watchJob } from "./parts/bulk.js";
import { deliveryFilters, eventFilters } from "./parts/history-filters.js";
import { readJob } from "./parts/job-progress.js";
import { addList, type Filters, queryOf } from "./parts/listing.js";

const STARTERS: [BulkAction, description: string, example: string][] = [
  ["retry", "try failed and pending deliveries now", "--destination billing --error timeout"],
  ["replay", "send events again, as new deliveries", "--destination billing --since 2d"],
  ["discard", "give up on failed and pending deliveries", "--status failed --until 30d"],
  ["backfill", "send a destination the events it never had", "--destination ledger --since 7d"],
];

function filtersFor(action: BulkAction): Filters {
  if (action !== "backfill") return deliveryFilters();
  const destination = new Option("--destination <name>", "where to send them");
  return { destination: destination.makeOptionMandatory(), ...eventFilters() };
}

export function addJobCommands(program: Command): void {
  const group = addGroup(program, "jobs", {
    description: "retry, replay, discard or backfill by filter, and follow the work",
    examples: ["jobs replay --destination billing --since 2d --dry-run", "jobs watch job_…"],
  });
  addList<JobRecord>(group, {
    path: "/jobs",
    plural: "jobs",
    description: "list jobs, newest first",
    examples: ["jobs list --status running"],
    filters: { status: new Option("--status <status>", "running, done, failed or cancelled") },
    columns: {
      ID: (job) => job.id,
      CREATED: (job) => time(job.createdAt),
      ACTION: (job) => (job.dryRun ? `${job.action} (dry run)` : job.action),
      STATUS: (job) => job.status,
      DONE: (job) => job.done,
      TOTAL: (job) => job.total,
    },
    below: (job) => [job.error],
  });
  addCommand(group, {
    usage: "get <id>",
    description: "show a job",
    examples: ["jobs get job_…"],
    async run({ api, args: [id], show }) {
      const job = await readJob(api, id);
      show(job, () => details(job));
    },
  });
  addCommand<{ json?: boolean }>(group, {
    usage: "watch <id>",
    description: "wait for a job to end, with a progress bar",
    examples: ["jobs watch job_…"],
    run: async (run) => watchJob(run, await readJob(run.api, run.args[0])),
  });
  addCommand(group, {
    usage: "cancel <id>",
    description: "stop a job; what it has already queued still goes out",
    examples: ["jobs cancel job_…"],
    async run(run) {
      const target = path`/jobs/${run.args[0]}/cancel`;
      showJob(run, await run.api.json<JobRecord>("POST", target, { has: "total" }));
    },
  });
  addSyncJobCommands(group);
  for (const [action, description, example] of STARTERS) {
    const filters = filtersFor(action);
    addCommand<BulkFlags>(group, {
      usage: action,
      description,
      options: [...Object.values(filters), ...bulkOptions(action)],
      examples: [`jobs ${action} ${example} --dry-run`, `jobs ${action} ${example}`],
      run(run) {
        const filter = queryOf(filters, run.command);
        if (Object.keys(filter).length > 0) return runJob(run, action, filter);
        return wrongUsage(run.command, "give a filter, such as --destination or --since.");
      },
    });
  }
}
