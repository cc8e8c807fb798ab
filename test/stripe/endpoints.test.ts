import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { snapshotEvent } from "../support/events.js";
import { startReceiver } from "../support/receiver.js";
import { idsOf, notificationIn, sdkFor, startWithSdk, thinDestination } from "./fixtures.js";

const url = "http://127.0.0.1:9/hook";

test("a v1 endpoint is an ordinary destination, from its creation to its deletion", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver();
  const types = [...Array(250).keys()].map((n) => `type.${n}`).concat("payment_intent.succeeded");
  const { secret, ...made } = await stripe.webhookEndpoints.create({
    url: receiver.url,
    enabled_events: types,
    api_version: "2024-06-20",
    metadata: { 0: "zero", constructor: "c", team: "billing" },
  });
  const { id } = made;
  expect(id).toMatch(/^we_[a-z0-9]+$/);
  expect(made).toMatchObject({ status: "enabled", enabled_events: types, application: null });
  expect(await stripe.webhookEndpoints.retrieve(id)).toEqual(made);
  expect(await gateway.ok("GET", `/destinations/${id}`)).toMatchObject({
    eventsFrom: "self",
    retry: { preset: "auto" },
  });
  const connect = await stripe.webhookEndpoints.create({
    url,
    enabled_events: ["*"],
    connect: true,
  });
  expect(connect.application).not.toBeNull();

  const event = snapshotEvent();
  await gateway.send(event);
  await gateway.send(snapshotEvent({ account: "acct_1" }));
  const [{ body, headers }] = await receiver.received();
  expect(stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret).id).toBe(
    event.id,
  );
  const [own] = await gateway.deliveries(`destination=${id}`);
  const [connected] = await gateway.deliveries(`destination=${connect.id}`);
  expect([own.expectedApiVersion, connected.expectedApiVersion]).toEqual(["2024-06-20", null]);
  await gateway.ok("PATCH", `/destinations/${id}`, { apiVersion: event.api_version });
  expect((await gateway.ok("GET", `/deliveries/${own.id}`)).expectedApiVersion).toBeNull();

  const changes = { disabled: true, description: "Billing", metadata: { team: "", more: "1" } };
  const updated = await stripe.webhookEndpoints.update(id, changes);
  expect(updated).toMatchObject({ status: "disabled", description: "Billing", url: receiver.url });
  expect(Object.keys(updated.metadata)).toEqual(["0", "constructor", "more"]);
  const cleared = await stripe.webhookEndpoints.update(id, { metadata: "", description: "" });
  expect([cleared.metadata, cleared.description, cleared.status]).toEqual([{}, null, "disabled"]);
  expect(await stripe.webhookEndpoints.del(id)).toEqual({ id, object: made.object, deleted: true });
  await expect(stripe.webhookEndpoints.retrieve(id)).rejects.toMatchObject({
    statusCode: 404,
    code: "resource_missing",
  });
});

test("lists hold the source's ordinary destinations, and page both ways", async () => {
  const { gateway, stripe } = await startWithSdk();
  await gateway.ok("PUT", "/sources/other", { provider: "stripe", secrets: ["whsec_other123456"] });
  await gateway.destination("elsewhere", { url, sources: ["other"] });
  for (const name of ["a", "b", "c", "d", "e"]) await gateway.destination(name, { url });
  await gateway.destination("thin", { url, payload: "thin" });
  const { webhookEndpoints: v1 } = stripe;
  expect(await idsOf(v1.list({ limit: 2 }))).toEqual([..."edcba"]);
  expect(await idsOf(v1.list({ limit: 2, ending_before: "a" }))).toEqual([..."bcde"]);
  await expect(v1.retrieve("elsewhere")).rejects.toMatchObject({ statusCode: 404 });

  const listV2 = () => stripe.v2.core.eventDestinations.list({ limit: 4 });
  expect(await idsOf(listV2())).toEqual(["thin", ..."edcba"]);
  const first = await listV2();
  const second = await stripe.rawRequest("GET", first.next_page_url);
  expect([first.previous_page_url, second.next_page_url]).toEqual([null, null]);
  expect(await stripe.rawRequest("GET", second.previous_page_url)).toEqual(first);

  for await (const { id } of v1.list({ limit: 2 })) await v1.del(id);
  expect(await idsOf(listV2())).toEqual(["thin"]);
});

