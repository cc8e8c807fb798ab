import { sql } from "kysely";
import type { Position } from "../../model/paging.js";
import { MIB, timestamp } from "../../model/units.js";
import { deleteAttempts } from "../bodies/attempts.js";
import { deleteBodies } from "../bodies/event-bodies.js";
import { deleteOutputs } from "../bodies/outputs.js";
import type { Tx } from "../engine.js";
import { eventsAfter, lastPosition, withinBytes } from "../history/find-event.js";
import { withinDeliveries } from "../history/step-size.js";
import { lockHistory } from "../queue/locks.js";
import { markKeys } from "../queue/order/marks.js";

/** Small, because events wait for the same writer. */
export const A_STEP = 250;
export const BYTES_A_STEP = 16 * MIB;

/** Also those that were deleted, whose history is still there. */
export async function projectIds({ db }: Tx): Promise<number[]> {
  const rows = await db
    .selectFrom("resources")
    .select("id")
    .where("kind", "=", "project")
    .execute();
  return rows.map(({ id }) => id);
}

/** Deletes the next old events that have nothing pending or failed. `last` is null at the end. */
export async function pruneEvents(
  tx: Tx,
  projectId: number,
  before: number,
  after: Position | null,
  most = A_STEP,
): Promise<{ pruned: number; kept: number; last: Position | null }> {
  const { db, engine } = tx;
  const candidates = eventsAfter(tx, projectId, { until: timestamp(before) }, after);
  const found = await candidates.limit(most).execute();
  const old = await withinDeliveries(tx, withinBytes(found, BYTES_A_STEP));
  if (old.length === 0) return { pruned: 0, kept: 0, last: null };
  // No retry or replay can take one of them up meanwhile.
  await lockHistory(tx, projectId);
  const deliveries = await db
    .selectFrom("deliveries as d")
    .leftJoin("queue as q", "q.delivery_seq", "d.seq")
    .select(["d.seq", "d.event_seq", "d.status", "q.state"])
    .where(
      engine.among(
        "d.event_seq",
        old.map(({ seq }) => seq),
      ),
    )
    .execute();
  // Nobody can retry or discard a deleted project's dead letters.
  const project = await db
    .selectFrom("resources")
    .select("sealed")
    .where("id", "=", projectId)
    .executeTakeFirst();
  const open = deliveries.filter(
    ({ status, state }) => (status === "failed" && project?.sealed !== null) || state !== null,
  );
  const kept = new Set(open.map(({ event_seq }) => event_seq));
  const doomed = old.filter(({ seq }) => !kept.has(seq));
  const events = doomed.map(({ seq }) => seq);
  const theirs = deliveries.filter(({ event_seq }) => !kept.has(event_seq)).map(({ seq }) => seq);
  const objects = markKeys(
    doomed.map(({ event_type, object_id, customer_id, provider, account }) => ({
      ...{ provider, account },
      ...{ eventType: event_type, objectId: object_id, customerId: customer_id },
    })),
  );
  await deleteAttempts(tx, theirs);
  await deleteOutputs(tx, theirs);
  await db.deleteFrom("deliveries").where(engine.among("seq", theirs)).execute();
  await db
    .deleteFrom("marks")
    .where(engine.among("object_id", objects))
    .where(engine.among("event_seq", events))
    .execute();
  await db.deleteFrom("links").where(engine.among("event_seq", events)).execute();
  await deleteBodies(tx, events);
  await db.deleteFrom("events").where(engine.among("seq", events)).execute();
  return { pruned: events.length, kept: kept.size, last: lastPosition(old) };
}

/** Deletes the next old dedupe ids whose events are gone. Returns where to go on from, or null at the end. */
export async function pruneSeen({ db }: Tx, before: number, after: number): Promise<number | null> {
  const old = sql<boolean>`seen_at > ${after} and seen_at < ${before}`;
  const last = await db
    .selectFrom("seen")
    .select("seen_at")
    .where(old)
    .orderBy("seen_at")
    .limit(1)
    .offset(A_STEP * 4)
    .executeTakeFirst();
  await sql`
    delete from seen where ${old} and seen_at <= ${last?.seen_at ?? before}
      and (select 1 from events where id = seen.event_id) is null`.execute(db);
  return last?.seen_at ?? null;
}

export async function pruneJobs({ db }: Tx, before: number): Promise<void> {
  await db.deleteFrom("jobs").where("finished_at", "<", before).execute();
}
