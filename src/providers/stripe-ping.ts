import { randomToken } from "../model/ids.js";
import { timestamp } from "../model/units.js";

const PING = "v2.core.event_destination.ping";

/** An event that no handler acts on, in the format that the handler's SDK call accepts. */
export function stripePing(
  format: "snapshot" | "thin",
  destinationId: string,
  now: number,
): Buffer {
  const id = `evt_ping_${randomToken()}`;
  const type = "v2.core.event_destination";
  const event =
    format === "thin"
      ? {
          id,
          object: "v2.core.event",
          type: PING,
          created: timestamp(now),
          livemode: false,
          related_object: {
            id: destinationId,
            type,
            url: `/v2/core/event_destinations/${destinationId}`,
          },
        }
      : {
          id,
          object: "event",
          api_version: null,
          created: Math.floor(now / 1000),
          data: { object: { id: destinationId, object: type } },
          livemode: false,
          pending_webhooks: 1,
          request: { id: null, idempotency_key: null },
          type: PING,
        };
  return Buffer.from(JSON.stringify(event, null, 2));
}
