import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { startRelay } from "./fixtures.js";
import { byKey, many } from "./partitions.js";
import { lifecycles } from "./stories.js";

const COUNT = process.env.TEST_THOROUGH ? 10_000 : 1000;

const rowOf = ({ account, data }) => `${account}/${data.object.id}`;

async function sendShuffled(gateway, entries) {
  const copies = entries.filter(({ isCopied }) => isCopied);
  const arrivals = [...entries, ...copies.map((one) => ({ ...one, arrival: one.copyArrival }))];
  const rest = arrivals.sort((a, b) => a.arrival - b.arrival).values();
  async function sender() {
    for (const { event } of rest) expect((await gateway.send(event)).status).toBe(200);
  }
  await Promise.all(many(64, sender));
}

test(`${COUNT} lifecycles leave each row right wherever their events hold evidence`, {
  timeout: 900_000,
}, async ({ annotate }) => {
  const played = lifecycles(COUNT, Number(process.env.LIFECYCLES_SEED ?? 4));
  const entries = played.flatMap((each) => each.entries);
  const failing = new Set(entries.filter(({ fails }) => fails).map(({ event }) => event.id));
  const rows = new Map();
  const taken = new Map(played.map((each) => [rowOf(each.entries[0].event), []]));
  function writeUnlessStale({ json: event, headers }) {
    if (failing.delete(event.id)) return 500;
    taken.get(rowOf(event)).push(event);
    if (!headers["hookledger-stale"]) rows.set(rowOf(event), event.data.object);
    return 200;
  }
  const settings = { ...byKey({ hold: "1h" }), retry: { delays: ["10ms"] }, concurrency: 128 };
  const { gateway } = await startRelay(writeUnlessStale, settings);

  for (const wave of [0, 1, 2]) {
    await sendShuffled(
      gateway,
      entries.filter((entry) => entry.wave === wave),
    );
    gateway.clock.advance("1h");
    const pending = () => gateway.list("/deliveries?status=pending&limit=1");
    await expect.poll(pending, { timeout: 600_000, interval: 200 }).toEqual([]);
  }

  expect(failing.size).toBe(0);
  const ids = [...taken.values()].flat().map(({ id }) => id);
  expect(ids.sort()).toEqual(entries.map(({ event }) => event.id).sort());
  const wrong = played.filter(({ entries: own }) => {
    const { event: last } = own.at(-1);
    return !isDeepStrictEqual(rows.get(rowOf(last)), last.data.object);
  });
  const unproven = played.filter(({ hasEvidence }) => !hasEvidence);
  await annotate(
    `${entries.length} events, ${entries.filter(({ wave }) => wave > 0).length} of them late. ` +
      `${unproven.length} lifecycles lack evidence, and ${wrong.length} rows end wrong.`,
  );
  expect(wrong.filter(({ hasEvidence }) => hasEvidence).slice(0, 1)).toEqual([]);
  expect(unproven.length).toBeLessThan(COUNT / 5);
  expect(wrong.length).toBeLessThan(COUNT / 25);
  // With nothing late, the handler also sees every state in its true order.
  for (const { entries: own, hasEvidence } of played) {
    if (!hasEvidence || own.some(({ wave }) => wave > 0)) continue;
    const states = taken.get(rowOf(own[0].event)).map(({ data }) => data.object);
    expect(states).toEqual(own.map(({ event }) => event.data.object));
  }
});
