import { HookledgerError } from "../../model/errors.js";
import type { Page, PageRequest, Position } from "../../model/paging.js";
import { decodeCursor } from "../../model/paging.js";
import type { DeliveryRecord } from "../../model/records/delivery.js";
import type { EventRecord } from "../../model/records/event.js";
import type { DeliveryFilter, EventFilter } from "../../model/records/history-filter.js";
import { derived } from "../../model/settings/resource.js";
import { formatDuration, MINUTE } from "../../model/units.js";
import { OneAtATime } from "../../runtime/one-at-a-time.js";
import type { Searched } from "../../store/history/conditions.js";
import type { TextSearch } from "../../store/history/search.js";
import type { Store } from "../../store/store.js";
import type { AdminContext } from "../context.js";

/**
 * Reads that may pass over all of history: a search for text, or a filter that no index serves. They
 * go a step at a time, and one step at a time on a node, so that any number of them take one reader.
 */

const NEWEST: Position = [Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
const LONGEST_SEARCH_MS = 2 * MINUTE;

/** Who is searching. The signal aborts when the caller hangs up. */
export interface Searcher {
  projectId: number;
  signal: AbortSignal;
}

const stepsOn = derived((_store: Store) => new OneAtATime());

/** Waits for the steps of other searches, and is dropped if the caller leaves meanwhile. */
export function scan<Result>(
  { store }: AdminContext,
  { signal }: Searcher,
  step: () => Promise<Result>,
): Promise<Result> {
  return stepsOn(store).run(signal, step);
}

function tooSlow(): HookledgerError {
  const message = `q: The search did not end within ${formatDuration(LONGEST_SEARCH_MS)}. Narrow it with "since", "until" or a type.`;
  return new HookledgerError(400, "search_too_slow", message, "q");
}

/** Replaces a filter's `q` with the rows that hold it. It stops once it has more than `limit`. */
export async function searched<Request extends DeliveryFilter & Partial<PageRequest>>(
  admin: AdminContext,
  searcher: Searcher,
  list: TextSearch["list"],
  { q: text, ...filter }: Request,
): Promise<Searched<Request>> {
  if (text === undefined) return filter as Searched<Request>;
  const { cursor, limit = Infinity } = filter;
  const deadline = admin.clock.now() + LONGEST_SEARCH_MS;
  const only: number[] = [];
  let before: Position | null = cursor === undefined ? NEWEST : decodeCursor(cursor);
  while (before !== null && only.length <= limit) {
    if (admin.clock.now() > deadline) throw tooSlow();
    const from: Position = before;
    const step = await scan(admin, searcher, () =>
      admin.store.history.searchStep(searcher.projectId, { list, filter, text }, from),
    );
    only.push(...step.found);
    before = step.next;
  }
  return { ...filter, only } as Searched<Request>;
}

/** Whether the database may have to look at every row to fill a page. */
function mayScan(filter: Searched<DeliveryFilter>): boolean {
  const { only, source, origin, matched, error, responseStatus, destinationDeleted } = filter;
  const unindexed = [
    source,
    origin,
    matched,
    error,
    responseStatus,
    destinationDeleted,
    filter["provider.verified"],
  ];
  const isPattern = filter["provider.eventType"]?.includes("*") ?? false;
  return only === undefined && (isPattern || unindexed.some((value) => value !== undefined));
}

export async function listEvents(
  admin: AdminContext,
  searcher: Searcher,
  request: EventFilter & PageRequest,
): Promise<Page<EventRecord>> {
  const { history } = admin.store;
  const filter = await searched(admin, searcher, "events", request);
  if (!mayScan(filter)) return history.listEvents(searcher.projectId, filter);
  return scan(admin, searcher, () => history.scanEvents(searcher.projectId, filter));
}

export async function listDeliveries(
  admin: AdminContext,
  searcher: Searcher,
  request: DeliveryFilter & PageRequest,
): Promise<Page<DeliveryRecord>> {
  const { history } = admin.store;
  const filter = await searched(admin, searcher, "deliveries", request);
  if (!mayScan(filter)) return history.listDeliveries(searcher.projectId, filter);
  return scan(admin, searcher, () => history.scanDeliveries(searcher.projectId, filter));
}
