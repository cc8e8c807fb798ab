import Stripe from "stripe";
import { expect, test } from "vitest";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";
import { READ_KEY, startStripeApi } from "../support/stripe-api.js";
import { jumpToNextTry, startRelay, untilSettled } from "./fixtures.js";
import { SUBSCRIPTIONS, startLatest, thinOf } from "./latest-fixtures.js";
import { byKey, many, sendAll, subscriptionEvent, T } from "./partitions.js";

const updated = (id = "sub_1", second = 0) =>
  subscriptionEvent(id, "updated", second, { status: "past_due" }, { status: "active" });

const statuses = ({ requests }) => requests.map(({ json }) => json.data.object.status);

test("the handler gets the object as it is now, as its account and in its version, and the history shows it", async () => {
  const { gateway, receiver, api, secret } = await startLatest(undefined, {
    apiVersion: "2024-06-20",
  });
  const object = { id: "sub_1", object: "subscription", status: "canceled" };
  api.objects.set("/v1/subscriptions/sub_1@acct_1", object);
  const event = { ...updated(), account: "acct_1" };

  await gateway.send(event);

  const [{ body, headers }] = await receiver.received(1);
  expect(Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret)).toEqual({
    ...event,
    api_version: "2024-06-20",
    data: { object },
  });
  expect(api.fetches).toMatchObject([
    { key: READ_KEY, headers: { "stripe-version": "2024-06-20" } },
  ]);
  const delivery = await gateway.attempted();
  expect(delivery).toMatchObject({ latest: true, transformed: false, expectedApiVersion: null });
  expect(delivery.attempts[0].fetchedAt).toBe(headers["hookledger-latest"]);
  expect((await gateway.api("GET", `/deliveries/${delivery.id}/body`)).text).toBe(body.toString());
  expect((await gateway.api("GET", `/events/${delivery.eventId}/body`)).text).toBe(bodyOf(event));
  expect(await gateway.ok("GET", "/destinations/app/latest")).toEqual({
    readsIn30Days: 1,
    readBudget: 1500,
    error: null,
  });
});

test("it turns on key order, and warns of an action and of a missing key", async () => {
  const { gateway } = await startRelay(undefined, { latest: SUBSCRIPTIONS });
  const warnings = async (types) =>
    (await gateway.ok("PATCH", "/destinations/app", { latest: { types } })).warnings;
  expect(await gateway.ok("GET", "/destinations/app")).toMatchObject({
    ordering: { mode: "key", key: "object", hold: "2s" },
    warnings: [expect.stringContaining("reconcile.apiKey")],
  });
  const reconcile = { apiKey: READ_KEY, apiBase: (await startStripeApi()).url };
  await gateway.ok("PATCH", "/sources/stripe", { reconcile });

  for (const type of ["invoice.paid", "invoice.*", "v1.invoice.paid", "*"])
    expect(await warnings([type])).toEqual([expect.stringContaining('"invoice.paid"')]);
  expect(await warnings(["customer.subscriptions.*"])).toEqual([
    expect.stringContaining("No known type"),
  ]);
  expect(await warnings(["customer.subscription.*", "invoice.updated"])).toEqual([]);
});

test("a burst shares a fetch, but not one that began before an event arrived", async () => {
  const { gateway, receiver, api } = await startLatest(undefined, byKey({ hold: "1h" }));
  const { passed, open } = gate();
  api.put("sub_1", { status: "active" });
  api.onFetch = () => passed;
  await sendAll(
    gateway,
    many(5, (second) => updated("sub_1", second)),
  );
  gateway.clock.advance("1h");
  await expect.poll(() => api.fetches.length).toBe(1);

  api.put("sub_1", { status: "canceled" });
  await gateway.ok("PATCH", "/destinations/app", byKey());
  await gateway.send(updated("sub_1", 9));
  open();

  await receiver.received(6);
  expect(statuses(receiver)).toEqual([...many(5, () => "active"), "canceled"]);
  expect(api.fetches).toHaveLength(2);
  expect(receiver.requests.filter(({ headers }) => headers["hookledger-stale"])).toEqual([]);
  expect((await gateway.list("/deliveries")).filter(({ stale }) => stale)).toEqual([]);
});

