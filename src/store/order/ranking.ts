import { sql } from "kysely";
import { parseBody } from "../../model/body.js";
import { breakTie, MOST_TIED } from "../../model/ties.js";
import { KIB } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { UNRANKED } from "../tables.js";

/** A larger body gives no evidence: parsing it would hold up every line. */
const LARGEST_READ = 256 * KIB;

const SMALL_BODY = sql<Uint8Array | null>`(
  select body from bodies where event_seq = e.seq and e.size <= ${sql.lit(LARGEST_READ)})`;

function parsed(body: Uint8Array | null): unknown {
  return body === null ? undefined : parseBody(body, {});
}

interface Tie {
  destinationId: number;
  orderKey: string;
  orderAt: number;
}

/** Ranks the rows at the head of a line that share a time, and answers the first. */
export async function rankTie({ db, engine }: Tx, tie: Tie): Promise<number | undefined> {
  const group = await db
    .selectFrom("queue")
    .select(["delivery_seq as seq", "order_tie"])
    .where("destination_id", "=", tie.destinationId)
    .where("order_key", "=", tie.orderKey)
    .where("order_at", "=", tie.orderAt)
    .orderBy("order_tie")
    .orderBy("delivery_seq")
    .limit(MOST_TIED + 1)
    .execute();
  // A larger group is ranked in runs, each once.
  if (group.length > MOST_TIED && group[0]?.order_tie !== UNRANKED) return group[0]?.seq;
  const seqs = group.slice(0, MOST_TIED).map(({ seq }) => seq);
  const rows = await db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .select([
      "d.seq",
      "e.event_type as eventType",
      "e.object_id as objectId",
      SMALL_BODY.as("body"),
    ])
    .where(engine.among("d.seq", seqs))
    .orderBy("d.seq")
    .execute();
  const objects = rows.map(({ objectId }) => objectId).filter((id) => id !== null);
  const anchors = await db
    .selectFrom("marks as m")
    .innerJoin("events as e", "e.seq", "m.event_seq")
    .select(["m.object_id", SMALL_BODY.as("body")])
    .where(engine.among("m.object_id", objects))
    .where("m.destination_id", "=", tie.destinationId)
    .where("m.at", "<=", tie.orderAt)
    .execute();
  const order = breakTie(
    rows.map((row) => ({ ...row, body: parsed(row.body) })),
    new Map(anchors.map((anchor) => [anchor.object_id, parsed(anchor.body)])),
  ).map((index) => rows[index]?.seq as number);
  const ranks = order.map((seq, rank) => sql`when ${seq} then ${sql.lit(rank)}`);
  await db
    .updateTable("queue")
    .set({ order_tie: sql`case delivery_seq ${sql.join(ranks, sql` `)} end` })
    .where(engine.among("delivery_seq", order))
    .execute();
  return order[0];
}
