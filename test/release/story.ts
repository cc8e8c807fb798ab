/** Fills a store with events, deliveries and work in every state. */
import { expect } from "vitest";
import { DAY, MINUTE } from "../../src/model/units.js";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { READ_KEY } from "../support/stripe-api.js";
import { clockFrom, HANDLER, networkTo } from "./frozen.js";

/** Years before any run, so a reader that leans on the machine's date fails at once. */
const BEGINNING = Date.parse("2016-01-01T00:00:00Z");

/** Each takes the events whose type starts with its name. */
const DESTINATIONS = {
  well: { signWith: "source" },
  dead: { retry: { delays: [] } },
  retrying: {
    retry: { delays: ["1h"] },
    transform: '{ "first": id }',
    headers: { "x-token": "kept-token" },
  },
  hanging: { timeout: "15m" },
  fifo: { ordering: { mode: "fifo" }, retry: { delays: ["1h"] } },
  keyed: { ordering: { mode: "key", hold: "0s", onStale: "skip" } },
  paused: {
    status: "paused",
    deriveThin: true,
    payload: "both",
    eventTypes: ["*paused.*", "v2.*"],
  },
  limited: { rateLimit: { count: 100, per: "1m" } },
  disabled: { status: "disabled" },
  deleted: { status: "paused" },
};

export async function tellStory(database) {
  const held = gate();
  const receiver = await startReceiver(({ path }) => {
    if (path === "/hanging") return held.passed;
    return /dead|retrying|fifo|alerts/.test(path) ? { status: 500, body: "It's down" } : 200;
  });
  const clock = clockFrom(BEGINNING);
  const options = { database, clock, network: networkTo(receiver) };

  const earlier = await startGateway(options);
  await earlier.ok("PATCH", "/sources/stripe", { secrets: [SECRET], publish: true });
  const pruned = snapshotEvent({ id: "evt_pruned" });
  const copies = [{ source: "stripe", event: pruned, id: (await earlier.send(pruned)).body.id }];
  await earlier.stop();
  clock.advance(31 * DAY);

  const gateway = await startGateway(options);
  const { ok, list, core } = gateway;
  await core.watch.routine.stop();
  await expect.poll(() => list("/events")).toEqual([]);
  const secrets = { well: SECRET };
  for (const [name, settings] of Object.entries(DESTINATIONS)) {
    const common = { url: `${HANDLER}/${name}`, eventTypes: [`${name}.*`] };
    const { secret } = await gateway.destination(name, { ...common, ...settings });
    secrets[name] ??= secret;
  }
  await ok("POST", "/destinations/paused/roll-secret", { overlap: "24h" });
  await ok("PUT", "/alert-channels/hook", { kind: "webhook", url: `${HANDLER}/alerts` });
  await ok("PUT", "/monitors/site", { url: `${HANDLER}/monitor`, every: "1d" });

  const created = Math.floor(clock.now() / 1000);
  async function send(id: string, type: string, fields = {}) {
    const event = snapshotEvent({ id: `evt_${id}`, type, created, ...fields });
    const { body } = await gateway.send(event);
    return { source: "stripe", event, id: body.id };
  }
  const only = async (query: string) => (await gateway.deliveries(query))[0].id;

  copies.push(await send("well", "well.paid", { object: { note: 'Zoë\'s ☃ \\ "x"' } }));
  await gateway.send({ ...copies[1].event, pending_webhooks: 2 });
  await ok("POST", `/deliveries/${await only("destination=well&status=delivered")}/replay`);
  await send("erased", "well.paid", { object: { customer: "cus_erased" } });
  await only("customerId=cus_erased&status=delivered");
  await ok("POST", "/customers/cus_erased/erase");
  await send("unmatched", "nobody.cares", { account: "acct_1", livemode: false });
  await send("discarded", "dead.paid");
  await ok("POST", `/deliveries/${await only("destination=dead&status=failed")}/discard`);
  for (const name of ["dead", "retrying", "hanging", "paused", "limited", "disabled", "deleted"]) {
    await send(name, `${name}.paid`);
  }
  await gateway.send(thinEvent({ id: "evt_thin" }));
  await ok("DELETE", "/destinations/deleted");
  for (const place of [1, 2, 3]) await send(`fifo_${place}`, "fifo.paid");
  await gateway.attempted(1, "destination=retrying");
  await ok("PATCH", "/destinations/retrying", { transform: '{ "second": id }' });

  const keyed = (id: string, later: number) =>
    send(id, "keyed.updated", { created: created + later, object: { id: "sub_1" } });
  await keyed("keyed_new", 10);
  await only("destination=keyed&status=delivered");
  await keyed("keyed_stale", 0);
  await only("destination=keyed&status=skipped");
  await ok("PATCH", "/destinations/keyed", { status: "paused" });
  for (const [id, later] of [
    ["keyed_2", 30],
    ["keyed_1", 20],
    ["keyed_late", 5],
  ])
    await keyed(id, later);

  await ok("POST", "/sources/stripe/trigger", { type: "balance.available" });
  const headers = { "idempotency-key": "frozen" };
  const repeats = [];
  for (const [path, body] of [
    ["/sources/stripe/events", { type: "well.published", object: { id: "ord_1" } }],
    [
      "/jobs",
      { action: "replay", filter: { "provider.sourceId": "evt_limited", status: "delivered" } },
    ],
  ]) {
    await only("destination=limited&status=delivered");
    repeats.push({ path, body, id: (await ok("POST", path, body, { headers })).id });
  }
  const described = await fetch(`${gateway.url}/v1/webhook_endpoints/well`, {
    method: "POST",
    headers: { ...headers, authorization: `Bearer ${API_KEY}` },
    body: "description=Frozen",
  });
  expect(described.status).toBe(200);
  await gateway.send(snapshotEvent(), { secret: "whsec_wrong" });

  const keys = { read: (await ok("POST", "/keys", { scope: "read", name: "reports" })).key };
  const revoked = await ok("POST", "/keys", { scope: "admin" });
  await ok("DELETE", `/keys/${revoked.id}`);
  keys.revoked = revoked.key;
  keys.acme = (await ok("PUT", "/projects/acme", { description: "Acme" })).key;
  await ok("PUT", "/sources/stripe", { provider: "stripe", secrets: [SECRET] }, { key: keys.acme });
  const acme = { ...copies[1], source: "acme/stripe" };
  copies.push({ ...acme, id: (await gateway.send(acme.event, acme)).body.id });
  const listener = await ok("POST", "/sources/stripe/listen");

  await recoverOne(gateway, receiver);
  await readObjects(gateway, receiver);
  await expect.poll(() => list("/jobs?status=running")).toEqual([]);
  await core.admin.jobs.routine.stop();
  const again = { action: "replay", filter: { "provider.sourceId": "evt_well" } };
  await ok("POST", `/jobs/${(await ok("POST", "/jobs", again)).id}/cancel`);
  await ok("POST", "/jobs", again);

  await gateway.deliveries("status=pending", 11);
  await gateway.attempted(1, "provider.sourceId=evt_fifo_1");
  await expect.poll(() => receiver.requests.map(({ path }) => path)).toContain("/hanging");
  await expect.poll(() => list("/monitors/site/probes")).not.toEqual([]);
  await core.admin.alerter.routine.stop();
  for (const expectEvery of ["1m", null, null]) {
    await ok("PATCH", "/sources/stripe", { expectEvery });
    clock.advance(2 * MINUTE);
    await core.watch.look();
  }
  await core.admin.recorder.flush();
  return { gateway, facts: { secrets, keys, copies, repeats, listener }, release: held.open };
}

