import { conflict } from "../../model/errors.js";
import type { SyncJob, SyncRequest } from "../../model/records/sync.js";
import { counted } from "../../model/text.js";
import { refusalToSend } from "../../recovery/sync/mismatch.js";
import { path, type Run } from "../commands/frame.js";
import { confirmed } from "../commands/parts/confirm.js";
import { followJob } from "../commands/parts/job-progress.js";
import { note, print } from "../output.js";
import { countLines, noteWarnings, printDifferences, printJobAsJson, sentLine } from "./report.js";
import { uploadRows } from "./upload.js";

export interface SendFlags {
  yes?: boolean;
  force?: boolean;
  readBudget?: number;
  detach?: boolean;
  json?: boolean;
}

async function follow({ api, flags }: Run<SendFlags>, job: SyncJob): Promise<SyncJob> {
  return (await followJob(api, job, flags)) as SyncJob;
}

function requireDone({ id, status, error, result }: SyncJob): void {
  if (status === "done") return;
  const advice = result.stage === "sending" ? ` To send the rest: hookledger jobs send ${id}` : "";
  throw conflict(`job_${status}`, `${error ?? `${id} was ${status}.`}${advice}`);
}

/** Asks, and then starts the job that sends. It returns `compared` itself if there is nothing to send. */
async function startSending({ api, flags }: Run<SendFlags>, compared: SyncJob): Promise<SyncJob> {
  const { id, request, result } = compared;
  const { force = false, readBudget, yes } = flags;
  if (result.stage === "compared") {
    const refusal = refusalToSend(result.mismatch, force);
    if (refusal !== undefined) throw conflict("mismatched_rows", refusal);
    if (result.toSend === 0) {
      note("There is nothing to send.");
      return compared;
    }
  }
  const left = result.toSend - result.sent;
  // The gateway explains why any other job cannot be sent.
  const isSendable = left > 0 && request.destination !== undefined && !result.continuedBy;
  const question = `Send ${counted(left, "event")} to "${request.destination}"?`;
  if (isSendable && !yes && !(await confirmed(question))) {
    const message = `Nothing was sent. Answer "y", or add --yes. To send without comparing again: hookledger jobs send ${id}`;
    throw conflict("not_confirmed", message);
  }
  const body = { force, readBudget };
  return api.json<SyncJob>("POST", path`/jobs/${id}/send`, { body, has: "total" });
}

export async function send(run: Run<SendFlags>, compared: SyncJob): Promise<void> {
  const { api, flags, show } = run;
  let job = compared;
  try {
    job = await startSending(run, compared);
    if (job !== compared && !flags.detach) job = await follow(run, job);
  } finally {
    if (flags.json) await printJobAsJson(api, job);
  }
  if (job === compared) return;
  if (!flags.json) {
    show(job, () => [flags.detach ? job.id : sentLine(job)]);
    noteWarnings(job, compared);
  }
  if (!flags.detach) requireDone(job);
}

export interface SyncOrder {
  source: string;
  file: string | undefined;
  request: Partial<SyncRequest>;
  wantsSend: boolean;
}

export async function sync(run: Run<SendFlags>, order: SyncOrder): Promise<void> {
  const { api, flags, show } = run;
  const { source, file, wantsSend } = order;
  const route = path`/sources/${source}/sync`;
  // With nobody to ask, one job both compares and sends.
  const body = { ...order.request, send: wantsSend && flags.detach === true };
  const started =
    file === undefined
      ? await api.json<SyncJob>("POST", route, { body, has: "total" })
      : await uploadRows(api, route, body, file);
  if (flags.detach) return show(started, () => [started.id]);

  const job = await follow(run, started);
  const goesOn = wantsSend && job.status === "done";
  if (!flags.json) {
    const { differencesUntil, differing, missingInApp, unknownToStripe } = job.result;
    if (differencesUntil !== null && differing + missingInApp + unknownToStripe > 0) {
      await printDifferences(api, job.id);
      print([""]);
    }
    print(countLines(job));
    noteWarnings(job);
    const { mismatch } = job.result;
    if (mismatch !== null && (!wantsSend || flags.force)) note(`warning: ${mismatch.message}`);
  } else if (!goesOn) {
    await printJobAsJson(api, job);
  }
  requireDone(job);
  if (goesOn) await send(run, job);
}
