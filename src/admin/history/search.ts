import type { Page, PageRequest, Position } from "../../model/paging.js";
import { decodeCursor } from "../../model/paging.js";
import type { DeliveryRecord } from "../../model/records/delivery.js";
import type { EventRecord } from "../../model/records/event.js";
import type { DeliveryFilter, EventFilter } from "../../model/records/history-filter.js";
import type { Searched } from "../../store/history/conditions.js";
import type { TextSearch } from "../../store/history/search.js";
import type { AdminContext } from "../context.js";

/** The lists of history, with the search for text in bodies, which the store does a step at a time. */

const NEWEST: Position = [Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];

/** A search opens every body that it passes, so it must not go on for a caller who has left. */
type Bounds = Partial<PageRequest> & { signal?: AbortSignal };

/** Replaces a filter's `q` with the rows that hold it. It stops once it has more than `limit`. */
export async function searched<Request extends DeliveryFilter & Bounds>(
  { store }: AdminContext,
  projectId: number,
  list: TextSearch["list"],
  { q: text, signal, ...filter }: Request,
): Promise<Searched<Request>> {
  if (text === undefined) return filter as Searched<Request>;
  const { cursor, limit = Infinity } = filter;
  const only: number[] = [];
  let before: Position | null = cursor === undefined ? NEWEST : decodeCursor(cursor);
  while (before !== null && only.length <= limit) {
    signal?.throwIfAborted();
    const step = await store.history.searchStep(projectId, { list, filter, text }, before);
    only.push(...step.found);
    before = step.next;
  }
  return { ...filter, only } as Searched<Request>;
}

export async function listEvents(
  admin: AdminContext,
  projectId: number,
  request: EventFilter & PageRequest & Bounds,
): Promise<Page<EventRecord>> {
  const filter = await searched(admin, projectId, "events", request);
  return admin.store.history.listEvents(projectId, filter);
}

export async function listDeliveries(
  admin: AdminContext,
  projectId: number,
  request: DeliveryFilter & PageRequest & Bounds,
): Promise<Page<DeliveryRecord>> {
  const filter = await searched(admin, projectId, "deliveries", request);
  return admin.store.history.listDeliveries(projectId, filter);
}
