import "@shopify/shopify-api/adapters/web-api";
import { createHmac } from "node:crypto";
import { verifyWebhook } from "@clerk/backend/webhooks";
import * as octokit from "@octokit/webhooks-methods";
import { Paddle } from "@paddle/paddle-node-sdk";
import { ApiVersion, LogSeverity, shopifyApi } from "@shopify/shopify-api";
import { verifySlackRequest } from "@slack/bolt";
import { Resend } from "resend";
import { Webhook as StandardWebhook } from "standardwebhooks";
import Stripe from "stripe";
import { Webhook as SvixWebhook } from "svix";
import { vi } from "vitest";

/** No check here makes a request. If one did, it would go nowhere. */
const NOWHERE = "http://127.0.0.1:9";
const paddle = new Paddle("dummy", { environment: NOWHERE, logLevel: "none" });
const resend = new Resend("re_dummy", { baseUrl: NOWHERE });

const AT = "2026-01-31T09:00:00.000Z";
const NOTE = "naïve ☃";

const mac = (secret, text, encoding, algorithm = "sha256") =>
  createHmac(algorithm, secret).update(text).digest(encoding);

const asRequest = ({ body, headers }) => new Request(NOWHERE, { method: "POST", body, headers });

function must(passed) {
  if (!passed) throw new Error("The SDK refused the request.");
}

const standardSigner = (Webhook, family) => (body, secret, id, seconds) => ({
  [`${family}-id`]: id,
  [`${family}-timestamp`]: String(seconds),
  [`${family}-signature`]: new Webhook(secret).sign(id, new Date(seconds * 1000), body),
});

/**
 * Each provider as the outside sees it. `sign` is its SDK's where the SDK has a signer; `check`
 * is its SDK's verifier, and throws. `timed`: signs a time. `many`: tries every signature.
 */
export const senders = {
  stripe: {
    header: "stripe-signature",
    timed: true,
    event: (id) => ({
      id,
      object: "event",
      type: "invoice.paid",
      created: Date.parse(AT) / 1000,
      data: { object: { id: "in_1", customer: "cus_1", note: NOTE } },
    }),
    facts: { eventType: "invoice.paid", occurredAt: AT, objectId: "in_1", customerId: "cus_1" },
    sign: (payload, secret, _id, timestamp) => ({
      "stripe-signature": Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp }),
    }),
    check: ({ body, headers }, secret) =>
      Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret),
    many: true,
  },
  github: {
    header: "x-hub-signature-256",
    event: () => ({
      action: "opened",
      issue: { id: 7, title: NOTE },
      repository: { id: 1, owner: { login: "octo" } },
    }),
    facts: { eventType: "issues.opened", objectId: "7", account: "octo" },
    relayed: ["x-github-event", "x-github-delivery", "x-github-hook-id"],
    sign: async (body, secret, id) => ({
      "x-github-event": "issues",
      "x-github-delivery": id,
      "x-github-hook-id": "12",
      "x-hub-signature-256": await octokit.sign(secret, body),
    }),
    async check({ body, headers }, secret) {
      must(headers["x-github-event"] && headers["x-github-delivery"]);
      must(await octokit.verify(secret, body, headers["x-hub-signature-256"]));
    },
  },
  paddle: {
    header: "paddle-signature",
    timed: true,
    event: (id) => ({
      event_id: id,
      event_type: "address.updated",
      occurred_at: "2026-01-31T09:00:00.000123Z",
      notification_id: "ntf_1",
      data: { id: "add_1", customer_id: "ctm_1", description: NOTE },
    }),
    facts: { eventType: "address.updated", occurredAt: AT, objectId: "add_1", customerId: "ctm_1" },
    sign: (body, secret, _id, seconds) => ({
      "paddle-signature": `ts=${seconds};h1=${mac(secret, `${seconds}:${body}`, "hex")}`,
    }),
    check({ body, headers }, secret) {
      // The SDK allows 5 s, which a loaded machine can pass. It reads the clock before it awaits.
      vi.setSystemTime(Date.now() - 60_000);
      const checked = paddle.webhooks.unmarshal(body, secret, headers["paddle-signature"]);
      vi.useRealTimers();
      return checked;
    },
  },
  shopify: shopifySender("x-shopify"),
  "shopify-events": { ...shopifySender("shopify"), settings: { provider: "shopify" } },
  slack: {
    header: "x-slack-signature",
    timed: true,
    event: (id) => ({
      type: "event_callback",
      event_id: id,
      team_id: "T1",
      event_time: Date.parse(AT) / 1000,
      event: { type: "message", channel: "C1", user: "U1", text: NOTE },
    }),
    facts: {
      eventType: "message",
      occurredAt: AT,
      objectId: "C1",
      customerId: "U1",
      account: "T1",
    },
    sign: (body, secret, _id, seconds) => ({
      "x-slack-request-timestamp": String(seconds),
      "x-slack-signature": `v0=${mac(secret, `v0:${seconds}:${body}`, "hex")}`,
    }),
    check({ body, headers }, signingSecret) {
      const time = { "x-slack-request-timestamp": Number(headers["x-slack-request-timestamp"]) };
      verifySlackRequest({ signingSecret, body, headers: { ...headers, ...time } });
    },
  },
  clerk: {
    header: "svix-signature",
    timed: true,
    event: () => ({
      type: "session.created",
      object: "event",
      timestamp: Date.parse(AT),
      data: { id: "sess_1", user_id: "user_1", note: NOTE },
    }),
    facts: {
      eventType: "session.created",
      occurredAt: AT,
      objectId: "sess_1",
      customerId: "user_1",
    },
    relayed: ["svix-id"],
    sign: standardSigner(SvixWebhook, "svix"),
    check: (request, signingSecret) => verifyWebhook(asRequest(request), { signingSecret }),
    many: true,
  },
  resend: {
    header: "svix-signature",
    timed: true,
    event: () => ({ type: "email.sent", created_at: AT, data: { email_id: "e1", subject: NOTE } }),
    facts: { eventType: "email.sent", occurredAt: AT, objectId: "e1" },
    relayed: ["svix-id"],
    sign: standardSigner(SvixWebhook, "svix"),
    check: ({ body, headers }, webhookSecret) =>
      resend.webhooks.verify({
        payload: body,
        webhookSecret,
        headers: {
          id: headers["svix-id"],
          timestamp: headers["svix-timestamp"],
          signature: headers["svix-signature"],
        },
      }),
    many: true,
  },
  "standard-webhooks": standardSender(StandardWebhook, "webhook"),
  svix: {
    ...standardSender(SvixWebhook, "svix"),
    settings: { provider: "standard-webhooks" },
    relayed: ["svix-id"],
  },
};

