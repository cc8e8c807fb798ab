import type { EventFacts, Headers } from "../model/event.js";
import { textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { wholeUpdates } from "./created-first.js";
import { NO_FACTS, notAnEvent, readObject } from "./payload.js";
import { PING_TYPE, type Provider, readTime, refusing } from "./provider.js";
import { standardDigest } from "./standard-signature.js";
import { messageId, readStandard, signSvix } from "./standard-webhooks.js";

const ADVICE = `Use the signing secret of this endpoint at Clerk, which starts with "whsec_".`;

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  const event = readObject(body);
  if (event instanceof Refusal) return event;
  const eventType = textAt(event, "type");
  if (eventType === null) return notAnEvent("Clerk", '"type"');
  const objectId = textAt(event, "data", "id");
  const userId =
    textAt(event, "data", "user_id") ?? textAt(event, "data", "public_user_data", "user_id");
  return {
    ...NO_FACTS,
    providerId: messageId(headers),
    eventType,
    // Clerk counts in milliseconds.
    occurredAt: typeof event.timestamp === "number" ? readTime(event.timestamp / 1000) : null,
    objectId,
    customerId: eventType.startsWith("user.") ? objectId : userId,
  };
}

export const clerk: Provider = {
  title: "Clerk",
  maxBody: "10MiB",
  signatureHeader: "svix-signature",
  secretAdvice: ADVICE,
  readSignature: (headers) => readStandard(headers, "svix", "Clerk"),
  digest: standardDigest,
  describe,
  sign: signSvix,
  ping: (_id, now) => ({ body: { type: PING_TYPE, object: "event", timestamp: now, data: {} } }),
  order: wholeUpdates,
  sendsOwnHeaders: true,
  secretProblem: refusing(ADVICE, [[/^[sp]k_(live|test)_/, "an API key"]]),
};
