import { expect, test } from "vitest";
import { MOST_HELD_RESPONSES } from "../../src/delivery/waits.js";
import { setStatus, startRelay } from "../delivery/fixtures.js";
import { byKey, idsOf, many, sendAll, T } from "../delivery/partitions.js";
import { snapshotEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";

const TYPE = "checkout.session.completed";
const completed = (rest = {}) => snapshotEvent({ type: TYPE, ...rest });

/** The gateway's `waits.forEvent` is given a timeout that no test outlasts, so only a rule can end a wait. */
async function start(respond = undefined, settings = {}) {
  const relay = await startRelay(respond, { retry: { delays: ["1h"] }, ...settings });
  const { gateway } = relay;
  await gateway.ok("PATCH", "/sources/stripe", {
    answerAfter: { types: [TYPE], destination: "app" },
  });
  const { waits } = gateway.core.admin;
  const forEvent = waits.forEvent.bind(waits);
  const timeouts = [];
  waits.forEvent = (id, destination, timeoutMs) => {
    timeouts.push(timeoutMs);
    return forEvent(id, destination, 600_000);
  };
  return { ...relay, timeouts, restore: () => (waits.forEvent = forEvent) };
}

/** Sends, and says whether the response has come. */
function sending(gateway, event = completed()) {
  const sent = { isAnswered: false, event };
  sent.response = gateway.send(event).finally(() => (sent.isAnswered = true));
  return sent;
}

const UNHANDLED = { status: 200, body: { duplicate: false, handled: false } };

test("the event is stored first, and its 200 waits for the handler; a copy's and another type's do not", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await start(() => passed);
  const sent = sending(gateway);
  await receiver.received(1);

  expect((await gateway.send(sent.event)).body).toMatchObject({ duplicate: true });
  expect((await gateway.send()).body).not.toHaveProperty("handled");
  expect(await gateway.list(`/events?provider.eventType=${TYPE}`)).toHaveLength(1);
  expect(sent.isAnswered).toBe(false);
  open();

  const { body } = await sent.response;
  expect(body.handled).toBe(true);
  expect(await gateway.list(`/deliveries?eventId=${body.id}`)).toMatchObject([
    { status: "delivered" },
  ]);
});

test("it cuts short the hold of its key alone, and overtakes nothing", async () => {
  const { gateway, receiver } = await start(undefined, byKey({ key: "customer", hold: "1h" }));
  const of = (customer, second) => snapshotEvent({ created: T + second, object: { customer } });
  const [second, first] = await sendAll(gateway, [
    of("cus_1", -1),
    of("cus_1", -2),
    of("cus_2", -3),
  ]);
  const event = completed();

  expect((await gateway.send(event)).body.handled).toBe(true);

  expect(receiver.ids()).toEqual(idsOf([first, second, event]));
});

test("it is answered at once after a failure, and behind one", async () => {
  const { gateway, receiver } = await start(() => 500, byKey({ key: "customer" }));

  expect(await gateway.send(completed())).toMatchObject(UNHANDLED);
  expect(await gateway.send(completed({ created: T + 1 }))).toMatchObject(UNHANDLED);

  expect(receiver.requests).toHaveLength(1);
});

test("it is answered at once behind a dead letter that blocks", async () => {
  const { gateway } = await start(() => 500, { ordering: { mode: "fifo" }, retry: { delays: [] } });
  await gateway.send();
  await gateway.deliveries("status=failed");

  expect(await gateway.send(completed())).toMatchObject(UNHANDLED);
});

test("it is answered at once when filtered out, paused, or for no destination", async () => {
  const filter = { path: "body.data.object.mode", op: "ne", value: "setup" };
  const { passed, open } = gate();
  const { gateway, receiver } = await start(() => passed, { filter, concurrency: 1 });
  expect(await gateway.send(completed({ object: { mode: "setup" } }))).toMatchObject(UNHANDLED);
  const waiting = sending(gateway, completed({ object: { mode: "payment" } }));
  await receiver.received(1);

  await setStatus(gateway, "paused");

  expect(await waiting.response).toMatchObject(UNHANDLED);
  expect(await gateway.send(completed({ object: { mode: "payment" } }))).toMatchObject(UNHANDLED);
  const source = await gateway.ok("PATCH", "/sources/stripe", {
    answerAfter: { destination: "ap" },
  });
  expect(source.warnings).toEqual([expect.stringMatching(/no destination "ap".*"app"/)]);
  expect(await gateway.send(completed())).toMatchObject(UNHANDLED);
  open();
});

test("past the limit, and at a stop, it is answered at once, and nothing is lost", async () => {
  const { passed, open } = gate();
  const { gateway, timeouts } = await start(() => passed, { concurrency: 1 });
  const held = many(MOST_HELD_RESPONSES, () => sending(gateway));
  await expect.poll(() => timeouts.length).toBe(MOST_HELD_RESPONSES);

  expect(await gateway.send(completed())).toMatchObject(UNHANDLED);
  expect(held.filter(({ isAnswered }) => isAnswered)).toEqual([]);
  await gateway.deliveries("status=pending", MOST_HELD_RESPONSES + 1);
  const stopped = gateway.stop();

  for (const { response } of held) expect(await response).toMatchObject(UNHANDLED);
  open();
  await stopped;
});

test("the timeout ends the wait, and is capped below the provider's deadline", async () => {
  const { passed, open } = gate();
  const { gateway, receiver, timeouts, restore } = await start();
  const patch = (timeout) => gateway.ok("PATCH", "/sources/stripe", { answerAfter: { timeout } });
  expect((await patch("30s")).warnings).toEqual([expect.stringContaining("9s at most")]);
  await gateway.send(completed());
  expect(timeouts[0]).toBeLessThanOrEqual(9000);

  restore();
  receiver.respond = () => passed;
  await patch("50ms");

  expect(await gateway.send(completed())).toMatchObject(UNHANDLED);
  open();
  await gateway.deliveries("status=delivered", 2);
});
