import { sql } from "kysely";
import {
  CLAIMED_COLUMNS,
  type Claim,
  type Claimed,
  type ClaimRequest,
  type Tx,
} from "../engine.js";
import { UNRANKED } from "../tables.js";
import { headOf, IN_FLIGHT, lockLines, wakeHeads } from "./lines.js";
import { rankTie } from "./ranking.js";
import { judgeStaleness } from "./staleness.js";

/** How many rows a claim looks at beyond those it may take, to park what is blocked. */
const LOOK_AHEAD = 64;
const MOST_TIES_A_CLAIM = 32;

interface Candidate {
  seq: number;
  orderKey: string | null;
  orderAt: number;
  head: number | null;
  inFlight: number | null;
  /** Another row with the same time, which has not been ranked. */
  rival: number | null;
}

async function candidates({ db }: Tx, request: ClaimRequest): Promise<Candidate[]> {
  const { destinationId, now, limit, ordering } = request;
  const rival = sql`(select t.delivery_seq from queue t
    where t.destination_id = q.destination_id and t.order_key = q.order_key
      and t.order_at = q.order_at and t.order_tie = ${sql.lit(UNRANKED)}
      and t.delivery_seq <> q.delivery_seq limit 1)`;
  const { rows } = await sql<Candidate>`
    select q.delivery_seq as seq, q.order_key as "orderKey", q.order_at as "orderAt",
      ${headOf(sql`q.destination_id`, "q.order_key")} as head, ${IN_FLIGHT} as "inFlight",
      ${ordering?.mode === "key" ? rival : sql`null`} as rival
    from queue q
    where q.destination_id = ${destinationId} and q.state = 'ready' and q.owner is null
      and q.due_at <= ${now}
    order by q.due_at, q.delivery_seq limit ${limit + LOOK_AHEAD}`.execute(db);
  return rows;
}

function isFree({ seq, orderKey, head, inFlight }: Candidate): boolean {
  return orderKey === null || (head === seq && inFlight === null);
}

async function take({ db, engine }: Tx, seqs: number[], owner: number): Promise<Claimed[]> {
  if (seqs.length === 0) return [];
  const taken = await db
    .updateTable("queue")
    .set({ owner })
    .where(engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .returning("delivery_seq")
    .execute();
  const held = taken.map((row) => row.delivery_seq);
  const { rows } = await sql<Claimed>`
    select ${sql.raw(CLAIMED_COLUMNS)} from queue q
    join deliveries d on d.seq = q.delivery_seq
    join events e on e.seq = d.event_seq
    join bodies b on b.event_seq = e.seq
    where ${engine.among("q.delivery_seq", held)}`.execute(db);
  return rows.sort((a, b) => a.seq - b.seq);
}

async function park(tx: Tx, destinationId: number, blocked: Candidate[]): Promise<void> {
  if (blocked.length === 0) return;
  const seqs = blocked.map(({ seq }) => seq);
  await tx.db
    .updateTable("queue")
    .set({ state: "waiting" })
    .where(tx.engine.among("delivery_seq", seqs))
    .where("owner", "is", null)
    .execute();
  // A line with a row in flight is woken by that row's result.
  const idle = blocked.filter(({ inFlight }) => inFlight === null);
  await wakeHeads(
    tx,
    idle.map(({ orderKey }) => ({ destinationId, orderKey })),
  );
}

/** Claims the heads of free lines, and parks the rows that are due behind a head. */
export async function claimInOrder(tx: Tx, request: ClaimRequest): Promise<Claim> {
  const { destinationId, limit, owner, ordering } = request;
  await lockLines(tx);
  const found = await candidates(tx, request);
  const chosen: number[] = [];
  const blocked = found.filter((candidate) => !isFree(candidate));
  let ties = 0;
  for (const candidate of found.filter(isFree)) {
    if (chosen.length === limit || ties === MOST_TIES_A_CLAIM) break;
    const { seq, orderKey, orderAt, rival } = candidate;
    const tie = orderKey !== null && rival !== null && { destinationId, orderKey, orderAt };
    if (tie) ties++;
    if (!tie || (await rankTie(tx, tie)) === seq) chosen.push(seq);
    else blocked.push(candidate);
  }
  const taken = await take(tx, chosen, owner);
  await park(tx, destinationId, blocked);
  const claimed =
    ordering?.mode === "key" ? await judgeStaleness(tx, request, ordering.onStale, taken) : taken;
  return { claimed, more: found.length > claimed.length };
}
