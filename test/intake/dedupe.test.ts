import { expect, test } from "vitest";
import { bodyOf, SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

const OTHER = "whsec_another0secret0another0secret00";
const SOURCE = { provider: "stripe", secrets: [SECRET] };

test("50 copies at once make one event and one delivery", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url });
  const event = snapshotEvent();
  const responses = await Promise.all(Array.from({ length: 50 }, () => gateway.send(event)));

  const events = await gateway.list("/events");
  expect(events).toMatchObject([{ duplicates: 49, duplicateBodyDiffers: false }]);
  for (const response of responses) {
    expect(response).toMatchObject({ status: 200, body: { id: events[0].id } });
  }
  expect(responses.filter(({ body }) => !body.duplicate)).toHaveLength(1);
  await gateway.deliveries("status=delivered");
  expect(await gateway.list("/deliveries")).toHaveLength(1);
  expect(receiver.requests).toHaveLength(1);
});

test("one id under two secrets is delivered once, and the copy is marked as different", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url });
  await gateway.ok("PATCH", "/sources/stripe", { secrets: [SECRET, OTHER] });
  const event = snapshotEvent();
  const first = await gateway.send(event);
  const copy = await gateway.send({ ...event, api_version: "2020-08-27" }, { secret: OTHER });
  await gateway.send(event);

  expect(copy.body).toEqual({ id: first.body.id, duplicate: true });
  expect(await gateway.list("/events")).toMatchObject([
    { duplicates: 2, duplicateBodyDiffers: true },
  ]);
  expect(await gateway.list("/deliveries")).toHaveLength(1);
  expect((await receiver.received())[0].body.toString()).toBe(bodyOf(event));
});

test("an unverified request neither takes an id nor counts as a copy", async () => {
  const gateway = await startGateway();
  const event = snapshotEvent();
  await gateway.send(event, { secret: OTHER });
  expect((await gateway.send(event)).body.duplicate).toBe(false);
  expect((await gateway.send(event, { secret: OTHER })).status).toBe(400);
  expect(await gateway.list("/events")).toMatchObject([{ duplicates: 0 }]);
});

test("each source has its own ids, so a shared one needs the source to be read", async () => {
  const gateway = await startGateway();
  await gateway.ok("PUT", "/sources/connect", SOURCE);
  const event = snapshotEvent();
  await gateway.send(event);
  const { body } = await gateway.send(event, { source: "connect" });
  expect(body.duplicate).toBe(false);
  expect(await gateway.api("GET", `/events/${event.id}`)).toMatchObject({
    status: 409,
    body: { error: { code: "ambiguous_id", param: "source" } },
  });
  expect((await gateway.ok("GET", `/events/${event.id}?source=connect`)).id).toBe(body.id);
});

test("ids outlast a restart and the source's deletion", async () => {
  const before = await startGateway();
  await before.ok("PUT", "/sources/connect", SOURCE);
  const event = snapshotEvent();
  const { body } = await before.send(event, { source: "connect" });
  await before.ok("DELETE", "/sources/connect");
  await before.stop();

  const after = await startGateway({ database: before.database });
  await after.ok("PUT", "/sources/connect", SOURCE);
  const copy = await after.send(event, { source: "connect" });
  expect(copy.body).toEqual({ id: body.id, duplicate: true });
});

test("very long ids that differ only at the end are two events", async () => {
  const gateway = await startGateway();
  const send = (end) => gateway.send(snapshotEvent({ id: `evt_${"x".repeat(10_000)}${end}` }));
  const responses = [await send("a"), await send("b"), await send("a")];
  expect(responses.map(({ body }) => body.duplicate)).toEqual([false, false, true]);
});
