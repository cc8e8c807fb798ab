import { randomUUID } from "node:crypto";
import type { HmacScheme } from "../model/hmac-scheme.js";
import type { ProviderName } from "../model/source.js";
import { timestamp } from "../model/units.js";
import { type Outgoing, PING_TYPE } from "./provider.js";
import { providerFor } from "./registry.js";
import { stripePing } from "./stripe-ping.js";

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };

/** What a handler is written to read. */
export interface PingFormat {
  provider: ProviderName;
  hmac?: HmacScheme | null | undefined;
  /** Only Stripe has two. */
  payload: "snapshot" | "thin";
}

/** An event that no handler acts on. */
export function pingIn(
  { provider, hmac, payload }: PingFormat,
  destination: string,
  now: number,
): Pick<Outgoing, "body" | "received"> {
  if (provider === "stripe") {
    return { body: stripePing(payload, destination, now), received: JSON_TYPE };
  }
  const own = providerFor(provider, hmac).ping?.(randomUUID(), now);
  const body = own?.body ?? { type: PING_TYPE, timestamp: timestamp(now), data: {} };
  return { body: Buffer.from(JSON.stringify(body)), received: { ...JSON_TYPE, ...own?.headers } };
}
