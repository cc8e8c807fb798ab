import { hintFor } from "../../delivery/hint.js";
import { addressOf } from "../../destinations/settings.js";
import { newId } from "../../model/ids.js";
import type { AttemptRecord } from "../../model/records/delivery.js";
import type { Destination } from "../../model/settings/destination.js";
import { timestamp } from "../../model/units.js";
import { pingIn } from "../../providers/ping.js";
import type { DeliveriesContext } from "../context.js";
import { versionFor } from "../sources/api-versions.js";

/** One signed request, whatever the destination's status. It is not stored, and not retried. */
export async function ping(admin: DeliveriesContext, asked: Destination): Promise<AttemptRecord> {
  const { catalog, executor, clock } = admin;
  const { apiVersion } = await versionFor(admin, asked);
  // An edit may have been answered during that read, and nothing may start under the old settings.
  const destination = catalog.get("destination", asked.projectId, asked.name);
  const { sources } = destination.document.settings;
  const url = addressOf(destination.document.settings);
  const source = catalog.find("source", destination.projectId, sources[0] ?? "");
  const { provider = "stripe", hmac } = source?.document.settings ?? {};
  const payload = destination.document.settings.payload === "thin" ? "thin" : "snapshot";
  const at = clock.now();
  const request = pingIn({ provider, hmac, payload, apiVersion }, destination.name, at);
  const { retryAfter: _retryAfter, ...result } = await executor.send(
    destination,
    sources[0] ?? "",
    {
      id: newId("dlv"),
      timestamp: Math.floor(at / 1000),
      provider,
      ...request,
      eventId: newId("ev"),
      origin: "triggered",
      verified: false,
      attempt: 1,
      replayOf: null,
      stale: false,
    },
  );
  const event = { provider, origin: "triggered" as const, expectedVersion: null };
  const hint = hintFor(destination, event, request.body, result);
  return { number: 1, at: timestamp(at), url, durationMs: clock.now() - at, ...result, hint };
}
