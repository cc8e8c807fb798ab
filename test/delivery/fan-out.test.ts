import { expect, test, vi } from "vitest";
import { SECRET, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { NO_RETRY, setStatus, startRelay } from "./fixtures.js";

const sendMany = (gateway, count) =>
  Promise.all(Array.from({ length: count }, () => gateway.send()));

test("an event goes to each destination whose source, types and payload match", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.ok("PUT", "/sources/other", { provider: "stripe", secrets: [SECRET] });
  const destinations = {
    snapshots: {},
    invoices: { eventTypes: ["invoice.*"] },
    thin: { payload: "thin" },
    brackets: { payload: "both", eventTypes: ["v2.core.account[requirements].*"] },
    other: { sources: ["other"] },
    all: { sources: ["stripe", "other"], payload: "both" },
  };
  for (const [name, settings] of Object.entries(destinations)) {
    await gateway.destination(name, { url: `${receiver.url}/${name}`, ...settings });
  }

  await gateway.send(snapshotEvent({ id: "evt_paid", type: "invoice.paid" }));
  await gateway.send(snapshotEvent({ id: "evt_item", type: "invoiceitem.created" }));
  await gateway.send(thinEvent({ id: "evt_thin" }));
  await gateway.send(snapshotEvent({ id: "evt_other" }), { source: "other" });

  await gateway.deliveries("status=delivered", 10);
  const takers = (id) =>
    receiver.requests
      .filter((request) => request.json.id === id)
      .map((request) => request.path.split("/").at(-1))
      .sort();
  expect(takers("evt_paid")).toEqual(["all", "invoices", "snapshots"]);
  expect(takers("evt_item")).toEqual(["all", "snapshots"]);
  expect(takers("evt_thin")).toEqual(["all", "brackets", "thin"]);
  expect(takers("evt_other")).toEqual(["all", "other"]);
  expect(new Set(receiver.requests.map(({ headers }) => headers["webhook-id"])).size).toBe(10);
});

test("a burst with copies reaches the handler once an event, within its concurrency", async () => {
  const slow = () => new Promise((resolve) => setTimeout(resolve, 2, 200));
  const { gateway, receiver } = await startRelay(slow, { concurrency: 4 });
  const events = Array.from({ length: 150 }, () => snapshotEvent());

  await Promise.all([...events, ...events].map((event) => gateway.send(event)));

  await gateway.deliveries("status=delivered", events.length);
  expect(receiver.ids().sort()).toEqual(events.map((event) => event.id).sort());
  expect(receiver.mostOpen).toBeLessThanOrEqual(4);
});

test("concurrency is used in full, and a change applies to the backlog", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await startRelay(() => passed, { concurrency: 3 });
  await sendMany(gateway, 12);
  expect(await receiver.received(3)).toHaveLength(3);

  await gateway.ok("PATCH", "/destinations/app", { concurrency: 7 });
  await receiver.received(7);
  open();

  await gateway.deliveries("status=delivered", 12);
  expect(receiver.mostOpen).toBe(7);
});

test("a destination that hangs holds only its own slots, beside a healthy one", async () => {
  const { passed, open } = gate();
  const { gateway, receiver: hanging } = await startRelay(() => passed, { timeout: "5m" });
  const healthy = await startReceiver();
  await gateway.destination("healthy", { url: healthy.url });

  await sendMany(gateway, 100);

  await gateway.deliveries("destination=healthy&status=delivered", 100);
  await gateway.deliveries("destination=app&status=pending", 100);
  expect(await hanging.received(32)).toHaveLength(32);
  open();
  await gateway.deliveries("destination=app&status=delivered", 100);
  expect(hanging.requests).toHaveLength(100);
});

test("a timeout frees its slot for the next delivery", async () => {
  const settings = { concurrency: 1, timeout: "100ms", retry: NO_RETRY };
  const { gateway } = await startRelay(() => gate().passed, settings);
  await sendMany(gateway, 3);
  await gateway.deliveries("status=failed&error=timeout", 3);
  const [attempt] = (await gateway.attempted()).attempts;
  expect(attempt).toMatchObject({ responseStatus: null, hint: expect.stringContaining("100 ms") });
});

