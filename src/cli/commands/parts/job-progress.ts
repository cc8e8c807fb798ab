import { setTimeout as sleep } from "node:timers/promises";
import type { SingleBar } from "cli-progress";
import { HookledgerError } from "../../../model/errors.js";
import { dig } from "../../../model/json/values.js";
import type { JobRecord } from "../../../model/records/job.js";
import { SECOND } from "../../../model/units.js";
import type { ApiClient } from "../../api-client.js";
import { note } from "../../output.js";
import { path } from "../frame.js";

const FIRST_POLL_MS = 50;
const SLOWEST_POLL_MS = 500;
/** A job outlives a restart of the gateway, so its watcher waits for one. */
const OUTAGE_MS = 30 * SECOND;

export function readJob(api: ApiClient, id: string | undefined): Promise<JobRecord> {
  return api.json<JobRecord>("GET", path`/jobs/${id}`, { has: "total" });
}

async function readThroughOutage(api: ApiClient, id: string): Promise<JobRecord> {
  const giveUpAt = performance.now() + OUTAGE_MS;
  for (;;) {
    try {
      return await readJob(api, id);
    } catch (error) {
      if (!(error instanceof HookledgerError) || error.status < 502) throw error;
      if (performance.now() > giveUpAt) {
        const message = `${error.message} The job is stored, and carries on with the gateway: hookledger jobs watch ${id}`;
        throw new HookledgerError(error.status, error.code, message);
      }
      await sleep(SECOND);
    }
  }
}

async function startBar({ action, total, done }: JobRecord): Promise<SingleBar> {
  const { SingleBar } = await import("cli-progress");
  const bar = new SingleBar({
    format: `${action} [{bar}] {percentage}% {value}/{total} {duration_formatted}`,
    barsize: 30,
    emptyOnZero: true,
    // Otherwise the bar turns the terminal's wrapping off, and Ctrl-C leaves it so.
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: 2 * SECOND,
  });
  bar.start(total, done);
  return bar;
}

/**
 * Waits for a job to end, however it ends, and returns its last record. Progress goes to stderr: a
 * bar on a terminal, a line every two seconds elsewhere, and nothing with `json`.
 */
export async function followJob(
  api: ApiClient,
  job: JobRecord,
  { json }: { json?: boolean | undefined },
): Promise<JobRecord> {
  if (job.status !== "running") return job;
  if (!json) note(`Following ${job.id}. Ctrl-C leaves it running.`);
  const bar = json ? undefined : await startBar(job);
  let latest = job;
  let shown: unknown;
  try {
    for (let wait = FIRST_POLL_MS; latest.status === "running"; wait *= 2) {
      await sleep(Math.min(wait, SLOWEST_POLL_MS));
      latest = await readThroughOutage(api, job.id);
      // A job that stands still says why among its warnings.
      const waiting = [dig(latest.result, "warnings")]
        .flat()
        .find((one) => /^Waiting/.test(String(one)));
      if (bar && waiting && waiting !== shown) note(`\nwarning: ${waiting}`);
      shown = waiting;
      bar?.setTotal(latest.total);
      bar?.update(latest.done);
    }
  } finally {
    bar?.stop();
  }
  return latest;
}
