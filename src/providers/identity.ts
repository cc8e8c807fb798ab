/** Which object an event is about, and when it may have happened. */

import { type EventFacts, indexable } from "../model/event.js";
import { providerFor } from "./registry.js";

export interface AboutObject
  extends Pick<EventFacts, "eventType" | "objectId" | "customerId" | "account"> {
  provider: string;
}

function idOf({ provider, eventType, objectId, customerId }: AboutObject): string | undefined {
  if (objectId !== null) return objectId;
  const kind = providerFor(provider).order?.soleKindOf?.(eventType);
  return kind && customerId !== null ? `${kind}/${customerId}` : kind;
}

/** Names the object within its source. An id such as "gold" is unique only within an account. */
export function objectKeyOf(event: AboutObject): string | null {
  const id = idOf(event);
  if (id === undefined) return null;
  return indexable(event.account === null ? id : `${event.account}/${id}`);
}

export interface Timed extends Pick<EventFacts, "payload" | "occurredAt"> {
  provider: string;
}

/** Whether the event surely happened before `time`, though its own time may be rounded down. */
export function isBefore({ provider, payload, occurredAt }: Timed, time: number | null): boolean {
  if (occurredAt === null || time === null) return false;
  return occurredAt + (providerFor(provider).order?.roundingMs?.(payload) ?? 0) < time;
}

/** Whether both have times, and those do not say which came first. */
export function areTied(one: Timed, other: Timed): boolean {
  if (one.occurredAt === null || other.occurredAt === null) return false;
  return !isBefore(one, other.occurredAt) && !isBefore(other, one.occurredAt);
}
