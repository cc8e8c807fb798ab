import { readFileSync } from "node:fs";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { generate, OUTPUT } from "../../scripts/stripe-event-types.js";
import { stageOf } from "../../src/providers/stripe/lifecycles.js";
import { KINDS } from "../../src/providers/stripe/samples/event-types.generated.js";
import { eventTypes } from "../../src/providers/stripe/samples/event-types.js";
import { finalStates } from "../../src/providers/stripe/samples/final-states.js";
import { relatedSample, sampleEvents } from "../../src/providers/stripe/samples/sample-events.js";
import { lateType, scenarios } from "../../src/providers/stripe/samples/scenarios.js";

const NOW = 1_800_000_000;
const one = (type, overrides = {}) => sampleEvents({ type }, overrides, NOW)[0];
const objectOf = (type, overrides = {}) => one(type, overrides).data.object;
const play = (scenario, overrides = {}) => sampleEvents({ scenario }, overrides, NOW);
const idsIn = (value, prefix) =>
  new Set(JSON.stringify(value).match(RegExp(`\\b${prefix}_[0-9a-f]{24}`, "g")));

test("the list of types is the installed SDK's; `npm run generate` renews it", () => {
  expect(readFileSync(OUTPUT, "utf8")).toBe(generate());
  const declared = (file, pattern) =>
    readFileSync(`node_modules/stripe/esm/resources/${file}`, "utf8").match(pattern);
  const listed = (payload) =>
    eventTypes.filter((known) => known.payload === payload).map(({ type }) => `'${type}'`);
  expect(new Set(listed("snapshot"))).toEqual(
    new Set(declared("Events.d.ts", /(?<=^ {4}type: )'.+'/gm)),
  );
  expect(new Set(listed("thin"))).toEqual(
    new Set(declared("V2/Core/Events.d.ts", /(?<=^ {4}type: )'v\d.+'/gm)),
  );
  expect(one("charge.succeeded").api_version).toBe(Stripe.API_VERSION);
});

test("every type has a sample of its own kind, with a status that the kind knows", () => {
  for (const { type, payload, object: kind } of eventTypes) {
    const event = one(type);
    expect(event).toMatchObject({ type, livemode: false });
    const related = event.related_object;
    const object =
      payload === "thin" ? relatedSample(type, related?.id ?? null, NOW) : event.data.object;
    expect(object?.object ?? null, type).toBe(kind);
    if (object?.status) expect(KINDS[kind].statuses, type).toContain(object.status);
    if (related) expect([related.type, related.id], type).toEqual([kind, object.id]);
    if (payload === "thin" || !type.endsWith(".updated")) continue;
    const previous = Object.entries(event.data.previous_attributes);
    expect(previous.length > 0, type).toBe("metadata" in object);
    for (const [field, old] of previous) expect(object[field], type).not.toEqual(old);
  }
});

test.each([
  ["payment_intent.succeeded", { status: "succeeded", amount_received: 2000, canceled_at: null }],
  ["payment_intent.payment_failed", { status: "requires_payment_method", amount_received: 0 }],
  ["charge.refunded", { refunded: true, amount_refunded: 2000 }],
  ["invoice.paid", { status: "paid", amount_remaining: 0, amount_paid: 2000 }],
  ["customer.subscription.deleted", { status: "canceled", ended_at: NOW }],
  ["checkout.session.expired", { status: "expired", payment_status: "unpaid" }],
  ["payout.failed", { status: "failed", id: expect.stringMatching(/^po_/) }],
  ["setup_intent.succeeded", { status: "succeeded" }],
])("%s shows the state that its name says", (type, fields) => {
  expect(objectOf(type)).toMatchObject(fields);
});

test.each(Object.keys(scenarios))("%s tells one story, forwards", (scenario) => {
  const events = play(scenario);
  const shared = scenario === "cancellation" ? ["cus", "sub"] : ["cus", "pi", "ch"];
  for (const prefix of shared) expect(idsIn(events, prefix).size).toBe(1);
  expect(events.map(({ created }) => NOW - created)).toEqual([...events.keys()].reverse());
  const last = new Map();
  for (const { type, created, data } of events) {
    const before = last.get(data.object.id);
    const stage = stageOf(type, data.object) ?? 0;
    expect(stage, type).toBeGreaterThanOrEqual(before?.stage ?? 0);
    expect(data.object.created).toBeLessThanOrEqual(created);
    const old = data.previous_attributes?.status;
    if (before && old) expect(old).toBe(before.status);
    last.set(data.object.id, { stage, status: data.object.status });
  }
});

