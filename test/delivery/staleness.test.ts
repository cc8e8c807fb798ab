import { expect, test } from "vitest";
import { senders } from "../providers/senders.js";
import { snapshotEvent, thinEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";
import { NO_RETRY, startRelay, untilSettled } from "./fixtures.js";
import { byKey, idsOf, sendAll, subscriptionEvent, T } from "./partitions.js";

const sub = (change, state, previous = undefined, second = 0) =>
  subscriptionEvent("sub_1", change, second, state, previous);

const of = (kind) => (type, state, previous) =>
  snapshotEvent({ type, object: { id: "x_1", object: kind, ...state }, previous });
const [invoice, charge, dispute] = ["invoice", "charge", "dispute"].map(of);

/** Each event arrives after the one before it has ended. Returns what became of each. */
async function oneByOne(gateway, events) {
  const before = (await gateway.list("/deliveries")).length;
  for (const event of events) {
    await gateway.send(event);
    await untilSettled(gateway);
  }
  const all = (await gateway.list("/deliveries")).reverse().slice(before);
  return all.map(({ status, stale }) => (status === "skipped" ? status : stale ? "stale" : "new"));
}

const active = { status: "active" };
const cases = {
  "an update after the deletion": [
    [sub("deleted", { status: "canceled" }), "new"],
    [sub("updated", active, { status: "past_due" }), "stale"],
  ],
  "a creation after the update": [
    [sub("updated", active, { status: "incomplete" }), "new"],
    [sub("created", { status: "incomplete" }), "stale"],
  ],
  "a stale event does not lower the mark": [
    [sub("updated", { quantity: 3 }, { quantity: 2 }), "new"],
    [sub("created", { quantity: 1 }), "stale"],
    [sub("updated", { quantity: 2 }, { quantity: 1 }), "stale"],
    [sub("updated", { quantity: 4 }, { quantity: 3 }), "new"],
  ],
  "a change and its undoing, in order": [
    [sub("updated", { paused: true }, { paused: false }), "new"],
    [sub("updated", { paused: false }, { paused: true }), "new"],
  ],
  "a change after its undoing, known by the second before": [
    [sub("trial_will_end", { paused: false }, undefined, -9), "new"],
    [sub("updated", { paused: false }, { paused: true }), "new"],
    [sub("updated", { paused: true }, { paused: false }), "stale"],
  ],
  "a notice that shows what an update replaced": [
    [sub("updated", { quantity: 2 }, { quantity: 1 }), "new"],
    [sub("trial_will_end", { quantity: 1 }), "stale"],
  ],
  "an update whose result a later event already shows": [
    [invoice("invoice.payment_failed", { footer: "Hi", attempt_count: 1 }), "new"],
    [invoice("invoice.updated", { footer: "Hi", attempt_count: 0 }, { footer: null }), "stale"],
  ],
  "two events of one change": [
    [invoice("invoice.paid", { status: "paid" }), "new"],
    [invoice("invoice.updated", { status: "paid" }, { status: "open" }), "new"],
    [invoice("invoice.payment_succeeded", { status: "paid" }), "new"],
    [invoice("invoice.finalized", { status: "open" }), "stale"],
  ],
  "an update after a capture": [
    [charge("charge.captured", { status: "succeeded", fee: null }), "new"],
    [charge("charge.updated", { status: "succeeded", fee: 30 }, { fee: null }), "new"],
  ],
  "no evidence": [
    [invoice("invoice.sent", { status: "open", n: 1 }), "new"],
    [invoice("invoice.will_be_due", { status: "open", n: 2 }), "new"],
  ],
  "a dispute's appeal": [
    [dispute("charge.dispute.funds_withdrawn", { status: "appeal_under_review" }), "new"],
    [dispute("charge.dispute.updated", { status: "appeal_needs_response" }), "stale"],
    [dispute("charge.dispute.closed", { status: "won" }), "new"],
  ],
  "a prevented dispute": [
    [dispute("charge.dispute.closed", { status: "prevented" }), "new"],
    [dispute("charge.dispute.funds_withdrawn", { status: "needs_response" }), "stale"],
  ],
  "a thin creation after a snapshot's update": [
    [sub("updated", active), "new"],
    [
      thinEvent({
        type: "v1.customer.subscription.created",
        created: new Date(T * 1000 + 500).toISOString(),
        related_object: { id: "sub_1", type: "subscription" },
      }),
      "stale",
    ],
  ],
};

/** The same events, about an object of their own. */
const about = (id, events) =>
  events.map((event) => JSON.parse(JSON.stringify(event).replace(/sub_1|x_1/g, id)));

test("in one second, a late event is stale where the evidence puts it first, and only there", async () => {
  const { gateway, receiver } = await startRelay(undefined, { ...byKey(), payload: "both" });

  for (const [index, [name, steps]] of Object.entries(cases).entries()) {
    const events = steps.map(([event]) => event);
    const expected = steps.map(([, fate]) => fate);
    expect.soft(await oneByOne(gateway, about(`o_${index}`, events)), name).toEqual(expected);
    const headers = receiver.requests.slice(-steps.length).map(({ headers }) => headers);
    expect
      .soft(headers.map((one) => (one["hookledger-stale"] ? "stale" : "new")))
      .toEqual(expected);
  }
});

test("late events that come together are each judged against what was delivered", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ hold: "1h", onStale: "skip" }));
  const [first, second, third] = [1, 2, 3].map((n) => sub("updated", { n }, { n: n - 1 }));
  await gateway.send(second);
  gateway.clock.advance("1h");
  await untilSettled(gateway);

  await sendAll(gateway, [third, first]);
  gateway.clock.advance("1h");

  await untilSettled(gateway);
  expect(receiver.ids()).toEqual(idsOf([second, third]));
  expect(await gateway.deliveries("status=skipped")).toMatchObject([{ stale: true }]);
});

