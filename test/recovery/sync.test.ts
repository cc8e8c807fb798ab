import Stripe from "stripe";
import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startReceiver } from "../support/receiver.js";
import { storedBytes } from "../support/store.js";
import { addSubscriptions } from "../support/stripe-objects.js";
import { ended, runJob } from "./scene.js";
import { rowsOf, SEND, startSyncScene } from "./sync-scene.js";

const VERSION = "2024-06-20";
const UPDATED = "customer.subscription.updated";
const DELETED = "customer.subscription.deleted";

test("drift is told in words, and repaired with the current state through one destination", async () => {
  const scene = await startSyncScene({ apiVersion: VERSION });
  const { clock, stripe, gateway, receiver, sync, summaries, handled, stored } = scene;
  const subscriptions = addSubscriptions(stripe, 250);
  const clocked = stripe.add("subscription", "sub_clock", { status: "unpaid", test_clock: "c" });
  const against = rowsOf([...subscriptions.slice(2), { ...clocked, status: "active" }]);
  subscriptions[1].status = "canceled";
  subscriptions[2].status = "canceled";
  against[1].status = "onlyTheAppKnows";
  against.push({ id: "sub_onlyTheAppHas", status: "active" }, { id: null, status: "none" });

  const compared = await sync({ against, destination: "app" });
  expect(compared).toMatchObject({ action: "sync", status: "done", dryRun: true, done: 250 });
  expect(compared.result).toMatchObject({
    ...{ rows: 251, listed: 250, agreeing: 246, differing: 3, missingInApp: 2, unknownToStripe: 1 },
    ...{ toSend: 4, sent: 0, reads: 5, mismatch: null },
    warnings: ["Left out: 1 row with no id.", expect.stringContaining("2 ended or lapsed")],
  });
  expect(await summaries(compared)).toEqual({
    sub_0: "active at Stripe, missing here",
    sub_1: "canceled at Stripe, missing here",
    sub_2: "status: canceled at Stripe, active here",
    sub_3: "status: active at Stripe, onlyTheAppKnows here",
    sub_clock: "status: unpaid at Stripe, active here",
    sub_onlyTheAppHas: "unknown to Stripe, present here",
  });
  await stored(6);
  expect(await gateway.list("/events")).toEqual([]);
  const plain = `${await storedBytes(gateway.database)}${JSON.stringify([gateway.logs, compared])}`;
  expect(plain).not.toMatch(/onlyTheApp/);
  expect(compared.result).not.toHaveProperty("checkpoint");

  subscriptions[3].status = "past_due";
  stripe.skewMs = -60_000;
  const sent = await ended(gateway, await gateway.ok("POST", `/jobs/${compared.id}/send`));
  expect(sent).toMatchObject({ status: "done", dryRun: false, result: { sent: 4, reads: 9 } });
  expect(stripe.requests.map(({ headers }) => headers["stripe-version"])).toEqual(
    Array(9).fill(VERSION),
  );
  const [first, ...rest] = await handled(4);
  expect(first).toBe(`${DELETED} sub_2`);
  expect(rest.sort()).toEqual(["sub_0", "sub_3", "sub_clock"].map((id) => `${UPDATED} ${id}`));
  const { body, headers } = receiver.requests.find(({ json }) => json.data.object.id === "sub_3");
  const signature = headers["stripe-signature"];
  const event = Stripe.webhooks.constructEvent(body, signature, SECRET);
  expect(event).toMatchObject({ api_version: VERSION, livemode: false });
  expect(event.data).toEqual({ object: subscriptions[3], previous_attributes: {} });
  expect(event.created * 1000).toBeLessThanOrEqual(clock.now() - 60_000);
  expect([headers["hookledger-origin"], signature.includes("v0=")]).toEqual(["synced", false]);
  const again = await gateway.api("POST", `/jobs/${compared.id}/send`);
  expect(again.body.error.code).toBe("already_sent");

  // The differences come in pages, an erasure takes its customer's, and a day takes the rest.
  const route = `/jobs/${sent.id}/differences`;
  const page = await gateway.ok("GET", `${route}?limit=4`);
  const last = await gateway.ok("GET", `${route}?limit=4&cursor=${page.nextCursor}`);
  expect(new Set([...page.data, ...last.data].map(({ id }) => id)).size).toBe(6);
  expect(await gateway.list(`${route}?kind=missingInApp`)).toHaveLength(2);
  await gateway.ok("POST", "/customers/cus_3/erase");
  expect(await summaries(sent)).not.toHaveProperty("sub_3");
  await stored(5);
  clock.advance("25h");
  await stored(0);
  expect((await gateway.api("GET", route)).status).toBe(410);
  expect((await gateway.ok("GET", `/jobs/${sent.id}`)).result.differencesUntil).toBeNull();
});

