import { type Expression, type SqlBool, sql } from "kysely";
import { concurrentEdit } from "../../model/errors.js";
import { newId } from "../../model/ids.js";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import { copyOutputs, deleteOutputs } from "../bodies/outputs.js";
import type { Tx } from "../engine.js";
import { CONTENT, type Content, type Flag, isFetched, type QueueState } from "../tables.js";
import { lockDestinations, lockHistory } from "./locks.js";
import { dequeue } from "./order/partitions.js";
import { positionsOf } from "./order/rekey.js";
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
 * Finds deliveries `d`, all of one project, and locks them. Queue rows come first, as in `settle`, to
 * avoid a deadlock. `to` is where they may be queued next.
 */
export async function lockDeliveries(
  tx: Tx,
  which: Expression<SqlBool>,
  to?: Target | null,
): Promise<LockedDelivery[]> {
  const { db, engine } = tx;
  const found = await db
    .selectFrom("deliveries as d")
    .select(["d.seq", "d.project_id"])
    .where(which)
    .execute();
  const seqs = found.map(({ seq }) => seq);
  if (found[0] === undefined) return [];
  await lockHistory(tx, found[0].project_id);
  const destinations = await db
    .selectFrom("queue")
    .select("destination_id")
    .distinct()
    .where(engine.among("delivery_seq", seqs))
    .execute();
  const destinationIds = destinations.map((row) => row.destination_id);
  await lockDestinations(tx, to ? [...destinationIds, to.destinationId] : destinationIds);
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

/** Throws if another node has edited the destination since `to` was worked out, as its ordering may be another. */
async function lockTarget(tx: Tx, { destinationId, revision }: Target): Promise<void> {
  await lockDestinations(tx, [destinationId]);
  const edited = await tx.db
    .selectFrom("resources")
    .select("id")
    .where("id", "=", destinationId)
    .where("revision", ">", revision)
    .executeTakeFirst();
  if (edited !== undefined) throw concurrentEdit();
}

type Entrant = Pick<LockedDelivery, "seq" | "eventSeq" | "attemptCount"> & { first?: boolean };

/** A row that is already queued is due now, and keeps its position and the retries that it had. */
async function enqueue(tx: Tx, entrants: Entrant[], to: Target, now: number): Promise<void> {
  const { db } = tx;
  await lockTarget(tx, to);
  const eventSeqs = to.ordering.mode === "none" ? [] : entrants.map(({ eventSeq }) => eventSeq);
  const positions = await positionsOf(tx, eventSeqs, to.ordering);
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
        demoted: 0,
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
    content: of && to.payload !== "current" && !isFetched(of.content) ? of.content : CONTENT.open,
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