/** An event that Stripe never sent. The receiver stands in for Stripe's list. */
async function recoverOne({ ok, clock, deliveries }, receiver): Promise<void> {
  const usual = receiver.respond;
  const missed = snapshotEvent({
    id: "evt_recovered",
    type: "well.paid",
    created: Math.floor(clock.now() / 1000) - 600,
  });
  receiver.respond = (request) => {
    if (!/^\/v[12]\//.test(request.path)) return usual(request);
    const data = request.path.startsWith("/v1/events") ? [missed] : [];
    return { body: JSON.stringify({ object: "list", has_more: false, next_page_url: null, data }) };
  };
  await ok("PATCH", "/sources/stripe", { reconcile: { apiKey: READ_KEY, apiBase: HANDLER } });
  const job = await ok("POST", "/sources/stripe/reconcile", {
    since: new Date(clock.now() - DAY).toISOString(),
  });
  await expect.poll(() => ok("GET", `/jobs/${job.id}`)).toMatchObject({ status: "done" });
  await deliveries("origin=recovered&status=delivered");
}

/** An object that was fetched for a thin event, and a difference that a sync found. */
async function readObjects({ ok, send, destination, deliveries }, receiver): Promise<void> {
  const usual = receiver.respond;
  const object = { id: "sub_2", object: "subscription", customer: "cus_2", status: "active" };
  receiver.respond = (request) => {
    if (!request.path.startsWith("/v1/subscriptions")) return usual(request);
    const isList = request.path.includes("?");
    return { body: JSON.stringify(isList ? { has_more: false, data: [object] } : object) };
  };
  const types = ["customer.subscription.*"];
  const ordering = { mode: "key", hold: "0s" };
  await destination("latest", {
    url: `${HANDLER}/latest`,
    eventTypes: types,
    latest: { types },
    ordering,
  });
  await ok("PATCH", "/sources/stripe", { answerAfter: { types, destination: "latest" } });
  const related_object = { id: "sub_2", type: "subscription" };
  await send(
    thinEvent({ id: "evt_fetched", type: "v1.customer.subscription.updated", related_object }),
  );
  await deliveries("destination=latest&status=delivered");
  const against = [{ id: "sub_2", status: "canceled" }];
  const job = await ok("POST", "/sources/stripe/sync", { object: "subscription", against });
  await expect
    .poll(() => ok("GET", `/jobs/${job.id}`))
    .toMatchObject({ result: { differing: 1 }, status: "done" });
}
