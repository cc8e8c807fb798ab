import { expect } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { gate, startReceiver } from "../support/receiver.js";
import { newSchema } from "../support/store.js";
import {
  expectRecovery,
  expectRefusing,
  PATIENTLY,
  rowsOf,
  startAt,
  testTogether,
} from "./fixtures.js";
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

async function hung() {
  const { proxy, gateway, receiver } = await startBehindProxy();

  proxy.hang();
  const crowd = Array.from({ length: 20 }, () => gateway.send());
  const event = await expectRefusing(gateway);
  for (const response of await Promise.all(crowd)) expect(response.status).toBe(503);

  proxy.heal();
  await expectRecovery(gateway, receiver, event);
  expect(await gateway.list("/events"), "refused events do not wait in memory").toHaveLength(2);
}

async function lostCommit() {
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
}

async function lostRenewal() {
  const { proxy, gateway, receiver } = await startBehindProxy();
  const { passed, open } = gate();
  receiver.respond = () => passed;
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
}

testTogether("a node outlasts connections that go silent", {
  "a hung database gives a 503, and its dead connections are replaced": hung,
  "a commit whose reply is lost gives a 503, and is delivered once": lostCommit,
  "one renewal that gets no reply does not end a slow attempt": lostRenewal,
});
