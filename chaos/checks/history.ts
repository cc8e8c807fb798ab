import type { DeliveryRecord } from "../../src/model/records/delivery.js";
import { type EventRecord, isOwed, type Ledger } from "../ledger.js";
import { replayIds } from "./arrivals.js";

/** A delivery as the gateway's history lists it. `eventId` is the provider's. */
export type Listed = Pick<DeliveryRecord, "id" | "eventId" | "status" | "error">;
export type HistoryBreaches = Record<"pending" | "failed" | "miscounted", string[]>;

/** Once it has been tried, a delivery of the failing customer may be pending or a dead letter. */
export function isUnfinished(ledger: Ledger, { eventId }: Listed): boolean {
  const event = ledger.events.get(eventId);
  return !event?.fails || isOwed(event);
}

function agrees({ id, status }: Listed, event: EventRecord): boolean {
  if (status === "discarded") return event.withdrawn;
  if (status !== "delivered") return status !== "skipped";
  return event.requests.some(({ webhookId, taken }) => taken && webhookId === id);
}

/** The history must hold one delivery for each event and each replay, and tell the truth of it. */
export function checkHistory(ledger: Ledger, history: Listed[]): HistoryBreaches {
  const breaches: HistoryBreaches = { pending: [], failed: [], miscounted: [] };
  const counts = new Map<string, number>();
  for (const delivery of history) {
    const { eventId, status, error } = delivery;
    const event = ledger.events.get(eventId);
    counts.set(eventId, (counts.get(eventId) ?? 0) + 1);
    if ((status === "pending" || status === "failed") && isUnfinished(ledger, delivery)) {
      breaches[status].push(`${eventId} to ${event?.stream}, with the last error ${error}`);
    }
    if (event === undefined || !agrees(delivery, event)) {
      breaches.miscounted.push(`${eventId} is listed as ${status}`);
    }
  }
  for (const event of ledger.events.values()) {
    const count = counts.get(event.id) ?? 0;
    if (count === 1 + replayIds(event.requests).size) continue;
    breaches.miscounted.push(`${event.id} has ${count} deliveries`);
  }
  return breaches;
}
