import { expect, test } from "vitest";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";
import { NO_RETRY, startRelay } from "./fixtures.js";
import { byKey, idsOf, many, sendAll, subscriptionEvent, T } from "./partitions.js";

const staleness = ({ requests }) => requests.map(({ headers }) => headers["hookledger-stale"]);

test("an update before its creation is swapped inside the hold, and stale after it", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ hold: "1h" }));
  const pair = (id) => [
    subscriptionEvent(id, "updated", 1, { status: "active" }),
    subscriptionEvent(id, "created", 0, { status: "incomplete" }),
  ];
  const inTime = await sendAll(gateway, pair("sub_1"));
  gateway.clock.advance("1h");
  await receiver.received(2);

  const late = pair("sub_2");
  for (const [index, event] of late.entries()) {
    await gateway.send(event);
    gateway.clock.advance("1h");
    await gateway.deliveries("status=delivered", 3 + index);
  }

  expect(receiver.ids()).toEqual(idsOf([...inTime.toReversed(), ...late]));
  expect(staleness(receiver)).toEqual([undefined, undefined, undefined, "true"]);
  expect((await gateway.list("/deliveries"))[0]).toMatchObject({ stale: true });
});

test("two updates in one second end on the true state, in either arrival order", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ hold: "1h", onStale: "skip" }));
  const pair = (id) => [
    subscriptionEvent(id, "updated", 0, { status: "past_due" }, { status: "active" }),
    subscriptionEvent(id, "updated", 0, { status: "unpaid" }, { status: "past_due" }),
  ];
  await sendAll(gateway, [...pair("sub_1"), ...pair("sub_2").reverse()]);

  gateway.clock.advance("1h");

  await gateway.deliveries("status=delivered", 4);
  const states = receiver.requests.map(({ json }) => json.data.object);
  for (const id of ["sub_1", "sub_2"]) {
    const seen = states.filter((state) => state.id === id).map(({ status }) => status);
    expect(seen).toEqual(["past_due", "unpaid"]);
  }
  expect(staleness(receiver)).not.toContain("true");
});

test("skip drops only an older update of the same object, and a retry sends even that", async () => {
  const { gateway, receiver } = await startRelay(
    undefined,
    byKey({ key: "customer", onStale: "skip" }),
  );
  const invoice = (id, change, second) =>
    snapshotEvent({ type: `invoice.${change}`, created: T + second, object: { id } });
  await gateway.send(invoice("in_1", "updated", 5));
  await gateway.deliveries("status=delivered");

  const [old] = await sendAll(gateway, [
    invoice("in_1", "updated", 1),
    invoice("in_1", "paid", 2),
    invoice("in_2", "updated", 3),
    invoice("in_1", "updated", 5),
  ]);

  await gateway.deliveries("status=delivered", 4);
  expect(staleness(receiver)).toEqual([undefined, "true", undefined, undefined]);
  const [skipped] = await gateway.deliveries("status=skipped");
  expect(skipped).toMatchObject({ stale: true, attemptCount: 0, provider: { sourceId: old.id } });
  await gateway.ok("POST", `/deliveries/${skipped.id}/retry`);
  expect((await receiver.received(5))[4].headers["hookledger-stale"]).toBe("true");
});

test("a failing customer with a long partition holds up no other", async () => {
  const fails = ({ json }) => (json.data.object.customer === "cus_bad" ? 500 : 200);
  const settings = { ...byKey({ key: "customer" }), retry: { delays: ["1h"] } };
  const { gateway, receiver } = await startRelay(fails, settings);
  const of = (customer, second) => snapshotEvent({ created: T + second, object: { customer } });
  await gateway.send(of("cus_bad", 0));
  const head = await gateway.attempted();
  await Promise.all(many(200, (index) => gateway.send(of("cus_bad", index))));

  await Promise.all(many(10, (index) => gateway.send(of(`cus_${index}`, 0))));

  await gateway.deliveries("status=delivered", 10);
  expect(receiver.requests).toHaveLength(11);
  const [, ...behind] = await gateway.deliveries("status=pending", 201);
  expect(new Set(behind.map(({ blockedBy }) => blockedBy))).toEqual(new Set([head.id]));
});

test("the replay of a blocking dead letter keeps its position in a tie", async () => {
  const settings = { ...byKey({ hold: "1h", onFailure: "block" }), retry: NO_RETRY };
  const { gateway, receiver } = await startRelay(() => 500, settings);
  const sent = await sendAll(
    gateway,
    many(3, () => subscriptionEvent("sub_1", "updated", 0)),
  );
  gateway.clock.advance("1h");
  const [dead] = await gateway.deliveries("status=failed");
  receiver.respond = () => 200;

  await gateway.ok("POST", `/deliveries/${dead.id}/replay`);

  await gateway.deliveries("status=delivered", 3);
  expect(receiver.ids()).toEqual(idsOf([sent[0], ...sent]));
});

test("a tie longer than is ranked at once keeps arrival order, and loses nothing", async () => {
  const { gateway, receiver } = await startRelay(undefined, byKey({ hold: "1h" }));
  const update = (n) =>
    subscriptionEvent("sub_1", "updated", 0, { quantity: n + 1 }, { quantity: n });
  const sent = await sendAll(gateway, many(33, update));

  gateway.clock.advance("1h");

  await receiver.received(16);
  await gateway.deliveries("status=delivered", 33);
  expect(receiver.ids()).toEqual(idsOf(sent));
});

test("a large number is an exact key, and an event with no key goes by its object, or else is unordered", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await startRelay(() => passed, byKey({ key: "body.shop" }));
  const keys = ["1152921506151679042", "1152921506151679043"];
  const numbered = keys.map((key) => bodyOf(snapshotEvent({ shop: "?" })).replace('"?"', key));

  await sendAll(gateway, [
    ...numbered,
    ...[{ id: "pi_1" }, { id: undefined }].map((object) => snapshotEvent({ object })),
  ]);

  await receiver.received(4);
  const pending = await gateway.deliveries("status=pending", 4);
  open();
  expect(pending.map(({ orderKey }) => orderKey)).toEqual([...keys, "pi_1", null]);
});
