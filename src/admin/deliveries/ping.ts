import { addressOf } from "../../destinations/settings.js";
import { newId } from "../../model/ids.js";
import type { AttemptRecord } from "../../model/records/delivery.js";
import type { Destination } from "../../model/settings/destination.js";
import { timestamp } from "../../model/units.js";
import { pingIn } from "../../providers/ping.js";
import type { DeliveriesContext } from "../context.js";

/** One signed request, whatever the destination's status. It is not stored, and not retried. */
export async function ping(
  admin: DeliveriesContext,
  destination: Destination,
): Promise<AttemptRecord> {
  const { catalog, executor, clock } = admin;
  const { sources } = destination.document.settings;
  const url = addressOf(destination.document.settings);
  const source = catalog.find("source", destination.projectId, sources[0] ?? "");
  const { provider = "stripe", hmac } = source?.document.settings ?? {};
  const payload = destination.document.settings.payload === "thin" ? "thin" : "snapshot";
  const at = clock.now();
  const { retryAfter: _retryAfter, ...result } = await executor.send(
    destination,
    sources[0] ?? "",
    {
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
    },
  );
  return { number: 1, at: timestamp(at), url, durationMs: clock.now() - at, ...result };
}
