import { sql } from "kysely";
import type { Tx } from "../../engine.js";
import { UNRANKED } from "../../tables.js";
import { CLAIMED_COLUMNS, type Claim, type ClaimedRow, type ClaimRequest } from "../types.js";
import { headOf, IN_FLIGHT, lockPartitions, wakeHeads } from "./partitions.js";
import { rankTies } from "./ranking.js";
import { judgeStaleness } from "./staleness.js";

/** How many rows a claim looks at beyond those it may take, to park what is blocked. */
const LOOK_AHEAD = 64;

interface Candidate {
  seq: number;
  orderKey: string | null;
  head: number | null;
  inFlight: number | null;
  /** Another row with the same time, which has not been ranked. */
  tiedWith: number | null;
}

async function candidates({ db }: Tx, request: ClaimRequest): Promise<Candidate[]> {
  const { destinationId, now, limit, ordering } = request;
  const tiedWith = sql`(select t.delivery_seq from queue t
    where t.destination_id = q.destination_id and t.order_key = q.order_key
      and t.order_at = q.order_at and t.order_tie = ${sql.lit(UNRANKED)}
      and t.delivery_seq <> q.delivery_seq limit 1)`;
  const { rows } = await sql<Candidate>`
    select q.delivery_seq as seq, q.order_key as "orderKey",
      ${headOf(sql`q.destination_id`, "q.order_key")} as head, ${IN_FLIGHT} as "inFlight",
      ${ordering?.mode === "key" ? tiedWith : sql`null`} as "tiedWith"
    from queue q
    where q.destination_id = ${destinationId} and q.state = 'ready' and q.owner is null
      and q.due_at <= ${now}
    order by q.due_at, q.delivery_seq limit ${limit + LOOK_AHEAD}`.execute(db);
  return rows;
}

function isFree({ seq, orderKey, head, inFlight }: Candidate): boolean {
  return orderKey === null || (head === seq && inFlight === null);
}

function seqsOf(rows: Candidate[]): number[] {
  return rows.map(({ seq }) => seq);
}

async function take({ db, engine }: Tx, seqs: number[], owner: number): Promise<ClaimedRow[]> {
  if (seqs.length === 0) return [];
  const taken = await db
    .updateTable("queue")
    .set({ owner })
    .where(engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .returning("delivery_seq")
    .execute();
  const held = taken.map((row) => row.delivery_seq);
  const { rows } = await sql<ClaimedRow>`
    select ${sql.raw(CLAIMED_COLUMNS)} from queue q
    join deliveries d on d.seq = q.delivery_seq
    join events e on e.seq = d.event_seq
    where ${engine.among("q.delivery_seq", held)}`.execute(db);
  return rows.sort((a, b) => a.seq - b.seq);
}

async function park({ db, engine }: Tx, seqs: number[]): Promise<void> {
  if (seqs.length === 0) return;
  await db
    .updateTable("queue")
    .set({ state: "waiting" })
    .where(engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .execute();
}

/** Claims the heads of free partitions, and parks the rows that are due behind a head. */
export async function claimInOrder(tx: Tx, request: ClaimRequest): Promise<Claim<ClaimedRow>> {
  const { destinationId, limit, owner, ordering } = request;
  await lockPartitions(tx);
  const found = await candidates(tx, request);
  const tied = found
    .filter(isFree)
    .slice(0, limit)
    .filter(({ tiedWith }) => tiedWith !== null);
  const newHeads = await rankTies(tx, destinationId, seqsOf(tied));
  for (const candidate of found) {
    const first = newHeads.get(candidate.head ?? 0);
    if (first !== undefined) Object.assign(candidate, { head: first, tiedWith: null });
  }
  const chosen = found.filter((row) => isFree(row) && row.tiedWith === null).slice(0, limit);
  const blocked = found.filter((row) => !isFree(row));
  const taken = await take(tx, seqsOf(chosen), owner);
  await park(tx, seqsOf(blocked));
  // The head that a row is parked behind may itself be parked, and then nothing would ever claim
  // it. So it is woken here, unless it was a candidate, or a row in flight will wake it on ending.
  const awake = new Set<number | null>(seqsOf(found));
  const asleep = blocked.filter(({ head, inFlight }) => inFlight === null && !awake.has(head));
  await wakeHeads(
    tx,
    asleep.map(({ orderKey }) => ({ destinationId, orderKey })),
  );
  const claimed =
    ordering?.mode === "key" ? await judgeStaleness(tx, request, ordering.onStale, taken) : taken;
  return { claimed, more: found.length > claimed.length };
}
