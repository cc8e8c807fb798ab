import { isBefore } from "../../../providers/identity.js";
import { providerFor } from "../../../providers/registry.js";
import { isFetchedFor } from "../../../providers/takes-latest.js";
import type { Tx } from "../../engine.js";
import { UNRANKED } from "../../tables.js";
import { skip } from "../skip.js";
import type { ClaimedRow, ClaimRequest } from "../types.js";
import { weighEvidence } from "./evidence.js";
import { type Mark, readMarks } from "./marks.js";
import { edgeOf, identityOf } from "./subjects.js";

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

export async function flagStale({ db, engine }: Tx, deliveries: { seq: number }[]): Promise<void> {
  if (deliveries.length === 0) return;
  const seqs = deliveries.map(({ seq }) => seq);
  await db.updateTable("deliveries").set({ stale: 1 }).where(engine.among("seq", seqs)).execute();
}

function isOutdated(event: ClaimedRow, mark: Mark): boolean {
  if (mark.fetchedAt === null) return isBefore(event, mark.at);
  // Nothing is newer than a deletion, though a cancelled subscription can still be fetched.
  if (edgeOf(event) > 0) return false;
  return event.receivedAt < mark.fetchedAt || isBefore(event, mark.at);
}

/**
 * Flags as stale the deliveries that are older than their object's high-water mark, and returns
 * those to send.
 */
export async function judgeStaleness(
  tx: Tx,
  request: ClaimRequest,
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  const { projectId, ordering, latestTypes, now } = request;
  // A synced event's time is only a bound, so it has a rule of its own.
  const real = claimed.filter(({ origin }) => origin !== "synced");
  const marks = await readMarks(tx, request, real);
  // A row that has a rank was compared with the mark when it got it.
  const unranked = real.filter(({ rank, stale }) => rank === UNRANKED && !stale);
  const groups = unranked.map((row) => [row]);
  const weighed = await weighEvidence(tx, projectId, groups, marks);
  const byEvidence = new Set(weighed.flatMap(({ stale }) => stale));
  const found: ClaimedRow[] = [];
  for (const row of real) {
    const mark = marks.get(identityOf(row));
    if (mark === undefined) continue;
    row.markedAt = mark.fetchedAt ?? mark.receivedAt;
    if (row.stale || !(byEvidence.has(row.eventSeq) || isOutdated(row, mark))) continue;
    row.stale = 1;
    found.push(row);
  }
  await flagStale(tx, found);
  if (ordering?.mode !== "key" || ordering.onStale !== "skip") return claimed;
  const replaced = real.filter((row) => {
    if (!row.stale || !maySkip(row)) return false;
    const mark = marks.get(identityOf(row));
    // Under `latest`, a burst's first event makes the rest stale, and the handler may ignore its type.
    const isByFetch = typeof mark?.fetchedAt === "number" || isFetchedFor(latestTypes, row);
    return !isByFetch || mark?.eventType === row.eventType;
  });
  return skip(tx, claimed, replaced, now);
}
