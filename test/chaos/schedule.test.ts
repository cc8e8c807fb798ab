import { expect, test } from "vitest";
import { Random } from "../../chaos/random.js";
import { tallyFaults } from "../../chaos/report.js";
import { planFaults } from "../../chaos/schedule.js";

const KINDS = [
  { name: "kill", lasts: [1, 9], strikes: [] },
  { name: "freeze", lasts: [1, 9], strikes: [] },
  { name: "cap", lasts: [1, 9], strikes: [], impossible: "no prlimit" },
];

test("a seed fixes the faults, and none is one that cannot be made", () => {
  const plan = (seed) => planFaults(KINDS, 20, new Random(seed, "faults"));
  expect(plan(1)).toEqual(plan(1));
  expect(plan(1)).not.toEqual(plan(2));
  expect(new Set(plan(1).map(({ kind }) => kind.name))).toEqual(new Set(["kill", "freeze"]));
});

test("only a fault that met traffic is counted", () => {
  const outcomes = [
    { name: "kill", hit: true },
    { name: "freeze", hit: false },
  ];
  expect(tallyFaults(KINDS, outcomes)).toEqual({
    faults: { kill: 1, freeze: 0 },
    faultsMissed: 1,
    faultsImpossible: { cap: "no prlimit" },
  });
});