function standardSender(Webhook, family) {
  return {
    header: `${family}-signature`,
    timed: true,
    event: () => ({ type: "order.paid", timestamp: AT, data: { id: 5, note: NOTE } }),
    facts: { eventType: "order.paid", occurredAt: AT, objectId: "5" },
    sign: standardSigner(Webhook, family),
    check: ({ body, headers }, secret) => new Webhook(secret).verify(body, headers),
    many: true,
  };
}

function shopifySender(family) {
  const facts = {
    topic: "orders/create",
    "shop-domain": "shop.myshopify.com",
    "api-version": "2026-01",
    "triggered-at": AT,
    "event-id": "one-for-all",
  };
  const named = Object.entries(facts).map(([name, value]) => [`${family}-${name}`, value]);
  return {
    header: `${family}-hmac-sha256`,
    event: () => ({ id: 11, customer: { id: 12 }, note: NOTE }),
    facts: {
      eventType: "orders/create",
      occurredAt: AT,
      apiVersion: "2026-01",
      objectId: "11",
      customerId: "12",
      account: "shop.myshopify.com",
    },
    relayed: [`${family}-webhook-id`, ...named.map(([name]) => name)],
    sign: (body, secret, id) => ({
      ...Object.fromEntries(named),
      [`${family}-webhook-id`]: id,
      [`${family}-hmac-sha256`]: mac(secret, body, "base64"),
    }),
    async check(request, apiSecretKey) {
      const { webhooks } = shopifyApi({
        apiKey: "dummy",
        apiSecretKey,
        apiVersion: Object.values(ApiVersion)[0],
        hostName: "127.0.0.1",
        isEmbeddedApp: false,
        logger: { level: LogSeverity.Error },
      });
      const rawRequest = asRequest(request);
      must((await webhooks.validate({ rawBody: request.body, rawRequest })).valid);
    },
  };
}

// `hmac` has no SDK, so it is set up to speak two schemes that have one.
senders["hmac-as-github"] = {
  ...senders.github,
  settings: {
    provider: "hmac",
    hmac: {
      header: "X-Hub-Signature-256",
      prefix: "sha256=",
      id: "headers.X-GitHub-Delivery",
      type: "headers.x-github-event",
      objectId: "body.issue.id",
    },
  },
  facts: { eventType: "issues", objectId: "7" },
  relayed: ["x-github-event", "x-github-delivery"],
};
senders["hmac-as-slack"] = {
  ...senders.slack,
  settings: {
    provider: "hmac",
    hmac: {
      header: "x-slack-signature",
      prefix: "v0=",
      timestampHeader: "x-slack-request-timestamp",
      signed: "v0:{timestamp}:{body}",
      id: "body.event_id",
      type: "body.event.type",
      customerId: "body.event.user",
      occurredAt: "body.event_time",
    },
  },
  facts: { eventType: "message", occurredAt: AT, customerId: "U1" },
};
