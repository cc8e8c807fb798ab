import { randomUUID } from "node:crypto";
import type { AttemptRecord } from "../model/delivery.js";
import { addressOf, type Destination } from "../model/destination.js";
import { newId } from "../model/ids.js";
import type { ProviderName, Source } from "../model/source.js";
import { timestamp } from "../model/units.js";
import { type Outgoing, PING_TYPE } from "../providers/provider.js";
import { providerFor } from "../providers/registry.js";
import { stripePing } from "../providers/stripe-ping.js";
import type { Admin } from "./context.js";

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };

function pingFor(
  { name, document }: Destination,
  source: Source | undefined,
  now: number,
): Pick<Outgoing, "body" | "received"> & { provider: ProviderName } {
  const provider = source?.document.settings.provider ?? "stripe";
  if (provider === "stripe") {
    const format = document.settings.payload === "thin" ? "thin" : "snapshot";
    return { provider, body: stripePing(format, name, now), received: JSON_TYPE };
  }
  const own = providerFor(provider, source?.document.settings.hmac).ping?.(randomUUID(), now);
  const body = own?.body ?? { type: PING_TYPE, timestamp: timestamp(now), data: {} };
  const received = { ...JSON_TYPE, ...own?.headers };
  return { provider, body: Buffer.from(JSON.stringify(body)), received };
}

/** One signed request, whatever the destination's status. It is not stored, and not retried. */
export async function ping(admin: Admin, destination: Destination): Promise<AttemptRecord> {
  const { catalog, courier, clock } = admin;
  const { sources } = destination.document.settings;
  const url = addressOf(destination.document.settings);
  const source = catalog.find("source", destination.projectId, sources[0] ?? "");
  const at = clock.now();
  const { retryAfter: _retryAfter, ...result } = await courier.send(destination, sources[0] ?? "", {
    id: newId("dlv"),
    timestamp: Math.floor(at / 1000),
    ...pingFor(destination, source, at),
    eventId: newId("ev"),
    origin: "triggered",
    verified: false,
    attempt: 1,
    replayOf: null,
    stale: false,
  });
  return { number: 1, at: timestamp(at), url, durationMs: clock.now() - at, ...result };
}
