import type { EventFacts, Headers } from "../model/event.js";
import { dig, textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { createdFirst } from "./created-first.js";
import { idAt, NO_FACTS, readPayload } from "./payload.js";
import {
  malformedHeader,
  missingHeader,
  type Outgoing,
  type Provider,
  readTime,
  refusing,
  type Signature,
  WHOLE_SECONDS,
} from "./provider.js";
import { signStandard, standardDigest } from "./standard-signature.js";

type Family = "webhook" | "svix";

/**
 * Svix has its own names for the three headers. The id header picks the family, so that the id used
 * for dedupe is always the one that was signed.
 */
function familyOf(headers: Headers, usual: Family): Family {
  if (headers["svix-id"]) return "svix";
  return headers["webhook-id"] ? "webhook" : usual;
}

export function messageId(headers: Headers): string | null {
  return headers["svix-id"] || headers["webhook-id"] || null;
}

export function readStandard(headers: Headers, usual: Family, sender: string): Signature | Refusal {
  const family = familyOf(headers, usual);
  const id = headers[`${family}-id`];
  const time = headers[`${family}-timestamp`];
  const header = headers[`${family}-signature`];
  if (!header) return missingHeader(`${family}-signature`, sender);
  if (!id) return missingHeader(`${family}-id`, sender);
  if (!time) return missingHeader(`${family}-timestamp`, sender);
  if (!WHOLE_SECONDS.test(time)) return malformedHeader(`${family}-timestamp`, "<seconds>");
  const items = header.split(" ");
  const candidates = items.filter((item) => /^v1,./.test(item)).map((item) => item.slice(3));
  if (candidates.length > 0)
    return { prefix: `${id}.${time}.`, candidates, timestamp: Number(time) };
  if (!header.startsWith("v1a,")) return malformedHeader(`${family}-signature`, "v1,<base64>");
  return new Refusal(
    "malformed_signature",
    'The signature is asymmetric ("v1a"), which Hookledger does not check. Have the sender use a "whsec_" secret.',
  );
}

/** `svix-id` keeps the sender's value, since handlers dedupe by it. */
export function signSvix(secrets: string[], message: Outgoing): Headers {
  const id = messageId(message.received) ?? message.id;
  return signStandard(secrets, { ...message, id }, "svix");
}

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  const event = readPayload(body, headers);
  if (event instanceof Refusal) return event;
  return {
    ...NO_FACTS,
    providerId: messageId(headers),
    eventType: textAt(event, "type") ?? NO_FACTS.eventType,
    occurredAt: readTime(dig(event, "timestamp")),
    objectId: idAt(event, "data", "id"),
  };
}

const ADVICE = `Use the signing secret of this endpoint at the sender, which starts with "whsec_".`;

export const standardWebhooks: Provider = {
  title: "Standard Webhooks",
  maxBody: "10MiB",
  signatureHeader: "webhook-signature",
  secretAdvice: ADVICE,
  readSignature: (headers) => readStandard(headers, "webhook", "a Standard Webhooks sender"),
  digest: standardDigest,
  describe,
  sign: (secrets, message) => ({
    ...signStandard(secrets, message),
    ...(message.received["svix-id"] ? signSvix(secrets, message) : {}),
  }),
  order: createdFirst,
  sendsOwnHeaders: true,
  secretProblem: refusing(ADVICE, [[/^wh[sp]k_/, "an asymmetric key"]]),
};
