import { expect, onTestFinished, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { Batcher } from "../../src/runtime/batcher.js";
import { StoreClock } from "../../src/runtime/clock.js";
import { gate } from "../support/receiver.js";

function doubling({ before = async (_items) => {}, ...options } = {}) {
  const batches = [];
  const batcher = new Batcher({
    weigh: () => 1 / 8,
    async run(items) {
      batches.push(items);
      await before(items);
      return items.map((item) => item * 2);
    },
    ...options,
  });
  return { batcher, batches };
}

test("what arrives during one write goes into the next, up to a full batch", async () => {
  const disk = gate();
  const { batcher, batches } = doubling({ before: () => disk.passed });
  const first = batcher.add(0);
  await expect.poll(() => batches.length).toBe(1);
  const rest = Array.from({ length: 10 }, (_, index) => batcher.add(index + 1));
  disk.open();
  expect(await Promise.all([first, ...rest])).toEqual([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20]);
  expect(batches.map((batch) => batch.length)).toEqual([1, 8, 2]);
});

test("a bad item fails alone", async () => {
  const { batcher } = doubling({
    before: async (items) => {
      if (items.includes(3)) throw new Error("bad row");
    },
  });
  const results = await Promise.allSettled([1, 2, 3, 4, 5].map((item) => batcher.add(item)));
  expect(results.map((result) => result.value ?? "failed")).toEqual([2, 4, "failed", 8, 10]);
});

test("a store that is away fails the batch at once", async () => {
  const { batcher, batches } = doubling({ before: () => Promise.reject(storeUnavailable("away")) });
  const results = await Promise.allSettled([1, 2, 3].map((item) => batcher.add(item)));
  expect(results.map((result) => result.reason.code)).toEqual(Array(3).fill("store_unavailable"));
  expect(batches).toHaveLength(1);
});

test("past the deadline an item is refused, and one still waiting is never written", async () => {
  const disk = gate();
  const { batcher, batches } = doubling({ before: () => disk.passed, deadlineMs: 300 });
  const writing = batcher.add(1).catch((error) => error.code);
  await new Promise(setImmediate);
  const waiting = batcher.add(2).catch((error) => error.code);
  expect([await writing, await waiting]).toEqual(["store_unavailable", "store_unavailable"]);
  disk.open();
  await batcher.idle();
  expect(batches).toEqual([[1]]);
});

test("the store's clock follows a reading only as far as the reading proves", () => {
  const clock = new StoreClock({ now: () => 1000 });
  clock.observe(5010, 1000, 1020);
  expect(clock.now()).toBe(4990);
  clock.observe(5010, 0, 4000);
  expect(clock.now()).toBe(4990);
  clock.observe(500, 1000, 1002);
  expect(clock.now()).toBe(500);
});

test("patient items wait for company, and an impatient one takes them all along", async () => {
  const { batcher, batches } = doubling({ patienceMs: (item) => (item === 3 ? 0 : 3_600_000) });
  const patient = [];
  for (const item of [1, 2]) {
    patient.push(batcher.add(item));
    for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
  }
  expect(batches).toEqual([]);
  expect(await Promise.all([...patient, batcher.add(3)])).toEqual([2, 4, 6]);
  expect(batches).toEqual([[1, 2, 3]]);
});

test("a patient item that stays alone is written when its patience ends", async () => {
  expect(await doubling({ patienceMs: () => 5 }).batcher.add(4)).toBe(8);
});

test("with enough items, a write starts before the turn of the event loop ends", async () => {
  const { batcher, batches } = doubling({ enough: 2 });
  const seenAtEndOfTurn = new Promise((resolve) => setImmediate(() => resolve(batches.length)));
  await Promise.all([batcher.add(1), batcher.add(2)]);
  expect(await seenAtEndOfTurn).toBe(1);
});

const someTurns = async () => {
  for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
};

test("enough items are written beside one other write, and never beside two", async () => {
  const disk = gate();
  const { batcher, batches } = doubling({ enough: 2, before: () => disk.passed });
  const added = [];
  for (const item of [1, 2, 3, 4, 5]) {
    added.push(batcher.add(item));
    await someTurns();
  }
  expect(batches).toEqual([[1], [2, 3]]);
  disk.open();
  await batcher.idle();
  expect(batches).toEqual([[1], [2, 3], [4, 5]]);
  expect(await Promise.all(added)).toEqual([2, 4, 6, 8, 10]);
});

test("items that were added together, and fill two batches, are written one batch at a time", async () => {
  const disk = gate();
  const { batcher, batches } = doubling({ enough: 2, before: () => disk.passed });
  const added = Array.from({ length: 12 }, (_, index) => batcher.add(index));
  await someTurns();
  expect(batches.map((batch) => batch.length)).toEqual([8]);
  disk.open();
  expect(await Promise.all(added)).toHaveLength(12);
});

test("a group with a pile of heavy items shares each batch, and keeps its own order", async () => {
  const batches = [];
  const batcher = new Batcher({
    run: async (items) => batches.push(items) && items,
    weigh: (item) => (item.startsWith("heavy") ? 0.4 : 0.01),
    groupOf: (item) => item.split(" ")[0],
  });
  const heavy = Array.from({ length: 20 }, (_item, index) => `heavy ${index}`);

  await Promise.all([...heavy, "light 1", "light 2"].map((item) => batcher.add(item)));

  expect(batches[0]).toEqual(expect.arrayContaining(["light 1", "light 2"]));
  expect(batches.flat().filter((item) => item.startsWith("heavy"))).toEqual(heavy);
});

test("an item waits past its deadline while writes succeed, but not for ever", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  onTestFinished(() => vi.useRealTimers());
  const batcher = new Batcher({
    run: (items) => new Promise((resolve) => setTimeout(resolve, 300, items)),
    weigh: () => 1,
    enough: 1,
    deadlineMs: 400,
    longestWaitMs: 1000,
  });

  const results = Promise.allSettled([1, 2, 3, 4, 5].map((item) => batcher.add(item)));
  await vi.advanceTimersByTimeAsync(2000);

  const [, , third, , fifth] = await results;
  expect([third.status, fifth.status]).toEqual(["fulfilled", "rejected"]);
});
