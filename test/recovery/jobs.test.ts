import { expect, inject, test, vi } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { SERVE_ENV, startServe } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";
import { ENCRYPTION_KEY, newSchema } from "../support/store.js";
import { ended, runJob, sendEach, sendMany, startScene } from "./scene.js";

const webhookIds = (receiver) => receiver.requests.map(({ headers }) => headers["webhook-id"]);
const REPLAY_ALL = { action: "replay", filter: { destination: "app" } };

test("a replay is a new delivery of the saved output, and a resend picks retry or replay", async () => {
  const { gateway, receiver } = await startScene({
    responseStatus: 500,
    settings: { transform: "{'v':1}" },
  });
  await sendEach(gateway, 2);
  const [first, second] = await gateway.deliveries("status=failed", 2);
  receiver.respond = () => 200;
  await gateway.ok("PATCH", "/destinations/app", { transform: "{'v':2}" });

  const replay = await gateway.ok("POST", `/deliveries/${first.id}/replay`);
  const [, , replayed] = await receiver.received(3);
  expect(replayed.json).toEqual({ v: 1 });
  expect(replayed.headers).toMatchObject({
    "webhook-id": replay.id,
    "hookledger-replay-of": first.id,
  });
  expect((await gateway.deliveries("status=failed"))[0].id).toBe(second.id);

  await gateway.ok("POST", `/deliveries/${first.id}/replay`, { payload: "current" });
  expect((await receiver.received(4))[3].json).toEqual({ v: 2 });

  expect((await gateway.ok("POST", `/deliveries/${second.id}/resend`)).id).toBe(second.id);
  await gateway.deliveries("status=delivered", 3);
  expect((await gateway.ok("POST", `/deliveries/${second.id}/resend`)).replayOf).toBe(second.id);
});

test("retry, discard and replay take what matches, once for each event", async () => {
  const { gateway, receiver } = await startScene({
    responseStatus: 500,
    settings: { concurrency: 1 },
  });
  const paid = await sendEach(gateway, 7, { type: "invoice.paid" });
  await sendEach(gateway, 2);
  const failed = await gateway.deliveries("status=failed", 9);
  receiver.respond = () => 200;
  receiver.requests.length = 0;

  const retry = { action: "retry", filter: { "provider.eventType": "invoice.*" } };
  const dry = await gateway.ok("POST", "/jobs", { ...retry, dryRun: true });
  expect(dry).toMatchObject({ status: "done", total: 7, done: 0 });
  await gateway.deliveries("status=failed", 9);

  expect(await runJob(gateway, retry)).toMatchObject({ done: 7, result: { affected: 7 } });
  await gateway.deliveries("status=delivered", 7);
  expect(webhookIds(receiver)).toEqual(failed.slice(0, 7).map(({ id }) => id));

  await runJob(gateway, { action: "discard", filter: { status: "failed" } });
  await gateway.deliveries("status=discarded", 2);

  for (const delivered of [14, 21]) {
    expect((await runJob(gateway, REPLAY_ALL)).total).toBe(7);
    await gateway.deliveries("status=delivered", delivered);
  }
  expect(receiver.ids()).toEqual([...paid, ...paid, ...paid]);
  expect(new Set(webhookIds(receiver)).size).toBe(21);
});

test("a backfill sends what the destination would take and never had", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  const old = await sendEach(gateway, 3, { type: "invoice.paid" });
  await sendEach(gateway, 1);
  await gateway.destination("new", {
    url: receiver.url,
    eventTypes: ["invoice.*"],
    concurrency: 1,
  });
  const fresh = await sendEach(gateway, 1, { type: "invoice.paid" });
  await receiver.received(1);
  const request = { action: "backfill", destination: "new", filter: { source: "stripe" } };
  expect((await runJob(gateway, request)).total).toBe(3);
  await receiver.received(4);
  expect(receiver.ids()).toEqual([...fresh, ...old]);
  expect((await runJob(gateway, request)).total).toBe(0);
});

test("a request that cannot be meant is refused by its field", async () => {
  const { gateway } = await startScene();
  for (const [request, param] of [
    [{ action: "discard", filter: {} }, "filter"],
    [{ action: "discard", filter: { custmerId: "cus_1" } }, "filter.custmerId"],
    [{ action: "retry", filter: { status: "delivered" } }, "filter.status"],
    [{ action: "backfill", filter: { source: "stripe" } }, "destination"],
    [{ ...REPLAY_ALL, destination: "other" }, "destination"],
  ]) {
    const { status, body } = await gateway.api("POST", "/jobs", request);
    expect([status, body.error.param]).toEqual([400, param]);
  }
});

