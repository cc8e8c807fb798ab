import { expect, onTestFinished, test } from "vitest";
import { storm } from "../../chaos/storm.js";

test("faults are spread over all the events, however slow the gateway is", async () => {
  const ledger = { acknowledged: 0 };
  let released = 0;
  const sender = { releaseUpTo: (total) => (released = Math.max(released, total)) };
  const gateway = setInterval(
    () => (ledger.acknowledged = Math.min(released, ledger.acknowledged + 1)),
    2,
  );
  onTestFinished(() => clearInterval(gateway));

  const struckAt = [];
  const strike = {
    part: {},
    begin: () => struckAt.push(ledger.acknowledged),
    harm: () => struckAt.length,
    end() {},
  };
  const fault = { kind: { name: "kill" }, strikes: [strike], lastsMs: 1, after: 0.5 };
  const { signal } = new AbortController();
  const plan = { events: 400, faults: Array(4).fill(fault), signal, say() {}, fail: expect.fail };
  await storm({ sender, ledger }, plan);

  expect(struckAt.map((acknowledged) => Math.floor(acknowledged / 100))).toEqual([0, 1, 2, 3]);
});
