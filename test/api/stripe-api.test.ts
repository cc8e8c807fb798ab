import { expect, test, vi } from "vitest";
import { all, idsOf, sdkFor, startWithSdk } from "../stripe/fixtures.js";
import { snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const T = 1_790_000_000;
const iso = (seconds) => new Date(seconds * 1000).toISOString();

test("events are listed in the provider's order, by each filter and in both directions", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver(({ json }) => (json.id === "c" ? 500 : 200));
  await gateway.ok("PATCH", "/sources/stripe", { mode: "test" });
  await gateway.destination("app", { url: receiver.url, retry: { delays: [] } });
  for (const event of [
    snapshotEvent({ id: "e", created: T + 3, type: "invoice.paid", object: { id: "in_1" } }),
    snapshotEvent({ id: "a", created: T, type: "invoice.created", object: { id: "in_1" } }),
    ...[..."bcd"].map((id) => snapshotEvent({ id, created: T + 1 })),
    snapshotEvent({ id: "connected", account: "acct_1" }),
    snapshotEvent({ id: "withheld", livemode: true }),
    thinEvent({ id: "thin", created: iso(T + 2), type: "v1.x.y", snapshot_event: "d" }),
  ]) {
    await gateway.send(event);
  }
  await gateway.deliveries("status=delivered", 5);
  const v1 = async (params) => (await idsOf(stripe.events.list({ limit: 2, ...params }))).join("");
  expect(await v1({})).toBe("edcba");
  expect(await v1({ ending_before: "a" })).toBe("bcde");
  expect(await v1({ type: "invoice.*" })).toBe("ea");
  expect(await v1({ types: ["invoice.paid", "payment_intent.succeeded"] })).toBe("edcb");
  expect(await v1({ created: T + 1 })).toBe("dcb");
  expect(await v1({ created: { gt: T, lt: T + 3 } })).toBe("dcb");
  expect(await v1({ created: { gte: T + 1, lte: T + 3 }, delivery_success: true })).toBe("edb");
  expect(await v1({ delivery_success: false })).toBe("c");
  expect((await stripe.events.list()).data.map((e) => e.pending_webhooks)).toEqual([0, 0, 1, 0, 0]);
  const connect = { stripeAccount: "acct_1" };
  expect(await idsOf(stripe.events.list({}, connect))).toEqual(["connected"]);
  expect((await stripe.events.retrieve("connected", {}, connect)).account).toBe("acct_1");
  await expect(stripe.events.retrieve("connected")).rejects.toThrow("another account");

  const v2 = async (params) =>
    (await all(stripe.v2.core.events.list({ limit: 2, ...params })))
      .map((event) => event.snapshot_event)
      .join("");
  expect(await v2({})).toBe("edcba");
  expect(await v2({ types: ["v1.payment_intent.succeeded", "v1.x.y"] })).toBe("dcb");
  expect(await v2({ object_id: "in_1" })).toBe("ea");
  expect(await v2({ created: { gt: iso(T), lte: iso(T + 2) } })).toBe("dcb");
  expect((await stripe.v2.core.events.retrieve("thin")).type).toBe("v1.x.y");
});

test("an object's state is its newest, however its events arrived", async () => {
  const { gateway, stripe } = await startWithSdk();
  const customer = (created, name, previous, type = "customer.updated") =>
    gateway.send(
      snapshotEvent({ created, type, previous, object: { object: "customer", id: "cus_1", name } }),
    );
  // A, B, and A again: only the state of the second before can order these two.
  await customer(T + 1, "A", { name: "B" });
  await customer(T + 1, "B", { name: "A" });
  await customer(T, "A", undefined, "customer.created");
  await gateway.send(snapshotEvent({ created: T + 5, object: { object: "coupon", id: "cus_1" } }));
  expect(await stripe.customers.retrieve("cus_1")).toMatchObject({ object: "customer", name: "A" });
  await customer(T + 2, "A", undefined, "customer.deleted");
  expect((await stripe.customers.retrieve("cus_1")).deleted).toBe(true);

  await gateway.ok("POST", "/customers/cus_1/erase");
  await expect(stripe.customers.retrieve("cus_1")).rejects.toMatchObject({ statusCode: 404 });
  expect(await idsOf(stripe.events.list())).toEqual([]);
});

