import { sql } from "kysely";
import { providerFor } from "../../../providers/registry.js";
import type { Tx } from "../../engine.js";
import type { ClaimedRow, ClaimRequest } from "../types.js";
import { identityOf, SUBJECT, type Subject } from "./subjects.js";

const LOOK_AGAIN_MS = 200;

/**
 * Under a key other than the object, its events can be in two partitions, as when a payment gains a
 * customer. Puts back each claimed row whose object has another event in flight, and returns the rest.
 */
export async function oneForEachObject(
  { db, engine }: Tx,
  { destinationId, owner, claim, now }: ClaimRequest,
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  // Without a provider's order there is none to keep, and its "object" may be a whole channel or repository.
  const ordered = claimed.filter(
    ({ provider, occurredAt }) => occurredAt !== null && providerFor(provider).order !== undefined,
  );
  if (ordered.length === 0) return claimed;
  const inFlight = await sql<Subject>`
    select ${SUBJECT} from queue q
    join deliveries d on d.seq = q.delivery_seq join events e on e.seq = d.event_seq
    where q.destination_id = ${destinationId} and q.owner is not null and q.order_key is not null
      and not (q.owner = ${owner} and q.claim = ${claim})`.execute(db);
  const busyWith = new Map(inFlight.rows.map((event) => [identityOf(event), event.eventSeq]));
  const putBack: number[] = [];
  for (const row of ordered.toSorted((a, b) => (a.occurredAt ?? 0) - (b.occurredAt ?? 0))) {
    const eventSeq = busyWith.get(identityOf(row)) ?? row.eventSeq;
    busyWith.set(identityOf(row), eventSeq);
    if (eventSeq !== row.eventSeq) putBack.push(row.seq);
  }
  if (putBack.length === 0) return claimed;
  await db
    .updateTable("queue")
    .set({ owner: null, started_at: null, due_at: now + LOOK_AGAIN_MS })
    .where(engine.among("delivery_seq", putBack))
    .execute();
  return claimed.filter(({ seq }) => !putBack.includes(seq));
}
