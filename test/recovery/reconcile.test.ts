import Stripe from "stripe";
import { expect, inject, test } from "vitest";
import { SECRET } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { READ_KEY, stripeError } from "../support/stripe-api.js";
import { idsOf, reconciling, start, TYPE } from "./reconcile-fixtures.js";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

test("polling alone takes in each page, oldest first and signed; a late webhook is a copy", async () => {
  const { clock, stripe, gateway, receiver, set, after, job, recovered } = await start();
  await set({ types: [TYPE] });
  const events = Array.from({ length: 230 }, (_, index) =>
    stripe.emit({ at: clock.now() + index * 300, object: { id: `pi_\u0000${index}` } }),
  );
  stripe.emit({ type: "charge.failed" });
  expect((await after("11m")).last).toMatchObject({
    listed: 230,
    known: 0,
    recovered: 230,
    reads: 3,
  });
  expect(await recovered()).toEqual(idsOf(events));
  await gateway.deliveries("status=delivered", 230);
  const { body, headers } = receiver.requests.find(({ json }) => json.id === events[0].id);
  expect(Stripe.webhooks.constructEvent(body, headers["stripe-signature"], SECRET)).toEqual(
    events[0],
  );
  expect(headers["hookledger-origin"]).toBe("recovered");
  expect((await gateway.send(events[0])).body.duplicate).toBe(true);
  expect((await job()).result).toMatchObject({
    listed: 230,
    known: 230,
    recovered: 0,
    deliveries: { delivered: 230, pending: 0, failed: 0 },
  });
});

test("grace is waited out, and an event listed behind the last one seen is recovered once", async () => {
  const { clock, stripe, set, after, recovered } = await start();
  await set({ types: [TYPE] });
  const late = stripe.emit({ lateMs: 30 * MINUTE });
  const prompt = stripe.emit({ at: clock.now() + MINUTE });
  const young = stripe.emit({ at: clock.now() + 10 * MINUTE });
  await after("11m");
  expect(await recovered()).toEqual([prompt.id]);
  await after("11m");
  await after("11m");
  expect((await after("11m")).last).toMatchObject({ listed: 3, recovered: 0 });
  expect(await recovered()).toEqual(idsOf([prompt, young, late]));
});

test("nothing from before the first webhook comes unasked, and only types that came", async () => {
  const { clock, stripe, gateway, set, after, job, recovered } = await start();
  expect((await set()).error).toMatch(/Set "reconcile.types" or "reconcile.endpointId"/);
  const old = stripe.emit({ at: clock.now() + DAY });
  clock.advance("7d");
  await gateway.send(stripe.emit());
  const missed = stripe.emit({ at: clock.now() + MINUTE });
  stripe.emit({ at: clock.now() + MINUTE, type: "charge.failed" });
  expect((await after("11m")).error).toBeNull();
  await job();
  expect(await recovered()).toEqual([missed.id]);

  const since = new Date(clock.now() - 8 * DAY).toISOString();
  expect((await job({ since, dryRun: true })).result).toMatchObject({ listed: 3, recovered: 1 });
  expect(await recovered()).toEqual([missed.id]);
  await job({ since });
  expect(await recovered()).toEqual([missed.id, old.id]);
});

test("a source that polls keeps its start at its first webhook, and starts anew when set again", async () => {
  const { clock, stripe, gateway, set, after, recovered } = await start();
  stripe.emit({ at: clock.now() - MINUTE });
  await set({ types: [TYPE] });
  const first = stripe.emit();
  await after("11m");
  await gateway.ok("PATCH", "/sources/stripe", { reconcile: null });
  stripe.emit({ at: clock.now() + HOUR });
  clock.advance("1d");
  await set({ types: [TYPE] });
  const second = stripe.emit();
  clock.advance("1m");
  await gateway.send(stripe.emit());
  await after("5h");
  expect(await recovered()).toEqual(idsOf([first, second]));
  expect((await after("5h")).last.listed).toBe(0);
});

test.each(["types", "endpointId"])(
  "with %s, a webhook that comes before the first scan does not move the start",
  async (stated) => {
    const { clock, stripe, gateway, after, recovered } = await start({ started: false });
    const settings = { types: [TYPE], endpointId: stripe.addEndpoint().id };
    const reconcile = { apiKey: READ_KEY, apiBase: stripe.url, [stated]: settings[stated] };
    stripe.emit({ at: clock.now() - MINUTE });
    await gateway.ok("PATCH", "/sources/stripe", { reconcile });
    const missed = stripe.emit();
    clock.advance("1h");
    await gateway.send(stripe.emit());

    await gateway.core.start();
    await after("11m");

    expect(await recovered()).toEqual([missed.id]);
  },
);

