import { expect, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { many } from "../delivery/partitions.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { rowsOf, startPair } from "./fixtures.js";

const NEW_SECRET = "whsec_anotherSecret0123456789abcdefgh";

/** A second node that hears no notifications, and whose reads of the store a test can stop. */
async function startDeafPair(options = {}) {
  const a = await startGateway();
  const link = { isCut: false };
  async function open() {
    const store = await a.database.open();
    const cuttable =
      (operation) =>
      (...args) =>
        link.isCut ? Promise.reject(storeUnavailable("the test cut it off.")) : operation(...args);
    return {
      ...store,
      notifications: undefined,
      catalog: { ...store.catalog, readResources: cuttable(store.catalog.readResources) },
      cluster: { ...store.cluster, renewNode: cuttable(store.cluster.renewNode) },
    };
  }
  return { a, b: await startGateway({ database: { open }, ...options }), link };
}

test("a node that only ingests obeys a new key, a revoked key and a new secret at once", async () => {
  const { a, b } = await startDeafPair({ roles: ["ingest"] });
  const { id, key } = await a.ok("POST", "/keys", { scope: "read" });
  const access = async () => (await b.api("GET", "/events", undefined, { key })).status;
  expect(await access()).toBe(200);

  await a.ok("DELETE", `/keys/${id}`);
  expect(await access()).toBe(401);

  await a.ok("POST", "/sources/stripe/roll-secret", { secret: NEW_SECRET, overlap: "0s" });
  expect((await b.send()).body.error?.code).toBe("signature_mismatch");
});

test("a node that is cut off holds up the answer for its lease, and by then refuses what was revoked", async () => {
  const { a, b, link } = await startDeafPair({ roles: ["ingest"] });
  const { id, key } = await a.ok("POST", "/keys", { scope: "read" });
  const access = async () => (await b.api("GET", "/events", undefined, { key })).status;
  link.isCut = true;
  expect(await access()).toBe(200);

  await Promise.all([
    a.ok("DELETE", `/keys/${id}`),
    a.ok("POST", "/sources/stripe/roll-secret", { secret: NEW_SECRET, overlap: "0s" }),
  ]);

  expect(await access()).toBe(503);
  expect((await b.send(snapshotEvent(), { secret: SECRET })).status).toBe(503);
  link.isCut = false;
  expect(await access()).toBe(401);
  expect((await b.send(snapshotEvent(), { secret: NEW_SECRET })).status).toBe(200);
});

test("an event that is routed again after an edit is judged by its source's new mode", async () => {
  const [a, b] = await startPair();
  await a.destination("app", { url: (await startReceiver()).url });
  const { events } = b.core.admin.store;
  const insert = events.insertEvents;
  vi.spyOn(events, "insertEvents").mockImplementationOnce(async (...args) => {
    await a.ok("PATCH", "/sources/stripe", { mode: "live" });
    return insert(...args);
  });

  expect((await b.send(snapshotEvent({ livemode: false }))).status).toBe(200);

  expect(await a.list("/deliveries")).toEqual([]);
});

test("a backfill or a replay that was worked out under the old ordering gets the new one", async () => {
  const [a, b] = await startPair();
  await Promise.all(many(5, () => a.send()));
  await a.destination("app", { url: (await startReceiver()).url, status: "paused" });
  await a.core.admin.jobs.routine.stop();
  function editDuring(subject, name, ordering) {
    const operation = subject[name];
    vi.spyOn(subject, name).mockImplementationOnce(async (...args) => {
      await a.ok("PATCH", "/destinations/app", { ordering });
      return operation(...args);
    });
  }
  const keys = async () => (await rowsOf(a.database, "queue")).map((row) => row.order_key);

  editDuring(b.core.admin.store.jobs, "stepJob", { mode: "fifo" });
  await b.ok("POST", "/jobs", {
    action: "backfill",
    destination: "app",
    filter: { source: "stripe" },
  });
  await expect.poll(keys).toEqual(many(5, () => ""));

  editDuring(b.core.admin.store.queue, "replayDelivery", { mode: "key", key: "customer" });
  await b.ok("POST", `/deliveries/${(await b.list("/deliveries"))[0].id}/replay`);
  expect(await keys()).toEqual(many(6, () => "cus_1"));
});

test.for([
  ["fifo", { ordering: { mode: "fifo" } }, 1],
  ["a lower concurrency", { concurrency: 2 }, 2],
])(
  "under %s, two nodes start nothing beside the attempts that were running",
  async ([_name, edit, most]) => {
    const { a, b } = await startDeafPair();
    const { passed, open } = gate();
    const receiver = await startReceiver(() => passed);
    await a.destination("app", { url: receiver.url, concurrency: 8, status: "paused" });
    await Promise.all(many(40, () => b.send()));
    await a.ok("PATCH", "/destinations/app", { status: "enabled" });
    await receiver.received(8);

    await a.ok("PATCH", "/destinations/app", edit);
    let [running, mostRunning] = [0, 0];
    receiver.respond = async () => {
      mostRunning = Math.max(mostRunning, ++running);
      await new Promise((resolve) => setTimeout(resolve, 10));
      running--;
      return 200;
    };
    open();

    await a.deliveries("status=delivered", 40);
    expect(mostRunning).toBeLessThanOrEqual(most);
    expect(receiver.requests).toHaveLength(40);
  },
);
