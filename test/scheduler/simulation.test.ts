/**
 * Runs the real scheduler through seeded histories, against a model of its shell, its store and the
 * handlers. `SIMULATION_RUNS=n` runs more of them, and `SIMULATION_SEED=n` runs one and prints its trace.
 */
import { expect, test } from "vitest";
import { runSeed } from "./run.js";
import { SCENARIOS, scenarioOf } from "./scenarios.js";

const RUNS = Number(process.env.SIMULATION_RUNS ?? 2000);
const { SIMULATION_SEED } = process.env;
const MOST_SHOWN = 5;

function failuresOf(seed: number, onLine?: (line: string) => void): string[] {
  const replay = `SIMULATION_SEED=${seed} npx vitest run test/scheduler/simulation`;
  return runSeed(seed, onLine).map((finding) => `Seed ${seed}, ${finding} Replay: ${replay}`);
}

function traceOf(seed: number): string[] {
  const lines: string[] = [];
  runSeed(seed, (line) => lines.push(line));
  return lines;
}

if (SIMULATION_SEED === undefined) {
  test.for(Object.keys(SCENARIOS))("every check holds in %s", { timeout: 0 }, (scenario) => {
    const seeds = [...Array(RUNS).keys()].filter((seed) => scenarioOf(seed) === scenario);
    const failures: string[] = [];
    for (const seed of seeds) {
      if (failures.length < MOST_SHOWN) failures.push(...failuresOf(seed));
    }
    expect(seeds).not.toEqual([]);
    expect(failures).toEqual([]);
  });

  test("a seed gives the same trace each time, and another seed gives another", () => {
    const seeds = [...Array(16).keys()];
    const traces = seeds.map((seed) => traceOf(seed).join("\n"));
    expect(seeds.map((seed) => traceOf(seed).join("\n"))).toEqual(traces);
    expect(new Set(traces).size).toBe(seeds.length);
    for (const trace of traces) expect(trace).toContain('> {"type":"start"');
  });
} else {
  test(`every check holds for seed ${SIMULATION_SEED}`, () => {
    const lines: string[] = [];
    const failures = failuresOf(Number(SIMULATION_SEED), (line) => lines.push(line));
    process.stdout.write(`${lines.join("\n")}\n`);
    expect(failures).toEqual([]);
  });
}
