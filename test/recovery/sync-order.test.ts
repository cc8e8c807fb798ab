import { expect, test } from "vitest";
import { untilSettled } from "../delivery/fixtures.js";
import { byKey } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { SEND, startSyncScene } from "./sync-scene.js";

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
