import { type RawBuilder, sql } from "kysely";
import type { Tx } from "../engine.js";
import { headOf, IN_FLIGHT } from "./order/partitions.js";
import type { ClaimRequest, TrialChoice } from "./types.js";

/** How many rows each search looks at. */
const DEPTH = 1000;

function claimable(destinationId: number): RawBuilder<unknown> {
  return sql`from queue where destination_id = ${destinationId} and state = 'ready' and owner is null`;
}

/** Among the first `rows` by due time, the least tried that its partition allows and whose event `e` fits. */
async function firstOf(
  { db }: Tx,
  rows: RawBuilder<unknown>,
  direction: "asc" | "desc",
  fits: RawBuilder<unknown> = sql`true`,
): Promise<number | undefined> {
  const by = sql.raw(`due_at ${direction}, delivery_seq ${direction}`);
  const found = await sql<{ seq: number }>`
    select delivery_seq as seq from (select * ${rows} order by ${by} limit ${DEPTH}) q
    where (order_key is null
        or (delivery_seq = ${headOf(sql`q.destination_id`, "q.order_key")} and ${IN_FLIGHT} is null))
      and (select ${fits} from deliveries d join events e on e.seq = d.event_seq where d.seq = q.delivery_seq)
    order by attempt_count, ${by} limit 1`.execute(db);
  return found.rows[0]?.seq;
}

async function choose(
  tx: Tx,
  { destinationId, now }: ClaimRequest,
  { customers, eventTypes, otherwise }: TrialChoice,
): Promise<number | undefined> {
  const fresh = sql`${claimable(destinationId)} and demoted = 0 and due_at <= ${now}`;
  // A trial may cut a backoff short, but not a wait that the handler or a hold has set.
  const early = sql`${claimable(destinationId)} and (due_at <= ${now} or (firm = 0 and attempt_count > 0))`;
  // Another customer says more than another type, since one customer has events of many types.
  const unlike = [
    customers && sql`coalesce(e.customer_id, '') not in (${sql.join(customers)})`,
    eventTypes && sql`e.event_type not in (${sql.join(eventTypes)})`,
  ];
  for (const fits of unlike) {
    const seq = fits && (await firstOf(tx, fresh, "desc", fits));
    if (seq !== undefined) return seq;
  }
  if (otherwise === "none") return undefined;
  const newest = otherwise === "newest" ? await firstOf(tx, fresh, "desc") : undefined;
  return (
    newest ??
    (await firstOf(tx, sql`${early} and demoted = 1`, "asc")) ??
    (await firstOf(tx, sql`${early} and demoted = 0`, "asc"))
  );
}

/**
 * Moves the delivery that an open breaker should try to the front, for the claim that follows. Returns
 * whether that claim should be made. The others keep their schedules.
 */
export async function promoteTrial(
  tx: Tx,
  request: ClaimRequest,
  choice: TrialChoice,
): Promise<boolean> {
  const { destinationId, now } = request;
  const seq = await choose(tx, request, choice);
  // Every row in reach may be behind another of its partition. A claim parks those, and so gets further.
  if (seq === undefined) return choice.otherwise !== "none";
  const front = sql`select min(due_at) - 1 ${claimable(destinationId)} and demoted = 0 and due_at <= ${now}`;
  await sql`update queue set demoted = 0, due_at = coalesce((${front}), ${now})
    where delivery_seq = ${seq} and owner is null`.execute(tx.db);
  return true;
}
