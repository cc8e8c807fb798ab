import { expect, test } from "vitest";
import { stoppedClock } from "../support/gateway.js";
import { READ_KEY, stripeError } from "../support/stripe-api.js";
import { NO_RETRY, untilSettled } from "./fixtures.js";
import { openIncidents, SUBSCRIPTIONS, startLatest, thinOf } from "./latest-fixtures.js";
import { byKey, many, sendAll, subscriptionEvent, T } from "./partitions.js";

const updated = (id, second = 0) =>
  subscriptionEvent(id, "updated", second, { status: "past_due" });

async function postponed(gateway, query = "") {
  const read = async () => {
    const [{ id }] = await gateway.list(`/deliveries?status=pending&${query}`);
    return gateway.ok("GET", `/deliveries/${id}`);
  };
  await expect.poll(async () => (await read()).waitingFor).not.toBeNull();
  return read();
}

test("a 429 and an outage delay, and count against neither the handler nor the retries", async () => {
  const { gateway, receiver, api } = await startLatest(undefined, { retry: NO_RETRY });
  const ids = many(20, (index) => `sub_${index}`);
  for (const id of ids) api.put(id, { status: "active" });
  api.onFetch = () => stripeError(429);
  await gateway.send(updated(ids[0]));
  expect(await postponed(gateway)).toMatchObject({
    attempts: [],
    waitingFor: expect.stringContaining("rate limit"),
  });

  api.onFetch = () => stripeError(503);
  await sendAll(
    gateway,
    ids.slice(1).map((id) => updated(id)),
  );
  async function later() {
    gateway.clock.advance("1m");
    return (await openIncidents(gateway)).map(({ kind }) => kind);
  }
  await expect.poll(later, { interval: 300 }).toContain("fetch_failing");
  // One read at a time asks whether it is over.
  expect(api.fetches.length).toBeLessThan(ids.length);
  expect((await gateway.ok("GET", "/destinations/app/latest")).error).toContain("503");
  api.onFetch = () => undefined;
  gateway.clock.advance("5m");

  const delivered = await gateway.deliveries("status=delivered", 20);
  expect(new Set(delivered.map(({ attemptCount }) => attemptCount))).toEqual(new Set([1]));
  expect(receiver.requests.every(({ json }) => json.data.object.status === "active")).toBe(true);
  expect((await gateway.ok("GET", "/destinations/app/latest")).error).toBeNull();
  expect(await gateway.list("/incidents?kind=destination_failing")).toEqual([]);
});

test.each([
  ["key order", byKey()],
  ["fifo", { ordering: { mode: "fifo" } }],
])(
  "with the budget spent, under %s, a snapshot goes as received and a thin event waits",
  async (_name, order) => {
    const latest = { ...SUBSCRIPTIONS, readBudget: 1 };
    const { gateway, receiver, api } = await startLatest(undefined, { latest, ...order });
    api.put("sub_1", { status: "canceled" });
    await gateway.send(updated("sub_1"));
    await untilSettled(gateway);
    const afterTheFetch = Math.floor(Date.now() / 1000) + 1 - T;

    for (const second of [5, afterTheFetch]) {
      await gateway.send(updated("sub_1", second));
      await untilSettled(gateway);
    }
    await gateway.send(thinOf("sub_1", "updated"));

    expect(await postponed(gateway)).toMatchObject({
      waitingFor: expect.stringContaining("readBudget"),
    });
    const seen = receiver.requests.map(({ json, headers }) => [
      json.data.object.status,
      headers["hookledger-stale"],
    ]);
    expect(seen).toEqual([
      ["canceled", undefined],
      ["past_due", "true"],
      ["past_due", undefined],
    ]);
    expect(await openIncidents(gateway)).toMatchObject([
      { kind: "read_budget_spent", subject: "app" },
    ]);
    expect(api.fetches).toHaveLength(1);
    const { readsIn30Days } = await gateway.ok("GET", "/sources/stripe/reconcile");
    expect(readsIn30Days).toBe(api.stripe.requests.length - 1);

    await gateway.database.sql("update queue set due_at = due_at + 86400000");
    await gateway.ok("PATCH", "/destinations/app", { latest: { readBudget: 9 } });
    expect((await receiver.received(4))[3].json.data.object.status).toBe("canceled");
  },
);

