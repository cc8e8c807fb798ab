import { sql } from "kysely";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { BulkAction } from "../../model/records/job.js";
import type { Tx } from "../engine.js";
import { DESTINATION_ID } from "../history/destination-id.js";
import { addDeliveries, discard, lockDeliveries, replay, requeue } from "../queue/edits.js";
import { lockHistory } from "../queue/locks.js";

import type { Target } from "../queue/target.js";
import { toFlag } from "../tables.js";

export interface JobStep {
  jobSeq: number;
  action: BulkAction;
  /** A delivery whose status is no longer one of these is skipped. */
  statuses: DeliveryStatus[];
  destination: string;
  /** Null if the destination was deleted. */
  to: Target | null;
  /** The most of the job's deliveries that may be in the queue untried. */
  window: number;
  now: number;
}

export interface StepResult {
  /** How many of the job's deliveries were in the queue untried, before the step. */
  untried: number;
  /** How many items it took from the list. */
  items: number;
}

/** A negative item stands for the thin twin of that event. */
async function backfill(tx: Tx, items: number[], to: Target, now: number): Promise<number> {
  await lockHistory(tx, to.projectId);
  const rows = await tx.db
    .selectFrom("events as e")
    .leftJoin("deliveries as d", "d.event_seq", "e.seq")
    .select(["e.seq", DESTINATION_ID.as("destinationId"), "d.twin"])
    .where(tx.engine.among("e.seq", items.map(Math.abs)))
    .where("e.erased", "=", 0)
    .execute();
  const stored = new Set(rows.map(({ seq }) => seq));
  const had = rows.filter(({ destinationId }) => destinationId === to.destinationId);
  const sent = new Set(had.map(({ seq, twin }) => (twin ? -seq : seq)));
  const additions = items
    .filter((item) => stored.has(Math.abs(item)) && !sent.has(item))
    .map((item) => ({ eventSeq: Math.abs(item), twin: toFlag(item < 0) }));
  return (await addDeliveries(tx, additions, to, now)).length;
}

/** Returns how many of the items still needed it. */
async function act(
  tx: Tx,
  { action, statuses, to, now }: JobStep,
  items: number[],
): Promise<number> {
  if (action === "backfill") return to === null ? 0 : backfill(tx, items, to, now);
  const found = await lockDeliveries(tx, tx.engine.among("d.seq", items), to);
  const chosen = found.filter(({ status }) => statuses.includes(status));
  if (action === "discard") {
    await discard(tx, chosen, now);
    return chosen.length;
  }
  if (to === null) return 0;
  const sendable = chosen.filter(({ erased }) => !erased);
  await (action === "retry" ? requeue : replay)(tx, sendable, to, now);
  return sendable.length;
}

export async function countUntried(
  { db }: Tx,
  { jobSeq, to }: Pick<JobStep, "jobSeq" | "to">,
): Promise<number> {
  if (to === null) return 0;
  // A blocked key must not stall the job's work on other keys.
  const unblocked = to.ordering.mode === "key" ? sql`and state = 'ready'` : sql``;
  const { rows } = await sql<{ count: number }>`
    select count(*) as count from queue
    where job_seq = ${jobSeq} and destination_id = ${to.destinationId} ${unblocked}`.execute(db);
  return rows[0]?.count ?? 0;
}

/**
 * Does a job's next items for one destination. They leave its list in the same transaction, so a
 * crash or a second node repeats none.
 */
export async function stepJob(tx: Tx, step: JobStep): Promise<StepResult> {
  const { db, engine } = tx;
  const job = await db
    .selectFrom("jobs")
    .select(["status", "total", "done", "affected"])
    .where("seq", "=", step.jobSeq)
    .modifyEnd(engine.forUpdate)
    .executeTakeFirst();
  const untried = step.window === Infinity ? 0 : await countUntried(tx, step);
  if (job?.status !== "running" || untried >= step.window) return { untried, items: 0 };
  const list = { job_seq: step.jobSeq, destination: step.destination };
  const next = await db
    .selectFrom("job_steps")
    .select(["position", "items"])
    .where((eb) => eb.and(list))
    .orderBy("position")
    .limit(1)
    .executeTakeFirst();
  if (next === undefined) return { untried, items: 0 };
  const left: number[] = JSON.parse(next.items);
  const items = left.splice(0, step.window - untried);
  const row = { ...list, position: next.position };
  await (left.length === 0
    ? db.deleteFrom("job_steps").where((eb) => eb.and(row))
    : db
        .updateTable("job_steps")
        .set({ items: JSON.stringify(left) })
        .where((eb) => eb.and(row))
  ).execute();
  const affected = job.affected + (await act(tx, step, items));
  const done = job.done + items.length;
  // A discard is not done until every node knows of it, so its runner ends it.
  const isOver = done === job.total && step.action !== "discard";
  const ending = isOver ? { status: "done" as const, finished_at: step.now } : {};
  await db
    .updateTable("jobs")
    .set({ done, affected, ...ending })
    .where("seq", "=", step.jobSeq)
    .execute();
  return { untried, items: items.length };
}
