import { type RawBuilder, sql } from "kysely";
import { parseBody } from "../../../model/json/body.js";
import { KIB } from "../../../model/units.js";
import { MOST_TIED, type Tied } from "../../../providers/capabilities.js";
import { providerFor } from "../../../providers/registry.js";
import { readBodies } from "../../bodies/event-bodies.js";
import type { Tx } from "../../engine.js";
import { UNRANKED } from "../../tables.js";

/** A larger body is not used to break a tie: parsing it would hold up every partition. */
const LARGEST_READ = 256 * KIB;
const MOST_BODIES_A_CLAIM = 256;

const TIED_WITH_Q: RawBuilder<number> = sql`select t.delivery_seq from queue t
  where t.destination_id = q.destination_id and t.order_key = q.order_key and t.order_at = q.order_at
  order by t.order_tie, t.delivery_seq`;

const EVENT_KEY = ["e.seq as eventSeq", "e.id as eventId", "e.size"] as const;

async function withParsedBodies<Row extends { eventSeq: number; eventId: string; size: number }>(
  tx: Tx,
  rows: Row[],
): Promise<(Row & { body: unknown })[]> {
  const small = rows.filter(({ size }) => size <= LARGEST_READ);
  const bodies = await readBodies(
    tx,
    small.map(({ eventSeq: seq, eventId: id }) => ({ seq, id })),
  );
  return rows.map((row) => {
    const body = bodies.get(row.eventSeq)?.body;
    return { ...row, body: body && parseBody(body, {}) };
  });
}

interface Tie {
  head: number;
  at: number;
  seqs: number[];
}

interface Member extends Tied {
  seq: number;
  source: string;
  provider: string;
}

async function findTies({ db, engine }: Tx, heads: number[]): Promise<Tie[]> {
  // A tie of over `MOST_TIED` rows is ranked one run at a time, when an unranked row becomes the
  // head. A smaller tie is ranked again whenever a row joins it.
  const { rows } = await sql<{ head: number; at: number; seqs: string | null }>`
    select q.delivery_seq as head, q.order_at as at,
      case when q.order_tie = ${sql.lit(UNRANKED)}
          or (${TIED_WITH_Q} limit 1 offset ${sql.lit(MOST_TIED)}) is null
        then (select string_agg(cast(delivery_seq as text), ',')
              from (${TIED_WITH_Q} limit ${sql.lit(MOST_TIED)}) run) end as seqs
    from queue q where ${engine.among("q.delivery_seq", heads)}
    order by q.due_at, q.delivery_seq`.execute(db);
  return rows.map((row) => ({ ...row, seqs: row.seqs?.split(",").map(Number) ?? [] }));
}

/** In order of the events' arrival, so that a replay stands where its original did. */
async function readMembers(tx: Tx, seqs: number[]): Promise<Member[]> {
  const rows = await tx.db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .select([
      "d.seq",
      "e.source",
      "e.provider",
      "e.event_type as eventType",
      "e.object_id as objectId",
    ])
    .select(EVENT_KEY)
    .where(tx.engine.among("d.seq", seqs))
    .orderBy("d.event_seq")
    .orderBy("d.seq")
    .execute();
  return withParsedBodies(tx, rows);
}

interface Anchor {
  objectId: string;
  source: string;
  at: number;
  body: unknown;
}

/** The newest delivered event of each object that an update is waiting for. */
async function readAnchors(tx: Tx, destinationId: number, members: Member[]): Promise<Anchor[]> {
  const objects = members.flatMap(({ provider, objectId, body }) =>
    objectId !== null && providerFor(provider).order?.needsEarlierState?.(body) ? [objectId] : [],
  );
  if (objects.length === 0) return [];
  const rows = await tx.db
    .selectFrom("marks as m")
    .innerJoin("events as e", "e.seq", "m.event_seq")
    .select(["m.object_id as objectId", "m.source", "m.at"])
    .select(EVENT_KEY)
    .where(tx.engine.among("m.object_id", objects))
    .where("m.destination_id", "=", destinationId)
    .execute();
  return withParsedBodies(tx, rows);
}

function rank(tie: Tie, members: Member[], anchors: Anchor[]): number[] {
  const tied = members.filter(({ seq }) => tie.seqs.includes(seq));
  const before = anchors.filter(
    ({ objectId, source, at }) =>
      at <= tie.at && tied.some((event) => event.objectId === objectId && event.source === source),
  );
  const delivered = new Map(before.map(({ objectId, body }) => [objectId, body]));
  // Each provider orders its own events, within the positions that they took by arrival.
  const ranked = new Map<string, Member[]>();
  for (const provider of new Set(tied.map((member) => member.provider))) {
    const own = tied.filter((member) => member.provider === provider);
    const order = providerFor(provider).order?.breakTie(own, delivered);
    ranked.set(provider, order?.map((index) => own[index] as Member) ?? own);
  }
  return tied.flatMap(({ provider }) => ranked.get(provider)?.shift()?.seq ?? []);
}

async function writeRanks({ db, engine }: Tx, orders: number[][]): Promise<void> {
  const longest = Math.max(0, ...orders.map((order) => order.length));
  if (longest === 0) return;
  const cases = Array.from({ length: longest }, (_item, position) => {
    const seqs = orders.flatMap((order) => order[position] ?? []);
    return sql`when ${engine.among("delivery_seq", seqs)} then ${sql.lit(position)}`;
  });
  await db
    .updateTable("queue")
    .set({ order_tie: sql`case ${sql.join(cases, sql` `)} end` })
    .where(engine.among("delivery_seq", orders.flat()))
    .execute();
}

/**
 * Ranks the rows that share a time with each of these heads, and returns the row that now leads
 * each partition. A head that is left out must wait for the next claim.
 */
export async function rankTies(
  tx: Tx,
  destinationId: number,
  heads: number[],
): Promise<Map<number, number>> {
  if (heads.length === 0) return new Map();
  const ties: Tie[] = [];
  let bodies = 0;
  for (const tie of await findTies(tx, heads)) {
    bodies += tie.seqs.length;
    if (bodies > MOST_BODIES_A_CLAIM) break;
    ties.push(tie);
  }
  const members = await readMembers(
    tx,
    ties.flatMap(({ seqs }) => seqs),
  );
  const anchors = await readAnchors(tx, destinationId, members);
  const orders = ties.map((tie) => rank(tie, members, anchors));
  await writeRanks(tx, orders);
  return new Map(ties.map(({ head }, index) => [head, orders[index]?.[0] ?? head]));
}