test("a retry goes once to the endpoint that it names, even one that is newer", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver();
  const create = async (enabled_events) =>
    (await stripe.webhookEndpoints.create({ url: receiver.url, enabled_events })).id;
  const old = await create(["*"]);
  const event = snapshotEvent();
  await gateway.send(event);
  await gateway.deliveries("status=delivered");
  const retry = (params, options = {}) =>
    stripe.rawRequest("POST", `/v1/events/${event.id}/retry`, params, options);

  const replay = () => retry({ webhook_endpoint: old }, { idempotencyKey: "once" });
  expect([(await replay()).id, (await replay()).id]).toEqual([event.id, event.id]);
  const toListeners = vi.spyOn(gateway.core.admin.store.listeners, "resendToListeners");
  const { id } = await gateway.ok("GET", `/events/${event.id}`);
  expect((await retry({ for_stripecli: true })).id).toBe(event.id);
  const { projectId } = gateway.core.admin.catalog.all("source")[0];
  expect(toListeners).toHaveBeenCalledExactlyOnceWith({ projectId, source: "stripe" }, id);
  await retry({ webhook_endpoint: await create(["payment_intent.*"]) });
  await expect(retry({ webhook_endpoint: await create(["invoice.paid"]) })).rejects.toThrow(
    "event types do not include",
  );
  await gateway.deliveries("status=delivered", 3);
  expect(await gateway.list("/deliveries")).toHaveLength(3);
});

test("an Idempotency-Key holds in a race and across a restart, and then expires", async () => {
  const { gateway, stripe } = await startWithSdk();
  const params = { url: "http://127.0.0.1:9/hook", enabled_events: ["*"] };
  const create = (sdk, given = params) =>
    sdk.webhookEndpoints.create(given, { idempotencyKey: "k" });
  const racing = await Promise.allSettled([1, 2, 3].map(() => create(stripe)));
  const first = racing.find(({ value }) => value).value;
  for (const { value, reason } of racing) {
    expect(value?.id ?? reason.code).toBeOneOf([first.id, "idempotency_key_in_use"]);
  }
  await gateway.stop();

  const again = await startGateway({ database: gateway.database, clock: gateway.clock });
  const repeated = await create(sdkFor(again));
  expect(repeated).toEqual(first);
  expect(repeated.lastResponse.headers["idempotent-replayed"]).toBe("true");
  await expect(create(sdkFor(again), { ...params, description: "x" })).rejects.toMatchObject({
    type: "StripeIdempotencyError",
  });
  expect(await again.list("/destinations")).toHaveLength(1);
  again.clock.advance("25h");
  expect((await create(sdkFor(again))).id).not.toBe(first.id);
});

test("a key whose node died is taken over with the same token, and is pruned", async () => {
  const { store } = (await startGateway()).core.admin;
  const now = Date.now();
  const hold = (after) => ({ projectId: 1, key: "k", heldUntil: now + after + 10 });
  const claim = (after, token) =>
    store.stripeApi.claimKey(
      { ...hold(after), fingerprint: "f", token, expiresAt: now + 1e6 },
      now + after,
    );
  expect(await claim(0, "first")).toEqual({ state: "claimed", token: "first" });
  expect(await claim(5, "second")).toEqual({ state: "busy" });
  expect(await claim(20, "third")).toEqual({ state: "claimed", token: "first" });
  await store.stripeApi.forgetKey(hold(0));
  await store.stripeApi.pruneKeys(now + 21);
  expect(await claim(21, "fourth")).toEqual({ state: "busy" });
  await store.stripeApi.pruneKeys(now + 1e6);
  expect(await claim(22, "fifth")).toEqual({ state: "claimed", token: "fifth" });
});
