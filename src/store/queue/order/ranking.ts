import { type RawBuilder, sql } from "kysely";
import { MOST_TIED } from "../../../providers/capabilities.js";
import type { Tx } from "../../engine.js";
import { UNRANKED } from "../../tables.js";
import type { ClaimRequest } from "../types.js";
import { weighEvidence } from "./evidence.js";
import { readMarks } from "./marks.js";
import { flagStale } from "./staleness.js";
import type { Subject } from "./subjects.js";
import { byObject, edgeOf, SUBJECT } from "./subjects.js";

const MOST_RANKED_A_CLAIM = 256;

const TIED_WITH_Q: RawBuilder<number> = sql`select t.delivery_seq from queue t
  where t.destination_id = q.destination_id and t.order_key = q.order_key and t.order_at = q.order_at
  order by t.order_tie, t.delivery_seq`;

interface Tie {
  head: number;
  seqs: number[];
}

interface Member extends Subject {
  seq: number;
}

async function findTies({ db, engine }: Tx, heads: number[]): Promise<Tie[]> {
  // A tie of over `MOST_TIED` rows is ranked one run at a time, when an unranked row becomes the
  // head. A smaller tie is ranked again whenever a row joins it.
  const { rows } = await sql<{ head: number; seqs: string | null }>`
    select q.delivery_seq as head,
      case when q.order_tie = ${sql.lit(UNRANKED)}
          or (${TIED_WITH_Q} limit 1 offset ${sql.lit(MOST_TIED)}) is null
        then (select string_agg(cast(delivery_seq as text), ',')
              from (${TIED_WITH_Q} limit ${sql.lit(MOST_TIED)}) run) end as seqs
    from queue q where ${engine.among("q.delivery_seq", heads)}
    order by q.due_at, q.delivery_seq`.execute(db);
  return rows.map((row) => ({ ...row, seqs: row.seqs?.split(",").map(Number) ?? [] }));
}

/** In order of the events' arrival, so that a replay stands where its original did. */
async function readMembers({ db, engine }: Tx, seqs: number[]): Promise<Member[]> {
  const { rows } = await sql<Member>`
    select d.seq, ${SUBJECT} from deliveries d join events e on e.seq = d.event_seq
    where ${engine.among("d.seq", seqs)} order by d.event_seq, d.seq`.execute(db);
  return rows;
}

/** Each object's events in a tie. An event with two deliveries there is named once. */
function groupsOf(tied: Member[]): Member[][] {
  const events = tied.filter(({ eventSeq }, index) => eventSeq !== tied[index - 1]?.eventSeq);
  return [...byObject(events).values()];
}

/** A customer is created before its objects, and deleted after them. */
function customerEdge(event: Member): number {
  return event.objectId !== null && event.objectId === event.customerId ? edgeOf(event) : 0;
}

/**
 * Merges the objects' orders. Nothing but arrival orders two objects, and no event arrives before it
 * happens. So each keeps its place, and those that came before it in its own object move up to it.
 */
function merge(tied: Member[], orders: number[][]): number[] {
  const merged = new Set<number>();
  for (const { eventSeq } of tied) {
    const own = orders.find((order) => order.includes(eventSeq)) ?? [];
    for (const seq of own.slice(0, own.indexOf(eventSeq) + 1)) merged.add(seq);
  }
  return [...merged]
    .flatMap((seq) => tied.filter(({ eventSeq }) => eventSeq === seq))
    .sort((a, b) => customerEdge(a) - customerEdge(b))
    .map(({ seq }) => seq);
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
 * each partition. A head that is left out must wait for the next claim. A row that ranks before an
 * event which has been delivered is flagged as stale.
 */
export async function rankTies(
  tx: Tx,
  request: ClaimRequest,
  heads: number[],
): Promise<Map<number, number>> {
  if (heads.length === 0) return new Map();
  const ties: Tie[] = [];
  let rows = 0;
  for (const tie of await findTies(tx, heads)) {
    rows += tie.seqs.length;
    if (rows > MOST_RANKED_A_CLAIM) break;
    ties.push(tie);
  }
  const members = await readMembers(
    tx,
    ties.flatMap(({ seqs }) => seqs),
  );
  const tied = ties.map(({ seqs }) => members.filter(({ seq }) => seqs.includes(seq)));
  const groups = tied.map(groupsOf);
  const marks = await readMarks(tx, request, members);
  const weighed = await weighEvidence(tx, request.projectId, groups.flat(), marks);
  const stale = new Set(weighed.flatMap((one) => one.stale));
  await flagStale(
    tx,
    members.filter(({ eventSeq }) => stale.has(eventSeq)),
  );
  const objectOrders = weighed.map(({ order }) => order);
  const orders = tied.map((own, index) =>
    merge(own, objectOrders.splice(0, groups[index]?.length ?? 0)),
  );
  await writeRanks(tx, orders);
  return new Map(ties.map(({ head }, index) => [head, orders[index]?.[0] ?? head]));
}
