import { providerFor } from "../../../providers/registry.js";
import type { Tx } from "../../engine.js";
import type { ClaimedRow, ClaimRequest, HighWaterMark } from "../types.js";
import { dequeue } from "./partitions.js";

/** A delivery that a person asked for, that has been tried, or that sends a twin is never skipped. */
function maySkip({
  provider,
  eventType,
  payload,
  manual,
  attemptCount,
  twin,
}: ClaimedRow): boolean {
  if (twin || manual || attemptCount > 0) return false;
  return providerFor(provider).order?.isSkippable?.(eventType, payload) ?? false;
}

/**
 * Flags as stale the deliveries that are older than their object's high-water mark, and returns
 * those to send.
 */
export async function judgeStaleness(
  tx: Tx,
  { destinationId, now }: ClaimRequest,
  onStale: "deliver" | "skip",
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  const { db, engine } = tx;
  const objects = claimed.map(({ objectId }) => objectId).filter((id) => id !== null);
  if (objects.length === 0) return claimed;
  const marks = await db
    .selectFrom("marks")
    .select(["object_id", "source", "at"])
    .where(engine.among("object_id", objects))
    .where("destination_id", "=", destinationId)
    .execute();
  const newest = new Map(marks.map((mark) => [`${mark.source}/${mark.object_id}`, mark.at]));
  const stale = claimed.filter(({ provider, source, objectId, occurredAt, payload }) => {
    const mark = objectId === null ? undefined : newest.get(`${source}/${objectId}`);
    if (mark === undefined || occurredAt === null) return false;
    return occurredAt + (providerFor(provider).order?.roundingMs?.(payload) ?? 0) < mark;
  });
  if (stale.length === 0) return claimed;
  for (const delivery of stale) delivery.stale = 1;
  const staleSeqs = stale.map(({ seq }) => seq);
  await db
    .updateTable("deliveries")
    .set({ stale: 1 })
    .where(engine.among("seq", staleSeqs))
    .execute();

  const skipped = onStale === "skip" ? stale.filter(maySkip).map(({ seq }) => seq) : [];
  if (skipped.length === 0) return claimed;
  await db
    .updateTable("queue")
    .set({ owner: null })
    .where(engine.among("delivery_seq", skipped))
    .execute();
  await dequeue(tx, skipped);
  await db
    .updateTable("deliveries")
    .set({ status: "skipped", finished_at: now })
    .where(engine.among("seq", skipped))
    .execute();
  return claimed.filter(({ seq }) => !skipped.includes(seq));
}

export async function advanceHighWaterMarks({ engine }: Tx, marks: HighWaterMark[]): Promise<void> {
  const newest = new Map<string, HighWaterMark>();
  for (const mark of marks) {
    const object = `${mark.destination_id}/${mark.source}/${mark.object_id}`;
    if (mark.at >= (newest.get(object)?.at ?? mark.at)) newest.set(object, mark);
  }
  // Sorted, so that two nodes lock the same rows in the same order.
  const sorted = [...newest.keys()].sort().map((object) => newest.get(object) as HighWaterMark);
  if (sorted.length > 0) await engine.writeHighWaterMarks(sorted);
}
