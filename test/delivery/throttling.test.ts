import { setTimeout as sleep } from "node:timers/promises";
import { expect, inject, test, vi } from "vitest";
import { startGateway, stoppedClock, testClock } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { SURVEY_MS, startRelay } from "./fixtures.js";
import { many, mostWithin } from "./partitions.js";

const burst = (gateway, count) => Promise.all(many(count, () => gateway.send()));

test("a burst, its retries and replays all keep to the rate", async () => {
  const failFirst = ({ headers }) => (headers["hookledger-attempt"] === "1" ? 500 : 200);
  const rateLimit = { count: 16, per: "600ms" };
  const settings = { rateLimit, retry: { delays: ["10ms"] }, breaker: false };
  const { gateway, receiver } = await startRelay(failFirst, settings);

  const responses = await burst(gateway, 16);
  for (const { id } of await gateway.deliveries("", 16)) {
    await gateway.ok("POST", `/deliveries/${id}/replay`);
  }

  expect(responses.filter(({ status }) => status !== 200)).toEqual([]);
  await gateway.deliveries("status=delivered", 32);
  expect(receiver.requests).toHaveLength(64);
  const starts = [];
  for (const { id } of await gateway.list("/deliveries?limit=100")) {
    const { attempts } = await gateway.ok("GET", `/deliveries/${id}`);
    starts.push(...attempts.map(({ at }) => Date.parse(at)));
  }
  expect(mostWithin(starts, 600)).toBe(16);
});

test("the handler sees no more than the limit in any whole window", async () => {
  const clock = stoppedClock();
  const times = [];
  const note = () => times.push(clock.now()) && 200;
  const { gateway } = await startRelay(note, { rateLimit: { count: 8, per: "200ms" } }, { clock });
  await burst(gateway, 24);

  // On PostgreSQL the gateway's clock follows the server's, and can gain a millisecond on the test's.
  const step = inject("engine") === "sqlite" ? 100 : 80;
  // Time stands still until the handler has had all that the limit allows, and a survey has passed.
  for (const count of [8, 8, 8, 16, 16, 16, 24]) {
    await gateway.deliveries("status=delivered", count);
    await sleep(SURVEY_MS);
    clock.advance(step);
  }
  expect(mostWithin(times, 201)).toBe(8);
});

test("requests that waited for a slow transform count from when they left, across a restart", async () => {
  const clock = stoppedClock();
  const times = [];
  const note = () => times.push(clock.now()) && 200;
  const settings = { rateLimit: { count: 3, per: "1m" }, transform: "{ 'id': id }" };
  const { gateway } = await startRelay(note, settings, { clock });
  const { transformer } = gateway.core.admin;
  const run = transformer.run.bind(transformer);
  const { passed, open } = gate();
  const slow = vi
    .spyOn(transformer, "run")
    .mockImplementation((...args) => passed.then(() => run(...args)));
  await burst(gateway, 6);
  await expect.poll(() => slow.mock.calls.length).toBe(3);
  clock.advance("50s");
  open();
  await gateway.deliveries("status=delivered", 3);
  await gateway.stop();
  clock.advance("30s");

  const again = await startGateway({ database: gateway.database, clock });
  await sleep(2 * SURVEY_MS);
  clock.advance("31s");

  await again.deliveries("status=delivered", 6);
  expect(mostWithin(times, 60_000)).toBe(3);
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
