import type { Message } from "../destinations/kind.js";
import type { Headers } from "../model/event.js";
import { activeSecrets } from "../model/secrets.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { providerFor } from "../providers/registry.js";
import { type Source, sourceSecrets } from "../providers/source.js";
import { signStandard } from "../providers/standard-signature.js";
import { VERSION } from "../runtime/version.js";

/** With `signWith: "source"`, the destination's own secret stands in for a source that has none. */
export function signingSecrets(
  { document }: Destination,
  source: Source | undefined,
  now: number,
): string[] {
  const borrowed = document.settings.signWith === "source" && source && sourceSecrets(source, now);
  if (borrowed && borrowed.length > 0) return borrowed;
  return activeSecrets([document.settings.secret], document.retired, now);
}

const ownHeaders = derived(({ document }: Destination): Headers => {
  const entries = Object.entries(document.settings.headers);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
});

/**
 * Built from nothing, so that no incoming header can pass for a signature or for one of ours.
 * Only a provider's `sign` picks event headers out of those received.
 */
export function signedHeaders(
  secrets: string[],
  message: Message,
  source?: Source,
  own?: Headers,
): Headers {
  const headers: Headers = {
    "content-type": message.received["content-type"] ?? "application/json",
    "user-agent": `Hookledger/${VERSION}`,
    "hookledger-event-id": message.eventId,
    "hookledger-attempt": String(message.attempt),
    "hookledger-origin": message.origin,
  };
  if (message.replayOf !== null) headers["hookledger-replay-of"] = message.replayOf;
  if (message.stale) headers["hookledger-stale"] = "true";
  if (message.latest) headers["hookledger-latest"] = message.latest;
  const provider = providerFor(message.provider, source?.document.settings.hmac);
  // A provider's signature would vouch for the event, so an unverified webhook gets none.
  const earned = message.verified || message.origin !== "received";
  return Object.assign(
    headers,
    own,
    earned ? provider.sign(secrets, message) : undefined,
    signStandard(secrets, message),
  );
}

export function requestHeaders(
  destination: Destination,
  secrets: string[],
  message: Message,
  source?: Source,
): Headers {
  return signedHeaders(secrets, message, source, ownHeaders(destination));
}
