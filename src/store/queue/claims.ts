import { recordAttempts } from "../bodies/attempts.js";
import { readBodies } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { clearErased } from "../retention/erase.js";
import type { Flag } from "../tables.js";
import { readReorderings } from "./backlog-tasks.js";

import { lockDestinations } from "./locks.js";
import { claimInOrder } from "./order/claim.js";
import { advanceHighWaterMarks } from "./order/marks.js";
import { wakeHeads } from "./order/partitions.js";
import { recordRateUsage } from "./rate-usage.js";
import { withoutOvertaken } from "./synced.js";
import { promoteTrial } from "./trials.js";
import {
  type Claim,
  type ClaimedRow,
  type ClaimRequest,
  INLINE_BODY,
  isOrdered,
  type Settlement,
} from "./types.js";

const NOTHING: Claim<ClaimedRow> = { claimed: [], more: false, moreDemoted: false };

async function claimUnordered({ engine }: Tx, request: ClaimRequest): Promise<Claim<ClaimedRow>> {
  const claimed: ClaimedRow[] = [];
  /** Returns whether there may be more. */
  async function take(demoted: Flag, most: number): Promise<boolean> {
    const limit = Math.min(most, request.limit - claimed.length);
    const rows = limit > 0 ? await engine.claimDue(request, demoted, limit) : [];
    claimed.push(...rows);
    return rows.length === limit;
  }
  const { limit, mostDemoted, demotedFirst } = request;
  const early = demotedFirst && (await take(1, mostDemoted));
  const more = await take(0, limit);
  return { claimed, more, moreDemoted: demotedFirst ? early : await take(1, mostDemoted) };
}

async function claimOne(tx: Tx, request: ClaimRequest): Promise<Claim<ClaimedRow>> {
  if (request.trial !== undefined && !(await promoteTrial(tx, request, request.trial)))
    return NOTHING;
  const made = await (isOrdered(request) ? claimInOrder(tx, request) : claimUnordered(tx, request));
  const claimed = await withoutOvertaken(tx, request, made.claimed);
  // A skip lets the next of its partition go.
  return { ...made, claimed, more: made.more || claimed.length < made.claimed.length };
}

export async function claim(tx: Tx, requests: ClaimRequest[]): Promise<Claim[]> {
  const locked = requests
    .filter((request) => isOrdered(request) || request.trial !== undefined)
    .map(({ destinationId }) => destinationId);
  await lockDestinations(tx, locked);
  const reorderings = await readReorderings(tx, locked);
  const claims: Claim<ClaimedRow>[] = [];
  for (const given of requests) {
    const reordering = reorderings.get(given.destinationId);
    const request = { ...given, reorderedAt: reordering?.revision };
    // Until every row has its new key, no row is known to be the head of its partition.
    claims.push(
      reordering?.isUnderWay
        ? NOTHING
        : await tx.engine.claimingPastDamage(request, () => claimOne(tx, request)),
    );
  }
  const small = claims.flatMap(({ claimed }) => claimed).filter(({ size }) => size <= INLINE_BODY);
  const bodies = await readBodies(
    tx,
    small.map(({ eventSeq: seq, eventId: id }) => ({ seq, id })),
  );
  return claims.map((made) => ({
    ...made,
    claimed: made.claimed.map((row) => ({ ...row, received: bodies.get(row.eventSeq) ?? null })),
  }));
}

/** Returns whether each result was taken. Writing one twice changes nothing. */
export async function settle(tx: Tx, settlements: Settlement[]): Promise<boolean[]> {
  const ordered = settlements.filter(({ isOrdered }) => isOrdered);
  await lockDestinations(
    tx,
    ordered.map(({ destinationId }) => destinationId),
  );
  const partitions = await recordAttempts(tx, settlements);
  const marks = settlements.flatMap(({ highWaterMark: mark }, index) =>
    mark && partitions[index] ? [mark] : [],
  );
  await wakeHeads(
    tx,
    partitions.filter((partition) => partition !== null),
  );
  await advanceHighWaterMarks(tx, marks);
  await recordRateUsage(tx, settlements, partitions);
  const cancelled = settlements.filter(
    (_result, index) => partitions[index]?.state === "cancelled",
  );
  await clearErased(
    tx,
    cancelled.map(({ seq }) => seq),
  );
  return partitions.map((partition) => partition !== null);
}
