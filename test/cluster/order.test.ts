import { expect, test } from "vitest";
import { byKey, idsOf, many, mostWithin, subscriptionEvent } from "../delivery/partitions.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { startPair } from "./fixtures.js";

test.each([
  ["fifo", { ordering: { mode: "fifo" } }],
  ["key", byKey()],
])("%s order holds over two nodes, with retries, while one leaves", async (_mode, settings) => {
  const nodes = await startPair();
  const sent = many(16, (second) => subscriptionEvent("sub_1", "updated", second));
  const failing = new Set(idsOf(sent).filter((_id, index) => index % 5 === 0));
  const expected = idsOf(sent).flatMap((id) => (failing.has(id) ? [id, id] : [id]));
  const receiver = await startReceiver(({ json }) => (failing.delete(json.id) ? 500 : 200));
  await nodes[0].destination("app", {
    url: receiver.url,
    retry: { delays: ["100ms"] },
    ...settings,
  });

  for (const [index, event] of sent.entries()) await nodes[index % 2].send(event);
  await receiver.received(8);
  await nodes[0].stop();

  await nodes[1].deliveries("status=delivered", 16);
  expect(receiver.ids()).toEqual(expected);
  expect(receiver.mostOpen).toBe(1);
});

test("a rate holds over two nodes, and when the sending one leaves", async () => {
  const a = await startGateway();
  const { clock, database } = a;
  const times = [];
  const receiver = await startReceiver(() => times.push(clock.now()) && 200);
  await a.destination("app", { url: receiver.url, rateLimit: { count: 5, per: "1h" } });
  await a.send();
  await receiver.received();
  const b = await startGateway({ database, clock });
  clock.advance("30m");

  await Promise.all(many(10, (index) => [a, b][index % 2].send()));
  await b.deliveries("status=delivered", 5);
  await a.stop();

  for (const count of [6, 10, 11]) {
    clock.advance("31m");
    await b.deliveries("status=delivered", count);
  }
  expect(mostWithin(times, 3_600_000)).toBe(5);
});

test("two nodes send one trial attempt at a time between them", async () => {
  const a = await startGateway();
  const b = await startGateway({ database: a.database, clock: a.clock });
  const receiver = await startReceiver(() => 500);
  await a.destination("app", { url: receiver.url, retry: { delays: ["1h"] } });
  await Promise.all(many(20, (index) => [a, b][index % 2].send()));
  const isOpen = ({ logs }) => logs.some(({ message }) => message.includes("breaker is open"));
  await expect.poll(() => isOpen(a) && isOpen(b)).toBe(true);
  const { passed, open } = gate();
  receiver.respond = () => passed;

  for (let count = 0; count < 10; count++) {
    a.clock.advance("5s");
    await [a, b][count % 2].send();
    await expect.poll(() => receiver.open).toBeGreaterThan(0);
  }

  expect(receiver.open).toBe(1);
  open();
  await a.deliveries("status=delivered", 30);
});
