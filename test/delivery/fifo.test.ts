import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { NO_RETRY, setStatus, startRelay, statusOf } from "./fixtures.js";
import { byKey, idsOf, many, sendAll, subscriptionEvent, T } from "./partitions.js";

const ordering = { mode: "fifo" };

/** The provider's times run backwards, and must not matter. */
const events = (count) => many(count, (index) => snapshotEvent({ created: T - index }));

test("arrival order holds across retries and a restart, with one in flight", async () => {
  const fails = ({ headers, json }) => json.created % 4 === 0 && headers["hookledger-attempt"] < 2;
  const settings = { ordering, retry: { delays: ["1h"] } };
  const { gateway, receiver } = await startRelay((r) => (fails(r) ? 500 : 200), settings);
  const sent = await sendAll(gateway, events(8));
  await gateway.deliveries("status=pending&error=server_error");
  const [head, next] = await gateway.deliveries("status=pending", 8);
  expect(head.blockedBy).toBeNull();
  expect(await gateway.ok("GET", `/deliveries/${next.id}`)).toMatchObject({
    blockedBy: head.id,
    waitingFor: `It is in line behind ${head.id}.`,
  });

  await gateway.stop();
  const again = await startGateway({ database: gateway.database, clock: gateway.clock });
  again.clock.advance("1h");
  await again.deliveries("status=delivered", 4);
  await again.deliveries("status=pending&error=server_error");
  again.clock.advance("1h");

  await again.deliveries("status=delivered", 8);
  expect(receiver.ids()).toEqual([0, 0, 1, 2, 3, 4, 4, 5, 6, 7].map((index) => sent[index].id));
  expect(receiver.mostOpen).toBe(1);
});

async function startBlocked(settings = {}) {
  const relay = await startRelay(() => 500, { ordering, retry: NO_RETRY, ...settings });
  const sent = await sendAll(relay.gateway, events(4));
  const [dead] = await relay.gateway.deliveries("status=failed");
  const behind = await relay.gateway.deliveries("status=pending", 3);
  relay.receiver.respond = () => 200;
  return { ...relay, ids: idsOf(sent), dead, behind };
}

test.each([
  ["retry", 0],
  ["replay", 0],
  ["discard", 1],
])("a dead letter blocks the partition until a %s", async (action, from) => {
  const { gateway, receiver, ids, dead, behind } = await startBlocked();
  expect(await gateway.ok("GET", `/deliveries/${behind[2].id}`)).toMatchObject({
    blockedBy: dead.id,
    waitingFor: expect.stringContaining(`The dead letter ${dead.id} blocks`),
  });

  await gateway.ok("POST", `/deliveries/${dead.id}/${action}`);

  await gateway.deliveries("status=delivered", 4 - from);
  expect(receiver.ids()).toEqual([ids[0], ...ids.slice(from)]);
});

test("changing onFailure to continue lets the partition pass its dead letter", async () => {
  const { gateway, receiver, ids } = await startBlocked();
  receiver.respond = ({ json }) => (json.id === ids[1] ? 500 : 200);

  await gateway.ok("PATCH", "/destinations/app", {
    ordering: { ...ordering, onFailure: "continue" },
  });

  await gateway.deliveries("status=delivered", 2);
  await gateway.deliveries("status=failed", 2);
  expect(receiver.ids()).toEqual(ids);
});

test("deleting a blocked destination discards those behind the dead letter", async () => {
  const { gateway } = await startBlocked();

  await gateway.ok("DELETE", "/destinations/app");

  await gateway.deliveries("status=discarded", 3);
  await gateway.deliveries("status=failed", 1);
});

test("a disabled destination's backlog waits, and goes in order", async () => {
  const settings = { ordering: { ...ordering, onFailure: "continue" } };
  const { gateway, receiver } = await startRelay(() => 410, settings);
  const sent = await sendAll(gateway, events(4));
  await expect.poll(() => statusOf(gateway)).toBe("disabled");
  gateway.clock.advance("10d");
  sent.push(...(await sendAll(gateway, events(1))));
  await gateway.deliveries("status=failed", 1);

  receiver.respond = () => 200;
  await setStatus(gateway, "enabled");

  await gateway.deliveries("status=delivered", 4);
  expect(receiver.ids()).toEqual(idsOf(sent));
});

test.each([
  ["fifo", { ordering }, [0, 1, 2]],
  ["an object", byKey(), [2, 1, 0]],
  ["a path", byKey({ key: "body.data.object.id" }), [2, 1, 0]],
])("a backlog takes on the order of %s", async (_name, settings, expected) => {
  const { gateway, receiver } = await startRelay(undefined, { status: "paused" });
  const sent = await sendAll(
    gateway,
    many(3, (n) => subscriptionEvent("sub_1", "updated", -n)),
  );

  await gateway.ok("PATCH", "/destinations/app", { ...settings, status: "enabled" });

  await gateway.deliveries("status=delivered", 3);
  expect(receiver.ids()).toEqual(expected.map((index) => sent[index].id));
});

test("discarding the one in flight does not let the next start beside it", async () => {
  const { passed, open } = gate(500);
  const { gateway, receiver } = await startRelay(() => passed, { ordering });
  const sent = await sendAll(gateway, events(2));
  await receiver.received();
  const [first, second] = await gateway.deliveries("status=pending", 2);

  await gateway.ok("POST", `/deliveries/${first.id}/discard`);
  await gateway.ok("POST", `/deliveries/${second.id}/retry`);
  expect(await gateway.deliveries("status=pending")).toMatchObject([{ blockedBy: first.id }]);
  receiver.respond = () => 200;
  open();

  await gateway.deliveries("status=delivered");
  expect(receiver.ids()).toEqual(idsOf(sent));
  expect(receiver.mostOpen).toBe(1);
});
