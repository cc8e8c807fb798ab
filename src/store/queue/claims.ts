import { sql } from "kysely";
import { recordAttempts } from "../bodies/attempts.js";
import { readBodies } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { clearErased } from "../retention/erase.js";
import { claimInOrder } from "./order/claim.js";
import { lockPartitions, wakeHeads } from "./order/partitions.js";
import { advanceHighWaterMarks } from "./order/staleness.js";
import type { Claim, ClaimedRow, ClaimRequest, Settlement } from "./types.js";
import { INLINE_BODY } from "./types.js";

export interface Survey {
  /** Each destination that has something to claim, and from when. */
  due: { destinationId: number; dueAt: number }[];
  failing: { destinationId: number; since: number; deliveries: number }[];
}

/** One index lookup for each destination, whatever its backlog. */
export async function surveyQueue({ db }: Tx): Promise<Survey> {
  const { rows } = await sql<{ destinationId: number; dueAt: number | null }>`
    select r.id as "destinationId",
      (select min(due_at) from queue
       where destination_id = r.id and state = 'ready' and owner is null) as "dueAt"
    from resources r where r.kind = 'destination' and r.sealed is not null`.execute(db);
  const health = await db.selectFrom("health").selectAll().execute();
  const failing = health.map((row) => ({
    destinationId: row.destination_id,
    since: row.failing_since,
    deliveries: JSON.parse(row.failed_deliveries).length,
  }));
  return { due: rows.filter((row): row is Survey["due"][number] => row.dueAt !== null), failing };
}

async function claimOne(tx: Tx, request: ClaimRequest): Promise<Claim<ClaimedRow>> {
  if (request.ordering && request.ordering.mode !== "none") return claimInOrder(tx, request);
  const claimed = await tx.engine.claimDue(request);
  return { claimed, more: claimed.length === request.limit };
}

async function recordRateUsage({ db }: Tx, request: ClaimRequest, count: number): Promise<void> {
  const { projectId: project_id, destinationId: destination_id, now: at, usageSince } = request;
  if (usageSince === undefined || count === 0) return;
  await db.insertInto("spends").values({ project_id, destination_id, at, count }).execute();
  await db
    .deleteFrom("spends")
    .where("destination_id", "=", destination_id)
    .where("at", "<", usageSince)
    .execute();
}

export async function claim(tx: Tx, requests: ClaimRequest[]): Promise<Claim[]> {
  const claims: Claim<ClaimedRow>[] = [];
  for (const request of requests) {
    const made = await claimOne(tx, request);
    await recordRateUsage(tx, request, made.claimed.length);
    claims.push(made);
  }
  const small = claims.flatMap(({ claimed }) => claimed).filter(({ size }) => size <= INLINE_BODY);
  const bodies = await readBodies(
    tx,
    small.map(({ eventSeq: seq, eventId: id }) => ({ seq, id })),
  );
  return claims.map(({ claimed, more }) => ({
    claimed: claimed.map((row) => ({ ...row, received: bodies.get(row.eventSeq) ?? null })),
    more,
  }));
}

export interface RateUsage {
  at: number;
  count: number;
}

export function readRateUsage({ db }: Tx, destinationId: number): Promise<RateUsage[]> {
  return db
    .selectFrom("spends")
    .select(["at", "count"])
    .where("destination_id", "=", destinationId)
    .orderBy("at")
    .execute();
}

/** Returns whether each result was taken. Writing one twice changes nothing. */
export async function settle(tx: Tx, settlements: Settlement[]): Promise<boolean[]> {
  // The partitions' lock comes before the row locks, as in every other edit of a partition, so that
  // two transactions cannot deadlock.
  if (settlements.some(({ isOrdered }) => isOrdered)) await lockPartitions(tx);
  const partitions = await recordAttempts(tx, settlements);
  const marks = settlements.flatMap(({ highWaterMark: mark }, index) =>
    mark && partitions[index] ? [mark] : [],
  );
  await wakeHeads(
    tx,
    partitions.filter((partition) => partition !== null),
  );
  await advanceHighWaterMarks(tx, marks);
  const cancelled = settlements.filter(
    (_result, index) => partitions[index]?.state === "cancelled",
  );
  await clearErased(
    tx,
    cancelled.map(({ seq }) => seq),
  );
  return partitions.map((partition) => partition !== null);
}

/**
 * For a drain: whether a `served` destination has a delivery in flight, or a `flowing` one (neither
 * held nor behind an open breaker) has one that is due or untried.
 */
export async function hasWork(
  { db, engine }: Tx,
  { served, flowing }: { served: number[]; flowing: number[] },
  now: number,
): Promise<boolean> {
  const { rows } = await sql`
    select 1 as found where exists (
      select 1 from queue where owner is not null and ${engine.among("destination_id", served)}
    ) or exists (
      select 1 from queue where ${engine.among("destination_id", flowing)}
        and state = 'ready' and owner is null and (due_at <= ${now} or attempt_count = 0)
    )`.execute(db);
  return rows.length > 0;
}
