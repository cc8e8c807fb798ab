import type { Headers } from "../../model/event.js";
import { Refusal } from "../../model/refusal.js";
import { hmac, missingHeader, type Provider, type Signature, WHOLE_SECONDS } from "../provider.js";
import { apiVersions } from "./api-versions.js";
import { envelope } from "./envelope.js";
import { describe } from "./facts.js";
import { latestObjects } from "./latest.js";
import { orderEvidence } from "./order.js";
import { snapshotPing, thinPing } from "./ping.js";
import { thinTwins } from "./thin-twin.js";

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
    // Stripe adds a fake v0 signature to test events. Samples get one too, so that a handler which
    // wrongly checks v0 fails at once.
    if (origin === "triggered") signatures.push(`v0=${digest("fake", `${timestamp}.`, body)}`);
    return { "stripe-signature": `t=${timestamp},${signatures.join(",")}` };
  },
  secretProblem,
  // Stripe indents its snapshots. How it formats thin events is not known.
  looksRewritten: (body) => body.includes('"object":"event"') && !body.includes("\n"),
  jsonIndent: 2,
  ping: (_id, now, { destination, payload, apiVersion }) => ({
    body:
      payload === "thin" ? thinPing(destination, now) : snapshotPing(destination, now, apiVersion),
  }),
  order: orderEvidence,
  twins: thinTwins,
  latest: latestObjects,
  envelope,
  versions: apiVersions,
  samples: async () => (await import("./samples/samples.js")).samples,
  reconciliation: async () => (await import("./api/reconciliation.js")).reconciliation,
  sync: async () => (await import("./sync/sync.js")).sync,
};
