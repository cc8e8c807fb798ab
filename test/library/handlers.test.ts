import { once } from "node:events";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { PermanentFailure, RetryLater } from "../../src/index.js";
import { sign } from "../../src/verify.js";
import { bodyOf, snapshotEvent, thinEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { READ_KEY, startStripeApi } from "../support/stripe-api.js";
import { newLibrary, onPostgres, serveOnLoopback } from "./fixtures.js";

const typed = (type, rest = {}) => snapshotEvent({ type, ...rest });

test.each([
  ["SQLite", () => ({})],
  ["PostgreSQL", onPostgres],
])("on %s, each handler gets its own types, once", async (_engine, place) => {
  const { hookledger, handle, operator } = newLibrary(place());
  const seen = [];
  const note = (who) => (event) => seen.push(`${who} ${event.type}`);
  const given = [];
  hookledger
    .on("invoice.paid", (...args) => given.push(args))
    .on("invoice.*", note("pattern"))
    .on(["charge.refunded", "v2.core.account.closed"], note("list"))
    .on("*", note("rest"), { fallback: true });
  const paid = typed("invoice.paid");
  const thin = thinEvent({ type: "v2.core.account.closed" });
  await handle(paid, paid, typed("charge.refunded"), thin, typed("payout.paid"));

  expect(seen.sort()).toEqual([
    "list charge.refunded",
    "list v2.core.account.closed",
    "pattern invoice.paid",
    "rest payout.paid",
  ]);
  const [delivery] = await (await operator()).deliveries("destination=invoice-paid");
  const [[event, context]] = given;
  expect(event).toEqual(paid);
  expect(context).toMatchObject({
    deliveryId: delivery.id,
    eventId: delivery.eventId,
    attempt: 1,
    stale: false,
    replayOf: null,
    origin: "received",
    signal: { aborted: false },
    headers: { "content-type": "application/json" },
  });
  expect(Buffer.from(context.body).toString()).toBe(bodyOf(paid));
});

test("a handler's failures are retried, put off or final, and all are in the history", async () => {
  const { hookledger, handle, operator } = newLibrary();
  const fail = (name, thrown, options = {}) =>
    hookledger.on(
      "*",
      (_event, { attempt }) => {
        if (attempt <= 2) throw thrown;
      },
      { name, retry: { delays: ["0s", "1h"] }, ...options },
    );
  fail("retried", new Error("Not yet"), { retry: { delays: ["0s", "0s"] } });
  fail("exhausted", "a\0string", { retry: { delays: ["0s"] } });
  fail("odd", Object.create(null), { retry: { delays: [] } });
  fail("final", new PermanentFailure("No such order"));
  fail("later", new RetryLater("10m"));
  fail("free", new RetryLater("1ms"), { retry: { delays: ["1h"] } });
  let reason = "";
  const hang = async (_event, { signal }) => {
    await once(signal, "abort");
    reason = signal.reason.message;
    await new Promise(() => {});
  };
  hookledger.on("*", hang, { name: "hung", timeout: "100ms", retry: { delays: [] } });
  await handle(snapshotEvent());

  const admin = await operator();
  const after = (count, name) => admin.attempted(count, `destination=${name}`);
  const retried = await after(3, "retried");
  expect(retried.status).toBe("delivered");
  expect(retried.attempts[0]).toMatchObject({ error: "handler", hint: "Not yet" });
  expect(retried.attempts[0].responseBody).toContain("handlers.test.ts");
  expect((await after(2, "exhausted")).status).toBe("failed");
  expect((await after(1, "odd")).attempts[0].hint).toContain("null prototype");
  expect((await after(3, "free")).status).toBe("delivered");
  const later = await after(1, "later");
  const waitMs = Date.parse(later.nextAttemptAt) - Date.parse(later.attempts[0].at);
  expect(waitMs - later.attempts[0].durationMs).toBe(600_000);
  expect(await after(1, "hung")).toMatchObject({ status: "failed", error: "timeout" });
  expect(reason).toContain('raise its "timeout"');

  const final = await after(1, "final");
  expect(final).toMatchObject({ status: "failed", attempts: [{ hint: "No such order" }] });
  await admin.ok("POST", `/deliveries/${final.id}/retry`);
  expect((await after(2, "final")).id).toBe(final.id);
  expect(() => new RetryLater(30)).toThrow("a duration with a unit");
});

test("key order, the stale mark and replay reach a handler", async () => {
  const { hookledger, handle, operator } = newLibrary();
  const seen = [];
  hookledger.on(
    "invoice.updated",
    (event, { stale, replayOf }) => seen.push({ created: event.created, stale, replayOf }),
    { ordering: { mode: "key", hold: "0s" } },
  );
  const at = (created) => typed("invoice.updated", { created, object: { id: "in_1" } });
  const admin = await operator();
  await admin.ok("PATCH", "/destinations/invoice-updated", { status: "paused" });
  await handle(at(30), at(20));
  expect(seen).toEqual([]);
  await admin.ok("PATCH", "/destinations/invoice-updated", { status: "enabled" });
  await handle();
  await handle(at(10));
  const [first] = await admin.deliveries("status=delivered", 3);
  await admin.ok("POST", `/deliveries/${first.id}/replay`);
  await handle();
  expect(seen).toMatchObject([
    { created: 20, stale: false },
    { created: 30, stale: false },
    { created: 10, stale: true },
    { created: 30, replayOf: first.id },
  ]);
});

test("a thin event fetches through the application's client, or says that it needs one", async () => {
  const { port } = new URL(
    await serveOnLoopback((request, response) => response.end(JSON.stringify({ at: request.url }))),
  );
  const stripe = new Stripe("sk_test_dummy", { host: "127.0.0.1", port, protocol: "http" });
  const got = [];
  for (const options of [{ stripe }, {}]) {
    const { hookledger, handle } = newLibrary(options);
    hookledger.on("v2.*", async (event) =>
      got.push(await event.fetchRelatedObject().catch(String)),
    );
    await handle(thinEvent());
  }
  expect(got).toEqual([
    { at: "/v2/core/accounts/acct_1" },
    expect.stringContaining("createHookledger({ stripe })"),
  ]);
});

test("another provider's source has handlers too", async () => {
  const secret = "a-github-secret-0123456789";
  const sources = { github: { provider: "github", secrets: [secret] } };
  const { hookledger } = newLibrary({ sources });
  const seen = [];
  hookledger.on("push", (event) => seen.push(event), { source: "github" });
  const body = '{"ref":"refs/heads/main"}';
  const named = { "x-github-event": "push", "x-github-delivery": "d-1" };
  const headers = sign({ provider: "github", secret, body, headers: named });
  const request = new Request("http://app.test/", { method: "POST", body, headers });
  expect((await hookledger.fetch({ source: "github" })(request)).status).toBe(200);
  await hookledger.drain();
  expect(seen).toEqual([{ ref: "refs/heads/main" }]);
});

test("drain waits for reconciliation, whose events reach the handler", async () => {
  const api = await startStripeApi();
  const reconcile = { apiBase: api.url, grace: "0s", types: ["payment_intent.succeeded"] };
  const library = newLibrary({ stripeApiKey: READ_KEY, sources: { stripe: { reconcile } } });
  const seen = [];
  library.hookledger.on("*", (event, { origin }) => seen.push([event.id, origin]));
  const admin = await library.operator();
  const missed = api.emit({ at: Date.now() - 600_000 });
  const since = new Date(Date.now() - 3_600_000).toISOString();
  await admin.ok("POST", "/sources/stripe/reconcile", { since });
  await library.handle();
  expect(seen).toEqual([[missed.id, "recovered"]]);
});

test("a delivery waits, untried, for a node that has its handler", async () => {
  const place = onPostgres();
  const seen = [];
  const withHandler = () => {
    const library = newLibrary(place);
    library.hookledger.on("invoice.paid", (event, { attempt }) => seen.push([event.id, attempt]));
    return library;
  };
  const first = withHandler();
  await first.hookledger.start();
  await first.hookledger.close();

  const without = newLibrary(place);
  without.hookledger.on("invoice.*", () => {});
  const event = typed("invoice.paid");
  await without.handle(event);
  const admin = await without.operator();
  expect(await admin.list("/deliveries?destination=invoice-paid")).toMatchObject([
    { status: "pending", attemptCount: 0 },
  ]);
  expect(without.logs).toMatchObject([{ handlers: ["invoice-paid"] }]);

  await withHandler().handle();
  expect(seen).toEqual([[event.id, 1]]);
});

test("the code owns the settings that it gives, and one that it drops returns to its default", async () => {
  const data = scratchFolder();
  const before = newLibrary({ data });
  before.hookledger.on("*", () => {}, { concurrency: 2, timeout: undefined });
  const admin = await before.operator();
  const refused = await admin.api("PATCH", "/destinations/all", { concurrency: 3 });
  expect(refused.body.error.message).toContain('the handler "all" in the application\'s code');
  const secret = await admin.api("PATCH", "/sources/stripe", { secrets: ["whsec_another012345"] });
  expect(secret.body.error.message).toContain('set by the option "secret"');
  await admin.ok("PATCH", "/destinations/all", { timeout: "5s" });
  await before.hookledger.close();

  const after = newLibrary({ data });
  after.hookledger.on("*", () => {});
  const destination = await (await after.operator()).ok("GET", "/destinations/all");
  expect(destination).toMatchObject({ kind: "handler", concurrency: 32, timeout: "5s" });
});

test("drain gives up at its timeout, and close waits for the running handler", async () => {
  const { hookledger, handle } = newLibrary();
  const gate = new EventTarget();
  const steps = [];
  hookledger.on("*", async () => {
    const opened = once(gate, "open");
    gate.dispatchEvent(new Event("running"));
    await opened;
    steps.push("handled");
  });
  const running = once(gate, "running");
  handle(snapshotEvent()).catch(() => {});
  await running;
  expect(await hookledger.drain({ timeout: "0s" })).toBe(false);
  const closed = hookledger.close().then(() => steps.push("closed"));
  await expect(hookledger.start()).rejects.toThrow("is closed");
  gate.dispatchEvent(new Event("open"));
  await closed;
  expect(steps).toEqual(["handled", "closed"]);
});