test.each(Object.keys(scenarios))(
  "%s can share a second, and has an event worth delaying",
  (scenario) => {
    const events = sampleEvents({ scenario, sameSecond: true }, {}, NOW);
    expect(events.map(({ created }) => created)).toEqual(events.map(() => NOW));
    const late = events.filter(({ type }) => type === lateType(scenario));
    expect(late).toHaveLength(1);
    const [ifLast] = finalStates(late);
    expect(finalStates(events).find(({ id }) => id === ifLast.id).state).not.toEqual(ifLast.state);
  },
);

test("a cancellation's update, undone by its previous_attributes, is the state before it", () => {
  const [, created, updated, deleted] = play("cancellation").map(({ data }) => data);
  expect(updated.previous_attributes).toEqual({ status: "incomplete" });
  expect({ ...updated.object, ...updated.previous_attributes }).toEqual(created.object);
  expect(deleted).toEqual({
    object: expect.objectContaining({ id: created.object.id, status: "canceled" }),
  });
});

test("an override takes a full path, a short one, an index or a nested object", () => {
  const event = one("invoice.paid", {
    account: "acct_1",
    "data.object.subscription": "sub_old_style",
    "metadata.user": "42",
    "lines.data[0].quantity": 3,
    data: { object: { status_transitions: { paid_at: 7 }, footer: "x", number: null } },
  });
  expect(event.account).toBe("acct_1");
  expect(event.data.object).toMatchObject({
    subscription: "sub_old_style",
    metadata: { user: "42" },
    lines: { data: [{ quantity: 3, amount: 2000 }] },
    status_transitions: { paid_at: 7, finalized_at: NOW },
    number: null,
  });
  expect(objectOf("payout.paid", { amount: 5 }).amount).toBe(5);
  objectOf("charge.succeeded", { "outcome.type": "x", "__proto__.polluted": 1 });
  expect([objectOf("charge.succeeded").outcome.type, {}.polluted]).toEqual([
    "authorized",
    undefined,
  ]);
});

test("a new id, amount or currency holds wherever the old one stood", () => {
  const events = play("new-subscription", {
    customer: "cus_mine",
    amount: 500,
    currency: "eur",
    "checkout.session:client_reference_id": "u1",
    "subscription:items.data.0.price.id": "price_pro",
  });
  const text = JSON.stringify(events);
  expect(text).not.toMatch(/usd|\b2000\b|(cus|price)_[0-9a-f]{24}/);
  expect(text.match(/"u1"/g)).toHaveLength(1);
  expect(events[0].data.object.id).toBe("cus_mine");
  expect(objectOf("invoice.paid", { amount: 500 })).not.toHaveProperty("amount");
  expect(objectOf("charge.refunded", { amount_refunded: 1 }).amount).toBe(2000);
  expect(one("v1.customer.created", { "related_object.id": "cus_1" }).related_object.url).toBe(
    "/v1/customers/cus_1",
  );
});

test.each([
  ["charge.succeded", {}, 'Did you mean "charge.succeeded"?'],
  ["subscription.created", {}, 'Did you mean "customer.subscription.created"?'],
  ["constructor", {}, "--list"],
  ["charge.succeeded", { amout: 1 }, 'Did you mean "amount"?'],
  ["charge.succeeded", { "refund:amount": 1 }, "The kinds are: charge."],
  ["charge.succeeded", { "a..b": 1 }, "empty step"],
  ["charge.succeeded", { type: "x" }, "is fixed"],
  ["invoice.paid", { "lines.data.999999999.amount": 1 }, "from 0 to 1"],
  ["v1.charge.succeeded", { amount: 1 }, "holds no object"],
  ["v1.charge.succeeded", { livemode: true }, "never live"],
  ["charge.succeeded", { livemode: null }, "never live"],
  ["charge.succeeded", { "livemode.x": 1 }, "never live"],
  ["charge.succeeded", { "charge:livemode": "true" }, "never live"],
  ["charge.succeeded", { data: { object: { livemode: true } } }, "never live"],
])("%s with %j is refused", (type, overrides, message) => {
  expect(() => one(type, overrides)).toThrow(message);
});