test("a v2 destination withholds its URL and secret, and its ping can be fetched", async () => {
  const { gateway, stripe } = await startWithSdk();
  const { eventDestinations: v2 } = stripe.v2.core;
  const receiver = await startReceiver();
  const rest = { events_from: ["@self", "@accounts"], metadata: { a: "1", b: "2" } };
  const made = await v2.create(thinDestination(receiver.url, ["v1.invoice.paid"], rest));
  const { id, webhook_endpoint: endpoint } = made;
  expect(made).toMatchObject({ ...rest, name: "Thin handler", event_payload: "thin" });
  expect(endpoint).toEqual({ url: null, signing_secret: expect.stringMatching(/^whsec_/) });
  const read = await v2.retrieve(id, { include: ["webhook_endpoint.url"] });
  expect(read.webhook_endpoint).toEqual({ url: receiver.url, signing_secret: null });
  await expect(
    v2.retrieve(id, { include: ["webhook_endpoint.signing_secret"] }),
  ).rejects.toMatchObject({ code: "invalid_fields" });

  const ping = await v2.ping(id);
  const notification = notificationIn(stripe, receiver.requests[0], endpoint.signing_secret);
  expect(ping).toMatchObject({ id: notification.id, hookledger_attempt: { responseStatus: 200 } });
  expect((await notification.fetchEvent()).created).toBe(notification.created);
  expect((await notification.fetchRelatedObject()).id).toBe(id);

  const updated = await v2.update(id, { name: "New", metadata: { a: null } });
  expect([updated.name, updated.metadata]).toEqual(["New", { b: "2" }]);
  expect((await v2.disable(id)).status_details).toEqual({ disabled: { reason: "user" } });
  expect((await v2.enable(id)).status).toBe("enabled");
  await expect(v2.update(id, { enabled_events: ["invoice.paid"] })).rejects.toThrow(
    '"v1.invoice.paid"',
  );
  expect((await v2.del(id)).id).toBe(id);

  const bus = await v2.create({
    name: "Bus",
    type: "amazon_eventbridge",
    event_payload: "snapshot",
    enabled_events: ["invoice.paid"],
    amazon_eventbridge: { aws_account_id: "123456789012", aws_region: "eu-west-1" },
  });
  expect(bus.amazon_eventbridge.aws_account_id).toBe("123456789012");
  expect((await gateway.ok("GET", `/destinations/${bus.id}`)).kind).toBe("eventbridge");
});

test("every refusal is an error of the class that Stripe would give", async () => {
  const { gateway, stripe } = await startWithSdk();
  const good = { url, enabled_events: ["*"] };
  const { id } = await stripe.webhookEndpoints.create(good);
  const withScope = async (scope) =>
    sdkFor(gateway, (await gateway.ok("POST", "/keys", { name: scope, scope })).key);
  const [reader, writer] = [await withScope("read"), await withScope("write")];
  const create = (params) => () => stripe.webhookEndpoints.create(params);
  const bad = (code, param = undefined) => ({ type: "StripeInvalidRequestError", code, param });
  const forbidden = { type: "StripePermissionError" };
  for (const [call, error] of [
    [create({ url }), bad("parameter_missing", "enabled_events")],
    [create({ ...good, conect: true }), bad("parameter_unknown", "conect")],
    [create({ ...good, url: "nowhere" }), bad("parameter_invalid", "url")],
    [create({ url, enabled_events: ["a", " "] }), bad("parameter_invalid", "enabled_events[1]")],
    [() => stripe.events.list({ limit: 101 }), bad("parameter_invalid", "limit")],
    [() => stripe.events.list({ ending_before: "x" }), bad("resource_missing", "ending_before")],
    [() => stripe.rawRequest("GET", "/v2/core/events?page=x"), bad("invalid_fields", "page")],
    [() => stripe.customers.create({}), bad("unrecognized_url")],
    [() => stripe.customers.list({ limit: 1 }), bad("unrecognized_url")],
    [() => stripe.v2.core.accounts.list(), bad("unrecognized_url")],
    [() => stripe.rawRequest("GET", "/v1/customers/%E0"), { statusCode: 400 }],
    [() => sdkFor(gateway, "sk_test_x").events.list(), { type: "StripeAuthenticationError" }],
    [() => reader.webhookEndpoints.update(id, { disabled: true }), forbidden],
    [() => writer.webhookEndpoints.update(id, { url }), forbidden],
    [() => writer.webhookEndpoints.create(good), forbidden],
  ]) {
    await expect(call()).rejects.toMatchObject({
      ...error,
      requestId: expect.stringMatching(/^req_/),
    });
  }
  expect((await writer.webhookEndpoints.update(id, { disabled: true })).status).toBe("disabled");

  const asCurl = await fetch(`${gateway.adminUrl}/v1/webhook_endpoints`, {
    method: "POST",
    headers: { authorization: `Basic ${btoa(`${API_KEY}:`)}` },
    body: new URLSearchParams(
      `url=${url}&enabled_events[]=a&enabled_events[]=b&enabled_events[]=c`,
    ),
  });
  expect((await asCurl.json()).enabled_events).toEqual(["a", "b", "c"]);
});
