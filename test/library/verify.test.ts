import Stripe from "stripe";
import { expect, test } from "vitest";
import { providerName } from "../../src/providers/source.js";
import { sign, verify } from "../../src/verify.js";
import { bodyOf, SECRET, signature, snapshotEvent } from "../support/events.js";

const refusal = (code) => expect.objectContaining({ name: "VerificationError", code });

test("verify and sign agree with Stripe's SDK", () => {
  const event = snapshotEvent();
  const body = bodyOf(event);
  const stripe = { provider: "stripe", secret: SECRET, body };
  const headers = { "Stripe-Signature": signature(body) };
  expect(verify({ ...stripe, secret: ["whsec_old", SECRET], headers })).toEqual({
    id: event.id,
    type: event.type,
    occurredAt: new Date(event.created * 1000).toISOString(),
    objectId: event.data.object.id,
    customerId: "cus_1",
    account: null,
    livemode: false,
  });
  const signed = sign(stripe)["stripe-signature"];
  expect(Stripe.webhooks.constructEvent(body, signed, SECRET)).toEqual(event);

  const now = new Date(Date.now() + 600_000);
  expect(() => verify({ ...stripe, headers, now })).toThrow(refusal("timestamp_out_of_range"));
  expect(verify({ ...stripe, headers, now, tolerance: "1h" }).id).toBe(event.id);
  expect(() => verify({ ...stripe, headers, body: event })).toThrow("Give the raw bytes");
  expect(() => verify({ ...stripe, headers, secret: undefined })).toThrow("secret");
  expect(() => verify({ ...stripe, headers, provider: "none" })).toThrow("provider");
});

test.each(providerName.exclude(["none"]).options)("%s takes only what it signed", (provider) => {
  const event = { ...snapshotEvent(), event_id: "e1", event_type: "a.b" };
  const body = new TextEncoder().encode(bodyOf(event));
  const hmac = provider === "hmac" ? { header: "x-signature" } : undefined;
  const given = { provider, secret: SECRET, body, hmac };
  const named = { "x-github-event": "push", "x-shopify-topic": "orders/paid" };
  const headers = new Headers({ ...named, ...sign({ ...given, headers: named }) });
  expect(verify({ ...given, headers, body: body.buffer }).type).toEqual(expect.any(String));
  const altered = { ...given, headers, body: `${bodyOf(event)} ` };
  expect(() => verify(altered)).toThrow(refusal("signature_mismatch"));
  const otherSecret = { ...given, headers, secret: "whsec_b3RoZXJvdGhlcm90aGVy" };
  expect(() => verify(otherSecret)).toThrow(refusal("signature_mismatch"));
  expect(() => verify({ ...given, headers: {} })).toThrow(refusal("missing_signature"));
});
