import fc from "fast-check";
import { expect, test } from "vitest";
import { localCaller } from "../../src/admin/configuration/startup.js";
import { observe, percentile, sumOf, type Tally } from "../../src/model/tally.js";
import { NO_RETRY, setStatus, startRelay } from "../delivery/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { attemptsMade, failFirst, failingRun, nextMinute, sendMany } from "./watching.js";

test("each figure is right, for the project and by source, destination and type", async () => {
  const { gateway, receiver } = await startRelay(undefined, { retry: { delays: ["1ms"] } });
  receiver.respond = (request) => {
    if (request.json.type === "charge.failed") return 422;
    return request.json.type === "invoice.paid" ? failFirst(request) : 200;
  };
  await gateway.destination("idle", { url: receiver.url, status: "paused" });
  const paid = snapshotEvent({ type: "invoice.paid" });
  for (const event of [paid, paid, snapshotEvent({ type: "charge.failed" })]) {
    await gateway.send(event);
  }
  await sendMany(gateway, 2);
  await sendMany(gateway, 1, { secret: "whsec_wrong" });
  await sendMany(gateway, 1, { source: "nowhere" });
  await attemptsMade(gateway, 6);
  const stats = (query = "") => gateway.ok("GET", `/stats?${query}`);

  const delivery = { attempts: 6, failedAttempts: 3, retries: 2, delivered: 3, failed: 1 };
  const rates = { successRate: 0.75, firstAttemptSuccessRate: 0.5 };
  expect(await stats()).toMatchObject({
    totals: { events: 4, copies: 1, rejections: 2, ...delivery, ...rates },
    backlog: { pending: 4, deadLetters: 1 },
  });
  expect((await stats("source=stripe")).totals).toMatchObject({ rejections: 1, ...delivery });
  expect((await stats("eventType=invoice.paid")).totals).toMatchObject({
    ...{ events: 1, copies: 1, rejections: 0 },
    ...{ successRate: 1, firstAttemptSuccessRate: 0 },
  });
  expect((await stats("groupBy=destination")).groups).toMatchObject([
    { name: "app", ...delivery, backlog: { pending: 0, ageMs: 0, deadLetters: 1 } },
    { name: "idle", attempts: 0, successRate: null, backlog: { pending: 4, deadLetters: 0 } },
  ]);
  expect((await stats("groupBy=eventType")).groups).toMatchObject([
    { name: "payment_intent.succeeded", events: 2, delivered: 2 },
    { name: "charge.failed", events: 1, failed: 1 },
    { name: "invoice.paid", events: 1, delivered: 1 },
  ]);
  expect(await gateway.list("/stats/dead-letters")).toMatchObject([
    { destination: "app", error: "client_error", responseStatus: 422, count: 1 },
  ]);

  await gateway.ok("PUT", "/projects/other", {});
  const { key } = await gateway.ok("POST", "/keys", { scope: "read", project: "other" });
  expect(await gateway.ok("GET", "/stats?groupBy=eventType", undefined, { key })).toMatchObject({
    totals: { events: 0, attempts: 0 },
    backlog: { pending: 0, deadLetters: 0 },
    groups: [],
  });
  for (const query of ["source=a&destination=b", "since=2999-01-01T00:00:00Z", "groupBy=day"]) {
    expect((await gateway.api("GET", `/stats?${query}`)).status).toBe(400);
  }
});

test("figures fall in their own step, survive a restart, and outlive their minutes", async () => {
  const { gateway } = await startRelay(undefined, { status: "paused" });
  const { clock, database } = gateway;
  await nextMinute(gateway);
  await sendMany(gateway, 2);
  await nextMinute(gateway);
  await gateway.send();
  await gateway.core.watch.look();
  const { series, stepMs, backlog } = await gateway.ok("GET", "/stats");
  expect([stepMs, series.length]).toEqual([60_000, 61]);
  expect(series.slice(-3)).toMatchObject([{ events: 0 }, { events: 2 }, { peakBacklog: 3 }]);
  expect(backlog.ageMs).toBeGreaterThan(45_000);

  await setStatus(gateway, "enabled");
  await gateway.deliveries("status=delivered", 3);
  await gateway.stop();
  clock.advance("3d");
  const next = await startGateway({ database, clock });
  while (await next.core.admin.store.monitoring.pruneStats(clock.now()));
  const since = (days: number) => new Date(clock.now() - days * 86_400_000).toISOString();
  const week = await next.ok("GET", `/stats?since=${since(7)}`);
  expect(week).toMatchObject({ stepMs: 3_600_000, totals: { events: 3, delivered: 3 } });
  expect(week.totals.deliveryMs.p95).toBeGreaterThan(45_000);
  const projectId = localCaller(next.core.admin).project.id;
  const request = { projectId, scope: "all", from: 0, to: clock.now() } as const;
  const stored = (span: number) =>
    next.core.admin.store.monitoring.readSeries({ ...request, span }, "");
  expect(await stored(60_000)).toEqual([]);
  expect(await stored(3_600_000)).not.toEqual([]);
  expect((await next.ok("GET", "/stats?since=1970-01-01T00:00:00Z")).totals.events).toBe(3);
});

test("dead letters that expire behind the breaker are counted too", async () => {
  const { gateway } = await startRelay(() => 503, { retry: { delays: ["1h"] } });
  await sendMany(gateway, 20);
  await failingRun(gateway, 20);
  await expect.poll(() => gateway.logs.some(({ message }) => /breaker/.test(message))).toBe(true);
  gateway.clock.advance("2h");
  await gateway.deliveries("status=failed", 20);
  for (const query of ["destination=app", "source=stripe", "eventType=payment_intent.succeeded"]) {
    const failed = async () => (await gateway.ok("GET", `/stats?${query}`)).totals.failed;
    await expect.poll(failed).toBe(20);
  }
});

test("counts that the store refused are kept for the next write", async () => {
  const { gateway } = await startRelay(() => 500, { retry: NO_RETRY });
  const { store } = gateway.core.admin;
  const { addStats } = store.monitoring;
  store.monitoring.addStats = () => Promise.reject(new Error("The disk is full."));
  await gateway.send();
  await gateway.deliveries("status=failed");
  expect((await gateway.ok("GET", "/stats")).backlog.deadLetters).toBe(1);
  store.monitoring.addStats = addStats;
  expect((await gateway.ok("GET", "/stats")).totals).toMatchObject({ events: 1, failed: 1 });
});

test("a percentile of summed tallies is within 10% of the true one, or 1 ms", () => {
  const times = fc.array(fc.integer({ min: 0, max: 1e9 }), { minLength: 1, maxLength: 200 });
  const property = fc.property(times, fc.constantFrom(50, 95, 99), (values, percent) => {
    const parts = values.map((ms) => {
      const tally: Tally = {};
      observe(tally, "handlerMs", ms);
      return tally;
    });
    const rank = Math.ceil((percent * values.length) / 100);
    const exact = values.toSorted((a, b) => a - b)[rank - 1] as number;
    const found = percentile(sumOf(parts).handlerMs, percent / 100) as number;
    expect(Math.abs(found - exact)).toBeLessThanOrEqual(Math.max(1, exact / 10));
  });
  fc.assert(property, { seed: 7 });
});
