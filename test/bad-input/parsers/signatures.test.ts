import fc from "fast-check";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { Refusal } from "../../../src/model/refusal.js";
import { hmacScheme } from "../../../src/providers/hmac-scheme.js";
import { providerFor, providers } from "../../../src/providers/registry.js";
import { describeEvent, verifySignature } from "../../../src/providers/verify.js";
import { SECRET } from "../../support/events.js";
import { edited, edits, json, property, soup } from "./property.js";

const NOW = 1_790_000_000;
const PIECES = [..."=,;. -+0", "t=", "ts=", "v0=", "v1=", "v1,", "v1a,", "h1=", "sha256=", "1e9"];

const scheme = fc.record({
  algorithm: fc.constantFrom("sha1", "sha256", "sha512"),
  encoding: fc.constantFrom("hex", "base64", "base64url"),
  prefix: fc.constantFrom("", "sha256="),
  timestampHeader: fc.constant("x-time"),
  timestampFormat: fc.constantFrom("seconds", "milliseconds", "rfc3339"),
  signed: fc.constantFrom(undefined, "{id}:{timestamp}:{body}"),
  id: fc.constant("headers.x-id"),
  occurredAt: fc.constant("body.created"),
});
const signing = Object.keys(providers).filter((name) => providers[name].signatureHeader !== null);
const sender = fc.record({ name: fc.constantFrom(...signing), scheme });
const providerOf = ({ name, scheme }) => providerFor(name, hmacScheme.parse(scheme));

const bytes = fc.uint8Array().map((array) => Buffer.from(array));

function sign(provider, body, { secrets = [SECRET], timestamp = NOW } = {}) {
  return provider.sign(secrets, { id: "msg_1", timestamp, body, received: {} });
}

function verdict(provider, headers, body) {
  const request = { headers, body, secrets: [SECRET], toleranceMs: 300_000, now: NOW * 1000 };
  return verifySignature(provider, { ...request, diagnose: () => "" })?.code ?? "accepted";
}

property(
  "a signature holds for its own bytes and secret, within the tolerance",
  { sender, body: bytes, other: bytes, skew: fc.integer({ min: -600, max: 600 }) },
  ({ sender, body, other, skew }) => {
    const provider = providerOf(sender);
    const headers = sign(provider, body, { timestamp: NOW + skew });
    const isLate = Math.abs(skew) > 300 && !["github", "shopify"].includes(sender.name);
    expect(verdict(provider, headers, body)).toBe(isLate ? "timestamp_out_of_range" : "accepted");
    if (!other.equals(body)) expect(verdict(provider, headers, other)).toBe("signature_mismatch");
    const forged = sign(provider, body, { secrets: ["whsec_b3RoZXI="] });
    expect(verdict(provider, forged, body)).toBe("signature_mismatch");
  },
);

property(
  "no edit of its headers makes a forged or an expired request pass",
  { sender, body: bytes, which: fc.nat(), changes: edits([...PIECES, `${NOW}`]) },
  ({ sender, body, which, changes }) => {
    const provider = providerOf(sender);
    const requests = [sign(provider, body, { secrets: ["whsec_b3RoZXI="] })];
    const expired = sign(provider, body, { timestamp: NOW - 301 });
    if (verdict(provider, expired, body) !== "accepted") requests.push(expired);
    for (const headers of requests) {
      const [name, value] = Object.entries(headers)[which % Object.keys(headers).length];
      const sent = { ...headers, [name]: edited(value, changes) };
      expect(verdict(provider, sent, body)).toMatch(/_signature$|^signature_|^timestamp_/);
    }
  },
);

const FIELDS = "data object id created timestamp occurred_at event event_ts customer context".split(
  " ",
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(fc.constantFrom(...FIELDS), fc.oneof({ maxDepth: 2 }, json, tie("tree")), {
    maxKeys: 4,
  }),
}));

