import type { EventFacts } from "../model/event.js";
import type { Origin } from "../model/records/event.js";
import { takesLatest } from "../model/rules/routing.js";
import { providerFor } from "./registry.js";

export interface Fetchable extends Pick<EventFacts, "eventType" | "payload"> {
  provider: string;
  origin: Origin;
}

/**
 * Whether `latest` names the event, or else its thin twin if `asThin` is set. The provider does not have
 * the objects of made-up events, and a synced one has only just been read.
 */
export function isFetchedFor(
  patterns: string[] | undefined,
  { provider, eventType, payload, origin }: Fetchable,
  asThin = false,
): boolean {
  if (patterns === undefined || (origin !== "received" && origin !== "recovered")) return false;
  const { latest, twins } = providerFor(provider);
  const snapshotType = latest?.snapshotType(eventType, payload);
  const sentAs = asThin && snapshotType && twins ? twins.type(snapshotType) : eventType;
  return takesLatest(patterns, { eventType: sentAs, snapshotType });
}
