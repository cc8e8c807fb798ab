/** How a new event's deliveries stand, for a response that waits for them. */

import { sql } from "kysely";
import type { DeliveryStatus } from "../../model/records/delivery.js";
import type { Tx } from "../engine.js";
import type { Flag } from "../tables.js";
import { lockDestinations } from "./locks.js";
import { headOf } from "./order/partitions.js";

export interface Awaited {
  eventId: string;
  destinationId: number;
}

/** `hurried` is `waiting`, with a hold that has just been cut short. After `unhandled`, waiting would not help. */
export type Handling = "handled" | "unhandled" | "waiting" | "hurried";

interface Row extends Awaited {
  status: DeliveryStatus;
  attemptCount: number;
  orderKey: string | null;
  /** These two are about the head of its partition, which may be the row itself. */
  isStuck: Flag;
  isHeld: Flag;
}

async function readRows({ db, engine }: Tx, awaited: Awaited[], now: number): Promise<Row[]> {
  const eventIds = awaited.map(({ eventId }) => eventId);
  const head = sql`coalesce(${headOf(sql`q.destination_id`, "q.order_key")}, q.delivery_seq)`;
  const isNotDue = sql`h.owner is null and h.due_at > ${now}`;
  const { rows } = await sql<Row>`
    select e.id as "eventId", d.destination_id as "destinationId", d.status,
      d.attempt_count as "attemptCount", q.order_key as "orderKey",
      case when h.state = 'blocking' or (${isNotDue} and h.attempt_count + h.postponements > 0)
        then 1 else 0 end as "isStuck",
      case when ${isNotDue} then 1 else 0 end as "isHeld"
    from events e join deliveries d on d.event_seq = e.seq
    left join queue q on q.delivery_seq = d.seq
    left join queue h on h.delivery_seq = ${head}
    where ${engine.among("e.id", eventIds)}`.execute(db);
  return rows;
}

function handlingOf(rows: Row[]): Handling {
  const pending = rows.filter(({ status }) => status === "pending");
  if (pending.length === 0) {
    return rows.some(({ status }) => status === "delivered") ? "handled" : "unhandled";
  }
  if (pending.some(({ attemptCount, isStuck }) => attemptCount > 0 || isStuck)) return "unhandled";
  return pending.some(({ isHeld }) => isHeld) ? "hurried" : "waiting";
}

/** Ends the holds in the row's partition. Their order stays as it is. */
async function cutHolds({ db }: Tx, row: Row, now: number): Promise<void> {
  await db
    .updateTable("queue")
    .set({ due_at: now })
    .where("destination_id", "=", row.destinationId)
    .where("order_key", "=", row.orderKey)
    .where(sql<boolean>`owner is null and attempt_count + postponements = 0 and due_at > ${now}`)
    .execute();
}

/** Says how each stands, and cuts short any hold of key order that it waits for. */
export async function hurry(tx: Tx, awaited: Awaited[], now: number): Promise<Handling[]> {
  const rows = await readRows(tx, awaited, now);
  const each = awaited.map(({ eventId, destinationId }) =>
    rows.filter((row) => row.eventId === eventId && row.destinationId === destinationId),
  );
  const states = each.map(handlingOf);
  const held = each.filter((_own, index) => states[index] === "hurried").flat();
  await lockDestinations(
    tx,
    held.map(({ destinationId }) => destinationId),
  );
  for (const row of held) await cutHolds(tx, row, now);
  return states;
}
