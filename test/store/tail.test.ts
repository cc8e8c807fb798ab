import { createSecretKey } from "node:crypto";
import fc from "fast-check";
import { expect, inject, onTestFinished, test } from "vitest";
import { decodeTail, encodeTail } from "../../src/admin/listeners/cursor.js";
import { encode } from "../../src/store/bodies/encoding.js";
import { closeOldGaps, passOver } from "../../src/store/listeners/position.js";
import { newSchema, testKeyring } from "../support/store.js";
import { newEvent, openStore, PROJECT } from "./fixtures.js";

const SOURCE = { projectId: PROJECT, source: "stripe" };
const ALL = { events: ["*"], thinEvents: [], live: false };

function event(name, row = {}) {
  return newEvent({ body: name, deliveries: [], received_at: Date.now(), ...row });
}

async function read(store, after, { limit = 100, ...interest } = {}) {
  const step = await store.listeners.readTail(
    { ...SOURCE, after, interest: { ...ALL, ...interest } },
    limit,
  );
  return { ...step, names: step.events.map(({ body }) => Buffer.from(body ?? "").toString()) };
}

test("a tail reads and counts only what its listener takes, and resumes after any event", async () => {
  const store = await openStore();
  await store.events.insertEvents([event("before")], null);
  const start = await store.listeners.tailEnd(SOURCE);
  const events = [
    event("a", { payload: "snapshot" }),
    event("other source", { source: "github" }),
    event("other project", { project_id: PROJECT + 1 }),
    event("live", { livemode: 1 }),
    event("withheld", { withheld: "mode" }),
    event("thin", { payload: "thin", event_type: "v1.meter.failed" }),
    event("b", { event_type: "charge.failed" }),
  ];
  await store.events.insertEvents(events, null);

  for (const [interest, names] of [
    [{}, ["a", "b"]],
    [{ live: true }, ["a", "live", "b"]],
    [{ events: ["charge.*"] }, ["b"]],
    [{ events: [], thinEvents: ["v1.*"] }, ["a", "thin"]],
  ]) {
    expect((await read(store, start, interest)).names).toEqual(names);
    const request = { ...SOURCE, after: start, interest: { ...ALL, ...interest } };
    expect(await store.listeners.countTail(request)).toBe(names.length);
  }
  const first = await read(store, start, { limit: 1, thinEvents: ["v1.invoice.paid"] });
  expect(first).toMatchObject({ more: true, events: [{ forms: ["original", "twin"] }] });
  const rest = await read(store, first.events[0].tail);
  expect(rest).toMatchObject({ names: ["b"], more: false });
  expect((await read(store, rest.tail)).names).toEqual([]);

  for (const index of [0, 3, 2])
    await store.listeners.resendToListeners(SOURCE, events[index].row.id);
  const again = await read(store, rest.tail);
  expect(again.names).toEqual(["a"]);
  expect((await read(store, again.tail)).names).toEqual([]);
  expect((await read(store, await store.listeners.tailEnd(SOURCE))).names).toEqual([]);
});

test("a cursor from before a restore goes back to the end, and an old gap is read before it closes", async () => {
  const store = await openStore();
  await store.events.insertEvents([event("a"), event("b"), event("c")], null);
  const { tail } = await read(store, { seq: 900, gaps: [], resent: 5 });
  expect(tail).toEqual({ seq: 3, gaps: [], resent: 0 });

  const first = await read(store, { seq: 3, gaps: [[1, 2, 0]], resent: 0 }, { limit: 1 });
  const second = await read(store, first.tail);
  expect([first.names, second.names, second.tail.gaps]).toEqual([["a"], ["b"], []]);
});

test("a tail crosses a long run of other sources' events in steps", async () => {
  const store = await openStore();
  const start = await store.listeners.tailEnd(SOURCE);
  for (let batch = 0; batch < 5; batch++) {
    const others = Array.from({ length: 401 }, () => event("", { source: "github" }));
    await store.events.insertEvents(others, null);
  }
  await store.events.insertEvents([event("mine")], null);
  const first = await read(store, start);
  expect(first).toMatchObject({ names: [], more: true });
  expect(await read(store, first.tail)).toMatchObject({ names: ["mine"], more: false });
});

test.runIf(inject("engine") === "postgres")(
  "events that commit after higher numbers are all read, however many gaps they left",
  async () => {
    const database = newSchema();
    const store = await database.open();
    onTestFinished(() => store.close());
    await store.unlock(testKeyring());
    const {
      rows: [keys],
    } = await store.catalog.readResources(0);
    const {
      keys: [key],
    } = JSON.parse(testKeyring().open(keys.sealed, "data-keys/0/data-keys"));
    const dataKey = createSecretKey(key, "base64");
    const { default: pg } = await import("pg");
    const slow = new pg.Client(database.url);
    await slow.connect();
    onTestFinished(() => slow.end());
    await slow.query(`set search_path = ${database.schema}; begin`);

    let tail = await store.listeners.tailEnd(SOURCE);
    for (let index = 0; index < 60; index++) {
      const { row } = event("");
      const places = Object.keys(row).map((_, at) => `$${at + 1}`);
      const insert = `insert into events (${Object.keys(row)}) values (${places})`;
      const { rows } = await slow.query(`${insert} returning seq`, Object.values(row));
      const sealed = await encode([dataKey], `event/${row.id}`, Buffer.from("{}\n"));
      await slow.query("insert into event_bodies values ($1, 1, $2)", [rows[0].seq, sealed]);
      // Long in its node's queue, which must not shorten the wait for the gap below it.
      await store.events.insertEvents([event("", { received_at: Date.now() - 60_000 })], null);
    }
    const ids = [];
    async function readOn() {
      const step = await read(store, decodeTail(encodeTail(tail)), { limit: 200 });
      ids.push(...step.events.map(({ record }) => record.id));
      tail = step.tail;
      return step;
    }
    expect(await readOn()).toMatchObject({ more: false, events: { length: 50 } });
    await slow.query("commit");
    await readOn();
    expect([ids.length, new Set(ids).size, tail.gaps]).toEqual([120, 120, []]);
  },
);

test("whatever order numbers commit in, and whichever never do, each is read once", () => {
  // Each number's commit time, in seconds after all were taken. Null is a rollback.
  const commits = fc.array(fc.option(fc.nat(5)), { minLength: 1, maxLength: 400, size: "max" });
  fc.assert(
    fc.property(commits, fc.integer({ min: 5, max: 200 }), (times, limit) => {
      const all = times.flatMap((at, index) => (at === null ? [] : [{ seq: index + 1, at }]));
      const seen = [];
      let tail = { seq: 0, gaps: [], resent: 0 };
      const isUnread = ({ seq }) =>
        seq > tail.seq || tail.gaps.some(([from, to]) => from <= seq && seq <= to);
      for (let second = 0; second < 200; second++) {
        const now = second * 1000;
        let readBelow = Infinity;
        for (const [index, row] of all.filter((it) => it.at <= second && isUnread(it)).entries()) {
          const next = passOver(tail, { seq: row.seq, received_at: 0 }, now);
          if (next === undefined || index === limit) {
            readBelow = row.seq;
            break;
          }
          tail = next;
          seen.push(row.seq);
        }
        tail = decodeTail(encodeTail(closeOldGaps(tail, readBelow, now)));
      }
      expect(seen.sort((a, b) => a - b)).toEqual(all.map(({ seq }) => seq));
      expect(tail.gaps).toEqual([]);
    }),
    { seed: 6, numRuns: 40 },
  );
});
