import { Option } from "commander";
import { HookledgerError } from "../../../model/errors.js";
import type { BulkAction, JobRecord } from "../../../model/records/job.js";
import type { SyncJob } from "../../../model/records/sync.js";
import { describeSync } from "../../../model/sync-words.js";
import type { Query } from "../../api-client.js";
import type { Run } from "../frame.js";
import { followJob } from "./job-progress.js";

export interface BulkFlags {
  current?: boolean;
  dryRun?: boolean;
  detach?: boolean;
  idempotencyKey?: string;
  json?: boolean;
}

export function currentOption(): Option {
  return new Option("--current", "use today's transform, rather than what was sent before");
}

export function bulkOptions(action: BulkAction): Option[] {
  return [
    ...(action === "retry" || action === "replay" ? [currentOption()] : []),
    new Option("--dry-run", "count what matches, and change nothing"),
    new Option("--detach", "print the job's id, and do not wait for it"),
    new Option("--idempotency-key <key>", "a repeat with this key starts no second job"),
  ];
}

const DID: Record<BulkAction, string> = {
  retry: "queued for another try",
  replay: "queued as replays",
  discard: "discarded",
  backfill: "queued as new deliveries",
};

function summary(job: JobRecord): string {
  const { id, action, status, dryRun, total, done, result } = job;
  if (action === "sync") return `${id} is ${status}: ${describeSync(job as SyncJob)}.`;
  if (action === "reconcile") return `${id} is ${status}: ${JSON.stringify(result)}`;
  if (dryRun) return `${total} would be ${DID[action]}. Nothing was changed.`;
  if (total === 0) return "Nothing matches.";
  const skipped = result?.skipped ? ` ${result.skipped} skipped, having changed or gone.` : "";
  const untouched = done < total ? ` ${total - done} left as they were.` : "";
  return `${id} is ${status}: ${result?.affected} of ${total} ${DID[action]}.${skipped}${untouched}`;
}

export function showJob({ show }: Pick<Run<unknown>, "show">, job: JobRecord): void {
  show(job, () => [summary(job)]);
}

/** A job that did not do all its work is a failure of the command that waited for it. */
export async function watchJob(run: Run<{ json?: boolean }>, job: JobRecord): Promise<void> {
  const last = await followJob(run.api, job, run.flags);
  showJob(run, last);
  if (last.status === "done") return;
  const cause = last.status === "failed" ? `failed: ${last.error}` : "was cancelled.";
  throw new HookledgerError(409, `job_${last.status}`, `${last.id} ${cause}`);
}

export async function runJob(
  run: Run<BulkFlags>,
  action: BulkAction,
  filter: Query,
): Promise<void> {
  const { current, dryRun, detach, idempotencyKey } = run.flags;
  const job = await run.api.json<JobRecord>("POST", "/jobs", {
    body: { action, filter, dryRun, payload: current ? "current" : "snapshot" },
    idempotencyKey,
    has: "total",
    slow: true,
  });
  if (detach && !dryRun) run.show(job, () => [job.id]);
  else await watchJob(run, job);
}