test("deliveries taken ahead of a handler that then stalls are each sent once", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await startRelay(undefined, { concurrency: 2, status: "paused" });
  receiver.respond = () => (receiver.requests.length > 30 ? passed : 200);
  await sendMany(gateway, 60);
  await setStatus(gateway, "enabled");
  await receiver.received(32);

  await setStatus(gateway, "paused");
  open();
  await gateway.deliveries("status=delivered", 32);
  await setStatus(gateway, "enabled");

  await gateway.deliveries("status=delivered", 60);
  expect(receiver.requests).toHaveLength(60);
});

test("large bodies arrive whole, also when together they pass a lane's memory limit", async () => {
  const { gateway, receiver } = await startRelay(undefined, { status: "paused" });
  const sizes = [64 * 1024, 64 * 1024 + 1, ...Array(5).fill(9 * 1024 * 1024)];
  const bodies = sizes.map((size) => Buffer.from(JSON.stringify(snapshotEvent()).padEnd(size)));
  for (const body of bodies) expect((await gateway.send(body)).status).toBe(200);

  await setStatus(gateway, "enabled");
  await gateway.deliveries("status=delivered", bodies.length);
  // This one goes straight from ingest to a free slot.
  bodies.push(Buffer.from(JSON.stringify(snapshotEvent()).padEnd(100_000)));
  await gateway.send(bodies.at(-1));

  const requests = await receiver.received(bodies.length);
  const copies = bodies.map((body) => requests.filter((sent) => sent.body.equals(body)).length);
  expect(copies).toEqual(bodies.map(() => 1));
});

async function addDestinations(gateway, count, url) {
  const settings = Array.from({ length: count }, (_item, index) => [
    `d${index}`,
    { url, sources: ["stripe"] },
  ]);
  await gateway.ok("POST", "/apply", { destinations: Object.fromEntries(settings) });
}

test("a burst to many destinations is committed in small batches, with another source's event in an early one", async () => {
  const gateway = await startGateway({ roles: ["ingest"] });
  await addDestinations(gateway, 500, (await startReceiver()).url);
  await gateway.ok("PUT", "/sources/quiet", { provider: "stripe", secrets: [SECRET] });
  const { store, committer } = gateway.core.admin;
  const { insertEvents } = store.events;
  const { passed, open } = gate();
  const inserts = vi
    .spyOn(store.events, "insertEvents")
    .mockImplementation((...args) => passed.then(() => insertEvents(...args)));
  const commits = vi.spyOn(committer, "commit");

  const sent = Array.from({ length: 24 }, () => gateway.send());
  await expect.poll(() => commits.mock.calls.length).toBe(24);
  sent.push(gateway.send(snapshotEvent(), { source: "quiet" }));
  await expect.poll(() => commits.mock.calls.length).toBe(25);
  open();

  expect((await Promise.all(sent)).filter(({ status }) => status !== 200)).toEqual([]);
  const batches = inserts.mock.calls.map(([events]) => events);
  expect(
    Math.max(...batches.map((events) => events.flatMap((event) => event.deliveries).length)),
  ).toBeLessThanOrEqual(2048);
  expect(
    batches.findIndex((events) => events.some(({ row }) => row.source === "quiet")),
  ).toBeLessThanOrEqual(2);
});

test("a large body for many destinations is in memory once", async () => {
  const { passed, open } = gate();
  const [gateway, receiver] = [await startGateway(), await startReceiver(() => passed)];
  await addDestinations(gateway, 40, receiver.url);
  const reads = vi.spyOn(gateway.core.admin.store.bodies, "readBody");

  await gateway.send(snapshotEvent({ object: { note: "x".repeat(1_000_000) } }));

  await receiver.received(40);
  expect(reads).toHaveBeenCalledOnce();
  open();
  await gateway.deliveries("status=delivered", 40);
});
