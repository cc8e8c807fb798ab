import type { EventFacts, Headers } from "../model/event.js";
import { Refusal } from "../model/refusal.js";
import { timestamp } from "../model/units.js";
import { idAt, NO_FACTS, notAnEvent, readPayload } from "./payload.js";
import {
  headersMatching,
  hmac,
  missingHeader,
  type Provider,
  readTime,
  refusing,
  type Signature,
  soleSecret,
} from "./provider.js";

const ADVICE =
  "Use the app's client secret or, for a webhook made in a shop's admin, the key shown under its list of webhooks.";

/** Shopify's newer Events deliveries drop the `X-`. */
function familyOf(headers: Headers): string {
  return headers["shopify-topic"] || headers["shopify-hmac-sha256"] ? "shopify" : "x-shopify";
}

function readSignature(headers: Headers): Signature | Refusal {
  const header = headers["shopify-hmac-sha256"] || headers["x-shopify-hmac-sha256"];
  if (!header) return missingHeader("X-Shopify-Hmac-Sha256", "Shopify");
  return { prefix: "", candidates: [header], timestamp: null };
}

function describe(body: Buffer, headers: Headers): EventFacts | Refusal {
  // A shop may choose XML, which has no fields to read but is an event all the same.
  const payload = readPayload(body, {});
  if (payload instanceof Refusal) return payload;
  const header = (name: string): string | null => headers[`${familyOf(headers)}-${name}`] || null;
  const eventType = header("topic");
  if (eventType === null) return notAnEvent("Shopify", "X-Shopify-Topic header");
  const objectId = idAt(payload, "id") ?? header("resource-id");
  const customerId = idAt(payload, "customer", "id") ?? idAt(payload, "customer_id");
  return {
    ...NO_FACTS,
    providerId: header("webhook-id"),
    eventType,
    apiVersion: header("api-version"),
    occurredAt: readTime(header("triggered-at")),
    objectId,
    customerId: customerId ?? (eventType.startsWith("customers/") ? objectId : null),
    account: header("shop-domain"),
  };
}

export const shopify: Provider = {
  title: "Shopify",
  maxBody: "10MiB",
  responseDeadline: "5s",
  signatureHeader: "x-shopify-hmac-sha256",
  secretAdvice: ADVICE,
  readSignature,
  digest: (secret, prefix, body) => hmac(secret, prefix, body, "base64"),
  describe,
  sign(secrets, { body, received }) {
    const signature = hmac(soleSecret(secrets), "", body, "base64");
    const headers = headersMatching(received, /^(x-)?shopify-(?!hmac)/);
    // A delivery may come with both families of headers, and a handler may read either.
    if (received["x-shopify-topic"]) headers["x-shopify-hmac-sha256"] = signature;
    return { ...headers, [`${familyOf(received)}-hmac-sha256`]: signature };
  },
  ping: (id, now) => ({
    headers: {
      "x-shopify-topic": "hookledger/ping",
      "x-shopify-webhook-id": id,
      "x-shopify-event-id": id,
      "x-shopify-shop-domain": "hookledger-ping.myshopify.com",
      "x-shopify-api-version": "unstable",
      "x-shopify-triggered-at": timestamp(now),
    },
    body: {},
  }),
  order: {
    edgeOf: (topic) => Number(topic.endsWith("/delete")) - Number(topic.endsWith("/create")),
    isSkippable: (topic) => /\/updated?$/.test(topic),
  },
  secretProblem: refusing(ADVICE, [[/^shp(at|ca|pa|ua)_/, "an access token"]]),
};
