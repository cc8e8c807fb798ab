import { describe, expect, test } from "vitest";
import { INLINE_BODY } from "../../src/store/queue/types.js";
import { claim, DESTINATION, newEvent, openStore, PROJECT, RETRY, settlement } from "./fixtures.js";

const LONG = 60_000;

describe("inserting", () => {
  test("a copy in the same batch or a later one is counted on the first", async () => {
    const store = await openStore();
    const first = newEvent({ provider_id: "evt_1" });
    const copy = (body) => newEvent({ provider_id: "evt_1", body });
    const read = async () =>
      (await store.history.getEvent({ projectId: PROJECT, id: "evt_1" })).record;

    const together = await store.events.insertEvents(
      [first, copy("{}"), newEvent(), copy("{}")],
      null,
    );
    expect(together.map((result) => result.id)).toEqual([
      undefined,
      first.row.id,
      undefined,
      first.row.id,
    ]);
    expect(await read()).toMatchObject({ duplicates: 2, duplicateBodyDiffers: false });
    await store.events.insertEvents([copy("{ }")], null);
    await store.events.insertEvents([copy("{}")], null);
    expect(await read()).toMatchObject({ duplicates: 4, duplicateBodyDiffers: true });
    expect(await claim(store, 1)).toHaveLength(2);
  });

  test("ids are kept apart by source and project, and no id is never a copy", async () => {
    const store = await openStore();
    const events = [
      {},
      { source: "other" },
      { project_id: 2 },
      { provider_id: null },
      { provider_id: null },
    ];
    const results = await store.events.insertEvents(
      events.map((row) => newEvent({ provider_id: "evt_1", ...row })),
      null,
    );
    expect(results.map((result) => result.duplicate)).toEqual(Array(5).fill(false));
  });

  test("the sequence numbers that are returned name the right rows", async () => {
    const store = await openStore();
    const events = [3, 0, 2].map((count) =>
      newEvent({ body: `"${count}"`, deliveries: Array(count).fill({}) }),
    );
    const results = await store.events.insertEvents(events, null);
    const expected = events.flatMap((event, index) =>
      event.deliveries.map(({ id }, nth) => [
        id,
        results[index].deliverySeqs[nth],
        results[index].eventSeq,
        `${event.body}`,
      ]),
    );
    const claimed = await claim(store, 1);
    expect(
      claimed.map((d) => [d.id, d.seq, d.eventSeq, `${Buffer.from(d.received.body)}`]),
    ).toEqual(expected);
  });

  test("nothing is stored under a configuration that has since changed", async () => {
    const store = await openStore();
    const { revision } = await store.catalog.readResources(0);
    const source = {
      id: null,
      projectId: PROJECT,
      kind: "source",
      name: "a",
      sealed: Buffer.from("x"),
    };
    await store.catalog.writeResources({ basedOn: revision, now: 1, writes: [source], audit: [] });
    const insert = (event, routing) =>
      store.events.insertEvents([event], { revision, voidedBy: "settings", ...routing });
    expect(await insert(newEvent())).toBeNull();
    expect(await claim(store, 1)).toEqual([]);
    expect(await insert(newEvent(), { revision: revision + 1 })).toHaveLength(1);
    expect(await insert(newEvent(), { voidedBy: "ordering" })).toHaveLength(1);
    expect(await insert(newEvent({ project_id: PROJECT + 1 }))).toHaveLength(1);
  });

  test("an operation that fails leaves nothing, and harms none beside it", async () => {
    const store = await openStore();
    const results = await Promise.allSettled([
      store.events.insertEvents([newEvent()], null),
      store.events.insertEvents([newEvent(), newEvent({ event_type: null })], null),
      store.events.insertEvents([newEvent()], null),
    ]);
    expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
    expect(results[1].reason.code).not.toBe("store_unavailable");
    expect(await claim(store, 1)).toHaveLength(2);
  });

  test("any bytes and any text come back whole", async () => {
    const store = await openStore();
    const body = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    const text = "a\u0000b\\0\uffff0\uffff'\"{},NULL 💳";
    await store.events.insertEvents(
      [newEvent({ body, provider_id: text, customer_id: text })],
      null,
    );
    const [claimed] = await claim(store, 1);
    await store.queue.settle([settlement(claimed, { responseBody: text })]);

    const event = await store.history.getEvent({ projectId: PROJECT, id: text });
    expect(Buffer.from(event.body)).toEqual(body);
    expect(event.record.customerId).toBe(text);
    const found = await store.history.listEvents(PROJECT, {
      customerId: text,
      q: "\u0000\u0001",
      limit: 5,
    });
    expect(found.data).toHaveLength(1);
    expect((await store.history.getDelivery(PROJECT, claimed.id)).attempts[0].responseBody).toBe(
      text,
    );
  });
});

describe("claiming", () => {
  test("takes the earliest that are due, once, for one destination", async () => {
    const store = await openStore();
    const deliveries = [
      { dueAt: 30 },
      { dueAt: 10 },
      { dueAt: 20 },
      { dueAt: 99 },
      { dueAt: 1, owner: 9 },
      { dueAt: 1, destinationId: 8 },
    ];
    const event = newEvent({ deliveries });
    await store.events.insertEvents([event], null);
    const taken = async () => (await claim(store, 1, { limit: 2, now: 50 })).map(({ id }) => id);
    const ids = event.deliveries.map(({ id }) => id);
    expect([await taken(), await taken(), await taken()]).toEqual([[ids[1], ids[2]], [ids[0]], []]);
  });

  test("claims made together never share a row", async () => {
    const store = await openStore();
    await store.events.insertEvents(
      Array.from({ length: 200 }, () => newEvent()),
      null,
    );
    const claims = await Promise.all(
      [1, 2, 3, 4, 5].map((owner) => claim(store, owner, { limit: 40 })),
    );
    expect(new Set(claims.flat().map(({ seq }) => seq)).size).toBe(200);
  });

  test("a large body is left to be read later", async () => {
    const store = await openStore();
    await store.events.insertEvents([newEvent({ body: "x".repeat(INLINE_BODY + 1) })], null);
    const [claimed] = await claim(store, 1);
    expect(claimed.received).toBeNull();
    const { body } = await store.bodies.readBody({ seq: claimed.eventSeq, id: claimed.eventId });
    expect(body).toHaveLength(INLINE_BODY + 1);
  });
});

