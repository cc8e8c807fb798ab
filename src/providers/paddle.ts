import type { EventFacts, Headers } from "../model/event.js";
import { textAt } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";
import { timestamp } from "../model/units.js";
import { wholeUpdates } from "./created-first.js";
import { NO_FACTS, notAnEvent, readObject } from "./payload.js";
import {
  hmac,
  malformedHeader,
  missingHeader,
  PING_TYPE,
  type Provider,
  readTime,
  refusing,
  type Signature,
  WHOLE_SECONDS,
} from "./provider.js";

const ADVICE = `Use the secret key of this notification destination at Paddle, which starts with "pdl_ntfset_".`;

function readSignature(headers: Headers): Signature | Refusal {
  const header = headers["paddle-signature"];
  if (!header) return missingHeader("Paddle-Signature", "Paddle Billing");
  const items = header.split(";");
  const time = items.find((item) => item.startsWith("ts="))?.slice(3) ?? "";
  const candidates = items.filter((item) => /^h1=./.test(item)).map((item) => item.slice(3));
  if (!WHOLE_SECONDS.test(time) || candidates.length === 0) {
    return malformedHeader("Paddle-Signature", "ts=<seconds>;h1=<hex>");
  }
  return { prefix: `${time}:`, candidates, timestamp: Number(time) };
}

function digest(secret: string, prefix: string, body: Uint8Array): string {
  return hmac(secret, prefix, body, "hex");
}

function describe(body: Buffer): EventFacts | Refusal {
  const event = readObject(body);
  if (event instanceof Refusal) return event;
  const providerId = textAt(event, "event_id");
  const eventType = textAt(event, "event_type");
  if (providerId === null) return notAnEvent("Paddle", '"event_id"');
  if (eventType === null) return notAnEvent("Paddle", '"event_type"');
  const objectId = textAt(event, "data", "id");
  return {
    ...NO_FACTS,
    providerId,
    eventType,
    occurredAt: readTime(event.occurred_at),
    objectId,
    customerId: eventType.startsWith("customer.") ? objectId : textAt(event, "data", "customer_id"),
  };
}

export const paddle: Provider = {
  title: "Paddle",
  maxBody: "10MiB",
  responseDeadline: "5s",
  signatureHeader: "paddle-signature",
  secretAdvice: ADVICE,
  readSignature,
  digest,
  describe,
  sign(secrets, { timestamp, body }) {
    // Paddle's Node SDK checks only the last, which is the oldest secret's.
    const signatures = secrets.map((secret) => `h1=${digest(secret, `${timestamp}:`, body)}`);
    return { "paddle-signature": `ts=${timestamp};${signatures.join(";")}` };
  },
  ping: (id, now) => ({
    body: {
      event_id: `evt_${id}`,
      event_type: PING_TYPE,
      occurred_at: timestamp(now),
      notification_id: `ntf_${id}`,
      data: {},
    },
  }),
  order: wholeUpdates,
  secretProblem: refusing(ADVICE, [
    [/^pdl_(live|sdbx)_apikey_/, "an API key"],
    [/^ntfset_[a-z\d]{26}$/, "a notification destination's id"],
  ]),
};