test("every kind of object is listed whole, and only what has ended is sent as deleted", async () => {
  const { stripe, gateway, receiver, sync, summaries, handled } = await startSyncScene();
  await gateway.send(snapshotEvent({ api_version: VERSION }));
  await ended(gateway, await gateway.ok("POST", "/sources/stripe/reconcile"));
  stripe.add("customer", "cus_kept", { email: "ada@example.com" });
  stripe.add("customer", "cus_gone", { deleted: true });
  stripe.add("customer", "cus_known", { deleted: true });
  stripe.add("invoice", "in_paid", { status: "paid" });
  stripe.add("invoice", "in_void", { status: "void" });
  stripe.add("product", "gold plan", { active: false });
  stripe.add("price", "price_on", { active: true });
  stripe.add("price", "price_off", { active: false });
  stripe.add("price", "price_theirs", { active: true }, "acct_1");

  const against = [
    { id: "cus_kept", email: "Ada@Example.com", deleted: "f" },
    { id: "cus_gone", email: "bo@example.com", deleted: "f" },
    { id: "cus_known", email: "cy@example.com", deleted: "t" },
    { id: "cus_never", email: "di@example.com", deleted: "f" },
  ];
  expect(await summaries(await sync({ object: "customer", against, ...SEND }))).toEqual({
    cus_gone: "deleted at Stripe, present here",
    cus_never: "unknown to Stripe, present here",
  });
  for (const object of ["invoice", "product", "price"]) await sync({ object, ...SEND });
  await sync({ object: "price", account: "acct_1", ...SEND });
  expect((await handled(8)).slice(1).sort()).toEqual([
    "customer.deleted cus_gone",
    "invoice.updated in_paid",
    "invoice.updated in_void",
    "price.updated price_off",
    "price.updated price_on",
    "price.updated price_theirs",
    "product.updated gold plan",
  ]);
  const events = receiver.requests.map(({ json }) => json);
  expect(new Set(events.map((event) => event.api_version))).toEqual(new Set([VERSION]));
  expect(events.filter(({ account }) => account === "acct_1")).toHaveLength(1);
});

test("with key order, an import leaves a customer with the subscription that is current", async () => {
  const ordering = { mode: "key", key: "customer", hold: "1h" };
  const { stripe, sync, receiver } = await startSyncScene({ ordering });
  addSubscriptions(stripe, 60, (index) => ({
    customer: `cus_${index % 30}`,
    status: index < 30 ? "canceled" : "active",
  }));
  expect((await sync(SEND)).result).toMatchObject({ listed: 60, sent: 60 });
  const objects = (await receiver.received(60)).map(({ json }) => json.data.object);
  const byCustomer = new Map(objects.map(({ customer, status }) => [customer, status]));
  expect([...byCustomer.values()]).toEqual(Array(30).fill("active"));
});

test("a synced event passes neither for a webhook nor for one of Stripe's", async () => {
  const { stripe, gateway, sync, handled } = await startSyncScene({ apiVersion: VERSION });
  const other = await startReceiver();
  await gateway.destination("other", { url: other.url });
  await gateway.ok("PATCH", "/sources/stripe", { duplicateObjects: { types: [UPDATED] } });
  const { cursor } = await gateway.ok("POST", "/sources/stripe/listen");
  addSubscriptions(stripe, 1);
  await sync(SEND);
  await sync(SEND);
  expect(await handled(2)).toHaveLength(2);

  const [{ id, provider }] = await gateway.list("/events?origin=synced");
  expect(await gateway.list(`/events/${id}/routing`)).toMatchObject([
    { destination: "app", reason: "matched" },
    { destination: "other", reason: "synced", routed: false },
  ]);
  const backfill = { action: "backfill", destination: "other", filter: { source: "stripe" } };
  expect((await runJob(gateway, backfill)).total).toBe(0);
  const { port } = new URL(gateway.url);
  const client = new Stripe(API_KEY, { host: "127.0.0.1", port, protocol: "http" });
  expect((await client.events.list()).data).toEqual([]);
  expect((await client.events.retrieve(provider.sourceId)).type).toBe(UPDATED);
  await ended(gateway, await gateway.ok("POST", "/sources/stripe/reconcile"));
  await gateway.core.admin.recorder.flush();
  const states = JSON.stringify(await gateway.database.sql("select name, value from states"));
  expect(states).not.toMatch(new RegExp(`${UPDATED}|${VERSION}|heard`));

  const real = snapshotEvent({ type: UPDATED, object: { id: "sub_0" } });
  await gateway.send(real);
  await other.received(1);
  expect(other.ids()).toEqual([real.id]);
  const heard = await gateway.ok("GET", `/sources/stripe/listen?cursor=${cursor}&count=true`);
  expect(JSON.stringify(heard)).toContain(real.id);
  expect(JSON.stringify(heard)).not.toContain("evt_sync");
  await gateway.core.admin.recorder.flush();
  expect(JSON.stringify(await gateway.database.sql("select name from states"))).toContain("heard");
});

