import { expect, test } from "vitest";
import { bodyOf, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

async function recordOf(event) {
  const gateway = await startGateway();
  const { body } = await gateway.send(event);
  return gateway.ok("GET", `/events/${body.id}`);
}

test("reads a Connect snapshot", async () => {
  const event = snapshotEvent({
    account: "acct_9",
    livemode: true,
    object: { id: "pi_9", customer: "cus_9" },
    request: { id: "req_9", idempotency_key: "order-9" },
  });
  expect(await recordOf(event)).toMatchObject({
    source: "stripe",
    origin: "received",
    payload: "snapshot",
    duplicates: 0,
    objectId: "pi_9",
    customerId: "cus_9",
    account: "acct_9",
    livemode: true,
    requestId: "req_9",
    idempotencyKey: "order-9",
    provider: {
      name: "stripe",
      eventType: "payment_intent.succeeded",
      sourceId: event.id,
      verified: true,
      apiVersion: "2026-12-16.endive",
      occurredAt: "2026-09-21T14:13:20.000Z",
    },
  });
});

test("reads a thin event", async () => {
  const reason = { type: "request", request: { id: "req_9", idempotency_key: "order-9" } };
  expect(await recordOf(thinEvent({ context: "acct_org/acct_9", reason }))).toMatchObject({
    payload: "thin",
    objectId: "acct_1",
    customerId: null,
    account: "acct_9",
    requestId: "req_9",
    idempotencyKey: "order-9",
    provider: { apiVersion: null, occurredAt: "2026-09-21T14:13:20.123Z" },
  });
});

test("reads the rarer shapes of a snapshot", async () => {
  const gateway = await startGateway();
  for (const [name, given, expected] of [
    ["a customer", { object: { id: "cus_9", object: "customer" } }, { customerId: "cus_9" }],
    ["an expanded customer", { object: { customer: { id: "cus_9" } } }, { customerId: "cus_9" }],
    ["a request from before 2017", { request: "req_9" }, { requestId: "req_9" }],
    [
      "fields of the wrong type",
      { data: 7, request: null, created: 1e300, livemode: "yes" },
      { objectId: null, requestId: null, livemode: null, provider: { occurredAt: null } },
    ],
  ]) {
    const { body } = await gateway.send(snapshotEvent(given));
    expect(await gateway.ok("GET", `/events/${body.id}`), name).toMatchObject(expected);
  }
});

test("a thin event, brackets and all, goes only where thin events are taken", async () => {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  const event = thinEvent();
  await gateway.destination("snapshots", { url });
  await gateway.destination("exact", { url, payload: "thin", eventTypes: [event.type] });
  await gateway.destination("both", { url, payload: "both", eventTypes: ["*[requirements].*"] });
  await gateway.destination("others", { url, payload: "thin", eventTypes: ["v1.*"] });
  await gateway.send(event);
  const deliveries = await gateway.deliveries("status=delivered", 2);
  expect(deliveries.map(({ destination }) => destination).sort()).toEqual(["both", "exact"]);
  expect(await gateway.list("/deliveries")).toHaveLength(2);
  const type = encodeURIComponent("v2.core.account[requirements].*");
  expect(await gateway.list(`/events?provider.eventType=${type}`)).toHaveLength(1);
});

test("an integer past 2^53 is stored, found and relayed exactly", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url });
  const body = '{ "id":"evt_1",\t"type":"a", "n":1152921506151679042, "f":1.10, "s":"é😀" }\n';
  await gateway.send(body);
  expect((await receiver.received())[0].body.toString()).toBe(body);
  expect((await gateway.api("GET", "/events/evt_1/body")).text).toBe(body);
  expect(await gateway.list("/events?q=1152921506151679042")).toHaveLength(1);
});

test("\\u0000 in the body and in indexed fields is stored whole, and harms no neighbour", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url });
  const object = { id: "pi_\0a", customer: "cus_\0a", description: "a\0b" };
  const odd = snapshotEvent({ id: "evt_\0a", type: "odd\0type", object });
  const events = [snapshotEvent(), odd, snapshotEvent({ id: "evt_\0b" }), snapshotEvent()];
  const responses = await Promise.all(events.map((event) => gateway.send(event)));
  expect(responses.map(({ body }) => body.duplicate)).toEqual([false, false, false, false]);

  expect(await gateway.list("/events?objectId=pi_%00a")).toMatchObject([
    { customerId: "cus_\0a", provider: { sourceId: "evt_\0a", eventType: "odd\0type" } },
  ]);
  expect((await gateway.api("GET", "/events/evt_%00a/body")).text).toBe(bodyOf(odd));
  const relayed = (await receiver.received(4)).map(({ body }) => body.toString());
  expect(relayed.sort()).toEqual(events.map(bodyOf).sort());
});

test("a body is never served as markup", async () => {
  const gateway = await startGateway();
  const { body } = await gateway.send(snapshotEvent(), {
    headers: { "content-type": "text/html" },
  });
  const { headers } = await gateway.api("GET", `/events/${body.id}/body`);
  expect(headers.get("content-type")).toBe("application/octet-stream");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
});