test("an event that the destination does not take is evidence all the same", async () => {
  const settings = { ...byKey(), eventTypes: ["*.updated"] };
  const { gateway } = await startRelay(undefined, settings);

  const fates = await oneByOne(gateway, [
    sub("created", { paused: false }),
    sub("updated", { paused: false }, { paused: true }),
    sub("updated", { paused: true }, { paused: false }),
  ]);

  expect(fates).toEqual(["new", "stale"]);
});

test("a dead letter's retry is stale after a later event of its second, and a replay of that one is not", async () => {
  const fails = ({ json }) => (json.type.endsWith(".updated") ? 500 : 200);
  const { gateway, receiver } = await startRelay(fails, { ...byKey(), retry: NO_RETRY });
  await oneByOne(gateway, [sub("updated", active), sub("deleted", { status: "canceled" })]);
  const [dead, last] = await gateway.deliveries("", 2);
  receiver.respond = () => 200;

  await gateway.ok("POST", `/deliveries/${dead.id}/retry`);
  await untilSettled(gateway);
  await gateway.ok("POST", `/deliveries/${last.id}/replay`);

  const [, , retried, replayed] = await receiver.received(4);
  expect(retried.headers["hookledger-stale"]).toBe("true");
  expect(replayed.headers["hookledger-stale"]).toBeUndefined();
});

test("a customer's old subscription ends before its new one begins", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ key: "customer", hold: "1h" }));
  const customer = (change) =>
    snapshotEvent({ type: `customer.${change}`, object: { id: "cus_1", object: "customer" } });
  const born = customer("created");
  const ended = subscriptionEvent("sub_old", "deleted", 0, { status: "canceled" });
  const begun = subscriptionEvent("sub_new", "created", 0, active);
  const straggler = subscriptionEvent("sub_old", "updated", 0, active);
  const gone = customer("deleted");
  await sendAll(gateway, [gone, ended, begun, straggler, born]);

  gateway.clock.advance("1h");

  await receiver.received(5);
  expect(receiver.ids()).toEqual(idsOf([born, straggler, ended, begun, gone]));
});

test("accounts and modes that share an id neither outdate nor hold up one another", async () => {
  const fails = ({ json }) => (json.account === "acct_bad" ? 500 : 200);
  const settings = { ...byKey({ onStale: "skip" }), retry: { delays: ["1h"] } };
  const { gateway } = await startRelay(fails, settings);
  const plan = (account, second, livemode = true) =>
    snapshotEvent({
      type: "plan.updated",
      created: T + second,
      object: { id: "gold", object: "plan" },
      ...{ account, livemode },
    });

  const fates = await oneByOne(gateway, [
    plan("acct_1", 9),
    plan("acct_2", 5),
    plan(undefined, 4),
    plan("acct_1", 3, false),
    plan(undefined, 2, false),
    plan("acct_1", 1),
  ]);

  expect(fates).toEqual(["new", "new", "new", "new", "new", "skipped"]);
  await sendAll(gateway, [plan("acct_bad", 0), plan("acct_3", 20)]);
  await gateway.deliveries("status=delivered", 6);
});