test("each attempt and each replay fetches again, and the transform runs after each fetch", async () => {
  const replies = [500, 200, 200, 200];
  const settings = { transform: '{ "is": data.object.status }', retry: { delays: ["1s"] } };
  const { gateway, receiver, api } = await startLatest(() => replies.shift(), settings);
  api.onFetch = () => api.put("sub_1", { status: `state ${api.fetches.length}` });
  api.put("sub_1", { status: "state 0" });
  await gateway.send(updated());
  jumpToNextTry(gateway, await gateway.attempted());
  const delivery = await gateway.attempted(2);

  await gateway.ok("POST", `/deliveries/${delivery.id}/replay`);
  await untilSettled(gateway);
  await gateway.ok("PATCH", "/destinations/app", { latest: null });
  await gateway.ok("POST", `/deliveries/${delivery.id}/replay`);

  const sent = (await receiver.received(4)).map(({ json }) => json.is);
  expect(sent).toEqual(["state 0", "state 1", "state 2", "past_due"]);
  expect(delivery).toMatchObject({ latest: true, transformed: true });
  expect(await gateway.ok("GET", `/deliveries/${delivery.id}/body`)).toEqual({ is: "state 1" });
});

test("a snapshot handler takes a thin event, and the key never goes to the event's URL", async () => {
  const eventTypes = ["customer.subscription.updated"];
  const { gateway, receiver, api, secret } = await startLatest(undefined, { eventTypes });
  const elsewhere = await startStripeApi();
  api.put("sub_1", { status: "active", customer: "cus_7" });
  await gateway.send(snapshotEvent({ api_version: "2025-03-31.basil" }));
  const related_object = { id: "sub_1", type: "subscription", url: `${elsewhere.url}/v1/account` };

  const { body: receipt } = await gateway.send(
    thinOf("sub_1", "updated", { related_object, snapshot_event: "evt_twin" }),
  );

  const [{ body, headers }] = await receiver.received(1);
  expect(Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret)).toMatchObject({
    id: "evt_twin",
    object: "event",
    api_version: "2025-03-31.basil",
    created: T,
    type: "customer.subscription.updated",
    data: { object: { status: "active" } },
  });
  expect([api.fetches.map(({ path }) => path), elsewhere.requests]).toEqual([
    ["/v1/subscriptions/sub_1"],
    [],
  ]);
  const query = "objectId=sub_1&destination=app&type=customer.subscription.updated";
  const { delivery } = await gateway.ok("GET", `/wait?${query}`);
  // The event does not name its customer, but what was sent for it does.
  expect(await gateway.ok("POST", "/customers/cus_7/erase")).toMatchObject({ events: 1 });
  expect(delivery.eventId).toBe(receipt.id);
  expect((await gateway.api("GET", `/deliveries/${delivery.id}/body`)).status).toBe(410);
});

test("an id or a kind from an event cannot lead to another path", async () => {
  const { gateway, api } = await startLatest(undefined, { payload: "both" });
  const related = [
    { id: "..", type: "subscription" },
    { id: "x", type: "../api_key" },
    { id: "x", type: "constructor" },
    { type: "subscription" },
    { id: "../account", type: "subscription" },
    { id: "a/b?c#", type: "subscription" },
  ];

  await sendAll(
    gateway,
    related.map((related_object) => thinOf("", "updated", { related_object })),
  );

  await gateway.send(thinOf("sub_1", "updated", { context: "acct_1\r\nhost: elsewhere" }));

  await gateway.deliveries("status=delivered", 7);
  expect(api.fetches.map(({ path }) => path)).toEqual(["/v1/subscriptions/a%2Fb%3Fc%23"]);
});

