import { expect, test } from "vitest";
import { untilSettled } from "../delivery/fixtures.js";
import { byKey } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { ended } from "./scene.js";
import { rowsOf, SEND, startSyncScene } from "./sync-scene.js";

const ORDERINGS = [
  ["no order", {}],
  ["fifo", { ordering: { mode: "fifo" } }],
  ["key order", byKey()],
];

function real(clock, status, secondsAgo = 0) {
  return snapshotEvent({
    type: "customer.subscription.updated",
    created: Math.floor(clock.now() / 1000) - secondsAgo,
    object: { id: "sub_1", object: "subscription", status },
  });
}

test.each(ORDERINGS)(
  "with %s, a synced event never undoes a newer real one",
  async (_name, order) => {
    const { clock, stripe, gateway, receiver, sync } = await startSyncScene({
      ...order,
      retry: { delays: ["1h"] },
    });
    stripe.add("subscription", "sub_1", { status: "active" });
    let row = "";
    let failures = 1;
    receiver.respond = ({ json }) => {
      if (failures-- > 0) return 500;
      row = json.data.object.status;
      return 200;
    };
    await sync(SEND);
    await gateway.attempted();

    await gateway.send(real(clock, "canceled"));
    clock.advance("1h");

    await untilSettled(gateway);
    expect(row).toBe("canceled");
  },
);

test("one that was overtaken is skipped, and a person's retry sends it marked stale", async () => {
  const { clock, stripe, gateway, receiver, sync } = await startSyncScene({
    retry: { delays: ["1h"] },
  });
  stripe.add("subscription", "sub_1", { status: "active" });
  receiver.respond = () => 500;
  await sync(SEND);
  await gateway.attempted();
  receiver.respond = () => 200;
  await gateway.send(real(clock, "canceled"));
  await gateway.deliveries("status=delivered");

  clock.advance("1h");

  const [skipped] = await gateway.deliveries("status=skipped");
  expect(skipped.stale).toBe(true);
  await gateway.ok("POST", `/deliveries/${skipped.id}/retry`);
  expect((await receiver.received(3))[2].headers["hookledger-stale"]).toBe("true");
});

test.each(ORDERINGS)(
  "with %s, it repairs after an event that the handler has just dropped",
  async (_name, order) => {
    const { clock, stripe, gateway, receiver, sync } = await startSyncScene(order);
    stripe.add("subscription", "sub_1", { status: "active" });
    await gateway.send(real(clock, "active"));
    await gateway.deliveries("status=delivered");

    await sync(SEND);

    const [, { headers }] = await receiver.received(2);
    expect([headers["hookledger-origin"], headers["hookledger-stale"]]).toEqual([
      "synced",
      undefined,
    ]);
  },
);

test("under key order, an older real event that comes after it is stale", async () => {
  const { clock, stripe, gateway, receiver, sync } = await startSyncScene(byKey());
  stripe.add("subscription", "sub_1", { status: "active" });
  await sync(SEND);
  await gateway.deliveries("status=delivered");

  await gateway.send(real(clock, "incomplete", 60));

  expect((await receiver.received(2))[1].headers["hookledger-stale"]).toBe("true");
});

test("with no order, a repair waits for an older event that is still being retried", async () => {
  const { clock, stripe, gateway, receiver, sync } = await startSyncScene({
    retry: { delays: ["1h"] },
  });
  stripe.add("subscription", "sub_1", { status: "active" });
  receiver.respond = () => 500;
  await gateway.send(real(clock, "past_due", 60));
  await gateway.attempted();
  receiver.respond = () => 200;

  await sync(SEND);

  const [{ id }] = await gateway.list("/deliveries?origin=synced");
  const waitingFor = async () => (await gateway.ok("GET", `/deliveries/${id}`)).waitingFor;
  await expect.poll(waitingFor).toContain("earlier event");
  clock.advance("1h");
  await untilSettled(gateway);
  const statuses = receiver.requests.map(({ json }) => json.data.object.status);
  expect(statuses).toEqual(["past_due", "past_due", "active"]);
});

/** Each customer has the active subscription `sub_new_N`, and one with this status. */
function addPairs(stripe, statuses) {
  return statuses.map((status, index) => {
    const customer = `cus_${index}`;
    const old = stripe.add("subscription", `sub_old_${index}`, { customer, status });
    return [old, stripe.add("subscription", `sub_new_${index}`, { customer, status: "active" })];
  });
}

const plansOf = ({ requests }) => [
  ...new Map(requests.map(({ json }) => [json.data.object.customer, json.data.object.id])).values(),
];

test("by customer, the repair of an old subscription is followed by the current one", async () => {
  const { stripe, gateway, receiver, sync } = await startSyncScene({
    ...byKey({ key: "customer" }),
    retry: { delays: ["10ms"] },
  });
  const pairs = addPairs(stripe, ["canceled", "unpaid", "incomplete"]);
  let failures = 1;
  receiver.respond = () => (failures-- > 0 ? 500 : 200);
  const against = [
    { id: "sub_old_0", status: "active" },
    ...rowsOf(pairs.map(([, current]) => current)),
  ];

  const { result } = await sync({ ...SEND, against });

  expect(result).toMatchObject({ sent: 3, resent: 3 });
  await untilSettled(gateway);
  expect(plansOf(receiver).sort()).toEqual(["sub_new_0", "sub_new_1", "sub_new_2"]);
  expect(result.warnings.join()).not.toContain("--order-key");
});

test("an import ends with each customer's current subscription, and warns where order cannot ensure it", async () => {
  const { stripe, gateway, receiver, sync } = await startSyncScene();
  addPairs(stripe, ["canceled", "unpaid", "incomplete", "paused"]);

  const { result } = await sync(SEND);

  await untilSettled(gateway);
  expect(result).toMatchObject({ sent: 8, resent: 0 });
  expect(plansOf(receiver).filter((id) => id.includes("old"))).toEqual([]);
  expect(result.warnings.join()).toMatch(/4 ended or lapsed.*jobs send.*--order-key customer/);
});

test("a missing subscription that has ended since the comparison is not sent", async () => {
  const { stripe, gateway, sync } = await startSyncScene();
  const [[old, current]] = addPairs(stripe, ["incomplete"]);
  const compared = await sync({ destination: "app", against: rowsOf([current]) });
  old.status = "incomplete_expired";

  const sent = await ended(gateway, await gateway.ok("POST", `/jobs/${compared.id}/send`));

  expect(sent.result).toMatchObject({ toSend: 1, sent: 0 });
});
