/** A sync's job. `jobs.result` holds its result, and beside that its checkpoint, which no response shows. */

import { conflict, HookledgerError } from "../../model/errors.js";
import type { JobStatus } from "../../model/records/job.js";
import type { DifferenceKind, SyncTerms } from "../../model/records/sync.js";
import type { AppRow, Finding, SyncState } from "../../model/sync-state.js";
import {
  addFindings,
  addRows,
  type FindingName,
  findFindings,
  type Keyed,
  type KeyRange,
  listFindings,
  markMatched,
  nextOwner,
  type Owner,
} from "../bodies/job-rows.js";
import type { Tx } from "../engine.js";
import { createJob, findJob, type JobUpdate, updateJob } from "./jobs.js";

export interface StoredSync extends Owner, SyncState {
  id: string;
  status: JobStatus;
  terms: SyncTerms;
}

function serialise({ result, checkpoint }: SyncState): string {
  return JSON.stringify({ ...result, checkpoint });
}

export async function readSync(tx: Tx, seq: number, lock = false): Promise<StoredSync | undefined> {
  const row = await tx.db
    .selectFrom("jobs")
    .select(["id", "project_id", "status", "request", "result"])
    .where("seq", "=", seq)
    .where("action", "=", "sync")
    .$if(lock, (query) => query.modifyEnd(tx.engine.forUpdate))
    .executeTakeFirst();
  if (!row?.result) return undefined;
  const { checkpoint, ...result } = JSON.parse(row.result);
  const { id, project_id: projectId, status } = row;
  return { seq, id, projectId, status, terms: JSON.parse(row.request), result, checkpoint };
}

export async function getSync(tx: Tx, projectId: number, id: string): Promise<StoredSync> {
  const { seq, action } = await findJob(tx, projectId, id);
  const sync = await readSync(tx, seq);
  if (sync === undefined) throw conflict("not_a_sync", `${id} is a ${action} job, not a sync.`);
  return sync;
}

async function writeSync({ db }: Tx, seq: number, state: SyncState): Promise<void> {
  await db
    .updateTable("jobs")
    .set({ result: serialise(state) })
    .where("seq", "=", seq)
    .execute();
}

export interface NewSync extends SyncState {
  projectId: number;
  terms: SyncTerms;
  now: number;
}

/** A job that continues another keeps that one's comparison, and only one job may do so. */
export async function createSync(tx: Tx, sync: NewSync): Promise<StoredSync> {
  const { projectId, terms, result, now } = sync;
  const { id } = await createJob(tx, {
    projectId,
    action: "sync",
    request: JSON.stringify(terms),
    idempotencyKey: null,
    dryRun: !terms.send,
    now,
  });
  const { seq } = await findJob(tx, projectId, id);
  const checkpoint = { ...sync.checkpoint };
  if (terms.continues === undefined) {
    checkpoint.comparison = { seq, id };
  } else {
    // `createJob` holds the lock "jobs", so two requests cannot both find it not yet continued.
    const earlier = await getSync(tx, projectId, terms.continues);
    const { continuedBy } = earlier.result;
    if (continuedBy !== null)
      throw conflict("already_sent", `${earlier.id} was already sent, by ${continuedBy}.`);
    earlier.result.continuedBy = id;
    await writeSync(tx, earlier.seq, earlier);
  }
  await writeSync(tx, seq, { result, checkpoint });
  return { seq, id, projectId, status: "running", terms, result, checkpoint };
}

/** What one step did. It is saved together with the state that counts it. */
export interface SyncStep extends SyncState {
  seq: number;
  update?: JobUpdate;
  matched?: string[];
  findings?: Finding[];
}

/**
 * Returns whether the caller may go on. It may not if the job has ended, or if another node has
 * saved a step since this state was read.
 */
