import type { Caller } from "../../model/settings/access.js";
import type { Erasure } from "../../store/retention/erase.js";
import { audit } from "../audit.js";
import type { DiscardContext } from "../context.js";

/** In steps, so that a long history does not hold up ingest. One that is cut short can be run again. */
export async function eraseCustomer(
  admin: DiscardContext,
  caller: Caller,
  id: string,
): Promise<Erasure> {
  const { store, clock } = admin;
  const total = { events: 0, discarded: 0 };
  // Recorded first, so that the audit log also shows an erasure that was cut short.
  await audit(admin, caller, "customer.erase", id);
  for (;;) {
    const step = await store.retention.eraseCustomer(caller.project.id, id, clock.now());
    if (step.events === 0) break;
    total.events += step.events;
    total.discarded += step.discarded;
  }
  await store.jobs.eraseFindings(caller.project.id, id);
  await admin.barrier.pass("discard");
  return total;
}
