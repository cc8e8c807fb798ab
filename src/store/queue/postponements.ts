import { sql } from "kysely";
import { MINUTE, SECOND } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { PostponedFor } from "../tables.js";
import { updateIfHeld } from "./fenced-update.js";
import type { Fence, Postponement } from "./types.js";

const NOT_POSTPONED = { postponements: 0, postponed_for: null };

const LONGEST_MS = 5 * MINUTE;

/** The wait doubles with each one in a row. */
export function postponementAfter(count: number, reason: PostponedFor, now: number): Postponement {
  return { until: now + Math.min(2 ** count * SECOND, LONGEST_MS), reason };
}

/** For a row that the caller has locked. */
export async function postpone(
  { db }: Tx,
  seq: number,
  { until, reason }: Postponement,
): Promise<void> {
  await db
    .updateTable("queue")
    .set({ due_at: until, firm: 1, postponed_for: reason, postponements: sql`postponements + 1` })
    .where("delivery_seq", "=", seq)
    .execute();
}

/** For a delivery that is about to be sent. False if its claim has ended. */
export function endPostponement(tx: Tx, fence: Fence): Promise<boolean> {
  return updateIfHeld(tx, fence, NOT_POSTPONED);
}

/** After a change of `latest`, such as a higher budget. The caller has locked the destination. */
export async function wakePostponed({ db }: Tx, destinationId: number, now: number): Promise<void> {
  await db
    .updateTable("queue")
    .set({ ...NOT_POSTPONED, due_at: now })
    .where("destination_id", "=", destinationId)
    .where(sql<boolean>`state = 'ready' and owner is null and postponed_for is not null`)
    .execute();
}
