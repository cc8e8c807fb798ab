import { randomUUID } from "node:crypto";
import { timestamp } from "../model/units.js";
import type { HmacScheme } from "./hmac-scheme.js";
import { type Outgoing, PING_TYPE } from "./provider.js";
import type { ProviderName } from "./registry.js";
import { providerFor } from "./registry.js";

const JSON_TYPE = { "content-type": "application/json; charset=utf-8" };

/** What a handler is written to read. */
export interface PingFormat {
  provider: ProviderName;
  hmac?: HmacScheme | null | undefined;
  /** Only a provider with thin events has two. */
  payload: "snapshot" | "thin";
  /** By default the provider's own choice. */
  apiVersion?: string | null | undefined;
}

/** An event that no handler acts on. */
export function pingIn(
  { provider, hmac, payload, apiVersion }: PingFormat,
  destination: string,
  now: number,
): Pick<Outgoing, "body" | "received"> {
  const sender = providerFor(provider, hmac);
  const own = sender.ping?.(randomUUID(), now, { destination, payload, apiVersion });
  const body = own?.body ?? { type: PING_TYPE, timestamp: timestamp(now), data: {} };
  return {
    body: Buffer.from(JSON.stringify(body, null, sender.jsonIndent)),
    received: { ...JSON_TYPE, ...own?.headers },
  };
}