test("a key that may not read the object is an incident until it can, and is soon not tried for each event", async () => {
  const { gateway, receiver, api } = await startLatest(undefined, {}, { clock: stoppedClock() });
  for (const id of ["sub_1", "sub_2", "sub_3"]) api.put(id, { status: "active" });
  gateway.clock.advance("1s");
  api.onFetch = () => stripeError(403, `${READ_KEY} lacks a permission.`);

  for (const event of [updated("sub_1"), updated("sub_2"), updated("sub_2", 1)]) {
    await gateway.send(event);
    await untilSettled(gateway);
  }
  await gateway.send(thinOf("sub_3", "updated"));

  expect((await postponed(gateway)).waitingFor).toContain("API key");
  expect([receiver.requests.length, api.fetches.length]).toEqual([3, 2]);
  const [incident] = await openIncidents(gateway);
  expect(incident).toMatchObject({
    kind: "fetch_failing",
    summary: expect.stringContaining("403"),
  });
  expect(incident.summary).not.toContain(READ_KEY);
  api.onFetch = () => undefined;
  gateway.clock.advance("5m");
  await untilSettled(gateway);
  expect((await gateway.ok("GET", "/destinations/app/latest")).error).toBeNull();
});

test("after a fetch, an older event of a type that is not fetched is stale, but a deletion never is", async () => {
  const latest = { types: ["customer.subscription.updated"] };
  const { gateway, receiver, api } = await startLatest(undefined, {
    latest,
    ...byKey({ hold: "1h" }),
  });
  api.put("sub_1", { status: "canceled" });
  await sendAll(gateway, [
    updated("sub_1"),
    subscriptionEvent("sub_1", "trial_will_end", 1, { status: "trialing" }),
    subscriptionEvent("sub_1", "deleted", 2, { status: "canceled" }),
  ]);

  gateway.clock.advance("1h");

  const requests = await receiver.received(3);
  expect(requests.map(({ headers }) => headers["hookledger-stale"])).toEqual([
    undefined,
    "true",
    undefined,
  ]);
});

test("subscriptions that Stripe does not have, several in a row, point to another account's key", async () => {
  const { gateway, api } = await startLatest();
  const kindsAfter = async (id) => {
    await gateway.send(updated(id));
    await untilSettled(gateway);
    return (await openIncidents(gateway)).map(({ kind }) => kind);
  };
  api.put("sub_known");

  for (const id of ["sub_1", "sub_2", "sub_known", "sub_3", "sub_4"])
    expect(await kindsAfter(id)).toEqual([]);

  expect(await kindsAfter("sub_5")).toEqual(["fetch_failing"]);
  expect((await gateway.ok("GET", "/destinations/app/latest")).error).toContain("another account");
});

test("an open breaker's trials do not use up the budget", async () => {
  const { gateway, receiver, api } = await startLatest(() => 503, { retry: { delays: ["1d"] } });
  const ids = many(22, (index) => `sub_${index}`);
  for (const id of ids) api.put(id, { status: "active" });
  await sendAll(
    gateway,
    ids.map((id) => subscriptionEvent(id, "updated", 0, { customer: `cus_${id}` })),
  );
  function attemptsLater() {
    gateway.clock.advance("10s");
    return receiver.requests.length;
  }

  await expect.poll(attemptsLater, { interval: 100 }).toBeGreaterThan(ids.length + 5);

  expect(api.fetches.length).toBeLessThanOrEqual(ids.length);
  expect(receiver.requests.every(({ json }) => json.data.object.status === "active")).toBe(true);
  receiver.respond = () => 200;
  await expect
    .poll(() => attemptsLater() && gateway.list("/deliveries?status=pending"))
    .toEqual([]);
});

test("a thin event that waits is not sent thin when latest is removed", async () => {
  const { gateway, receiver, api } = await startLatest();
  api.onFetch = () => stripeError(503);
  await gateway.send(thinOf("sub_1", "updated"));
  await postponed(gateway);

  await gateway.ok("PATCH", "/destinations/app", { latest: null });

  expect(await gateway.deliveries("status=failed")).toMatchObject([{ error: "unfetchable" }]);
  expect(receiver.requests).toEqual([]);
});
