import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { runJob, sendEach, startScene } from "./scene.js";

const storedIds = async (gateway) =>
  (await gateway.list("/events?limit=1000")).map(({ provider }) => provider.sourceId).reverse();

/** A start prunes at once. */
async function restartAfter(gateway, wait) {
  await gateway.stop();
  gateway.clock.advance(wait);
  return startGateway({ database: gateway.database, clock: gateway.clock });
}

test("pruning keeps what is pending, dead or young, and dedupe outlives the bodies", async () => {
  const { gateway, receiver } = await startScene();
  await gateway.destination("held", { url: receiver.url, eventTypes: ["held"], status: "paused" });
  receiver.respond = ({ json }) => (json.type === "dead" ? 500 : 200);
  const delivered = snapshotEvent();
  await gateway.send(delivered);
  const [dead] = await sendEach(gateway, 1, { type: "dead" });
  const [pending] = await sendEach(gateway, 1, { type: "held" });
  gateway.clock.advance("2d");
  const [young] = await sendEach(gateway, 1);
  await gateway.deliveries("status=delivered", 3);
  await gateway.deliveries("status=failed");

  const later = await restartAfter(gateway, "29d");
  await expect.poll(() => storedIds(later)).toEqual([dead, pending, young]);
  expect((await later.send(delivered)).body.duplicate).toBe(true);
  expect((await later.ok("GET", `/events/${dead}/body`)).id).toBe(dead);

  const last = await restartAfter(later, "60d");
  await expect.poll(async () => (await last.send(delivered)).body.duplicate).toBe(false);
  expect((await last.send(snapshotEvent({ id: dead }))).body.duplicate).toBe(true);
});

test.runIf(inject("engine") === "sqlite")("pruned space is used again", async () => {
  let gateway = await startGateway();
  const file = gateway.core.admin.store.location;
  const sizes = [];
  for (let round = 0; round < 2; round++) {
    await sendEach(gateway, 6, { object: { note: randomBytes(500_000).toString("base64") } });
    gateway = await restartAfter(gateway, "31d");
    sizes.push(statSync(file).size);
    await expect.poll(() => storedIds(gateway)).toEqual([]);
  }
  expect(sizes[0]).toBeGreaterThan(3_000_000);
  expect(sizes[1]).toBeLessThan(sizes[0] * 1.1);
});

test("erasure takes bodies, transform outputs and responses, even one that is still to come", async () => {
  const settings = { transform: "{'to': data.object.email, 'type': type}" };
  const { gateway, receiver } = await startScene({ settings });
  const slow = gate();
  receiver.respond = async ({ json: { to, type } }) => {
    if (type === "slow") await slow.passed;
    return { status: type === "fine" ? 200 : 500, body: `Hello ${to}` };
  };
  const object = { customer: "cus_gone", email: "gone@example.com" };
  for (const type of ["fine", "dead", "slow"]) await sendEach(gateway, 1, { type, object });
  const [kept] = await sendEach(gateway, 1, {
    type: "fine",
    object: { email: "kept@example.com" },
  });
  await receiver.received(4);
  await gateway.deliveries("status=pending", 1);

  expect(await gateway.ok("POST", "/customers/cus_gone/erase")).toEqual({
    events: 3,
    discarded: 2,
  });
  slow.open();
  const late = await gateway.attempted(1, "provider.eventType=slow");
  expect(late).toMatchObject({ status: "discarded", attempts: [{ responseStatus: 500 }] });
  for (const path of ["/timeline/cus_gone", "/events/export"]) {
    expect((await gateway.api("GET", path)).text).not.toContain(object.email);
  }
  for (const [method, path] of [
    ["GET", `/events/${late.eventId}/body`],
    ["GET", `/deliveries/${late.id}/body`],
    ["POST", `/deliveries/${late.id}/retry`],
    ["POST", `/deliveries/${late.id}/replay`],
  ]) {
    expect((await gateway.api(method, path)).body.error.code).toBe("erased");
  }
  const replay = { action: "replay", filter: { customerId: "cus_gone" } };
  expect((await runJob(gateway, replay)).total).toBe(0);
  expect((await gateway.api("GET", `/timeline/${kept}`)).text).toContain("Hello kept@example.com");
  expect(await gateway.list("/audit")).toContainEqual(
    expect.objectContaining({ action: "customer.erase", subject: "cus_gone" }),
  );

  for (const table of ["event_bodies", "transform_outputs", "delivery_attempts"]) {
    const rows = await gateway.database.sql(`select sealed from ${table} where sealed is not null`);
    expect(rows, table).toHaveLength(1);
  }
});

test("a deleted project's dead letters are pruned", async () => {
  const { gateway, receiver } = await startScene();
  receiver.respond = () => 500;
  const { key } = await gateway.ok("PUT", "/projects/old", {});
  const ok = (method, path, body) => gateway.ok(method, path, body, { key });
  await ok("PUT", "/sources/shop", { provider: "stripe" });
  const settings = { url: receiver.url, sources: ["shop"], retry: { delays: [] } };
  await ok("PUT", "/destinations/app", settings);
  await ok("POST", "/sources/shop/trigger", { type: "invoice.paid" });
  await expect
    .poll(async () => (await ok("GET", "/deliveries?status=failed")).data)
    .toHaveLength(1);
  const projectId = gateway.core.admin.catalog.get("project", 0, "old").id;
  for (const path of ["/destinations/app", "/sources/shop"]) await ok("DELETE", path);
  await gateway.ok("DELETE", "/projects/old");
  const stored = async ({ core }) =>
    (await core.admin.store.history.listEvents(projectId, { limit: 9 })).data;
  expect(await stored(gateway)).toHaveLength(1);

  const later = await restartAfter(gateway, "31d");
  await expect.poll(() => stored(later)).toEqual([]);
});