describe("fencing", () => {
  test("a node that was taken for dead cannot renew, or overwrite a newer result", async () => {
    const store = await openStore();
    const [frozen, living] = [await store.cluster.joinNode(-1), await store.cluster.joinNode(LONG)];
    await store.events.insertEvents([newEvent(), newEvent()], null);
    const [old] = await claim(store, frozen, { limit: 1 });
    await claim(store, living, { limit: 1 });

    expect(await store.cluster.removeNodes("expired")).toBe(1);
    const [taken] = await claim(store, living);
    expect(await store.queue.settle([settlement(old, RETRY), settlement(taken)])).toEqual([
      false,
      true,
    ]);
    expect(await store.queue.settle([settlement(old, RETRY)])).toEqual([false]);
    expect(await store.cluster.renewNode(frozen, LONG)).toBeNull();
    expect(await store.cluster.renewNode(living, LONG)).toEqual({ syncsAsked: 0, recalled: [] });
    expect(await store.history.getDelivery(PROJECT, old.id)).toMatchObject({
      status: "delivered",
      attempts: [{ error: "interrupted" }, { error: null }],
    });
  });

  test("a result or a release written again does not touch the next attempt", async () => {
    const store = await openStore();
    await store.events.insertEvents([newEvent()], null);
    const [first] = await claim(store, 1);
    await store.queue.settle([settlement(first, { ...RETRY, retries: 1, expiresAt: 9000 })]);
    const [second] = await claim(store, 1);
    expect(second).toMatchObject({ attemptCount: 1, retries: 1, expiresAt: 9000 });

    expect(await store.queue.settle([settlement(first, RETRY)])).toEqual([false]);
    await store.queue.release([first]);
    expect(await store.queue.listHeld(1)).toMatchObject([{ seq: first.seq, claim: second.claim }]);
    await store.queue.release([second]);
    expect(await store.queue.listHeld(1)).toEqual([]);
  });

  test("a fence is not repeated when a node releases a row and claims it again", async () => {
    const store = await openStore();
    await store.events.insertEvents([newEvent()], null);
    const [first] = await claim(store, 1);
    await store.queue.release([first]);
    const [second] = await claim(store, 1);

    await store.queue.release([first]);
    expect(await claim(store, 2)).toEqual([]);
    expect(await store.queue.settle([settlement(first)])).toEqual([false]);
    expect(await store.queue.settle([settlement(second)])).toEqual([true]);
  });

  test.each([
    ["fails", RETRY, "discarded"],
    ["succeeds", {}, "delivered"],
  ])("a delivery discarded in flight, whose attempt %s", async (_how, result, status) => {
    const store = await openStore();
    await store.events.insertEvents([newEvent()], null);
    const [claimed] = await claim(store, 1);
    await store.queue.discardDelivery(PROJECT, claimed.id, 1500);
    await store.queue.settle([settlement(claimed, result)]);
    expect(await store.history.getDelivery(PROJECT, claimed.id)).toMatchObject({
      status,
      attemptCount: 1,
    });
    expect(await claim(store, 1)).toEqual([]);
  });
});

test("slots are split among nodes, and never given away while in use", async () => {
  const store = await openStore();
  const [a, b] = [await store.cluster.joinNode(LONG), await store.cluster.joinNode(LONG)];
  const want = { projectId: PROJECT, destinationId: DESTINATION, limit: 5 };
  const ask = async (node, using) =>
    (await store.cluster.allocateSlots(node, [{ ...want, using }]))[0].slots;

  expect([await ask(a, 0), await ask(b, 0)]).toEqual([5, 0]);
  expect([await ask(a, 5), await ask(b, 0)]).toEqual([3, 0]);
  expect([await ask(a, 4), await ask(b, 0)]).toEqual([3, 1]);
  expect([await ask(a, 3), await ask(b, 1)]).toEqual([3, 2]);
  await store.cluster.removeNodes(a);
  expect([await ask(a, 3), await ask(b, 2)]).toEqual([0, 5]);
});

test("a step of erasure or of pruning is weighed by deliveries, and the steps reach every event", async () => {
  const store = await openStore();
  const deliveries = Array.from({ length: 900 }, (_item, index) => ({
    destinationId: 100 + index,
  }));
  for (let count = 0; count < 4; count++) {
    await store.events.insertEvents([newEvent({ deliveries, customer_id: "cus_1" })], null);
  }

  const erase = () => store.retention.eraseCustomer(PROJECT, "cus_1", 2000);
  expect([await erase(), await erase(), await erase()].map(({ discarded }) => discarded)).toEqual([
    1800, 1800, 0,
  ]);
  const first = await store.retention.pruneEvents(PROJECT, 5000, null);
  const second = await store.retention.pruneEvents(PROJECT, 5000, first.last);
  expect([first.pruned, second.pruned]).toEqual([2, 2]);
});