test("a destination that would take nothing is refused, and what its filter turns away is counted", async () => {
  const { stripe, gateway, receiver, sync, refusal } = await startSyncScene();
  const subscriptions = addSubscriptions(stripe, 4);
  await gateway.ok("PUT", "/sources/hub", {
    provider: "github",
    secrets: ["a-long-enough-secret"],
  });
  for (const [settings, words] of [
    [{ sources: ["hub"] }, 'It does not take the source "stripe".'],
    [{ eventTypes: ["invoice.*"] }, `do not include "${UPDATED}"`],
    [{ payload: "thin" }, "It takes thin events"],
    [{ mode: "live" }, "It takes only live events."],
    [{ status: "disabled" }, "is disabled"],
  ]) {
    await gateway.destination("odd", { url: receiver.url, ...settings });
    expect((await refusal({ destination: "odd", send: true })).message).toContain(words);
  }
  expect((await refusal({ send: true })).param).toBe("destination");
  const hub = await gateway.api("POST", "/sources/hub/sync", { object: "price" });
  expect(hub.body.error.code).toBe("sync_not_supported");
  expect(stripe.requests).toEqual([]);

  const filter = { path: "body.data.object.customer", op: "ne", value: "cus_1" };
  await gateway.ok("PATCH", "/destinations/app", { filter });
  const job = await sync({ against: rowsOf(subscriptions.slice(2)), ...SEND });
  expect(job.result).toMatchObject({ missingInApp: 2, filtered: 1, toSend: 1, sent: 1 });
  expect(job.result.warnings).toContain('Some events are kept from "app" by its filter.');
  const differences = await gateway.list(`/jobs/${job.id}/differences`);
  expect(differences.find(({ id }) => id === "sub_1").note).toContain("filter did not match");
  expect(await gateway.list("/events")).toHaveLength(1);

  await receiver.received(1);
  await gateway.destination("thin", { url: receiver.url, payload: "thin", deriveThin: true });
  await sync({ against: rowsOf(subscriptions.slice(1)), destination: "thin", send: true });
  const [, { json }] = await receiver.received(2);
  expect(json).toMatchObject({ type: `v1.${UPDATED}`, related_object: { id: "sub_0" } });
});

test("an empty or mismatched export sends nothing", async () => {
  const { stripe, gateway, sync, refusal, handled, stored } = await startSyncScene();
  const rows = rowsOf(addSubscriptions(stripe, 40));
  for (const [against, words] of [
    [[], "no rows with an id"],
    [[{ id: "" }], "no rows with an id"],
    [[{ id: "cus_1" }], 'start with "sub_"'],
    [[{ name: "a" }], 'No column is named "id"'],
    [[{ id: "sub_1", staus: "a" }], 'no field "staus". Did you mean "status"?'],
    [[{ id: "sub_1", trial_end: "01/02/2027" }], "day or the month first"],
    [[rows[0], { ...rows[0], status: "paused" }], "in two rows with different values"],
  ]) {
    expect((await refusal({ against, ...SEND, force: true })).message).toContain(words);
  }
  expect(stripe.requests).toEqual([]);
  await stored(0);

  const otherMode = rows.map(({ id }) => ({ id: `${id}live` }));
  const foreign = await sync({ against: otherMode, ...SEND, force: true });
  expect(foreign).toMatchObject({ status: "failed", result: { unknownToStripe: 40, reads: 21 } });
  expect(foreign.error).toContain("another mode or account, and the API key is for test mode");
  const forced = await gateway.api("POST", `/jobs/${foreign.id}/send`, { force: true });
  expect(forced.body.error.code).toBe("mismatched_rows");
  const short = await sync({ against: rows.slice(0, 10), ...SEND });
  expect(short.error).toContain("The rows lack 30 of 40 subscriptions");
  const reworded = await sync({
    against: rows.map(({ id }) => ({ id, status: "paying" })),
    ...SEND,
  });
  expect(reworded.error).toContain('"status" differs in 40 of 40 rows');
  expect((await gateway.api("POST", `/jobs/${short.id}/send`)).status).toBe(409);
  expect(await gateway.list("/events")).toEqual([]);

  await gateway.ok("DELETE", `/jobs/${reworded.id}/differences`);
  expect((await gateway.api("POST", `/jobs/${reworded.id}/send`, { force: true })).status).toBe(
    410,
  );
  const sent = await ended(
    gateway,
    await gateway.ok("POST", `/jobs/${short.id}/send`, { force: true }),
  );
  // Thirty objects cost one read of the list, not thirty reads by id.
  expect(sent.result).toMatchObject({ sent: 30, reads: 2 });
  expect((await handled(30)).sort()).toEqual(rows.slice(10).map(({ id }) => `${UPDATED} ${id}`));
});
