import type { EventFacts, Headers } from "../model/event.js";
import { textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { timestamp } from "../model/units.js";
import { wholeUpdates } from "./created-first.js";
import { NO_FACTS, notAnEvent, readObject } from "./payload.js";
import { PING_TYPE, type Provider, readTime, refusing } from "./provider.js";
import { standardDigest } from "./standard-signature.js";
import { messageId, readStandard, signSvix } from "./standard-webhooks.js";

const ADVICE = `Use the signing secret of this webhook at Resend, which starts with "whsec_".`;

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  const event = readObject(body);
  if (event instanceof Refusal) return event;
  const eventType = textAt(event, "type");
  if (eventType === null) return notAnEvent("Resend", '"type"');
  return {
    ...NO_FACTS,
    providerId: messageId(headers),
    eventType,
    occurredAt: readTime(event.created_at),
    objectId: textAt(event, "data", "email_id") ?? textAt(event, "data", "id"),
  };
}

export const resend: Provider = {
  title: "Resend",
  maxBody: "10MiB",
  signatureHeader: "svix-signature",
  secretAdvice: ADVICE,
  readSignature: (headers) => readStandard(headers, "svix", "Resend"),
  digest: standardDigest,
  describe,
  sign: signSvix,
  ping: (_id, now) => ({ body: { type: PING_TYPE, created_at: timestamp(now), data: {} } }),
  order: wholeUpdates,
  sendsOwnHeaders: true,
  secretProblem: refusing(ADVICE, [[/^re_/, "an API key"]]),
};
