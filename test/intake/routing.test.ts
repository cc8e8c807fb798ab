import { expect, test } from "vitest";
import { bodyOf, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";

async function start(destinations) {
  const gateway = await startGateway();
  const { url } = await startReceiver();
  const add = (name, settings) => gateway.destination(name, { url, status: "paused", ...settings });
  for (const [name, settings] of Object.entries(destinations)) await add(name, settings);
  const why = (id) => gateway.list(`/events/${id}/routing`);
  const reasons = async (id) =>
    Object.fromEntries((await why(id)).map((entry) => [entry.destination, entry.reason]));
  async function send(event) {
    const response = await gateway.send(event);
    expect(response.status).toBe(200);
    return response.body.id;
  }
  async function takers(event) {
    const deliveries = await gateway.list(`/deliveries?eventId=${await send(event)}`);
    return deliveries.map((delivery) => delivery.destination).sort();
  }
  return { gateway, add, why, reasons, send, takers };
}

const amount = (op, value) => ({ path: "body.data.object.amount", op, value });

test("eventsFrom, mode and payload each choose their events", async () => {
  const { takers, reasons, send } = await start({
    accounts: { eventsFrom: "accounts" },
    live: { mode: "live" },
    self: { eventsFrom: "self" },
    test: { mode: "test" },
    thin: {
      payload: "thin",
      eventTypes: ["v2.core.account[requirements].*"],
      filter: { path: "body.related_object.id", op: "eq", value: "acct_1" },
    },
  });
  expect(await takers(snapshotEvent())).toEqual(["self", "test"]);
  const connected = snapshotEvent({ account: "acct_9", livemode: true });
  expect(await takers(connected)).toEqual(["accounts", "live"]);
  expect(await takers(thinEvent())).toEqual(["thin"]);
  expect(await reasons(await send(snapshotEvent()))).toEqual({
    ...{ accounts: "eventsFrom", live: "mode", thin: "payload" },
    ...{ self: "matched", test: "matched" },
  });
});

test("filters read headers and exact numbers, and a fallback takes only what is left", async () => {
  const { gateway, takers, reasons } = await start({
    exact: { filter: amount("eq", "1152921506151679042") },
    header: { filter: { path: "headers.x-shop", op: "eq", value: "eu" } },
    rest: { fallback: true, eventTypes: ["payment_intent.*"] },
  });
  const paying = (digits) =>
    bodyOf(snapshotEvent({ object: { amount: "N" } })).replace('"N"', digits);
  expect(await takers(paying("1152921506151679042"))).toEqual(["exact"]);
  expect(await takers(paying("1152921506151679043"))).toEqual(["rest"]);
  expect(await takers(snapshotEvent({ type: "invoice.paid" }))).toEqual([]);
  const { body } = await gateway.send(undefined, { headers: { "X-Shop": "eu" } });
  expect(await reasons(body.id)).toEqual({ exact: "filter", header: "matched", rest: "fallback" });
});

test("the explanation is that of the time, whatever has changed since", async () => {
  const { gateway, add, why, send } = await start({
    big: { filter: amount("gte", 1000) },
    gone: { eventTypes: ["invoice.*"] },
    took: {},
  });
  const id = await send(snapshotEvent({ object: { amount: 5 } }));
  const before = await why(id);
  expect(before[0].explanation).toContain("body.data.object.amount is 5, which fails gte 1000");
  await gateway.ok("PATCH", "/destinations/big", { filter: null });
  await gateway.ok("PATCH", "/destinations/took", { mode: "live" });
  await gateway.ok("DELETE", "/destinations/gone");
  expect(await why(id)).toEqual(before);
  await add("gone", {});
  await add("young", {});
  expect(await why(id)).toMatchObject([...before, { reason: "did_not_exist" }]);
  expect(await gateway.list(`/events/${id}/routing?destination=big`)).toEqual([before[0]]);
  const misspelt = await gateway.api("GET", `/events/${id}/routing?destination=bgi`);
  expect([misspelt.status, misspelt.text]).toEqual([404, expect.stringContaining("big")]);
});

test("a live event at a test source is stored, and reaches not even a fallback", async () => {
  const { gateway, takers, reasons, send } = await start({ app: { fallback: true } });
  await gateway.ok("PATCH", "/sources/stripe", { mode: "test" });
  const live = await send(snapshotEvent({ livemode: true }));
  expect(await takers(snapshotEvent())).toEqual(["app"]);
  await gateway.ok("PATCH", "/sources/stripe", { mode: "any" });
  expect(await reasons(live)).toEqual({ app: "source.mode" });
  expect(await gateway.list(`/deliveries?eventId=${live}`)).toEqual([]);
});

test("duplicateObjects passes one of the events that arrive together, for each window", async () => {
  const { gateway, takers, why, send } = await start({ app: {} });
  const duplicateObjects = { types: ["coupon.*"], window: "1h" };
  await gateway.ok("PATCH", "/sources/stripe", { duplicateObjects });
  const coupon = (rest) => snapshotEvent({ type: "coupon.created", object: { id: "C" }, ...rest });
  const events = Array.from({ length: 10 }, () => coupon());
  const ids = new Set(await Promise.all([...events, ...events].map(send)));
  expect(ids.size).toBe(10);
  const [{ eventId: first }] = await gateway.deliveries("", 1);
  expect(await why([...ids].find((id) => id !== first))).toMatchObject([
    { reason: "source.duplicateObjects", explanation: expect.stringContaining(first) },
  ]);
  const unlisted = { type: "price.created" };
  const others = [{ type: "coupon.deleted" }, { account: "acct_2" }, { livemode: true }];
  for (const other of [...others, unlisted, unlisted]) {
    expect(await takers(coupon(other)), JSON.stringify(other)).toEqual(["app"]);
  }
  gateway.clock.advance("50m");
  expect(await takers(coupon())).toEqual([]);
  gateway.clock.advance("11m");
  expect(await takers(coupon())).toEqual(["app"]);
});