test("a stop in mid-scan leaves no hole, and a gap past Stripe's retention is reported", async () => {
  const { clock, stripe, gateway, set } = await start();
  await set({ types: [TYPE] });
  const began = clock.now();
  const events = [5, 11.5, 12.5, 39].map((days) => stripe.emit({ at: began + (days - 1) * DAY }));
  const held = gate();
  stripe.intercept = () => (stripe.requests.length === 2 ? held.passed.then(() => {}) : undefined);
  clock.advance("40d");
  await expect.poll(() => stripe.requests.length).toBe(2);
  await gateway.stop();
  held.open();

  const next = reconciling(await startGateway({ clock, database: gateway.database }));
  await next.after("1m");
  expect(await next.recovered()).toEqual(idsOf(events.slice(1)));
  const resumedAt = stripe.requests[2].query.get("created[gte]") * 1000;
  expect(resumedAt).toBeGreaterThan(began + 10.9 * DAY);
  expect((await next.job()).result.warnings).toEqual([expect.stringContaining("for 30 days")]);
});

test("the endpoint gives the types and the version, and its disabling is noticed", async () => {
  const { stripe, gateway, set, after, recovered } = await start();
  const endpoint = stripe.addEndpoint({
    enabled_events: ["invoice.paid"],
    api_version: "2024-06-20",
  });
  await set({ endpointId: endpoint.id });
  const same = stripe.emit({ type: "invoice.paid", api_version: "2024-06-20" });
  const other = stripe.emit({ type: "invoice.paid" });
  stripe.emit();
  endpoint.status = "disabled";
  const { last } = await after("15m");
  expect(await recovered()).toEqual(idsOf([same, other]));
  expect(last.warnings.join()).toMatch(/is disabled at Stripe.*1 recovered/);
  const flags = (await gateway.list("/events")).map((event) => event.expectedApiVersion);
  expect(flags).toEqual(["2024-06-20", null]);

  stripe.endpoints = [];
  stripe.emit({ type: "invoice.paid" });
  expect(await after("15m")).toMatchObject({
    endpoint: { status: "deleted" },
    last: { recovered: 1 },
  });
  const many = Array.from({ length: 21 }, (_, index) => `type.${index}`);
  expect((await set({ types: [...many, TYPE] })).last).toMatchObject({ listed: 1, recovered: 1 });
  stripe.intercept = () => ({ status: 404, body: {} });
  expect((await after("15m")).error).toContain('Check "reconcile.apiBase"');
});

test("thin events are paged, and a twin is recovered only if both formats are subscribed", async () => {
  const { stripe, gateway, set, after, recovered } = await start();
  const thinType = `v1.${TYPE}`;
  const { id } = stripe.addEndpoint({
    id: "ed_1",
    enabled_events: [thinType],
    events_from: ["@self"],
  });
  await set({ endpointId: id });
  const [held, snapshot] = [stripe.emit(), stripe.emit()];
  const twin = stripe.emitThin({ type: thinType, snapshot_event: held.id });
  await gateway.send(held);
  await gateway.send(stripe.emitThin({ type: thinType, snapshot_event: snapshot.id }));
  const lone = Array.from({ length: 101 }, () => stripe.emitThin({ type: thinType }));
  await after("15m");
  expect(await recovered()).toEqual(idsOf(lone));
  expect(await gateway.ok("GET", `/events/${lone[0].id}/body`)).toEqual(lone[0]);
  expect((await set({ types: [TYPE] })).last).toMatchObject({ listed: 2, recovered: 0 });
  await set({ types: [TYPE, "v1.*"] });
  expect((await recovered()).slice(101)).toEqual(idsOf([snapshot, twin]));
});

test("each connected account is read as itself, and one that has left stops nothing", async () => {
  const { stripe, gateway, set, after, recovered } = await start();
  const own = { type: "invoice.paid" };
  await gateway.send(stripe.emit(own));
  for (const account of ["acct_gone", "acct_1"])
    await gateway.send({ ...stripe.emit({ account }), account });
  const { id } = stripe.addEndpoint({ enabled_events: [TYPE], application: "ca_1" });
  stripe.intercept = ({ account }) => (account === "acct_gone" ? stripeError(403) : undefined);
  await set({ endpointId: id });
  const missed = [stripe.emit(own), stripe.emit({ account: "acct_1" })];
  stripe.emit();
  stripe.emit({ ...own, account: "acct_1" });
  const status = await after("1h");
  expect(status).toMatchObject({
    error: null,
    last: { warnings: [expect.stringContaining("acct_gone")] },
  });
  expect(await recovered()).toEqual(idsOf(missed));
  expect((await gateway.ok("GET", `/events/${missed[1].id}`)).account).toBe("acct_1");

  const thin = stripe.emitThin({ account: "acct_2" });
  await set({ accounts: ["acct_gone", "acct_2"], types: [thin.type] });
  expect((await after("1h")).error).toContain("acct_gone");
  expect((await gateway.ok("GET", `/events/${thin.id}`)).account).toBe("acct_2");
});

