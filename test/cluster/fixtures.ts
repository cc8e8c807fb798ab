import { expect, test } from "vitest";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runSql } from "../support/postgres-server.js";
import { SERVE_ENV, startServe } from "../support/process.js";
import { ENCRYPTION_KEY, newSchema } from "../support/store.js";

export const NODE_ENV = { ...SERVE_ENV, HOOKLEDGER_ENCRYPTION_KEY: ENCRYPTION_KEY };

/** Long enough for a lease to run out on a loaded machine. */
export const PATIENTLY = { timeout: 40_000, interval: 100 };
export const SLOW = { timeout: 180_000 };

/**
 * One test of several cases that mostly wait, run side by side. `test.concurrent` will not do:
 * the fixtures clean up through `onTestFinished`, which follows one test at a time.
 */
export function testTogether(name, cases) {
  test(name, SLOW, async () => {
    const failures = [];
    const runs = Object.entries(cases).map(([title, run]) =>
      run().catch((cause) => failures.push(new Error(title, { cause }))),
    );
    await Promise.all(runs);
    if (failures.length > 0) throw new AggregateError(failures);
  });
}

/** Two gateways in this process, on one schema. */
export async function startPair() {
  const a = await startGateway();
  return [a, await startGateway({ database: a.database })];
}

/** A gateway in this process, on an empty schema that it reaches by `url`. */
export async function startAt(url, database = newSchema()) {
  const gateway = await startGateway({ database: { ...database, open: () => database.open(url) } });
  await gateway.ok("PATCH", "/sources/stripe", { secrets: [SECRET] });
  return gateway;
}

/** A real process, whose own clock is `offBy` milliseconds off. */
export function startNode(database, { args = [], offBy = 0 } = {}) {
  const skew = `const { now } = Date; Date.now = () => now() + ${offBy};`;
  const node = offBy === 0 ? [] : ["--import", `data:text/javascript,${encodeURIComponent(skew)}`];
  return startServe([...database.flags, ...args], { env: NODE_ENV, node });
}

export function rowsOf({ url, schema }, table) {
  return runSql(url, `select * from ${schema}.${table}`);
}

export const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

/** Sends an event to a gateway whose store is failing, and returns the event. */
export async function expectRefusing(gateway, event = snapshotEvent()) {
  const [response] = await Promise.all([
    gateway.send(event),
    expect.poll(() => readiness(gateway), PATIENTLY).toBe(503),
  ]);
  expect(response).toMatchObject({ status: 503, body: { error: { code: "store_unavailable" } } });
  expect(response.headers.get("retry-after")).toBe("5");
  expect((await fetch(`${gateway.url}/healthz`)).status).toBe(200);
  return event;
}

/** Once it is ready again, the sender's retry is taken and delivered. */
export async function expectRecovery(gateway, receiver, event) {
  await expect.poll(() => readiness(gateway), PATIENTLY).toBe(200);
  await expect.poll(async () => (await gateway.send(event)).status, PATIENTLY).toBe(200);
  await expect.poll(() => receiver.ids(), PATIENTLY).toContain(event.id);
}
