import { indexable } from "../../model/event.js";
import { eraseResponses } from "../bodies/attempts.js";
import { deleteBodies } from "../bodies/event-bodies.js";
import { deleteOutputs } from "../bodies/outputs.js";
import type { Tx } from "../engine.js";
import { withinBytes } from "../history/find-event.js";
import { withinDeliveries } from "../history/step-size.js";
import { discard, lockDeliveries } from "../queue/edits.js";
import { lockHistory } from "../queue/locks.js";

import { CONTENT } from "../tables.js";
import { A_STEP, BYTES_A_STEP } from "./prune.js";

/**
 * Clears the outputs and responses of those deliveries whose event is erased. One that was in
 * flight at the erasure can write both afterwards, so this runs again when its node lets go of it.
 */
export async function clearErased(tx: Tx, deliverySeqs: number[]): Promise<void> {
  const { db, engine } = tx;
  if (deliverySeqs.length === 0) return;
  const rows = await db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .select("d.seq")
    .where(engine.among("d.seq", deliverySeqs))
    .where("e.erased", "=", 1)
    .execute();
  const seqs = rows.map(({ seq }) => seq);
  if (seqs.length === 0) return;
  await eraseResponses(tx, seqs);
  await deleteOutputs(tx, seqs);
  await db
    .updateTable("deliveries")
    .set({ content: CONTENT.original })
    .where(engine.among("seq", seqs))
    .execute();
}

export interface Erasure {
  events: number;
  /** Deliveries that were pending or failed, and now have nothing to send. */
  discarded: number;
}

/** Erases what is stored of some of a customer's events. It erases none once none are left. */
export async function eraseCustomer(
  tx: Tx,
  projectId: number,
  customerId: string,
  now: number,
  most = A_STEP,
): Promise<Erasure> {
  const { db, engine } = tx;
  await lockHistory(tx, projectId);
  const unerased = db
    .selectFrom("events")
    .select(["seq", "size"])
    .where("erased", "=", 0)
    .limit(most);
  const named = await unerased
    .where("project_id", "=", projectId)
    .where("customer_id", "=", indexable(customerId))
    .execute();
  const linked = db
    .selectFrom("links")
    .select("event_seq")
    .where((eb) => eb.and({ project_id: projectId, link: indexable(customerId), is_owner: 1 }));
  const found = named.length > 0 ? named : await unerased.where("seq", "in", linked).execute();
  const some = await withinDeliveries(tx, withinBytes(found, BYTES_A_STEP));
  const events = some.map(({ seq }) => seq);
  const deliveries = await lockDeliveries(tx, engine.among("d.event_seq", events));
  const open = deliveries.filter(({ status }) => status === "pending" || status === "failed");
  await discard(tx, open, now);
  await deleteBodies(tx, events);
  await db.updateTable("events").set({ erased: 1 }).where(engine.among("seq", events)).execute();
  await clearErased(
    tx,
    deliveries.map(({ seq }) => seq),
  );
  return { events: events.length, discarded: open.length };
}
