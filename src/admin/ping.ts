import type { AttemptRecord } from "../model/delivery.js";
import type { Destination } from "../model/destination.js";
import { newId } from "../model/ids.js";
import { timestamp } from "../model/units.js";
import { stripePing } from "../providers/stripe-ping.js";
import type { Admin } from "./context.js";

/** One signed request, whatever the destination's status. It is not stored, and not retried. */
export async function ping(admin: Admin, destination: Destination): Promise<AttemptRecord> {
  const { courier, clock } = admin;
  const { url, payload, sources } = destination.document.settings;
  const at = clock.now();
  const { retryAfter: _retryAfter, ...result } = await courier.send(destination, sources[0] ?? "", {
    id: newId("dlv"),
    timestamp: Math.floor(at / 1000),
    body: stripePing(payload === "thin" ? "thin" : "snapshot", destination.name, at),
    received: { "content-type": "application/json; charset=utf-8" },
    eventId: newId("ev"),
    provider: "stripe",
    origin: "triggered",
    verified: false,
    attempt: 1,
    replayOf: null,
    stale: false,
  });
  return { number: 1, at: timestamp(at), url, durationMs: clock.now() - at, ...result };
}