test("only one of two twins is sent, whichever comes first, and also of a derived pair", async () => {
  const { gateway, receiver, api } = await startLatest();
  const pair = (id) => {
    api.put(id);
    const snapshot = updated(id);
    return [snapshot, thinOf(id, "updated", { snapshot_event: snapshot.id })];
  };
  const pairs = [pair("sub_1"), pair("sub_2"), pair("sub_3"), pair("sub_4")];

  for (const event of [...pairs[0], ...pairs[1].toReversed()]) {
    await gateway.send(event);
    await untilSettled(gateway);
  }
  await gateway.ok("PATCH", "/destinations/app", byKey({ key: "customer", hold: "1h" }));
  await sendAll(gateway, pairs[2].toReversed());
  await gateway.ok("PATCH", "/destinations/app", { payload: "both", deriveThin: true });
  await gateway.send(pairs[3][0]);
  gateway.clock.advance("1h");

  await untilSettled(gateway);
  expect(receiver.ids().sort()).toEqual(pairs.map(([{ id }]) => id).sort());
  const [{ id }] = await gateway.deliveries("status=skipped", 4);
  expect((await gateway.ok("GET", `/deliveries/${id}`)).skippedFor).toContain("twin");
});

test("a deleted object, a kind that cannot be fetched, and a sample go as received", async () => {
  const { gateway, receiver, api } = await startLatest(undefined, { latest: { types: ["*"] } });
  api.objects.set("/v1/customers/cus_1", { id: "cus_1", object: "customer", deleted: true });
  const of = (type, object) => snapshotEvent({ type, object, previous: { name: "Old" } });
  const events = [
    of("customer.updated", { id: "cus_1", object: "customer" }),
    of("product.updated", { id: "prod_1", object: "product" }),
    of("customer.discount.updated", { id: "di_1", object: "discount" }),
    { ...updated(), livemode: true, id: "evt_live" },
  ];

  await gateway.ok("POST", "/sources/stripe/trigger", { type: "customer.subscription.updated" });
  await sendAll(gateway, events);

  const requests = await receiver.received(5);
  expect(requests.map(({ body }) => body.toString())).toEqual(
    expect.arrayContaining(events.map(bodyOf)),
  );
  expect(requests.filter(({ headers }) => headers["hookledger-latest"])).toEqual([]);
  expect(api.fetches).toHaveLength(2);
  const { attempts } = await gateway.attempted(1, "objectId=cus_1");
  expect(attempts[0].hint).toBe("Sent as received. The object has been deleted.");
});

test("a handler of snapshots hears of a thin deletion, and is never sent a thin body", async () => {
  const { gateway, receiver } = await startLatest();

  await sendAll(gateway, [thinOf("sub_1", "updated"), thinOf("sub_2", "deleted")]);

  await untilSettled(gateway);
  expect(receiver.requests.map(({ json }) => [json.type, json.data.object])).toEqual([
    ["customer.subscription.deleted", { id: "sub_2", object: "subscription", deleted: true }],
  ]);
  expect(await gateway.deliveries("status=failed")).toMatchObject([{ error: "unfetchable" }]);
});

test("a recovered event comes in the version of the webhooks", async () => {
  const { gateway, receiver, api } = await startLatest();
  api.put("sub_1");
  await gateway.ok("PATCH", "/sources/stripe", {
    reconcile: { types: ["customer.subscription.updated"], grace: "0s" },
  });
  await gateway.send(snapshotEvent({ api_version: "2026-07-29.dahlia" }));
  const object = { id: "sub_1", object: "subscription" };
  api.stripe.emit({ type: "customer.subscription.updated", api_version: "2024-06-20", object });
  gateway.clock.advance("5s");

  await gateway.ok("POST", "/sources/stripe/reconcile", { since: new Date(Date.now() - 60_000) });

  const [, { json, headers }] = await receiver.received(2);
  expect([headers["hookledger-origin"], json.api_version]).toEqual([
    "recovered",
    "2026-07-29.dahlia",
  ]);
  expect(api.fetches[0].headers["stripe-version"]).toBe("2026-07-29.dahlia");
});

test("skip drops an update that a fetch has covered, unless that was sent under another type", async () => {
  const { gateway, receiver, api } = await startLatest(
    undefined,
    byKey({ hold: "1h", onStale: "skip" }),
  );
  api.put("sub_1");
  const sent = await sendAll(gateway, [
    subscriptionEvent("sub_1", "paused", 0),
    updated("sub_1", 1),
    updated("sub_1", 2),
  ]);

  gateway.clock.advance("1h");

  await untilSettled(gateway);
  expect([receiver.ids(), api.fetches.length]).toEqual([[sent[0].id, sent[1].id], 1]);
});
