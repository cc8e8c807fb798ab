import { expect, test } from "vitest";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";

const TRIGGER = "/sources/stripe/trigger";
const LATE = { scenario: "cancellation", late: true };
const UPDATED = "customer.subscription.updated";

async function start(settings, respond = undefined) {
  const [gateway, receiver] = [await startGateway(), await startReceiver(respond)];
  await gateway.destination("app", { url: receiver.url, ...settings });
  const stored = async () => (await gateway.list("/events")).length;
  return { gateway, receiver, stored };
}

test("a late event outwaits key order's hold, and comes after the cancellation", async () => {
  const ordering = { mode: "key", key: "customer", hold: "300ms" };
  const { gateway, receiver } = await start({ ordering });
  const { late, finalState } = await gateway.ok("POST", TRIGGER, LATE);
  expect(late.undelivered).toBe(0);
  expect(late.waitedMs).toBeGreaterThanOrEqual(300);
  const [deleted, updated] = (await receiver.received(4)).slice(2);
  expect([deleted, updated].map(({ json }) => json.data.object.status)).toEqual([
    "canceled",
    "active",
  ]);
  expect(updated.headers["hookledger-stale"]).toBe("true");
  expect(finalState.at(-1)).toEqual({
    object: "subscription",
    id: deleted.json.data.object.id,
    state: { status: "canceled" },
    lastEvent: "customer.subscription.deleted",
  });

  await gateway.ok("PATCH", "/destinations/app", { ordering: { ...ordering, hold: "1h" } });
  expect((await gateway.api("POST", TRIGGER, LATE)).body.error.code).toBe("hold_too_long");
  expect(await gateway.list("/events")).toHaveLength(4);
});

test("it waits for a slow handler, and combines with every other flag", async () => {
  const slow = gate();
  const { gateway, receiver, stored } = await start({}, () => slow.passed);
  const flags = { sameSecond: true, shuffle: true, duplicate: true };
  const response = gateway.ok("POST", TRIGGER, { ...LATE, ...flags });
  await receiver.received(6);
  expect(await stored()).toBe(6);
  slow.open();
  const { events, late } = await response;
  expect(late.undelivered).toBe(0);
  expect(events.slice(6)).toMatchObject([
    { type: UPDATED, late: true, duplicate: false },
    { type: UPDATED, late: true, duplicate: true },
  ]);
  const sent = (await receiver.received(8)).map(({ json }) => json);
  expect(sent.map(({ type }) => type).indexOf(UPDATED)).toBe(6);
  expect(new Set(sent.map(({ created }) => created)).size).toBe(1);
});

test("a failing, paused or silent handler does not keep the event back for ever", async () => {
  const settings = { ordering: { mode: "fifo" }, retry: { delays: ["1h"] } };
  const { gateway, receiver, stored } = await start(settings, () => 500);
  await gateway.destination("paused", { url: receiver.url, status: "paused" });
  const { late } = await gateway.ok("POST", TRIGGER, LATE);
  expect(late.undelivered).toBe(6);
  expect(late.waitedMs).toBeLessThan(30_000);

  const never = gate();
  receiver.respond = () => never.passed;
  await gateway.destination("silent", { url: receiver.url });
  const response = gateway.ok("POST", TRIGGER, LATE);
  await receiver.received(4);
  expect(await stored()).toBe(7);
  gateway.clock.advance("31s");
  expect((await response).late.undelivered).toBe(9);
  expect(await stored()).toBe(8);
  never.open();
});
