import { type Selectable, sql } from "kysely";
import { conflict, notFound } from "../../model/errors.js";
import { newId } from "../../model/ids.js";
import type { Page, PageRequest } from "../../model/paging.js";
import type { JobRecord } from "../../model/records/job.js";
import { quoted } from "../../model/text.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { newestFirst } from "../history/newest-first.js";
import { type Tables, toFlag } from "../tables.js";
import type { Selection } from "./selection.js";

type JobRow = Selectable<Tables["jobs"]>;

const ITEMS_A_ROW = 1000;

function resultOf({ action, result, affected, done }: JobRow): JobRecord["result"] {
  if (action === "reconcile") return JSON.parse(result ?? "null");
  if (action !== "sync") return { affected, skipped: done - affected };
  const { checkpoint: _checkpoint, ...shown } = JSON.parse(result ?? "{}");
  return shown;
}

function toJobRecord(row: JobRow): JobRecord {
  return {
    id: row.id,
    action: row.action,
    status: row.status,
    dryRun: row.dry_run === 1,
    total: row.total,
    done: row.done,
    request: JSON.parse(row.request),
    result: resultOf(row),
    error: row.error,
    createdAt: timestamp(row.created_at),
    finishedAt: timestamp(row.finished_at),
  };
}

export interface NewJob {
  projectId: number;
  action: JobRecord["action"];
  /** JSON. */
  request: string;
  idempotencyKey: string | null;
  dryRun: boolean;
  now: number;
}

/** The job that an earlier request with the same key made. */
export async function findRepeatedJob({ db }: Tx, job: NewJob): Promise<JobRecord | undefined> {
  if (job.idempotencyKey === null) return undefined;
  const row = await db
    .selectFrom("jobs")
    .selectAll()
    .where("project_id", "=", job.projectId)
    .where("idempotency_key", "=", job.idempotencyKey)
    .executeTakeFirst();
  if (row === undefined || row.request === job.request) return row && toJobRecord(row);
  throw conflict(
    "idempotency_conflict",
    `This Idempotency-Key was used for a different request, ${row.id}. Use a new key.`,
  );
}

/** With no selection, the job finds its own work. */
export async function createJob(tx: Tx, job: NewJob, selection?: Selection): Promise<JobRecord> {
  const { db, engine } = tx;
  await engine.lock("jobs");
  const repeated = await findRepeatedJob(tx, job);
  if (repeated !== undefined) return repeated;
  const total = [...(selection?.values() ?? [])].reduce((sum, items) => sum + items.length, 0);
  const isOver = selection !== undefined && (job.dryRun || total === 0);
  const row = await db
    .insertInto("jobs")
    .values({
      id: newId("job"),
      project_id: job.projectId,
      action: job.action,
      request: job.request,
      idempotency_key: job.idempotencyKey,
      status: isOver ? "done" : "running",
      total,
      dry_run: toFlag(job.dryRun),
      created_at: job.now,
      finished_at: isOver ? job.now : null,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  for (const [destination, all] of isOver ? [] : (selection ?? [])) {
    for (let position = 0; position < all.length; position += ITEMS_A_ROW) {
      const items = JSON.stringify(all.slice(position, position + ITEMS_A_ROW));
      const step = { job_seq: row.seq, project_id: job.projectId, destination, position, items };
      await db.insertInto("job_steps").values(step).execute();
    }
  }
  return toJobRecord(row);
}

/** `isNew` is false where a request with the same key came first. */
export async function createBulkJob(
  tx: Tx,
  job: NewJob,
  selection: Selection,
): Promise<{ job: JobRecord; isNew: boolean }> {
  await tx.engine.lock("jobs");
  const repeated = await findRepeatedJob(tx, job);
  return { job: repeated ?? (await createJob(tx, job, selection)), isNew: repeated === undefined };
}

export async function findJob({ db }: Tx, projectId: number, id: string): Promise<JobRow> {
  const row = await db.selectFrom("jobs").selectAll().where("id", "=", id).executeTakeFirst();
  if (row?.project_id !== projectId) throw notFound(`There is no job ${quoted(id)}.`);
  return row;
}

export async function getJob(tx: Tx, projectId: number, id: string): Promise<JobRecord> {
  return toJobRecord(await findJob(tx, projectId, id));
}

export async function listJobs(
  { db }: Tx,
  projectId: number,
  { status, ...page }: PageRequest & { status?: JobRecord["status"] | undefined },
): Promise<Page<JobRecord>> {
  let query = db.selectFrom("jobs").selectAll().where("project_id", "=", projectId);
  if (status !== undefined) query = query.where("status", "=", status);
  return newestFirst(query, page, toJobRecord);
}

export type JobUpdate = Partial<
  Pick<JobRow, "status" | "total" | "done" | "result" | "error" | "finished_at">
>;

/** Changes only a running job, and returns whether it was one. */
export async function updateJob({ db }: Tx, seq: number, update: JobUpdate): Promise<boolean> {
  const result = await db
    .updateTable("jobs")
    .set(update)
    .where("seq", "=", seq)
    .where("status", "=", "running")
    .executeTakeFirst();
  if (update.status !== undefined) {
    await db.deleteFrom("job_steps").where("job_seq", "=", seq).execute();
  }
  return result.numUpdatedRows === 1n;
}

/** What the job has already queued still goes out. */
export async function cancelJob(
  tx: Tx,
  projectId: number,
  id: string,
  now: number,
): Promise<JobRecord> {
  const { seq } = await findJob(tx, projectId, id);
  await updateJob(tx, seq, { status: "cancelled", finished_at: now });
  const job = await getJob(tx, projectId, id);
  if (job.status === "cancelled") return job;
  throw conflict("job_finished", `${id} has already ended, as ${job.status}.`);
}

export interface RunningJob {
  seq: number;
  projectId: number;
  action: JobRecord["action"];
  request: string;
  /** Those that it still has work for. */
  destinations: string[];
}

export async function runningJobs({ db }: Tx): Promise<RunningJob[]> {
  const rows = await db
    .selectFrom("jobs")
    .select(["seq", "project_id as projectId", "action", "request"])
    .where(sql<boolean>`status = 'running'`)
    .orderBy("seq")
    .execute();
  const jobs: RunningJob[] = [];
  for (const row of rows) {
    const left = db.selectFrom("job_steps").select("destination").distinct();
    const steps = await left.where("job_seq", "=", row.seq).execute();
    jobs.push({ ...row, destinations: steps.map(({ destination }) => destination) });
  }
  return jobs;
}
