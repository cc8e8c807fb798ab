import type { Committer } from "../../intake/committer.js";
import type { Arrival } from "../../intake/event-row.js";
import { ownArrival } from "../../intake/own-arrival.js";
import { type JsonObject, textAt } from "../../model/json/values.js";
import { matchesAny } from "../../model/rules/patterns.js";
import { MIB } from "../../model/units.js";
import type { EventLister, Listing, Span } from "../../providers/reconciliation.js";
import type { Source } from "../../providers/source.js";
import type { Statement } from "../../providers/stripe/reconcile-state.js";
import type { Store } from "../../store/store.js";

export interface Comparison {
  store: Store;
  committer: Committer;
  reader: EventLister;
  source: Source;
  /** Every subscribed type, of both formats. */
  subscribed: Listing[];
  apiVersion: string | null;
  dryRun: boolean;
  tally: Statement;
  /** Called after each page and each commit. */
  onProgress(): Promise<void>;
}

/**
 * Stripe lists newest first, but events are committed oldest first, so missing ones are buffered.
 * Past this size the newer ones are dropped, and listed again later.
 */
const MOST_HELD_BYTES = 32 * MIB;
const COMMITS_A_STEP = 200;

function isSubscribed(
  { subscribed }: Comparison,
  format: Listing["format"],
  type: string,
): boolean {
  return subscribed.some((listing) => listing.format === format && matchesAny(listing.types, type));
}

/**
 * The listed events that the source lacks. A stored twin counts as the event, unless the source
 * subscribes to both formats.
 */
async function missingOf(
  comparison: Comparison,
  listing: Listing,
  listed: JsonObject[],
): Promise<Arrival[]> {
  const { store, source, apiVersion } = comparison;
  const ids = listed.flatMap((event) => [textAt(event, "id"), textAt(event, "snapshot_event")]);
  const sourceKey = { projectId: source.projectId, source: source.name };
  const found = await store.events.findHeld(
    sourceKey,
    ids.filter((id) => id !== null),
  );
  const [held, twinned] = [new Set<unknown>(found.held), new Set<unknown>(found.twinned)];
  function hasTwin(event: JsonObject): boolean {
    const type = String(event.type);
    return listing.format === "thin"
      ? held.has(event.snapshot_event) &&
          !isSubscribed(comparison, "snapshot", type.replace(/^v1\./, ""))
      : twinned.has(event.id) && !isSubscribed(comparison, "thin", `v1.${type}`);
  }
  return listed
    .filter((event) => !held.has(event.id) && !hasTwin(event))
    .map((event) => {
      const arrival = ownArrival(source, "recovered", event);
      const own = arrival.facts.apiVersion;
      const differs = own !== null && apiVersion !== null && own !== apiVersion;
      return differs ? { ...arrival, expectedVersion: apiVersion } : arrival;
    });
}

async function takeIn(comparison: Comparison, newestFirst: Arrival[]): Promise<void> {
  const { committer, tally } = comparison;
  const arrivals = newestFirst
    .reverse()
    .sort((a, b) => (a.facts.occurredAt ?? 0) - (b.facts.occurredAt ?? 0));
  for (let start = 0; start < arrivals.length; start += COMMITS_A_STEP) {
    const step = arrivals.slice(start, start + COMMITS_A_STEP);
    const results = await Promise.all(step.map((arrival) => committer.commit(arrival)));
    // A webhook may have come first after all.
    const fresh = step.filter((_arrival, index) => !results[index]?.duplicate);
    countRecovered(tally, fresh);
    await comparison.onProgress();
  }
}

function countRecovered(tally: Statement, arrivals: Arrival[]): void {
  tally.recovered += arrivals.length;
  tally.versionMismatches += arrivals.filter(({ expectedVersion }) => expectedVersion).length;
}

/**
 * Commits, oldest first, the events that one list has for a span and the source lacks. Returns the
 * number of pages read.
 */
export async function compareSpan(
  comparison: Comparison,
  listing: Listing,
  span: Span,
  isRepeat = false,
): Promise<number> {
  const { reader, tally, dryRun } = comparison;
  const postponed: Span[] = [];
  let missing: Arrival[] = [];
  let bytes = 0;
  let pages = 0;
  for await (const page of reader.pages(listing, span)) {
    pages++;
    const listed = page.filter(
      ({ id, type }) =>
        typeof id === "string" && typeof type === "string" && matchesAny(listing.types, type),
    );
    const found = await missingOf(comparison, listing, listed);
    if (!isRepeat) {
      tally.listed += listed.length;
      tally.known += listed.length - found.length;
    }
    if (dryRun) countRecovered(tally, found);
    else missing.push(...found);
    bytes += found.reduce((sum, { body }) => sum + body.length, 0);
    if (bytes > MOST_HELD_BYTES && !isRepeat && !dryRun) {
      const from = Math.floor((missing.at(-1)?.facts.occurredAt ?? span.from) / 1000) * 1000;
      postponed.unshift({ from, to: postponed[0]?.from ?? span.to });
      [missing, bytes] = [[], 0];
    }
    await comparison.onProgress();
  }
  await takeIn(comparison, missing);
  for (const later of postponed) await compareSpan(comparison, listing, later, true);
  return pages;
}
