import { CHECKS } from "./checks.js";
import type { History } from "./history.js";
import { Random } from "./random.js";
import { SCENARIOS, scenarioOf } from "./scenarios.js";
import { Simulation } from "./simulate.js";

/** Plays a history, and returns the first finding of each check that fails. */
export function findingsOf(
  history: History,
  random: Random,
  onLine?: (line: string) => void,
): string[] {
  const simulation = new Simulation(history, random, onLine);
  try {
    simulation.play();
  } catch (error) {
    return [`threw: ${(error as Error).stack}`];
  }
  return Object.entries(CHECKS).flatMap(([name, check]) => {
    const [finding] = check(simulation);
    return finding === undefined ? [] : `${name}: ${finding}`;
  });
}

export function runSeed(seed: number, onLine?: (line: string) => void): string[] {
  const random = new Random(seed);
  return findingsOf(SCENARIOS[scenarioOf(seed)](random), random, onLine);
}
