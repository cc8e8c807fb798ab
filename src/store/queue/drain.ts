import { sql } from "kysely";
import type { Tx } from "../engine.js";
import type { TaskStep } from "./backlog-tasks.js";

const A_STEP = 2000;

/** A `brief` outage ended at one of the breaker's first trials, and may have been only a pile of bad events. */
export type Outage = "brief" | "confirmed";

export interface DrainTerms {
  outage: Outage;
  endedAt: number;
}

/**
 * After an outage, makes some of the deliveries that are backing off due now, except `firm` ones. The
 * early attempt is extra, so each gets one retry back. None is brought forward twice for one outage, and
 * one that has had its extra attempt gets another only for an outage that was confirmed.
 */
export async function stepDrain(
  { db, engine }: Tx,
  destinationId: number,
  { outage, endedAt }: DrainTerms,
  now: number,
): Promise<TaskStep> {
  const broughtBefore = outage === "confirmed" ? endedAt : 0;
  const { rows } = await sql<{ seq: number }>`
    select delivery_seq as seq from queue
    where destination_id = ${destinationId} and state = 'ready' and owner is null
      and demoted in (0, 1) and due_at > ${now} and firm = 0 and attempt_count > 0
      and coalesce(brought_forward_at, -1) < ${broughtBefore}
    limit ${A_STEP}`.execute(db);
  await db
    .updateTable("queue")
    .set({
      due_at: now,
      brought_forward_at: Math.max(now, endedAt),
      retries: sql`case when retries > 0 then retries - 1 else 0 end`,
    })
    .where(
      engine.among(
        "delivery_seq",
        rows.map(({ seq }) => seq),
      ),
    )
    .where("owner", "is", null)
    .execute();
  return { rows: rows.length, position: rows.length === A_STEP ? 0 : null };
}
