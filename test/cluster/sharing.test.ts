import Stripe from "stripe";
import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../src/model/units.js";
import { snapshotEvent } from "../support/events.js";
import { gate, startReceiver } from "../support/receiver.js";
import { newSchema } from "../support/store.js";
import { rowsOf, startNode, startPair } from "./fixtures.js";

const many = (length, make) => Array.from({ length }, (_item, index) => make(index));

test("50 copies at once, across two nodes, are one event and one delivery", async () => {
  const nodes = await startPair();
  const receiver = await startReceiver();
  await nodes[0].destination("app", { url: receiver.url });
  const event = snapshotEvent();

  const responses = await Promise.all(many(50, (index) => nodes[index % 2].send(event)));

  expect(responses.filter(({ status }) => status !== 200)).toEqual([]);
  expect(responses.filter(({ body }) => !body.duplicate)).toHaveLength(1);
  expect(new Set(responses.map(({ body }) => body.id)).size).toBe(1);
  expect(await nodes[1].list("/events")).toMatchObject([{ duplicates: 49 }]);
  await nodes[1].deliveries("status=delivered");
  expect(receiver.ids()).toEqual([event.id]);
});

test("two nodes take the same events in opposite orders, and deliver each once", async () => {
  const [a, b] = await startPair();
  const receiver = await startReceiver();
  await a.destination("app", { url: receiver.url });
  const events = many(60, () => snapshotEvent());

  const responses = await Promise.all([
    ...events.map((event) => a.send(event)),
    ...events.toReversed().map((event) => b.send(event)),
  ]);

  expect(responses.filter(({ status }) => status !== 200)).toEqual([]);
  await a.deliveries("status=delivered", 60);
  expect(receiver.ids().sort()).toEqual(events.map(({ id }) => id).sort());
});

test("a limit of 3 holds while a second node joins in, and while one leaves", async () => {
  const [a, b] = await startPair();
  const held = [];
  const receiver = await startReceiver(() => new Promise((resolve) => held.push(resolve)));
  await a.destination("app", { url: receiver.url, concurrency: 3 });
  await Promise.all(many(80, () => a.send()));
  const respondOne = () => held.shift()?.(200);
  const slots = async () => (await rowsOf(a.database, "shares")).map((row) => row.slots).sort();

  // No node has more than two slots, so three open requests come from both.
  const stepping = { interval: 250 };
  await expect.poll(() => slots().finally(respondOne), stepping).toEqual([1, 2]);
  await expect.poll(() => receiver.open).toBe(3);
  const stopped = a.stop();
  await expect.poll(() => slots().finally(respondOne), stepping).toEqual([3]);
  await stopped;
  await expect.poll(() => receiver.open).toBe(3);
  receiver.respond = () => 200;
  while (held.length > 0) respondOne();

  await b.deliveries("status=delivered", 80);
  expect(receiver.requests).toHaveLength(80);
  expect(receiver.mostOpen).toBe(3);
});

test("a destination saved on one node gets the very next event of the other", async () => {
  const [a, b] = await startPair();
  const receiver = await startReceiver();

  await a.destination("app", { url: receiver.url });
  await b.send();

  expect(await receiver.received()).toHaveLength(1);
});

test("edits on two nodes at once all take effect", async () => {
  const nodes = await startPair();
  const patch = (index) => ({ metadata: { [`key${index}`]: "set" } });
  await nodes[0].destination("app", { url: (await startReceiver()).url });

  await Promise.all(many(10, (n) => nodes[n % 2].ok("PATCH", "/destinations/app", patch(n))));

  const metadata = async () => (await nodes[0].ok("GET", "/destinations/app")).metadata;
  await expect.poll(async () => Object.keys(await metadata())).toHaveLength(10);
});

test.each([
  ["ahead", HOUR],
  ["behind", -HOUR],
])("--roles splits the work, with the ingesting node's clock an hour %s", async (_way, offBy) => {
  const database = newSchema();
  const { passed, open } = gate(500);
  const receiver = await startReceiver(() => passed);
  const ingest = await startNode(database, { args: ["--roles", "ingest"], offBy });
  const retry = { delays: ["30m"] };
  const { secret } = await ingest.destination("app", { url: receiver.url, retry });
  expect((await ingest.send()).status).toBe(200);

  const deliver = await startNode(database, { args: ["--roles", "deliver"], offBy: -offBy });

  expect((await deliver.send()).body.error.code).toBe("not_ingesting");
  const [{ body, headers }] = await receiver.received();
  expect(await rowsOf(database, "nodes")).toHaveLength(2);
  expect(await rowsOf(database, "shares")).toHaveLength(1);
  open();
  const delivery = await ingest.attempted();
  Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret);
  const minutesFromNow = (time) => Math.abs(Math.round((time - Date.now()) / (5 * MINUTE)) * 5);
  expect(minutesFromNow(headers["webhook-timestamp"] * 1000)).toBe(0);
  expect(minutesFromNow(Date.parse(delivery.createdAt))).toBe(0);
  expect(minutesFromNow(Date.parse(delivery.nextAttemptAt))).toBe(30);
});
