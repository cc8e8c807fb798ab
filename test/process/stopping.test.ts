import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startServe } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";
import { stop } from "./fixtures.js";

const MOST_EVENTS = 900;

/** Sends over 16 connections, and signals the gateway once it has acknowledged 300 events. */
async function interruptUnderLoad(gateway, signal) {
  const acknowledged = [];
  let sent = 0;
  async function sender() {
    while (sent++ < MOST_EVENTS) {
      const event = snapshotEvent();
      const response = await gateway.send(event).catch(() => undefined);
      if (response?.status !== 200) return;
      if (acknowledged.push(event.id) === 300) gateway.child.kill(signal);
    }
  }
  await Promise.all(Array.from({ length: 16 }, sender));
  expect(acknowledged.length).toBeGreaterThanOrEqual(300);
  return acknowledged;
}

async function expectAllDelivered(gateway, receiver, acknowledged) {
  await gateway.deliveries("status=pending", 0);
  const arrived = new Set(receiver.ids());
  expect(acknowledged.filter((id) => !arrived.has(id))).toEqual([]);
  const webhookIds = new Set(receiver.requests.map(({ headers }) => headers["webhook-id"]));
  expect(webhookIds.size).toBe(arrived.size);
}

test("after kill -9 under load, a restart delivers everything that was acknowledged", async () => {
  const receiver = await startReceiver(() =>
    receiver.requests.length > 100 ? gate().passed : 200,
  );
  const first = await startServe(["--forward-to", receiver.url]);
  const acknowledged = await interruptUnderLoad(first, "SIGKILL");
  await first.exited;
  expect(receiver.requests.length).toBeLessThan(acknowledged.length);

  receiver.respond = () => 200;
  await expectAllDelivered(await startServe([], { cwd: first.cwd }), receiver, acknowledged);
});

test("a kill between an attempt and its record repeats the attempt under its id", async () => {
  const { passed, open } = gate();
  const receiver = await startReceiver(() => passed);
  const first = await startServe(["--forward-to", receiver.url]);
  await first.send();
  await receiver.received();
  // Frozen, it cannot record the response that the handler now gives.
  first.child.kill("SIGSTOP");
  open();
  await expect.poll(() => receiver.open).toBe(0);
  await stop(first, "SIGKILL");

  const second = await startServe([], { cwd: first.cwd });

  const [{ id }] = await second.deliveries("status=delivered");
  expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
});

test.each(["SIGTERM", "SIGINT"])("%s finishes what is in flight, and exits 0", async (signal) => {
  const { passed, open } = gate();
  const receiver = await startReceiver(() => passed);
  const first = await startServe(["--forward-to", receiver.url]);
  await first.ok("PATCH", "/destinations/default", { concurrency: 2 });
  for (let sent = 0; sent < 5; sent++) await first.send();
  await receiver.received(2);

  first.child.kill(signal);
  await expect.poll(() => first.stderr).toContain("Stopping");
  first.child.kill(signal);
  await expect(first.send()).rejects.toThrow();
  expect(receiver.open).toBe(2);
  open();
  expect(await first.exited).toBe(0);

  const second = await startServe([], { cwd: first.cwd });
  const delivered = await second.deliveries("status=delivered", 5);
  expect(delivered.map((delivery) => delivery.attemptCount)).toEqual([1, 1, 1, 1, 1]);
  expect(receiver.requests).toHaveLength(5);
});

test("SIGTERM under load loses nothing, and repeats nothing", async () => {
  const receiver = await startReceiver();
  const first = await startServe(["--forward-to", receiver.url]);
  const acknowledged = await interruptUnderLoad(first, "SIGTERM");
  expect(await first.exited).toBe(0);
  expect(first.stderr).not.toMatch(/"level":"(warn|error)"/);

  await expectAllDelivered(await startServe([], { cwd: first.cwd }), receiver, acknowledged);
  expect(new Set(receiver.ids()).size).toBe(receiver.requests.length);
});
