import type { AttemptRecord } from "../model/delivery.js";
import { addressOf, type Destination } from "../model/destination.js";
import { newId } from "../model/ids.js";
import { timestamp } from "../model/units.js";
import { pingIn } from "../providers/ping.js";
import type { Admin } from "./context.js";

/** One signed request, whatever the destination's status. It is not stored, and not retried. */
export async function ping(admin: Admin, destination: Destination): Promise<AttemptRecord> {
  const { catalog, courier, clock } = admin;
  const { sources } = destination.document.settings;
  const url = addressOf(destination.document.settings);
  const source = catalog.find("source", destination.projectId, sources[0] ?? "");
  const { provider = "stripe", hmac } = source?.document.settings ?? {};
  const payload = destination.document.settings.payload === "thin" ? "thin" : "snapshot";
  const at = clock.now();
  const { retryAfter: _retryAfter, ...result } = await courier.send(destination, sources[0] ?? "", {
    id: newId("dlv"),
    timestamp: Math.floor(at / 1000),
    provider,
    ...pingIn({ provider, hmac, payload }, destination.name, at),
    eventId: newId("ev"),
    origin: "triggered",
    verified: false,
    attempt: 1,
    replayOf: null,
    stale: false,
  });
  return { number: 1, at: timestamp(at), url, durationMs: clock.now() - at, ...result };
}