property(
  "a verified body of any shape gives facts that can be stored, or a refusal",
  { sender, tree, changes: edits([...'{}[]",:=&%', "payload=", "1e999"]), form: fc.boolean() },
  ({ sender, tree, changes, form }) => {
    const event = { id: "a", event_id: "a", type: "b", event_type: "b", ...tree };
    const headers = { "x-github-event": "push", "x-shopify-topic": "orders/paid" };
    if (form) headers["content-type"] = "application/x-www-form-urlencoded";
    const body = Buffer.from(edited(JSON.stringify(event), changes));
    const facts = describeEvent(providerOf(sender), body, headers);
    if (facts instanceof Refusal) return void expect(facts.code).toBe("invalid_payload");
    const { occurredAt, livemode, eventType, ...texts } = facts;
    expect(eventType).toMatch(/./s);
    expect(occurredAt ?? 0).toSatisfy(Number.isSafeInteger);
    expect(livemode ?? false).toBeTypeOf("boolean");
    for (const text of Object.values(texts)) expect(text ?? "").toBeTypeOf("string");
  },
);

function sdkAccepts(header, body) {
  try {
    return Stripe.webhooks.signature.verifyHeader(body, header, SECRET, 300, undefined, NOW * 1000);
  } catch {
    return false;
  }
}

const weAccept = (header, body) =>
  verdict(providers.stripe, { "stripe-signature": header }, Buffer.from(body)) === "accepted";

const headerFor = (body, timestamp = NOW) =>
  sign(providers.stripe, Buffer.from(body), { timestamp })["stripe-signature"];

/** The differences that docs/receiving.md lists for a header. */
function isStricterHere(header) {
  const items = header.split(",");
  const time = items.findLast((item) => item.startsWith("t="))?.slice(2) ?? "";
  const runsOn = items.some((item) => /^v1=[0-9a-f]{64}=/.test(item));
  return !/^\d{1,15}$/.test(time) || Number(time) > NOW + 300 || runsOn;
}

property(
  "Stripe's SDK gives the same verdict, but for the listed differences",
  {
    text: fc.string({ unit: "grapheme" }),
    skew: fc.constantFrom(0, 0, 0, -300, -301, 300, 301),
    changes: edits(PIECES),
    before: soup(PIECES, 3),
    after: soup([...PIECES, `,t=${NOW}`, ",t", ",v1"], 3),
  },
  ({ text, skew, changes, before, after }) => {
    const body = JSON.stringify({ text });
    const good = headerFor(body, NOW + skew);
    for (const header of [good, edited(good, changes), `${before},${good}`, good + after]) {
      const expected = sdkAccepts(header, body) && !isStricterHere(header);
      // An item with no value is ignored here. The SDK reads "t" as no time, and throws on "v1".
      if (/(^|,)(t|v1|v1=|v1==[^,]*)(,|$)/.test(header) && !expected) continue;
      expect(weAccept(header, body), header).toBe(expected);
    }
    expect(weAccept(good, body)).toBe(Math.abs(skew) <= 300);
  },
);

const BAD_BYTE = Buffer.from([0x22, 0xff, 0x22]);

test.each([
  ["a time in the future", headerFor("{}", NOW + 301), "{}", false],
  ["text after the time", headerFor("{}").replace(",", "s,"), "{}", false],
  ["text after the signature", `${headerFor("{}")}=x`, "{}", false],
  ["a byte-order mark that was not signed", headerFor("{}"), Buffer.from("\ufeff{}"), false],
  ["a bad byte signed as U+FFFD", headerFor(BAD_BYTE.toString()), BAD_BYTE, false],
  ["a bad byte signed as it is", headerFor(BAD_BYTE), BAD_BYTE, true],
  ["an item with no value", `${headerFor("{}")},v1`, "{}", true],
])("the SDK and Hookledger differ on %s", (_name, header, body, accepted) => {
  expect([weAccept(header, body), sdkAccepts(header, body)]).toEqual([accepted, !accepted]);
});
