import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { gate, startReceiver } from "../support/receiver.js";
import { newSchema } from "../support/store.js";
import { expectRecovery, expectRefusing, PATIENTLY, rowsOf, SLOW, startAt } from "./fixtures.js";
import { startProxy } from "./proxy.js";

async function startBehindProxy() {
  const database = newSchema();
  const proxy = await startProxy(database.url);
  const gateway = await startAt(proxy.url, database);
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url, timeout: "2m" });
  await gateway.send();
  await gateway.deliveries("status=delivered");
  return { database, proxy, gateway, receiver };
}

test("a hung database is answered 503, and its dead connections are replaced", SLOW, async () => {
  const { proxy, gateway, receiver } = await startBehindProxy();

  proxy.hang();
  const event = await expectRefusing(gateway);

  proxy.heal();
  await expectRecovery(gateway, receiver, event);
});

test("a commit whose answer is lost is answered 503, and is delivered once", SLOW, async () => {
  const { database, proxy, gateway, receiver } = await startBehindProxy();
  const event = snapshotEvent();
  let inserting = null;
  proxy.intercept = (chunk, link) => {
    if (chunk.includes(event.id)) inserting ??= link;
    if (link === inserting && chunk.includes("commit\0")) link.silent = true;
  };

  expect((await gateway.send(event)).status).toBe(503);

  expect(await rowsOf(database, "events")).toHaveLength(2);
  await expect
    .poll(() => gateway.send(event), PATIENTLY)
    .toMatchObject({ status: 200, body: { duplicate: true } });
  await expect.poll(() => receiver.ids(), PATIENTLY).toContain(event.id);
  await gateway.deliveries("status=delivered", 2);
  expect(receiver.requests).toHaveLength(2);
});

test("one renewal that is never answered does not end a slow attempt", SLOW, async () => {
  const { proxy, gateway, receiver } = await startBehindProxy();
  const { passed, open } = gate();
  receiver.answer = () => passed;
  await gateway.send();
  await receiver.received(2);
  let renewals = 0;
  proxy.intercept = (chunk, link) => {
    if (chunk.includes('update "nodes"') && ++renewals === 1) link.silent = true;
  };

  await expect.poll(() => renewals, PATIENTLY).toBeGreaterThan(2);
  open();

  expect((await gateway.attempted()).status).toBe("delivered");
  expect(receiver.requests).toHaveLength(2);
});
