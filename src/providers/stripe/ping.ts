import type { JsonObject } from "../../model/json/values.js";
import { timestamp } from "../../model/units.js";
import { SDK_VERSION } from "./release-trains.js";

export const STRIPE_PING_TYPE = "v2.core.event_destination.ping";
const KIND = "v2.core.event_destination";

/** A ping is not stored, so its id holds all that `fetchEvent()` needs. */
function pingId(destination: string, at: number): string {
  return `evt_ping_${Math.floor(at)}_${destination}`;
}

export function readPingId(id: string): { destination: string; at: number } | undefined {
  const [, at, destination] = /^evt_ping_(\d{1,14})_(.+)$/.exec(id) ?? [];
  return destination === undefined ? undefined : { destination, at: Number(at) };
}

export function thinPing(destination: string, at: number): JsonObject {
  return {
    id: pingId(destination, at),
    object: "v2.core.event",
    type: STRIPE_PING_TYPE,
    created: timestamp(at),
    livemode: false,
    related_object: {
      id: destination,
      type: KIND,
      url: `/v2/core/event_destinations/${destination}`,
    },
  };
}

export function snapshotPing(destination: string, at: number, version?: string | null): JsonObject {
  return {
    id: pingId(destination, at),
    object: "event",
    api_version: version ?? SDK_VERSION,
    created: Math.floor(at / 1000),
    data: { object: { id: destination, object: KIND } },
    livemode: false,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: null },
    type: STRIPE_PING_TYPE,
  };
}
