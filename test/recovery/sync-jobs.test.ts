import { expect, inject, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { storedBytes } from "../support/store.js";
import { stripeError, WRITE_KEY } from "../support/stripe-api.js";
import { addSubscriptions } from "../support/stripe-objects.js";
import { ended } from "./scene.js";
import { rowsOf, SEND, startSyncScene } from "./sync-scene.js";

/** Holds Stripe's response to the request with this number until the gate is opened. */
function holdRequest(stripe, number) {
  const { passed, open } = gate();
  stripe.intercept = () => (stripe.requests.length === number ? passed.then(() => {}) : undefined);
  return { open, reached: () => expect.poll(() => stripe.requests.length).toBe(number) };
}

test("rows come in parts, are encrypted, and go when the job ends in any way", async () => {
  const { clock, stripe, gateway, start, stored } = await startSyncScene();
  const rows = rowsOf(addSubscriptions(stripe, 4));
  const begin = () => start({ against: [{ id: "sub_secret", status: "secretWord" }], more: true });
  const add = ({ id }, part) => gateway.api("POST", `/jobs/${id}/rows`, part);

  const abandoned = await begin();
  await stored(1);
  expect(String(await storedBytes(gateway.database))).not.toMatch(/sub_secret|secretWord/);
  expect((await add(abandoned, { rows, offset: 2 })).body.error.code).toBe("wrong_offset");
  clock.advance("11m");
  await stored(0);
  expect((await ended(gateway, abandoned)).error).toContain("never finished");

  const refused = await begin();
  const bad = await add(refused, { rows: [{ id: "sub_1", ended_at: "secretWord" }], offset: 1 });
  expect(bad.body.error.message).toContain('Row 2: "secretWord" in "ended_at" is not a time');
  expect((await add(refused, { rows, offset: 1 })).body.error.code).toBe("upload_closed");
  await stored(0);
  expect(stripe.requests).toEqual([]);

  const held = holdRequest(stripe, 1);
  const cancelled = await start({ against: rows });
  await held.reached();
  await gateway.ok("POST", `/jobs/${cancelled.id}/cancel`);
  await stored(0);
  held.open();

  stripe.intercept = () => stripeError(403, "Not allowed.");
  const failed = await ended(gateway, await start({ against: rows }));
  expect(failed.error).toContain('the permission "Subscriptions: Read"');
  await stored(0);
  expect(String(await storedBytes(gateway.database))).not.toContain("secretWord");

  stripe.intercept = () => undefined;
  const whole = await start({ against: rows.slice(0, 2), more: true });
  await add(whole, { rows: rows.slice(1), offset: 2 });
  expect((await ended(gateway, whole)).result).toMatchObject({ rows: 5, agreeing: 4 });
  await stored(0);
});

test("reads are counted apart from reconciliation's, back off, and stop at the budget", async () => {
  const { stripe, gateway, sync, refusal, receiver } = await startSyncScene();
  addSubscriptions(stripe, 103);
  const reconciled = await ended(gateway, await gateway.ok("POST", "/sources/stripe/reconcile"));
  const readsOfReconciliation = async () =>
    (await gateway.ok("GET", "/sources/stripe/reconcile")).readsIn30Days;
  const before = await readsOfReconciliation();
  const times = [];
  stripe.intercept = () => {
    times.push(performance.now());
    // The object that the first page ends with is deleted before the second is read.
    if (times.length === 3) stripe.remove("sub_3");
    return times.length === 1 ? stripeError(429) : undefined;
  };
  const stopped = await sync({ ...SEND, readBudget: 5 });
  expect(times[1] - times[0]).toBeGreaterThan(450);
  expect(stopped).toMatchObject({ status: "failed", result: { listed: 103, sent: 100, reads: 5 } });
  expect(stopped.error).toContain("have used their 5 reads");
  expect([reconciled.status, await readsOfReconciliation()]).toEqual(["done", before]);

  const { key } = await gateway.ok("POST", "/keys", { scope: "write" });
  const route = `/jobs/${stopped.id}/send`;
  expect((await gateway.api("POST", route, { readBudget: 9000 }, { key })).status).toBe(403);
  const rest = await ended(gateway, await gateway.ok("POST", route, { readBudget: 9000 }));
  expect(rest).toMatchObject({ status: "done", result: { sent: 102, reads: 6 } });
  expect(rest.result.warnings.at(-1)).toContain("Not sent: 1 object");
  await gateway.deliveries("status=delivered", 102);
  expect(new Set(receiver.ids()).size).toBe(102);

  await gateway.ok("PATCH", "/sources/stripe", { reconcile: null });
  expect((await refusal({})).code).toBe("reconcile_not_set");
});

test("a live event waits behind no more than the window, and a cancel stops the rest", async () => {
  const { stripe, gateway, receiver, start } = await startSyncScene({ concurrency: 2 });
  addSubscriptions(stripe, 200);
  const { passed, open } = gate();
  receiver.respond = () => passed;
  const job = await start(SEND);
  await receiver.received(2);
  await expect.poll(async () => (await gateway.ok("GET", `/jobs/${job.id}`)).done).toBe(4);
  const live = snapshotEvent();
  await gateway.send(live);
  await gateway.ok("POST", `/jobs/${job.id}/cancel`);
  open();
  await gateway.deliveries("status=delivered", 5);
  await gateway.stop();
  expect(receiver.ids()).toHaveLength(5);
  expect(receiver.ids()).toContain(live.id);
});

test("a job goes on after restarts, with the newest key, and sends nothing twice", async () => {
  const { clock, stripe, gateway, receiver, start } = await startSyncScene();
  const { database } = gateway;
  const against = rowsOf(addSubscriptions(stripe, 210));
  for (const row of against.filter((_, index) => index % 7 === 0)) row.status = "unpaid";
  const comparing = holdRequest(stripe, 2);
  const job = await start({ against, ...SEND });
  await comparing.reached();
  // On PostgreSQL the second node is already running, and takes over.
  if (inject("engine") === "sqlite") await gateway.stop();
  const sending = holdRequest(stripe, 5);
  const second = await startGateway({ database, clock });
  await gateway.stop();
  await sending.reached();
  const [before] = await database.sql("select result from jobs where action = 'sync'");

  await second.ok("PATCH", "/sources/stripe", { reconcile: { apiKey: WRITE_KEY } });
  const later = holdRequest(stripe, 6);
  sending.open();
  await later.reached();
  await second.stop();
  expect(stripe.requests[5].headers.authorization).toBe(`Bearer ${WRITE_KEY}`);
  // As if the node had died after it committed a page's events, and before it saved that step.
  await database.sql("update jobs set result = $1 where action = 'sync'", [before.result]);
  const third = await startGateway({ database, clock });
  expect((await ended(third, job)).result).toMatchObject({ listed: 210, differing: 30, sent: 30 });
  await third.deliveries("status=delivered", 30);
  expect(new Set(receiver.ids()).size).toBe(30);
  expect((await third.list("/events")).map(({ duplicates }) => duplicates)).toEqual(
    Array(30).fill(0),
  );
});

test("of two nodes that took the same step, only the first is counted", async () => {
  const { gateway, start } = await startSyncScene();
  const { id } = await start({ against: [{ id: "sub_1" }], more: true });
  const { store, catalog } = gateway.core.admin;
  const { projectId } = catalog.all("source")[0];
  const { seq, result, checkpoint } = await store.jobs.getSync(projectId, id);
  const save = (listed) =>
    store.jobs.saveSyncStep({ seq, checkpoint, result: { ...result, listed } });
  const saved = await Promise.all([save(1), save(2)]);
  expect(saved.toSorted()).toEqual([false, true]);
  expect((await gateway.ok("GET", `/jobs/${id}`)).result.listed).toBe(saved.indexOf(true) + 1);
});
