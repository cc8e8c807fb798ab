import { type Expression, type SqlBool, sql } from "kysely";
import { newId } from "../../model/ids.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import { type QueuePosition, queuePositionOf } from "../../model/rules/ordering.js";
import { copyOutputs, deleteOutputs } from "../bodies/outputs.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../events/load-routable.js";
import { CONTENT, type Content, type Flag, type QueueState } from "../tables.js";
import { dequeue, lockPartitions } from "./order/partitions.js";
import { readsBody } from "./order/rekey.js";
import type { Target } from "./target.js";

/** A delivery that a person's action is about to change. */
export interface LockedDelivery {
  seq: number;
  id: string;
  eventSeq: number;
  status: DeliveryStatus;
  attemptCount: number;
  content: Content;
  twin: Flag;
  state: QueueState | null;
  erased: Flag;
}

/**
 * Finds deliveries `d` and locks them. Queue rows come first, as in `settle`, to avoid a deadlock.
 */
export async function lockDeliveries(
  tx: Tx,
  which: Expression<SqlBool>,
): Promise<LockedDelivery[]> {
  const { db, engine } = tx;
  const found = await db.selectFrom("deliveries as d").select("d.seq").where(which).execute();
  const seqs = found.map(({ seq }) => seq);
  if (seqs.length === 0) return [];
  await lockPartitions(tx);
  const queued = await db
    .selectFrom("queue")
    .select(["delivery_seq", "state"])
    .where(engine.among("delivery_seq", seqs))
    .orderBy("delivery_seq")
    .modifyEnd(engine.forUpdate)
    .execute();
  const states = new Map(queued.map((row) => [row.delivery_seq, row.state]));
  const rows = await db
    .selectFrom("deliveries as d")
    .select(["d.seq", "d.id", "d.event_seq as eventSeq", "d.status", "d.content", "d.twin"])
    .select("d.attempt_count as attemptCount")
    .select(sql<Flag>`(select erased from events where seq = d.event_seq)`.as("erased"))
    .where(engine.among("d.seq", seqs))
    .orderBy("d.event_seq")
    .orderBy("d.seq")
    .modifyEnd(engine.forUpdate)
    .execute();
  return rows.map((row) => ({ ...row, state: states.get(row.seq) ?? null }));
}

type Entrant = Pick<LockedDelivery, "seq" | "eventSeq" | "attemptCount"> & { first?: boolean };

/** A row that is already queued is due now, and keeps its position and the retries that it had. */
async function enqueue(tx: Tx, entrants: Entrant[], to: Target, now: number): Promise<void> {
  const { db, engine } = tx;
  const eventSeqs = to.ordering.mode === "none" ? [] : entrants.map(({ eventSeq }) => eventSeq);
  const positions = new Map<number, QueuePosition>();
  const events = db.selectFrom("events").selectAll().where(engine.among("seq", eventSeqs));
  for (const row of await events.execute()) {
    const event = await loadRoutable(tx, row, readsBody(to.ordering));
    positions.set(row.seq, queuePositionOf(to.ordering, event, event.at));
  }
  const common = { destination_id: to.destinationId, due_at: now, manual: 1 as const };
  const rows = entrants.map(({ seq, eventSeq, attemptCount, first }) => ({
    ...common,
    delivery_seq: seq,
    project_id: to.projectId,
    attempt_count: attemptCount,
    order_key: positions.get(eventSeq)?.orderKey ?? null,
    // -1 sorts before the 0 that FIFO rows have, which makes this one the partition's head.
    order_at:
      first && to.ordering.mode === "fifo" ? -1 : (positions.get(eventSeq)?.orderAt ?? null),
    job_seq: to.jobSeq ?? null,
  }));
  await db
    .insertInto("queue")
    .values(rows)
    .onConflict((clash) =>
      clash.column("delivery_seq").doUpdateSet({
        ...common,
        state: "ready",
        firm: 0,
        job_seq: to.jobSeq ?? null,
        retries: sql`case when queue.due_at > ${now} and queue.retries > 0
          then queue.retries - 1 else queue.retries end`,
      }),
    )
    .execute();
}

/**
 * A pending delivery is tried now. A finished one starts its schedule again. One whose
 * destination was deleted passes to the new destination of that name.
 */
export async function requeue(
  tx: Tx,
  deliveries: LockedDelivery[],
  to: Target,
  now: number,
): Promise<void> {
  if (deliveries.length === 0) return;
  const { db, engine } = tx;
  await enqueue(tx, deliveries, to, now);
  const seqs = deliveries.map((delivery) => delivery.seq);
  const reopened = to.payload === "current" ? { content: CONTENT.open } : {};
  await db
    .updateTable("deliveries")
    .set({ status: "pending", finished_at: null, destination_id: to.destinationId, ...reopened })
    .where(engine.among("seq", seqs))
    .execute();
  if (to.payload === "current") {
    await deleteOutputs(tx, seqs);
  }
}

/** An attempt in flight still ends and is recorded. If it succeeds, the delivery is delivered. */
export async function discard(tx: Tx, deliveries: LockedDelivery[], now: number): Promise<void> {
  const { db, engine } = tx;
  const seqs = deliveries.filter((d) => d.status !== "discarded").map((d) => d.seq);
  if (seqs.length === 0) return;
  await dequeue(tx, seqs);
  await db
    .updateTable("queue")
    .set({ state: "cancelled" })
    .where(engine.among("delivery_seq", seqs))
    .execute();
  await db
    .updateTable("deliveries")
    .set({ status: "discarded", finished_at: now })
    .where(engine.among("seq", seqs))
    .execute();
}

/** A new delivery of an event. `of` is the one that it replays. */
export interface Addition {
  eventSeq: number;
  twin: Flag;
  of?: LockedDelivery;
}

/** Returns the new deliveries' ids. */
export async function addDeliveries(
  tx: Tx,
  additions: Addition[],
  to: Target,
  now: number,
): Promise<string[]> {
  if (additions.length === 0) return [];
  const { db } = tx;
  const rows = additions.map(({ eventSeq, twin, of }) => ({
    twin,
    id: newId("dlv"),
    project_id: to.projectId,
    event_seq: eventSeq,
    destination: to.destination,
    destination_id: to.destinationId,
    status: "pending" as const,
    replay_of: of?.id ?? null,
    content: of === undefined || to.payload === "current" ? CONTENT.open : of.content,
    created_at: now,
  }));
  const made = await db.insertInto("deliveries").values(rows).returning(["id", "seq"]).execute();
  const seqs = new Map(made.map(({ id, seq }) => [id, seq]));
  const entrants = rows.map((row, index) => ({
    seq: seqs.get(row.id) as number,
    eventSeq: row.event_seq,
    attemptCount: 0,
    // The replay of a blocking dead letter goes first, since the rest of the partition waits for
    // it.
    first: additions[index]?.of?.state === "blocking",
  }));
  await enqueue(tx, entrants, to, now);
  if (rows.some((row) => row.content === CONTENT.transformed)) {
    await copyOutputs(tx, [...seqs.values()]);
  }
  return rows.map(({ id }) => id);
}

/** A dead letter that is replayed leaves the dead-letter queue. */
export async function replay(
  tx: Tx,
  originals: LockedDelivery[],
  to: Target,
  now: number,
): Promise<string[]> {
  const additions = originals.map((of) => ({ eventSeq: of.eventSeq, twin: of.twin, of }));
  const ids = await addDeliveries(tx, additions, to, now);
  await discard(
    tx,
    originals.filter(({ status }) => status === "failed"),
    now,
  );
  return ids;
}
