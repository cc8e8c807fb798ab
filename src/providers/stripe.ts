import type { EventFacts, Headers } from "../model/event.js";
import { dig, type JsonObject, textAt } from "../model/json.js";
import { Refusal } from "../model/rejection.js";
import {
  hmac,
  missingHeader,
  type Provider,
  readJsonObject,
  readTime,
  type Signature,
  WHOLE_SECONDS,
} from "./provider.js";

function readSignature(headers: Headers): Signature | Refusal {
  const header = headers["stripe-signature"];
  if (!header) return missingHeader("Stripe-Signature", "Stripe");
  let time = "";
  const candidates: string[] = [];
  for (const item of header.split(",")) {
    if (item.startsWith("t=")) time = item.slice(2);
    else if (item.startsWith("v1=") && item.length > 3) candidates.push(item.slice(3));
  }
  if (!WHOLE_SECONDS.test(time) || candidates.length === 0) {
    const lack = candidates.length === 0 ? "v1 signature" : "timestamp in whole seconds";
    return new Refusal(
      "malformed_signature",
      `The Stripe-Signature header has no ${lack}. It should read "t=<seconds>,v1=<hex>", with no spaces; look for a proxy that rewrites it.`,
    );
  }
  const timestamp = Number(time);
  return { prefix: `${timestamp}.`, candidates, timestamp };
}

function digest(secret: string, prefix: string, body: Uint8Array): string {
  return hmac(secret, prefix, body, "hex");
}

function customerOf(object: unknown): string | null {
  if (dig(object, "object") === "customer") return textAt(object, "id");
  return (
    textAt(object, "customer") ??
    textAt(object, "customer", "id") ??
    textAt(object, "customer_account")
  );
}

function snapshotFacts(event: JsonObject): Omit<EventFacts, CommonFact> {
  const object = dig(event, "data", "object");
  return {
    payload: "snapshot",
    objectId: textAt(object, "id"),
    customerId: customerOf(object),
    // Before API version 2017-05-25, `request` is the id itself.
    requestId: textAt(event, "request", "id") ?? textAt(event, "request"),
    idempotencyKey: textAt(event, "request", "idempotency_key"),
    account: textAt(event, "account"),
    twinOf: null,
  };
}

function thinFacts(event: JsonObject): Omit<EventFacts, CommonFact> {
  const objectId = textAt(event, "related_object", "id");
  return {
    payload: "thin",
    objectId,
    customerId: textAt(event, "related_object", "type") === "customer" ? objectId : null,
    requestId: textAt(event, "reason", "request", "id"),
    idempotencyKey: textAt(event, "reason", "request", "idempotency_key"),
    // A context is a path of accounts, and ends with the one that the event belongs to.
    account: textAt(event, "context")?.split("/").at(-1) || null,
    twinOf: textAt(event, "snapshot_event"),
  };
}

type CommonFact = "providerId" | "eventType" | "apiVersion" | "occurredAt" | "livemode";

function describe(body: Buffer): EventFacts | Refusal {
  const event = readJsonObject(body);
  if (event instanceof Refusal) return event;
  const providerId = textAt(event, "id");
  const eventType = textAt(event, "type");
  if (providerId === null || eventType === null) {
    return new Refusal(
      "invalid_payload",
      `The signature is good, but the body has no "${providerId === null ? "id" : "type"}", so it is not a Stripe event.`,
    );
  }
  return {
    providerId,
    eventType,
    apiVersion: textAt(event, "api_version"),
    occurredAt: readTime(event.created),
    livemode: typeof event.livemode === "boolean" ? event.livemode : null,
    ...(event.object === "v2.core.event" ? thinFacts(event) : snapshotFacts(event)),
  };
}

const MISTAKES: [RegExp, string][] = [
  [/^sk_/, "a secret API key"],
  [/^rk_/, "a restricted API key"],
  [/^pk_/, "a publishable API key"],
  [/^(we|ed)_/, "an endpoint's id"],
];

function secretProblem(secret: string): string | undefined {
  const mistake = MISTAKES.find(([pattern]) => pattern.test(secret))?.[1];
  if (mistake !== undefined) {
    return `This is ${mistake}, not a webhook signing secret. Use the endpoint's signing secret, which starts with "whsec_".`;
  }
  if (/[\s,…•]/.test(secret) || secret === "whsec_" || secret.endsWith("...")) {
    return 'This is not one whole signing secret. Reveal the secret in Stripe, and copy all of it from "whsec_" on.';
  }
  return undefined;
}

export const stripe: Provider = {
  title: "Stripe",
  maxBody: "10MiB",
  signatureHeader: "stripe-signature",
  secretAdvice:
    "Compare the source's secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.",
  // From https://stripe.com/files/ips/ips_webhooks.json
  addresses: [
    "3.18.12.63",
    "3.69.109.8",
    "3.120.168.93",
    "3.130.192.231",
    "13.235.14.237",
    "13.235.122.149",
    "18.211.135.69",
    "35.154.171.200",
    "35.157.207.129",
    "52.15.183.38",
    "54.88.130.119",
    "54.88.130.237",
    "54.187.174.169",
    "54.187.205.235",
    "54.187.216.72",
  ],
  readSignature,
  digest,
  describe,
  sign(secrets, { timestamp, body, origin }) {
    const signatures = secrets.map((secret) => `v1=${digest(secret, `${timestamp}.`, body)}`);
    // As on Stripe's test events. No secret gives it, so a handler that reads it fails at once.
    if (origin === "triggered") signatures.push(`v0=${digest("fake", `${timestamp}.`, body)}`);
    return { "stripe-signature": `t=${timestamp},${signatures.join(",")}` };
  },
  secretProblem,
  // Stripe indents its snapshots. How it formats thin events is not known.
  looksRewritten: (body) => body.includes('"object":"event"') && !body.includes("\n"),
};
