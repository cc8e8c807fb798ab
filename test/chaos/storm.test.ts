import { expect, onTestFinished, test } from "vitest";
import { Ledger } from "../../chaos/ledger.js";
import { storm } from "../../chaos/storm.js";

/** Runs `count` faults of one kind against a gateway that acknowledges an event every 2 ms. */
async function stormOf(count, events, makeStrike) {
  let released = 0;
  const sender = {
    acknowledged: 0,
    fed: 0,
    releaseUpTo: (total) => (released = Math.max(released, total)),
    add: (specs) => (sender.fed += specs.length),
  };
  const gateway = setInterval(
    () => (sender.acknowledged = Math.min(released, sender.acknowledged + 1)),
    2,
  );
  onTestFinished(() => clearInterval(gateway));

  const strikes = [{ part: {}, begin() {}, end() {}, ...makeStrike(sender) }];
  const fault = { kind: { name: "kill", effect: "crash" }, strikes, lastsMs: 1, after: 0.5 };
  const { signal } = new AbortController();
  const control = { signal, holdMs: 5, async calm() {}, say() {}, fail: expect.fail };
  const plan = { events, faults: Array(count).fill(fault), ...control };
  const outcomes = await storm({ sender, ledger: new Ledger() }, plan);
  return outcomes.map(({ hit }) => hit);
}

test("faults are spread over all the events, however slow the gateway is", async () => {
  const struckAt = [];
  await stormOf(4, 200, (sender) => ({
    begin: () => struckAt.push(sender.acknowledged),
    harm: () => struckAt.length,
  }));
  expect(struckAt.map((acknowledged) => Math.floor(acknowledged / 50))).toEqual([0, 1, 2, 3]);
});

test("a fault that meets no traffic is sent some", async () => {
  expect(await stormOf(1, 10, (sender) => ({ harm: () => sender.fed }))).toEqual([true]);
});

test("a fault that still meets none is made again", async () => {
  let tries = 0;
  const hits = await stormOf(1, 10, () => ({ begin: () => tries++, harm: () => tries >= 2 }));
  expect(hits).toEqual([false, true]);
});

test("a fault that never meets any is given up", async () => {
  expect(await stormOf(1, 10, () => ({ harm: () => 0 }))).toEqual([false, false, false, false]);
});
