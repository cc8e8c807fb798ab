import { expect, test } from "vitest";
import { startGateway, testClock } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { setStatus, startRelay, statusOf } from "./fixtures.js";
import { many, mostWithin } from "./partitions.js";

const burst = (gateway, count) => Promise.all(many(count, () => gateway.send()));

test("a burst, its retries and replays all keep to the rate", async () => {
  const failFirst = ({ headers }) => (headers["hookledger-attempt"] === "1" ? 500 : 200);
  const rateLimit = { count: 8, per: "200ms" };
  const settings = { rateLimit, retry: { delays: ["10ms"] }, breaker: false };
  const { gateway, receiver } = await startRelay(failFirst, settings);

  const responses = await burst(gateway, 16);
  for (const { id } of await gateway.deliveries("", 16)) {
    await gateway.ok("POST", `/deliveries/${id}/replay`);
  }

  expect(responses.filter(({ status }) => status !== 200)).toEqual([]);
  await gateway.deliveries("status=delivered", 32);
  expect(receiver.requests).toHaveLength(64);
  // Half the window, since a loaded machine can be slow to note an arrival.
  expect(
    mostWithin(
      receiver.requests.map(({ at }) => at),
      100,
    ),
  ).toBeLessThanOrEqual(8);
});

test("a restart does not open a new window", async () => {
  const clock = testClock();
  const times = [];
  const note = () => times.push(clock.now()) && 200;
  const { gateway } = await startRelay(note, { rateLimit: { count: 3, per: "1h" } }, { clock });
  await burst(gateway, 2);
  await gateway.deliveries("status=delivered", 2);
  await gateway.stop();
  clock.advance("30m");

  const again = await startGateway({ database: gateway.database, clock });
  await burst(again, 5);

  for (const count of [3, 5, 6, 7]) {
    await again.deliveries("status=delivered", count);
    clock.advance("31m");
  }
  expect(mostWithin(times, 3_600_000)).toBe(3);
});

const said = ({ logs }, words) => logs.some(({ message }) => message.includes(words));

async function startTripped(delays) {
  const relay = await startRelay(() => 500, { retry: { delays } });
  await burst(relay.gateway, 20);
  await relay.gateway.deliveries("error=server_error", 20);
  await expect.poll(() => said(relay.gateway, "breaker is open")).toBe(true);
  return relay;
}

async function trial({ gateway, receiver }) {
  const before = receiver.requests.length;
  gateway.clock.advance("5s");
  await receiver.received(before + 1);
}

test("trial attempts rotate, one at a time, and a success drains the backlog", async () => {
  const relay = await startTripped(["1h"]);
  const { gateway, receiver } = relay;
  receiver.mostOpen = 0;
  await burst(gateway, 2);

  for (let count = 0; count < 5; count++) await trial(relay);

  expect(receiver.mostOpen).toBe(1);
  expect(new Set(receiver.ids().slice(20, 25)).size).toBe(5);
  // Each had one retry, which a trial attempt has not used.
  await gateway.deliveries("status=pending", 22);
  receiver.respond = () => 200;
  await trial(relay);
  await gateway.deliveries("status=delivered", 22);
});

test("a horizon expires behind the breaker, but not for one that was never tried", async () => {
  const { gateway, receiver } = await startTripped(["1h"]);
  await burst(gateway, 5);

  gateway.clock.advance("2h");

  await expect
    .poll(async () => (await gateway.list("/deliveries?status=failed")).length)
    .toBeGreaterThanOrEqual(20);
  expect(receiver.requests.length).toBeLessThan(30);
  expect((await gateway.list("/deliveries?status=pending")).length).toBeGreaterThan(0);
});

test("a new event gets a trial attempt soon, though only the old ones fail", async () => {
  const relay = await startTripped(["1h"]);
  const old = new Set(relay.receiver.ids());
  await trial(relay);
  relay.receiver.respond = ({ json }) => (old.has(json.id) ? 500 : 200);
  await relay.gateway.send();

  await trial(relay);
  await trial(relay);

  await relay.gateway.deliveries("status=delivered");
});

test("failures that land after a disabling do not slow the backlog's way to failing", async () => {
  const { passed, open } = gate(500);
  const { gateway, receiver } = await startRelay(() => passed, { retry: { delays: ["1h"] } });
  await burst(gateway, 32);
  await receiver.received(32);
  await setStatus(gateway, "disabled");
  open();
  await gateway.deliveries("error=server_error", 32);

  await burst(gateway, 20);

  await gateway.deliveries("error=destination_disabled", 20);
  expect(await statusOf(gateway)).toBe("disabled");
});

test("one that hangs, and one with a backlog, hold up no other", async () => {
  const { gateway } = await startRelay();
  const { passed, open } = gate();
  const [hanging, limited] = [await startReceiver(() => passed), await startReceiver()];
  await gateway.destination("hanging", { url: hanging.url, timeout: "1m" });
  await gateway.destination("limited", { url: limited.url, rateLimit: { count: 1, per: "1h" } });

  await burst(gateway, 150);

  await gateway.deliveries("destination=app&status=delivered", 150);
  expect(await hanging.received(32)).toHaveLength(32);
  expect(await limited.received()).toHaveLength(1);
  open();
});