test("an Idempotency-Key starts one job, even from requests at the same instant", async () => {
  const { gateway } = await startScene();
  await sendEach(gateway, 2);
  await gateway.deliveries("status=delivered", 2);
  const post = (body) =>
    gateway.api("POST", "/jobs", body, { headers: { "idempotency-key": "k" } });
  await post({ ...REPLAY_ALL, dryRun: true });
  const responses = await Promise.all([1, 2, 3, 4].map(() => post(REPLAY_ALL)));
  expect(new Set(responses.map(({ body }) => body.id)).size).toBe(1);
  await ended(gateway, responses[0].body);
  await gateway.deliveries("", 4);
  const audited = (await gateway.list("/audit")).filter(({ action }) => action === "job.replay");
  expect(audited).toHaveLength(1);
  const other = await post({ ...REPLAY_ALL, action: "retry" });
  expect([other.status, other.body.error.code]).toEqual([409, "idempotency_conflict"]);
});

test.each(["none", "fifo"])("under %s order a fresh event passes a job", async (mode) => {
  const settings = { concurrency: 1, ordering: { mode } };
  const { gateway, receiver } = await startScene({ settings });
  const old = await sendEach(gateway, 40);
  await gateway.deliveries("status=delivered", 40);
  receiver.requests.length = 0;
  const held = gate();
  receiver.respond = () => held.passed;
  await gateway.ok("POST", "/jobs", REPLAY_ALL);
  await receiver.received(1);
  const fresh = snapshotEvent();
  await gateway.send(fresh);
  held.open();
  await receiver.received(41);
  expect(receiver.ids().indexOf(fresh.id)).toBeLessThan(10);
  expect(receiver.ids().filter((id) => id !== fresh.id)).toEqual(old);
});

test("a pause holds a job back, so that a cancel still stops the rest", async () => {
  const gateway = await startGateway();
  await sendMany(gateway, 1040);
  await gateway.destination("app", { url: (await startReceiver()).url, status: "paused" });
  const job = await gateway.ok("POST", "/jobs", { ...REPLAY_ALL, action: "backfill" });
  await expect
    .poll(async () => (await gateway.ok("GET", `/jobs/${job.id}`)).done)
    .toBeGreaterThan(0);
  // The runner visits every job in each round, so the first has had another step when this ends.
  const [queued] = await gateway.list("/deliveries?limit=1");
  await runJob(gateway, { action: "discard", filter: { eventId: queued.eventId } });
  const cancelled = await gateway.ok("POST", `/jobs/${job.id}/cancel`);
  expect(cancelled.status).toBe("cancelled");
  expect(cancelled.done).toBeLessThan(1040);
  const left = { ...REPLAY_ALL, action: "backfill", dryRun: true };
  expect((await gateway.ok("POST", "/jobs", left)).total).toBe(1040 - cancelled.done);
}, 120_000);

test("a job survives kill -9, on two nodes where there can be two, and repeats nothing", async () => {
  const isShared = inject("engine") === "postgres";
  const env = { ...SERVE_ENV, HOOKLEDGER_ENCRYPTION_KEY: ENCRYPTION_KEY };
  const flags = isShared ? newSchema().flags : [];
  const receiver = await startReceiver();
  const first = await startServe(flags, { env });
  await first.destination("app", { url: receiver.url, concurrency: 4 });
  await sendMany(first, 100);
  await first.deliveries("status=delivered", 100);

  const held = gate();
  receiver.respond = () => (receiver.requests.length > 120 ? held.passed : 200);
  const job = await first.ok("POST", "/jobs", REPLAY_ALL);
  await receiver.received(121);
  expect((await first.ok("GET", `/jobs/${job.id}`)).status).toBe("running");
  first.child.kill("SIGKILL");
  await first.exited;

  const restart = () => startServe(flags, { env, cwd: first.cwd });
  const [second] = await Promise.all(isShared ? [restart(), restart()] : [restart()]);
  held.open();
  const last = await ended(second, job);
  expect(last).toMatchObject({ status: "done", done: 100, result: { affected: 100 } });
  const all = await second.deliveries("status=delivered", 200);
  expect(new Set(all.map(({ replayOf }) => replayOf).filter(Boolean)).size).toBe(100);
  expect(new Set(webhookIds(receiver)).size).toBe(200);
}, 120_000);

test("a job that waits on a full window asks the store less and less often, and goes on when it can", async () => {
  const { gateway, receiver } = await startScene({ settings: { concurrency: 1 } });
  await sendEach(gateway, 6);
  await gateway.deliveries("status=delivered", 6);
  const { passed, open } = gate();
  receiver.respond = () => passed;
  const times = [];
  const { jobs } = gateway.core.admin.store;
  const { stepJob } = jobs;
  vi.spyOn(jobs, "stepJob").mockImplementation(
    (step) => times.push(performance.now()) && stepJob(step),
  );

  const job = await gateway.ok("POST", "/jobs", REPLAY_ALL);

  await expect.poll(() => times.at(-1) - times.at(-2)).toBeGreaterThan(700);
  expect(times.length).toBeLessThan(15);
  open();
  await expect.poll(() => gateway.ok("GET", `/jobs/${job.id}`)).toMatchObject({ status: "done" });
});
