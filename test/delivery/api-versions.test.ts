import Stripe from "stripe";
import { expect, test } from "vitest";
import { start, TYPE } from "../recovery/reconcile-fixtures.js";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { BASIL, DAHLIA, pinnedHandler } from "../support/pinned-handler.js";
import { startReceiver } from "../support/receiver.js";
import { WRITE_KEY } from "../support/stripe-api.js";

const OLD = "2024-06-20";
const NO_RETRIES = { retry: { delays: [] } };

const versionOf = (gateway, name) => gateway.ok("GET", `/destinations/${name}/api-version`);

/** The versions of a published event and of a sample, both of this type. */
async function madeUp(gateway, type = TYPE) {
  const published = await gateway.ok("POST", "/sources/stripe/events", { type, object: {} });
  const sample = await gateway.ok("POST", "/sources/stripe/trigger", { type });
  const bodies = [published, sample].map(({ id }) => gateway.ok("GET", `/events/${id}/body`));
  return (await Promise.all(bodies)).map((body) => body.api_version);
}

test("made-up events take the destination's version, else the last webhook's, which outlives pruning", async () => {
  const first = await startGateway();
  const app = await startReceiver(pinnedHandler(DAHLIA));
  await first.ok("PATCH", "/sources/stripe", { publish: true, mode: "test" });
  await first.destination("app", { url: app.url, secret: SECRET, status: "paused" });
  async function pinged(gateway) {
    const { responseStatus } = await gateway.ok("POST", "/destinations/app/ping");
    return [app.requests.at(-1).json.api_version, responseStatus];
  }
  expect(await pinged(first)).toEqual([Stripe.API_VERSION, 400]);
  expect(await madeUp(first)).toEqual([Stripe.API_VERSION, Stripe.API_VERSION]);
  expect((await versionOf(first, "app")).from).toBe("default");

  const real = snapshotEvent({ api_version: DAHLIA, type: "unwanted" });
  await first.ok("PATCH", "/destinations/app", { eventTypes: [TYPE] });
  await first.send(snapshotEvent({ api_version: OLD }));
  const { id } = (await first.send(real)).body;
  await first.send({ ...real, api_version: BASIL });
  await first.send(thinEvent());
  expect(await pinged(first)).toEqual([DAHLIA, 200]);
  expect(await madeUp(first)).toEqual([DAHLIA, DAHLIA]);

  await first.ok("PATCH", "/destinations/app", { apiVersion: BASIL });
  expect(await pinged(first)).toEqual([BASIL, 400]);
  expect(await madeUp(first)).toEqual([BASIL, BASIL]);
  await first.ok("PATCH", "/destinations/app", { apiVersion: null });
  await first.send(snapshotEvent({ api_version: BASIL, livemode: true }));

  await first.stop();
  first.clock.advance("100d");
  const next = await startGateway({ database: first.database, clock: first.clock });
  await expect.poll(async () => (await next.api("GET", `/events/${id}`)).status).toBe(404);
  expect(await versionOf(next, "app")).toEqual({
    apiVersion: DAHLIA,
    from: "source",
    webhookVersion: DAHLIA,
  });
});

test("of several destinations, those that take the event decide, and the webhooks' train wins", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  await gateway.ok("PATCH", "/sources/stripe", { publish: true });
  const add = (name, settings) => gateway.destination(name, { url, status: "paused", ...settings });
  await add("any", {});
  await add("basil", { apiVersion: BASIL });
  await add("invoices", { apiVersion: DAHLIA, eventTypes: ["invoice.*"] });
  await add("twins", { apiVersion: Stripe.API_VERSION, payload: "thin", deriveThin: true });
  expect(await madeUp(gateway)).toEqual([BASIL, BASIL]);
  expect(await madeUp(gateway, "invoice.paid")).toEqual([DAHLIA, DAHLIA]);
  await gateway.send(snapshotEvent({ api_version: "2025-08-27.basil" }));
  expect(await madeUp(gateway, "invoice.paid")).toEqual([BASIL, BASIL]);

  const overrides = { api_version: OLD };
  const { id } = await gateway.ok("POST", "/sources/stripe/trigger", { type: TYPE, overrides });
  expect((await gateway.ok("GET", `/events/${id}/body`)).api_version).toBe(OLD);

  const app = await startReceiver(pinnedHandler(DAHLIA));
  const { hostname: host, port } = new URL(gateway.adminUrl);
  const { eventDestinations } = new Stripe(API_KEY, { host, port, protocol: "http" }).v2.core;
  const made = await eventDestinations.create({
    name: "go",
    type: "webhook_endpoint",
    event_payload: "snapshot",
    enabled_events: [TYPE],
    snapshot_api_version: DAHLIA,
    webhook_endpoint: { url: app.url },
  });
  await eventDestinations.ping(made.id);
  expect(app.requests.map(({ json }) => json.api_version)).toEqual([DAHLIA]);
});

test("connect sets the endpoint's version, and a missed event in another gets a hint that names both", async () => {
  const { stripe, gateway, receiver, set, after } = await start();
  await gateway.ok("PATCH", "/destinations/app", {
    signWith: "own",
    secret: SECRET,
    ...NO_RETRIES,
  });
  await set();
  const connect = (apiVersion) =>
    gateway.api("POST", "/sources/stripe/connect", {
      url: "https://hooks.example.com",
      apiKey: WRITE_KEY,
      apiVersion,
    });
  expect((await connect("dahlia")).body.error).toMatchObject({ param: "apiVersion" });
  expect((await connect(DAHLIA)).body).toMatchObject({ created: true, apiVersion: DAHLIA });
  expect(stripe.endpoints).toMatchObject([{ api_version: DAHLIA }]);
  expect((await connect(DAHLIA)).body.warnings).toEqual([]);
  expect((await connect(BASIL)).body).toMatchObject({
    created: false,
    apiVersion: DAHLIA,
    warnings: [expect.stringMatching(/dahlia, not 2025-03-31\.basil.*cannot be changed/)],
  });

  receiver.respond = pinnedHandler(DAHLIA, { tolerance: 1e9 });
  stripe.emit({ api_version: OLD });
  await after("15m");
  const hint = /"2024-06-20".*"2026-07-29\.dahlia".*IgnoreAPIVersion.*"latest".*account's default/;
  const { id, attempts } = await gateway.attempted(1);
  expect(attempts).toMatchObject([{ responseStatus: 400, hint: expect.stringMatching(hint) }]);
  // The first attempt was handed over in memory, and this one is claimed from the store.
  await gateway.ok("POST", `/deliveries/${id}/retry`);
  expect((await gateway.attempted(2)).attempts[1].hint).toMatch(hint);
  expect(await versionOf(gateway, "app")).toEqual({
    apiVersion: DAHLIA,
    from: "source",
    webhookVersion: DAHLIA,
  });

  await gateway.ok("PATCH", "/destinations/app", { apiVersion: BASIL });
  await gateway.ok("POST", `/deliveries/${id}/retry`);
  expect((await gateway.attempted(3)).attempts[2].hint).toContain(`expects "${BASIL}"`);
  receiver.respond = pinnedHandler(DAHLIA, { talks: true });
  const ping = await gateway.ok("POST", "/destinations/app/ping");
  expect(ping.hint).toContain(`set "apiVersion": "${DAHLIA}"`);
});
