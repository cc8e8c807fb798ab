import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { stoppedClock } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { SURVEY_MS, setStatus, startRelay, statusOf } from "./fixtures.js";
import { many } from "./partitions.js";

const burst = (gateway, count, make = undefined) =>
  Promise.all(many(count, (index) => gateway.send(make?.(index))));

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

const HOURLY = { retry: { delays: ["1h", "1h"] } };
const isBad = ({ json }) => json.data.object.isBad === true;
const failBad = (request) => (isBad(request) ? 500 : 200);
const ofCustomer = (customer, rest = {}) => snapshotEvent({ object: { customer, ...rest } });
const openings = ({ logs }) =>
  logs.filter(({ message }) => message.includes("breaker is open")).length;

function mostAttempts(requests) {
  return Math.max(...requests.map(({ headers }) => Number(headers["hookledger-attempt"])));
}

test.for([
  ["one customer's", () => ofCustomer("cus_bad", { isBad: true })],
  [
    "one type's",
    (index) => ({ ...ofCustomer(`cus_${index}`, { isBad: true }), type: "charge.failed" }),
  ],
])(
  "%s failing events keep no other waiting, and keep their own schedule",
  async ([_whose, bad]) => {
    // The clock stands still, so no scheduled trial ever comes to help.
    const { gateway, receiver } = await startRelay(failBad, HOURLY, { clock: stoppedClock() });
    await burst(gateway, 200, bad);
    await expect.poll(() => openings(gateway)).toBe(1);

    for (let count = 1; count <= 6; count++) {
      await gateway.send(ofCustomer(`cus_good_${count}`));
      await gateway.deliveries("status=delivered", count);
    }

    await gateway.deliveries("status=pending&error=server_error", 200);
    await sleep(SURVEY_MS);
    // Each has had its first attempt, and at most one that was brought forward.
    expect(mostAttempts(receiver.requests)).toBeLessThanOrEqual(2);
    expect(openings(gateway)).toBeLessThanOrEqual(3);
  },
);

test("a pile of failing events that look like the good ones is got through in a few openings", async () => {
  const { gateway, receiver } = await startRelay(failBad, HOURLY, { clock: stoppedClock() });
  await burst(gateway, 300, () => ofCustomer("cus_1", { isBad: true }));
  await expect.poll(() => openings(gateway)).toBe(1);

  for (let count = 1; count <= 4; count++) {
    await gateway.send();
    gateway.clock.advance("1s");
    await gateway.deliveries("status=delivered", count);
    await sleep(SURVEY_MS);
  }

  await gateway.deliveries("status=pending&error=server_error", 300);
  expect(mostAttempts(receiver.requests)).toBeLessThanOrEqual(2);
});

test("a handler that is down for everyone gets only trials, and then the whole backlog", async () => {
  const { gateway, receiver } = await startRelay(() => 500, HOURLY, { clock: stoppedClock() });
  const anyone = (index) => ofCustomer(`cus_${index}`);
  await burst(gateway, 20, anyone);
  await expect.poll(() => openings(gateway)).toBe(1);

  await burst(gateway, 100, (index) => anyone(100 + index));
  await sleep(SURVEY_MS);
  expect(receiver.requests).toHaveLength(20);
  for (let count = 0; count < 3; count++) await trial({ gateway, receiver });
  await sleep(SURVEY_MS);
  expect(receiver.requests).toHaveLength(23);

  receiver.respond = () => 200;
  gateway.clock.advance("5s");
  await gateway.deliveries("status=delivered", 120);
});

test("a new URL sends the backlog without waiting out its backoff", async () => {
  const { gateway, receiver } = await startTripped(["1h"]);
  await expect
    .poll(() => gateway.database.sql("select 1 from health where failed_deliveries like '%20%'"))
    .toHaveLength(1);
  receiver.respond = ({ path }) => (path.endsWith("/new") ? 200 : 500);

  await gateway.ok("PATCH", "/destinations/app", { url: `${receiver.url}/new` });

  await gateway.deliveries("status=delivered", 20);
});

test("retries that fail after a success neither open the breaker nor disable the destination", async () => {
  const retry = { delays: ["2d", "2d", "2d", "2d"] };
  const { gateway, receiver } = await startRelay(failBad, { retry });
  for (const round of [1, 2]) {
    await burst(gateway, 15, (index) => ofCustomer(`cus_${index}`, { isBad: true }));
    await gateway.deliveries("error=server_error", 15 * round);
    await gateway.send();
    await gateway.deliveries("status=delivered", round);
  }

  for (const round of [2, 3, 4]) {
    gateway.clock.advance("49h");
    await receiver.received(2 + 30 * round);
    await sleep(SURVEY_MS);
  }

  expect(openings(gateway)).toBe(0);
  expect(await statusOf(gateway)).toBe("enabled");
});

test("retries that hang leave slots for first attempts", async () => {
  const { passed, open } = gate(500);
  const settings = { ...HOURLY, concurrency: 8, timeout: "5m", breaker: false };
  const { gateway, receiver } = await startRelay(failBad, settings);
  await burst(gateway, 30, (index) => ofCustomer(`cus_${index}`, { isBad: true }));
  await gateway.deliveries("error=server_error", 30);
  receiver.respond = (request) => (isBad(request) ? passed : 200);
  gateway.clock.advance("61m");
  await receiver.received(36);

  await burst(gateway, 10);

  await gateway.deliveries("status=delivered", 10);
  open();
});

test("so do the first attempts of a customer whose events keep failing", async () => {
  const { passed, open } = gate(500);
  const { gateway, receiver } = await startRelay(failBad, {
    ...HOURLY,
    concurrency: 8,
    timeout: "5m",
  });
  const bad = () => ofCustomer("cus_bad", { isBad: true });
  await burst(gateway, 6, bad);
  await gateway.deliveries("error=server_error", 6);
  await gateway.send();
  await gateway.deliveries("status=delivered", 1);
  receiver.respond = (request) => (isBad(request) ? passed : 200);
  await burst(gateway, 60, bad);

  await burst(gateway, 10);

  await gateway.deliveries("status=delivered", 11);
  open();
  await gateway.deliveries("error=server_error", 66);
});

test("under a rate limit, a failing customer's backlog does not use up the others' share", async () => {
  const clock = stoppedClock();
  const settings = { ...HOURLY, rateLimit: { count: 10, per: "1s" }, breaker: false };
  const { gateway } = await startRelay(failBad, settings, { clock });
  const bad = () => ofCustomer("cus_bad", { isBad: true });
  await burst(gateway, 6, bad);
  await gateway.deliveries("error=server_error", 6);
  await gateway.send();
  await gateway.deliveries("status=delivered", 1);
  await burst(gateway, 100, bad);
  await gateway.send();

  for (let window = 0; window < 3; window++) {
    clock.advance(1001);
    await sleep(2 * SURVEY_MS);
  }

  await gateway.deliveries("status=delivered", 2);
});
