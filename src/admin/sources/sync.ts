import { conflict, HookledgerError, hasCode, invalid } from "../../model/errors.js";
import type { Page, PageRequest } from "../../model/paging.js";
import { type JobRecord, MOST_A_JOB } from "../../model/records/job.js";
import {
  DEFAULT_READ_BUDGET,
  type Difference,
  type DifferenceKind,
  type RowsRequest,
  type SendRequest,
  type SyncRequest,
  type SyncTerms,
} from "../../model/records/sync.js";
import { allows, type Caller } from "../../model/settings/access.js";
import { UPGRADE_ADVICE } from "../../model/store-notices.js";
import type { AppRow } from "../../model/sync-state.js";
import { figure, quoted } from "../../model/text.js";
import { requireEnabled } from "../../recovery/sync/audience.js";
import { firstState } from "../../recovery/sync/first-state.js";
import { refusalToSend } from "../../recovery/sync/mismatch.js";
import { RowReader } from "../../recovery/sync/rows.js";
import { syncOf } from "../../recovery/sync/run.js";
import type { StoredSync } from "../../store/jobs/sync.js";
import { audit } from "../audit.js";
import type { SourcesContext } from "../context.js";

/** Small, because events wait for the same writer. */
const ROWS_A_WRITE = 500;

/** One request's rows, read and checked. */
interface Part {
  rows: (AppRow | null)[];
  fields: string[];
  offset: number;
  more: boolean;
}

/** Reads count against the same allowance at Stripe as reconciliation's, whose budget only an admin sets. */
function checkBudget({ scope }: Caller, readBudget: number): void {
  if (readBudget <= DEFAULT_READ_BUDGET || allows(scope, "admin")) return;
  const message = `readBudget: More than ${figure(DEFAULT_READ_BUDGET)} needs a key with the scope "admin".`;
  throw new HookledgerError(403, "forbidden", message, "readBudget");
}

async function readPart(
  { catalog }: SourcesContext,
  job: Pick<StoredSync, "projectId" | "terms" | "result" | "checkpoint">,
  { rows: given, offset, more }: RowsRequest,
): Promise<Part> {
  const { projectId, terms, result, checkpoint } = job;
  if (offset + given.length > MOST_A_JOB)
    throw invalid(`A sync takes at most ${figure(MOST_A_JOB)} rows.`, "against");
  const { sync } = await syncOf(catalog.get("source", projectId, terms.source));
  const reader = new RowReader(sync.kinds[terms.object], terms, result.fields);
  const rows = reader.read(given, offset);
  if (!more && checkpoint.distinctRows === 0 && rows.every((row) => row === null)) {
    throw invalid(
      'There are no rows with an id, so the export may have failed. To send every object, as in a first import, leave out --against ("against").',
      "against",
    );
  }
  return { rows, fields: reader.fields, offset, more };
}

async function storePart(admin: SourcesContext, seq: number, part: Part): Promise<void> {
  let start = 0;
  do {
    const some = part.rows.slice(start, start + ROWS_A_WRITE);
    const rows = some.filter((row) => row !== null);
    const repeatedId = await admin.store.jobs.addSyncRows({
      seq,
      offset: part.offset + start,
      rows,
      withoutId: some.length - rows.length,
      fields: part.fields,
      isLast: !part.more && start + ROWS_A_WRITE >= part.rows.length,
      now: admin.clock.now(),
    });
    if (repeatedId !== undefined) {
      const message = `${quoted(repeatedId)} is in two rows with different values. Export one row for each object.`;
      throw invalid(message, "against");
    }
    start += ROWS_A_WRITE;
  } while (start < part.rows.length);
}

/** A refused part ends the job, so that the rows before it can never pass for the whole export. */
async function upload(
  admin: SourcesContext,
  { seq, id, projectId }: StoredSync,
  read: () => Part | Promise<Part>,
): Promise<JobRecord> {
  const { store, clock, syncer } = admin;
  try {
    await storePart(admin, seq, await read());
  } catch (refusal) {
    if (hasCode(refusal, "invalid_request")) {
      // The refusal itself may quote the application's values.
      const error = "The rows were refused. The response to their upload said why.";
      await store.jobs.updateJob(seq, { status: "failed", error, finished_at: clock.now() });
    }
    throw refusal;
  } finally {
    syncer.soon();
  }
  return store.jobs.getJob(projectId, id);
}

function auditSync(
  admin: SourcesContext,
  caller: Caller,
  { id, terms }: StoredSync,
): Promise<void> {
  const what = `${terms.object}s of ${terms.source}`;
  const sent = `${what} to ${terms.destination}${terms.force ? ", forced" : ""}`;
  return audit(admin, caller, "job.sync", id, terms.send ? sent : `${what}, only compared`);
}

