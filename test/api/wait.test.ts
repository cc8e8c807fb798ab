import { expect, test } from "vitest";
import { startRelay } from "../delivery/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { gate, startReceiver } from "../support/receiver.js";

const about = (id, type = "checkout.session.completed") => snapshotEvent({ type, object: { id } });

const wait = (gateway, query) => gateway.ok("GET", `/wait?destination=app&${query}`);

test("it waits for an event that has yet to arrive, and through a failed attempt", async () => {
  const statuses = [500, 200];
  const { gateway } = await startRelay(() => statuses.shift(), { retry: { delays: ["10ms"] } });
  const waiting = wait(gateway, "objectId=cs_1&timeout=1m");
  expect(await wait(gateway, "objectId=cs_1&timeout=20ms")).toEqual({
    handled: false,
    delivery: null,
  });

  await gateway.send(about("cs_1"));

  const result = { handled: true, delivery: { status: "delivered", attemptCount: 2 } };
  expect(await waiting).toMatchObject(result);
  expect(await wait(gateway, "objectId=cs_1&timeout=0s")).toMatchObject(result);
});

test("only that object, that type and that destination count", async () => {
  const { passed, open } = gate();
  const { gateway } = await startRelay(({ json }) => (json.type === "x.slow" ? passed : 200));
  await gateway.destination("other", { url: (await startReceiver()).url });
  for (const event of [about("cs_12"), about("cs_2", "x.done"), about("cs_2", "x.slow")])
    await gateway.send(event);
  await gateway.deliveries("status=delivered", 5);
  const now = (query) => wait(gateway, `timeout=0s&${query}`);

  // cus_1 is the customer of all three, and the object of none.
  for (const id of ["cs_1", "CS_12", "cs_*", "cus_1"])
    expect(await now(`objectId=${id}`)).toEqual({ handled: false, delivery: null });
  expect(await now("objectId=cs_2&type=x.slow")).toMatchObject({
    handled: false,
    delivery: { status: "pending", destination: "app" },
  });
  expect((await now("objectId=cs_12&account=acct_1")).delivery).toBeNull();
  for (const types of ["", "type=x.*", "type=x.slow&type=x.done"])
    expect((await now(`objectId=cs_2&${types}`)).delivery.provider.eventType).toBe("x.done");
  open();
});

test("a deleted destination's deliveries do not count for its namesake", async () => {
  const { gateway, receiver } = await startRelay();
  await gateway.send(about("cs_1"));
  await gateway.deliveries("status=delivered");
  await gateway.ok("DELETE", "/destinations/app");
  await gateway.destination("app", { url: receiver.url });

  expect(await wait(gateway, "objectId=cs_1&timeout=0s")).toEqual({
    handled: false,
    delivery: null,
  });
});

test("a mistake is named, and a stop ends the wait", async () => {
  const { gateway } = await startRelay();
  const error = async (query) => (await gateway.api("GET", `/wait?${query}`)).body.error.message;
  expect(await error("destination=app")).toMatch(/^objectId: /);
  expect(await error("destination=ap&objectId=cs_1")).toContain('"app"');
  expect(await error("destination=app&objectId=cs_1&timeout=10")).toMatch(/^timeout: .*unit/);
  const { waits } = gateway.core.admin;
  const waiting = waits.forObject(
    { projectId: 1, destinationId: 1, objectId: "x", types: ["*"] },
    600_000,
  );
  await wait(gateway, "objectId=cs_1&timeout=100ms");

  await gateway.stop();

  expect(await waiting).toEqual({ handled: false, delivery: null });
});
