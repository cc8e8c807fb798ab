/** The queue rows that nodes hold, and the ways in which they let go without a result. */

import { type Expression, type SqlBool, sql } from "kysely";
import { recordInterruptions } from "../bodies/attempts.js";
import type { Tx } from "../engine.js";
import { clearErased } from "../retention/erase.js";
import { updateIfHeld } from "./fenced-update.js";
import { lockDestinations } from "./locks.js";
import { dequeue, PARTITION_COLUMNS, wakeHeads } from "./order/partitions.js";
import { postpone } from "./postponements.js";
import { assumeSent } from "./rate-usage.js";
import { type Fence, fenceName, type Release } from "./types.js";

const FENCE_COLUMNS = [
  "delivery_seq as seq",
  "owner",
  "claim",
  "destination_id as destinationId",
] as const;

function selectFences({ db }: Tx, which: Expression<SqlBool>): Promise<Fence[]> {
  return db.selectFrom("queue").select(FENCE_COLUMNS).where(which).$castTo<Fence>().execute();
}

export function listHeld(tx: Tx, owner: number): Promise<Fence[]> {
  return selectFences(tx, sql`owner = ${owner}`);
}

/** Those that a person has discarded since the node claimed them. */
export function listRecalled(tx: Tx, owner: number): Promise<Fence[]> {
  return selectFences(tx, sql`owner = ${owner} and state = 'cancelled'`);
}

/** For a delivery that runs alone: from now on a crash counts against it. False if the claim has ended. */
export function markStarted(tx: Tx, fence: Fence, now: number): Promise<boolean> {
  return updateIfHeld(tx, fence, { started_at: now });
}

/** The caller has locked the rows' destinations. Rows are locked by ascending number, as results lock them. */
function lockRows(
  { db, engine }: Tx,
  which: Expression<SqlBool>,
): Promise<(Fence & { startedAt: number | null })[]> {
  return db
    .selectFrom("queue")
    .select([...FENCE_COLUMNS, "started_at as startedAt"])
    .where(which)
    .orderBy("delivery_seq")
    .modifyEnd(engine.forUpdate)
    .$castTo<Fence & { startedAt: number | null }>()
    .execute();
}

function rowsOf({ engine }: Tx, fences: Fence[]): Expression<SqlBool> {
  return engine.among(
    "delivery_seq",
    fences.map(({ seq }) => seq),
  );
}

async function letGo(tx: Tx, fences: Fence[]): Promise<void> {
  const released = await tx.db
    .updateTable("queue")
    .set({ owner: null, started_at: null })
    .where(rowsOf(tx, fences))
    .returning(["delivery_seq", "state", ...PARTITION_COLUMNS])
    .execute();
  const cancelled = released
    .filter((row) => row.state === "cancelled")
    .map((row) => row.delivery_seq);
  if (cancelled.length > 0) await dequeue(tx, cancelled);
  await clearErased(tx, cancelled);
  await wakeHeads(tx, released);
}

/** Gives back deliveries that were not sent. */
export async function release(tx: Tx, releases: Release[]): Promise<void> {
  await lockDestinations(
    tx,
    releases.map(({ destinationId }) => destinationId),
  );
  const current = new Set((await lockRows(tx, rowsOf(tx, releases))).map(fenceName));
  const held = releases.filter((one) => current.has(fenceName(one)));
  const demoted = held.filter((one) => one.demoted);
  if (demoted.length > 0) {
    await tx.db.updateTable("queue").set({ demoted: 1 }).where(rowsOf(tx, demoted)).execute();
  }
  for (const { seq, postponement } of held) {
    if (postponement !== undefined) await postpone(tx, seq, postponement);
  }
  await letGo(tx, held);
}

/** Frees what no living node holds, and counts it. Each that may have been sent gets an interrupted attempt. */
export async function releaseOrphans(tx: Tx, recordsAttempts: boolean): Promise<number> {
  const orphaned = sql<boolean>`owner is not null and owner not in (select id from nodes)`;
  const found = await selectFences(tx, orphaned);
  if (found.length === 0) return 0;
  await lockDestinations(
    tx,
    found.map(({ destinationId }) => destinationId),
  );
  const orphans = await lockRows(tx, sql`${rowsOf(tx, found)} and ${orphaned}`);
  const started = orphans.filter(({ startedAt }) => startedAt !== null && recordsAttempts);
  await recordInterruptions(
    tx,
    started.map(({ seq }) => seq),
  );
  await assumeSent(tx, rowsOf(tx, started));
  await letGo(tx, orphans);
  return orphans.length;
}