test("a mark that release 0.1 wrote without its account still holds, for that account alone", async () => {
  const { gateway } = await startRelay(undefined, byKey());
  const event = (account, second) => ({ ...sub("updated", active, undefined, second), account });
  await oneByOne(gateway, [event("acct_1", 9)]);
  await gateway.database.sql("update marks set object_id = 'sub_1'");

  const fates = await oneByOne(gateway, [event("acct_1", 1), event(undefined, 1)]);

  expect(fates).toEqual(["stale", "new"]);
});

test("an object with no id is known by its kind and its customer", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ hold: "1h" }));
  const kind = "entitlements.active_entitlement_summary";
  const summary = (customer, second) =>
    snapshotEvent({
      type: `${kind}.updated`,
      created: T + second,
      object: { id: undefined, object: kind, customer },
    });
  const swapped = await sendAll(gateway, [summary("cus_1", 2), summary("cus_1", 1)]);
  gateway.clock.advance("1h");
  await untilSettled(gateway);
  await gateway.ok("PATCH", "/destinations/app", byKey());

  const fates = await oneByOne(gateway, [summary("cus_1", 0), summary("cus_2", 0)]);

  expect(receiver.ids().slice(0, 2)).toEqual(idsOf(swapped.reverse()));
  expect(fates).toEqual(["stale", "new"]);
});

test("a detached payment method is its former customer's, for order and for erasure", async () => {
  const { gateway } = await startRelay(undefined, byKey({ key: "customer" }));
  const object = { id: "pm_1", customer: null, billing_details: { email: "a@shop.example" } };
  const previous = { customer: "cus_9" };
  const { body } = await gateway.send(
    snapshotEvent({ type: "payment_method.detached", object, previous }),
  );
  await untilSettled(gateway);

  await gateway.ok("POST", "/customers/cus_9/erase");

  const event = await gateway.ok("GET", `/events/${body.id}`);
  expect(event).toMatchObject({ customerId: "cus_9", erased: true });
});

test("under another key, two events of one object are never in flight together", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await startRelay(() => passed, byKey({ key: "customer" }));
  const intent = (customer, second) =>
    snapshotEvent({ created: T + second, object: { id: "pi_1", customer } });
  await gateway.send(intent("cus_1", 5));
  await receiver.received(1);

  await sendAll(gateway, [intent(null, 1), snapshotEvent({ object: { customer: "cus_2" } })]);

  await receiver.received(2);
  open();
  const requests = await receiver.received(3);
  expect(requests.map(({ headers }) => headers["hookledger-stale"])).toEqual([
    undefined,
    undefined,
    "true",
  ]);
});

test("Paddle's older update is skipped, and its older payment is still sent", async () => {
  const { gateway, receiver } = await startRelay();
  const secret = "pdl_ntfset_dummy";
  await gateway.ok("PUT", "/sources/paddle", { provider: "paddle", secrets: [secret] });
  await gateway.ok("PATCH", "/destinations/app", {
    sources: ["paddle"],
    ...byKey({ onStale: "skip" }),
  });

  for (const [change, second] of [
    ["completed", 9],
    ["updated", 5],
    ["paid", 6],
  ]) {
    const body = JSON.stringify({
      event_id: `evt_${change}`,
      event_type: `transaction.${change}`,
      occurred_at: `2026-09-21T14:13:0${second}.123456Z`,
      data: { id: "txn_1" },
    });
    await gateway.post(
      "/in/paddle",
      body,
      senders.paddle.sign(body, secret, "", Math.floor(Date.now() / 1000)),
    );
    await untilSettled(gateway);
  }

  expect(receiver.requests.map(({ json }) => json.event_id)).toEqual(["evt_completed", "evt_paid"]);
});

test("what was delivered before key order was turned on counts", async () => {
  const fails = ({ json }) => (json.type.endsWith(".updated") ? 500 : 200);
  const { gateway, receiver } = await startRelay(fails, { retry: NO_RETRY });
  const ended = sub("deleted", { status: "canceled" }, undefined, 60);
  await oneByOne(gateway, [
    sub("updated", active),
    ended,
    sub("trial_will_end", active, undefined, 60),
  ]);
  const [dead] = await gateway.deliveries("status=failed");
  receiver.respond = () => 200;
  await gateway.ok("PATCH", "/destinations/app", byKey({ key: "customer" }));

  await gateway.ok("POST", `/deliveries/${dead.id}/retry`);

  expect((await receiver.received(4))[3].headers["hookledger-stale"]).toBe("true");
  const later = [30, 60, 61].map((second) => sub("updated", active, undefined, second));
  expect(await oneByOne(gateway, later)).toEqual(["stale", "stale", "new"]);
});