test("429 and 500 are waited out, and a refused key is said plainly", async () => {
  const { stripe, gateway, set, after, job } = await start();
  await gateway.send(stripe.emit());
  await set();
  stripe.emit();
  stripe.faults.push(429, 500);
  expect(await after("11m")).toMatchObject({ error: null, last: { recovered: 1, reads: 3 } });
  const [first, second, third] = stripe.requests.map(({ at }) => at);
  expect(second - first).toBeGreaterThan(400);
  expect(third - second).toBeGreaterThan(900);

  const { error, last } = await set({ apiKey: "rk_live_revokedKey0123456789" });
  expect(error).toContain("Stripe refused the API key (401)");
  expect(last).toMatchObject({ reads: 1, warnings: [expect.stringContaining("is for live mode")] });
  expect(await job()).toMatchObject({ status: "failed", error });
  expect(JSON.stringify(gateway.logs)).not.toContain("revokedKey");
});

test("scans stretch to fit the budget, and no job can overspend it", async () => {
  const { clock, stripe, set, after, job } = await start();
  const { nextAt } = await set({ types: [TYPE], every: "1m", readBudget: 3 });
  expect(Date.parse(nextAt) - clock.now()).toBeGreaterThan(10 * DAY);
  clock.advance("1h");
  for (const _read of [1, 2, 3]) expect((await job()).status).toBe("done");
  expect((await job()).error).toContain('Raise "reconcile.readBudget"');
  expect(stripe.requests).toHaveLength(3);
  await set({ readBudget: 8000 });
  expect((await after("7m")).error).toBeNull();
});

test.runIf(inject("engine") === "postgres")(
  "one node scans, and the other takes over",
  async () => {
    const { clock, stripe, gateway, set } = await start();
    await set({ types: [TYPE] });
    const other = reconciling(await startGateway({ clock, database: gateway.database }));
    await other.after("11m");
    expect((await other.job()).status).toBe("done");
    expect(stripe.requests).toHaveLength(2);
    await gateway.stop();
    stripe.emit();
    expect((await other.after("11m")).last.recovered).toBe(1);
  },
);

test.runIf(inject("engine") === "sqlite")(
  "more than fits in memory, or in one response, still comes oldest first",
  async () => {
    const { clock, stripe, gateway, set, job, recovered } = await start();
    await gateway.ok("DELETE", "/destinations/app");
    await set({ types: [TYPE] });
    const object = { description: "x".repeat(350_000) };
    const small = Array.from({ length: 20 }, () => stripe.emit());
    const large = Array.from({ length: 100 }, (_, index) =>
      stripe.emit({ at: clock.now() + index * 500, object }),
    );
    clock.advance("5m");
    expect((await job()).result).toMatchObject({ listed: 120, recovered: 120 });
    expect(await recovered()).toEqual(idsOf([...small, ...large]));
    expect(stripe.requests.at(-1).query.get("limit")).toBe("50");
  },
);

test.runIf(inject("engine") === "sqlite")(
  "with a tenth of 10,000 events never sent, each is delivered exactly once",
  async () => {
    const { clock, stripe, gateway, receiver, set, job } = await start();
    await set({ types: [TYPE], every: "1d" });
    const events = Array.from({ length: 10_000 }, () => stripe.emit());
    const toSend = events.filter((_event, index) => index % 10 !== 0);
    async function sendAll() {
      while (toSend.length > 0) await gateway.send(toSend.pop());
    }
    await Promise.all(Array.from({ length: 50 }, sendAll));
    clock.advance("3m");
    stripe.faults.push(429);
    expect((await job()).result).toMatchObject({ listed: 10_000, known: 9000, recovered: 1000 });
    await expect
      .poll(() => gateway.list("/deliveries?status=pending"), { timeout: 60_000 })
      .toEqual([]);
    expect(receiver.ids().sort()).toEqual(idsOf(events).sort());
  },
  180_000,
);