export async function startSync(
  admin: SourcesContext,
  caller: Caller,
  name: string,
  { against, more, ...asked }: SyncRequest,
): Promise<JobRecord> {
  const { store, catalog, clock } = admin;
  const projectId = caller.project.id;
  const source = catalog.get("source", projectId, name);
  if (!catalog.isUpgraded) await catalog.refresh();
  if (!catalog.isUpgraded) {
    const message = `A sync needs store format 2, and this store keeps format 1 for older nodes. ${UPGRADE_ADVICE}`;
    throw conflict("store_upgrade_needed", message);
  }
  checkBudget(caller, asked.readBudget);
  if (asked.send && asked.destination === undefined)
    throw invalid("destination: Name the one destination to send to.", "destination");
  const destination =
    asked.destination === undefined
      ? undefined
      : catalog.get("destination", projectId, asked.destination);
  const terms: SyncTerms = { source: name, ...asked, hasRows: against !== undefined || more };
  const now = clock.now();
  const fresh = {
    projectId,
    terms,
    ...(await firstState(admin, { terms, source, destination, now })),
  };
  const rows = { rows: against ?? [], offset: 0, more };
  const part = terms.hasRows ? await readPart(admin, fresh, rows) : undefined;
  const job = await store.jobs.createSync({ ...fresh, now });
  await auditSync(admin, caller, job);
  if (part !== undefined) return upload(admin, job, () => part);
  admin.syncer.soon();
  return store.jobs.getJob(projectId, job.id);
}

export async function addRows(
  admin: SourcesContext,
  caller: Caller,
  id: string,
  request: RowsRequest,
): Promise<JobRecord> {
  const job = await admin.store.jobs.getSync(caller.project.id, id);
  // Checked first, so that a stray request cannot end a job that is past its upload.
  if (job.status !== "running" || job.result.stage !== "uploading")
    throw conflict("upload_closed", `${id} takes no more rows. Start a new sync.`);
  return upload(admin, job, () => readPart(admin, job, request));
}

/** Starts a job that sends what a comparison found, or the rest of a send that failed or was cancelled. */
export async function sendFindings(
  admin: SourcesContext,
  caller: Caller,
  id: string,
  { force, readBudget }: SendRequest,
): Promise<JobRecord> {
  const { store, catalog, clock } = admin;
  const earlier = await store.jobs.getSync(caller.project.id, id);
  const { projectId, status, result, checkpoint } = earlier;
  checkBudget(caller, readBudget ?? 0);
  if (status === "running") throw conflict("job_running", `${id} is still running.`);
  if (result.stage === "sent") throw conflict("already_sent", `${id} has sent all that it found.`);
  if (result.stage !== "compared" && result.stage !== "sending")
    throw conflict("not_compared", `${id} ended before its comparison did. Start a new sync.`);
  const destination = catalog.byId("destination", checkpoint.destinationId ?? 0);
  if (destination === undefined) {
    const message = `${id} named no destination that still exists. Compare again, and name one.`;
    throw conflict("no_destination", message);
  }
  requireEnabled(destination);
  const now = clock.now();
  if (earlier.terms.hasRows && !(Date.parse(result.differencesUntil ?? "") > now)) {
    const message = `The differences that ${id} found have been deleted. Compare again.`;
    throw new HookledgerError(410, "differences_deleted", message);
  }
  const refusal = result.stage === "compared" ? refusalToSend(result.mismatch, force) : undefined;
  if (refusal !== undefined) throw conflict("mismatched_rows", refusal);
  const terms = { ...earlier.terms, send: true, force, continues: id };
  const job = await store.jobs.createSync({
    projectId,
    terms: { ...terms, readBudget: readBudget ?? terms.readBudget },
    result: { ...result, stage: "sending" },
    checkpoint: { ...checkpoint, savedAt: now },
    now,
  });
  await auditSync(admin, caller, job);
  admin.syncer.soon();
  return store.jobs.getJob(projectId, job.id);
}

export async function listDifferences(
  { store }: SourcesContext,
  caller: Caller,
  id: string,
  { limit, cursor, kind }: PageRequest & { kind?: DifferenceKind | undefined },
): Promise<Page<Difference>> {
  const { terms, result, checkpoint } = await store.jobs.getSync(caller.project.id, id);
  if (cursor !== undefined && !/^[\da-f]+$/.test(cursor))
    throw invalid('cursor: Pass the "nextCursor" of the previous page, unchanged.', "cursor");
  if (!terms.hasRows) return { data: [], nextCursor: null };
  if (result.stage === "uploading" || result.stage === "comparing")
    throw conflict("not_compared", `${id} has not finished a comparison.`);
  const range = { after: cursor, limit: limit + 1, kind };
  const found = await store.jobs.listDifferences(checkpoint.comparison.seq, range);
  const page = found.slice(0, limit);
  page.sort((a, b) => a.kind.localeCompare(b.kind) || (a.id < b.id ? -1 : 1));
  return {
    data: page.map((finding) => {
      const { id, kind, summary, fields, repair, note } = finding;
      return { id, kind, summary, fields, repair, note };
    }),
    nextCursor: found.length > limit ? (found[limit - 1]?.key ?? null) : null,
  };
}

export async function deleteDifferences(
  admin: SourcesContext,
  caller: Caller,
  id: string,
): Promise<void> {
  const { store } = admin;
  const { status, checkpoint } = await store.jobs.getSync(caller.project.id, id);
  if (status === "running")
    throw conflict("job_running", `${id} is still running. Cancel it first.`);
  const { seq } = checkpoint.comparison;
  await store.jobs.closeDifferences(seq);
  await audit(admin, caller, "job.delete-differences", id);
  let isLeft = true;
  while (isLeft) isLeft = await store.jobs.deleteRows(seq, "all");
}
