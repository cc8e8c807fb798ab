/** Puts a destination's backlog into the partitions of a new ordering. */
import { sql } from "kysely";
import {
  blocksOnFailure,
  type QueuePosition,
  queuePositionOf,
} from "../../../model/rules/ordering.js";
import type { Ordering } from "../../../model/settings/ordering.js";
import { MIB } from "../../../model/units.js";
import { readBodies } from "../../bodies/event-bodies.js";
import type { Tx } from "../../engine.js";
import { RoutableEvent } from "../../events/routable.js";
import { withinBytes } from "../../history/find-event.js";
import { UNRANKED } from "../../tables.js";
import type { TaskStep } from "../backlog-tasks.js";

const A_STEP = 500;
const BYTES_A_STEP = 4 * MIB;
/** No index holds all of a destination's rows, so a step passes over up to this many of any destination. */
const PASSED_A_STEP = 20_000;

export interface RekeyTerms {
  ordering: Ordering;
  /** The newest row at the time of the edit. Later ones have their keys from the start. */
  lastSeq: number;
}

export function readsBody(order: Ordering): boolean {
  return order.mode === "key" && /^(body|headers)\./.test(order.key);
}

/** The position of each event under an ordering, by the event's number. */
export async function positionsOf(
  tx: Tx,
  eventSeqs: number[],
  ordering: Ordering,
): Promise<Map<number, QueuePosition>> {
  const events = await tx.db
    .selectFrom("events")
    .selectAll()
    .where(tx.engine.among("seq", eventSeqs))
    .execute();
  const positions = new Map<number, QueuePosition>();
  while (events.length > 0) {
    const some = events.splice(0, withinBytes(events, BYTES_A_STEP).length);
    const bodies = await readBodies(tx, readsBody(ordering) ? some : []);
    for (const row of some) {
      // An event that is erased or damaged has neither headers nor a body.
      const { headers = {}, body = null } = bodies.get(row.seq) ?? {};
      const event = new RoutableEvent(row, headers, body);
      positions.set(row.seq, queuePositionOf(ordering, event, event.at));
    }
  }
  return positions;
}

async function endOfPass({ db }: Tx, after: number, lastSeq: number): Promise<number> {
  const row = await db
    .selectFrom("queue")
    .select("delivery_seq")
    .where("delivery_seq", ">", after)
    .orderBy("delivery_seq")
    .limit(1)
    .offset(PASSED_A_STEP)
    .executeTakeFirst();
  return Math.min(row?.delivery_seq ?? lastSeq, lastSeq);
}

/** A row whose key stays the same keeps its place in its partition. */
const MOVE = `on conflict (delivery_seq) do update set order_key = excluded.order_key,
  order_at = case when queue.order_key = '' and excluded.order_key = '' then queue.order_at
    else excluded.order_at end,
  order_tie = ${UNRANKED},
  state = case when queue.state = 'waiting' then 'ready' else queue.state end`;

/** Rekeys the next rows after the one numbered `after`. The caller has locked the destination. */
export async function stepRekey(
  tx: Tx,
  destinationId: number,
  { ordering, lastSeq }: RekeyTerms,
  after: number,
): Promise<TaskStep> {
  const { db, engine } = tx;
  const until = await endOfPass(tx, after, lastSeq);
  const found = await db
    .selectFrom("queue as q")
    .select(["q.delivery_seq", "q.project_id", "q.destination_id", "q.due_at"])
    .select(
      sql<number>`(select event_seq from deliveries where seq = q.delivery_seq)`.as("eventSeq"),
    )
    .select(
      sql<number>`(select e.size from deliveries d join events e on e.seq = d.event_seq
        where d.seq = q.delivery_seq)`.as("size"),
    )
    .where("q.delivery_seq", ">", after)
    .where("q.delivery_seq", "<=", until)
    .where(sql<boolean>`q.destination_id + 0 = ${destinationId}`)
    .orderBy("q.delivery_seq")
    .limit(A_STEP)
    .modifyEnd(engine.forUpdate)
    .execute();
  const rows = readsBody(ordering) ? withinBytes(found, BYTES_A_STEP) : found;
  const positions = await positionsOf(
    tx,
    rows.map(({ eventSeq }) => eventSeq),
    ordering,
  );
  const moved = rows.map(({ eventSeq, size: _size, ...row }) => {
    const { orderKey = null, orderAt = null } = positions.get(eventSeq) ?? {};
    return { ...row, order_key: orderKey, order_at: orderAt };
  });
  await engine.insertMany("queue", moved, MOVE);
  // A dead letter that no longer blocks anything leaves the queue, and stays a dead letter.
  const freed = moved.filter(({ order_key }) => order_key === null || !blocksOnFailure(ordering));
  await db
    .deleteFrom("queue")
    .where(
      engine.among(
        "delivery_seq",
        freed.map((row) => row.delivery_seq),
      ),
    )
    .where("state", "=", "blocking")
    .execute();
  const isCut = rows.length < found.length || found.length === A_STEP;
  const reached = isCut ? (rows.at(-1)?.delivery_seq ?? until) : until;
  return { rows: rows.length, position: reached < lastSeq ? reached : null };
}
