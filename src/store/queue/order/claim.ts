import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import type { Tx } from "../../engine.js";
import type { Flag } from "../../tables.js";
import { UNRANKED } from "../../tables.js";
import {
  CLAIMED_COLUMNS,
  type Claim,
  type ClaimedRow,
  type ClaimRequest,
  startedAt,
} from "../types.js";
import { oneForEachObject } from "./one-for-each-object.js";
import { headOf, IN_FLIGHT, wakeHeads } from "./partitions.js";
import { rankTies } from "./ranking.js";
import { judgeStaleness } from "./staleness.js";
import { oneOfTwoTwins } from "./twins.js";

/** How many rows a claim looks at beyond those it may take, to park what is blocked. */
const LOOK_AHEAD = 64;

interface Candidate {
  seq: number;
  orderKey: string | null;
  demoted: Flag;
  dueAt: number;
  head: number | null;
  inFlight: number | null;
  /** Another row with the same time, which has not been ranked. */
  tiedWith: number | null;
}

async function candidates({ db }: Tx, request: ClaimRequest): Promise<Candidate[]> {
  const { destinationId, now, limit, mostDemoted, demotedFirst, ordering } = request;
  const tiedWith = sql`(select t.delivery_seq from queue t
    where t.destination_id = q.destination_id and t.order_key = q.order_key
      and t.order_at = q.order_at and t.order_tie = ${sql.lit(UNRANKED)}
      and t.delivery_seq <> q.delivery_seq limit 1)`;
  const due = (demoted: Flag, most: number): RawBuilder<unknown> => sql`select * from (
    select q.delivery_seq as seq, q.order_key as "orderKey", q.demoted, q.due_at as "dueAt",
      ${headOf(sql`q.destination_id`, "q.order_key")} as head, ${IN_FLIGHT} as "inFlight",
      ${ordering?.mode === "key" ? tiedWith : sql`null`} as "tiedWith"
    from queue q
    where q.destination_id = ${destinationId} and q.state = 'ready' and q.owner is null
      and q.demoted = ${sql.lit(demoted)} and q.due_at <= ${now}
    order by q.due_at, q.delivery_seq limit ${most && most + LOOK_AHEAD}) candidates`;
  const both = sql<Candidate>`${due(0, limit)} union all ${due(1, mostDemoted)}`;
  const sign = demotedFirst ? -1 : 1;
  return (await both.execute(db)).rows.sort(
    (a, b) => sign * (a.demoted - b.demoted) || a.dueAt - b.dueAt || a.seq - b.seq,
  );
}

function isFree({ seq, orderKey, head, inFlight }: Candidate): boolean {
  return orderKey === null || (head === seq && inFlight === null);
}

/** The first of the rows, within both limits of the request. */
function withinLimits(rows: Candidate[], { limit, mostDemoted }: ClaimRequest): Candidate[] {
  let demoted = 0;
  return rows.filter((row) => !row.demoted || ++demoted <= mostDemoted).slice(0, limit);
}

function seqsOf(rows: Candidate[]): number[] {
  return rows.map(({ seq }) => seq);
}

async function take(
  { db, engine }: Tx,
  seqs: number[],
  request: ClaimRequest,
): Promise<ClaimedRow[]> {
  const { owner, claim, now } = request;
  if (seqs.length === 0) return [];
  const taken = await db
    .updateTable("queue")
    .set({ owner, claim, started_at: sql.raw<number | null>(startedAt(String(now))) })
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

/** Returns those of the taken rows that may be sent now. */
async function sift(tx: Tx, request: ClaimRequest, taken: ClaimedRow[]): Promise<ClaimedRow[]> {
  const { ordering, latestTypes } = request;
  const isSpread = ordering?.mode === "key" && ordering.key !== "object";
  let rows = isSpread ? await oneForEachObject(tx, request, taken) : taken;
  rows = await oneOfTwoTwins(tx, request, rows);
  const isJudged = ordering?.mode === "key" || latestTypes !== undefined;
  return isJudged ? judgeStaleness(tx, request, rows) : rows;
}

/** Claims the heads of free partitions, and parks the rows that are due behind a head. The caller has locked the destination. */
export async function claimInOrder(tx: Tx, request: ClaimRequest): Promise<Claim<ClaimedRow>> {
  const { destinationId, mostDemoted } = request;
  const found = await candidates(tx, request);
  const tied = withinLimits(found.filter(isFree), request).filter(
    ({ tiedWith }) => tiedWith !== null,
  );
  const newHeads = await rankTies(tx, request, seqsOf(tied));
  for (const candidate of found) {
    const first = newHeads.get(candidate.head ?? 0);
    if (first !== undefined) Object.assign(candidate, { head: first, tiedWith: null });
  }
  const chosen = withinLimits(
    found.filter((row) => isFree(row) && row.tiedWith === null),
    request,
  );
  const blocked = found.filter((row) => !isFree(row));
  const taken = await take(tx, seqsOf(chosen), request);
  await park(tx, seqsOf(blocked));
  // The head that a row is parked behind may itself be parked, and then nothing would ever claim
  // it. So it is woken here, unless it was a candidate, or a row in flight will wake it on ending.
  const awake = new Set<number | null>(seqsOf(found));
  const asleep = blocked.filter(({ head, inFlight }) => inFlight === null && !awake.has(head));
  await wakeHeads(
    tx,
    asleep.map(({ orderKey }) => ({ destinationId, orderKey })),
  );
  const claimed = await sift(tx, request, taken);
  const sent = new Set(claimed.map(({ seq }) => seq));
  const left = found.filter(({ seq }) => !sent.has(seq));
  // A parked row may have woken a head that was out of this claim's reach, demoted or not.
  const more = left.some((row) => !row.demoted || !isFree(row));
  return { claimed, more, moreDemoted: mostDemoted === 0 || left.length > 0 };
}
