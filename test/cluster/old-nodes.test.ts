/** The manual's upgrade, beside real nodes of format 1. It needs their build: see docs/contributing.md. */
import { expect, test } from "vitest";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { runCli, SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema, storedBytes } from "../support/store.js";

const main = process.env.TEST_FORMAT_1;
const env = { ...SERVE_ENV, HOOKLEDGER_ENCRYPTION_KEY: ENCRYPTION_KEY };

test.runIf(main)("one node at a time, under load, nothing is lost or misread", async () => {
  const database = newSchema();
  const startOld = (...more) => startServe([...database.flags, ...more], { env, main });
  const receiver = await startReceiver(() => ({ body: "response-text" }));
  const [delivering, ingesting] = [await startOld(), await startOld("--roles", "ingest")];
  await delivering.destination("same", {
    url: `${receiver.url}/same`,
    ordering: { mode: "key", hold: "0s" },
  });
  await delivering.destination("changed", {
    url: `${receiver.url}/changed`,
    transform: "{'id': id}",
  });

  const accepted = new Map();
  async function send(node, count = 1) {
    const statuses = new Set();
    for (let sent = 0; sent < count; sent++) {
      const event = snapshotEvent({ object: { id: `in_${sent % 7}`, note: "body-text" } });
      const { status } = await node.send(event);
      if (status === 200) accepted.set(event.id, event);
      statuses.add(status);
    }
    return [...statuses];
  }
  const allDelivered = (node) =>
    expect.poll(() => node.list("/deliveries?status=pending")).toEqual([]);

  // A new node that only ingests, so that the old one must deliver what it writes.
  const load = send(ingesting, 300);
  const newIngest = await startServe([...database.flags, "--roles", "ingest"], { env });
  await newIngest.ok("PATCH", "/destinations/same", { timeout: "9s" });
  expect([await load, await send(newIngest, 50)]).toEqual([[200], [200]]);
  await allDelivered(delivering);
  await delivering.ok("PATCH", "/destinations/same", { timeout: "8s" });

  // An old node can still restart, and reads what a new one delivered.
  delivering.child.kill("SIGTERM");
  await delivering.exited;
  const fresh = await startServe(database.flags, { env });
  expect(fresh.stdout).toContain("hookledger store upgrade");
  await send(ingesting, 50);
  await allDelivered(fresh);
  const restarted = await startOld();
  const [newest] = await restarted.list("/deliveries?destination=changed");
  const { attempts } = await restarted.ok("GET", `/deliveries/${newest.id}`);
  expect(attempts).toMatchObject([{ responseBody: "response-text" }]);

  const loads = [ingesting, restarted, fresh].map((node) => send(node, 300));
  expect((await runCli(["store", "upgrade", ...database.flags])).code).toBe(0);
  expect((await Promise.all(loads)).at(-1)).toEqual([200]);
  expect(await send(newIngest, 20)).toEqual([200]);
  for (const old of [ingesting, restarted]) {
    expect(await send(old)).toEqual([503]);
    await expect.poll(async () => (await fetch(`${old.url}/readyz`)).status).toBe(503);
    for (const [method, path, body] of [
      ["GET", `/events/${newest.eventId}/body`],
      ["GET", `/deliveries/${newest.id}`],
      ["GET", "/events/export"],
      ["POST", `/deliveries/${newest.id}/replay`],
      ["POST", "/customers/cus_1/erase"],
      ["PATCH", "/destinations/same", { timeout: "7s" }],
    ]) {
      const status = await old.api(method, path, body).then(
        (response) => response.status,
        () => 500,
      );
      expect(status, path).toBeGreaterThanOrEqual(500);
    }
  }
  await expect(startOld()).rejects.toThrow(/newer than this Hookledger knows/);

  await allDelivered(fresh);
  await expect.poll(async () => (await fresh.ok("GET", "/store")).conversion).toBeNull();
  for (const path of ["same", "changed"]) {
    const requests = receiver.requests.filter((request) => request.path.endsWith(path));
    expect(new Set(requests.map(({ json }) => json.id))).toEqual(new Set(accepted.keys()));
    for (const { json, body } of requests) {
      const expected =
        path === "same" ? bodyOf(accepted.get(json.id)) : JSON.stringify({ id: json.id });
      expect(body.toString()).toBe(expected.toString());
    }
  }
  const stored = await storedBytes(database);
  expect(["body-text", "response-text"].filter((text) => stored.includes(text))).toEqual([]);
});