export async function saveSyncStep(tx: Tx, step: SyncStep): Promise<boolean> {
  const { seq, result, checkpoint, update = {}, matched = [], findings = [] } = step;
  const stored = await readSync(tx, seq, true);
  if (stored?.checkpoint.step !== checkpoint.step) return false;
  if (stored.status !== "running") {
    // Events that were being committed as the job was cancelled still go out, so they are counted.
    if (stored.result.stage === "sending" && stored.result.continuedBy === null) {
      const { differencesUntil } = stored.result;
      await writeSync(tx, seq, {
        result: { ...result, stage: "sending", differencesUntil },
        checkpoint,
      });
    }
    return false;
  }
  await markMatched(tx, seq, matched);
  await addFindings(tx, stored, findings);
  const next = { result, checkpoint: { ...checkpoint, step: checkpoint.step + 1 } };
  return updateJob(tx, seq, { ...update, result: serialise(next) });
}

export interface UploadStep {
  seq: number;
  /** How many rows came before these. */
  offset: number;
  rows: AppRow[];
  withoutId: number;
  fields: string[];
  isLast: boolean;
  now: number;
}

/** Returns the id that is in two rows with different values, if any. Nothing is stored then. */
export async function addSyncRows(tx: Tx, step: UploadStep): Promise<string | undefined> {
  const sync = await readSync(tx, step.seq, true);
  if (sync?.status !== "running" || sync.result.stage !== "uploading")
    throw conflict("upload_closed", "This job takes no more rows. Start a new sync.");
  const { result, checkpoint } = sync;
  if (result.rows !== step.offset) {
    const message = `offset: The job has ${result.rows} rows, so the next part starts there.`;
    throw conflict("wrong_offset", message, "offset");
  }
  const outcome = await addRows(tx, sync, step.rows);
  if ("repeatedId" in outcome) return outcome.repeatedId;
  result.rows += step.rows.length + step.withoutId;
  result.fields = step.fields;
  if (step.isLast) result.stage = "comparing";
  checkpoint.distinctRows += outcome.added;
  checkpoint.rowsWithoutId += step.withoutId;
  checkpoint.savedAt = step.now;
  checkpoint.step++;
  await updateJob(tx, step.seq, { total: checkpoint.distinctRows, result: serialise(sync) });
  return undefined;
}

/** The job that holds the findings, which must still be kept. */
async function requireFindings(tx: Tx, seq: number): Promise<void> {
  if ((await readSync(tx, seq))?.result.differencesUntil) return;
  const message = "The differences of this comparison have been deleted. Compare again.";
  throw new HookledgerError(410, "differences_deleted", message);
}

export async function listDifferences(
  tx: Tx,
  seq: number,
  range: KeyRange & { kind?: DifferenceKind | undefined },
): Promise<Keyed<Finding>[]> {
  await requireFindings(tx, seq);
  return listFindings(tx, seq, range);
}

export async function findDifferences(
  tx: Tx,
  seq: number,
  names: FindingName[],
): Promise<Finding[]> {
  await requireFindings(tx, seq);
  return findFindings(tx, seq, names);
}

/** From now on the differences of this job, and of those that continue it, cannot be read. */
export async function closeDifferences(tx: Tx, seq: number): Promise<void> {
  let sync = await readSync(tx, seq, true);
  while (sync !== undefined) {
    const { projectId, result } = sync;
    result.differencesUntil = null;
    await writeSync(tx, sync.seq, sync);
    if (result.continuedBy === null) return;
    sync = await readSync(tx, (await findJob(tx, projectId, result.continuedBy)).seq, true);
  }
}

/** What a job that has ended still has in `job_rows`. */
export interface Leftover {
  seq: number;
  hasRows: boolean;
  differencesUntil: string | null;
}

export async function listLeftovers(tx: Tx): Promise<Leftover[]> {
  const leftovers: Leftover[] = [];
  for (let owner = await nextOwner(tx, 0); owner; owner = await nextOwner(tx, owner.seq)) {
    const sync = await readSync(tx, owner.seq);
    if (sync?.status !== "running")
      leftovers.push({ ...owner, differencesUntil: sync?.result.differencesUntil ?? null });
  }
  return leftovers;
}
