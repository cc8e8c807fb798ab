/** Why a destination's objects cannot be fetched, by their kind. A fetch that succeeds ends the problem. */

import type { Tx } from "../engine.js";
import { readState, writeState } from "./states.js";

export interface FetchProblem {
  since: number;
  at: number;
  why: string;
  /** Waiting will not fix it. */
  isLasting: boolean;
  /** How many more such results in a row make it certain. */
  doubts: number;
}

export interface FetchReport {
  projectId: number;
  destinationId: number;
  kind: string;
  problem: Pick<FetchProblem, "why" | "isLasting" | "doubts"> | null;
  now: number;
}

function nameOf(destinationId: number): string {
  return `fetching/${destinationId}`;
}

export async function readFetchProblems(
  tx: Tx,
  destinationId: number,
): Promise<Record<string, FetchProblem>> {
  return JSON.parse((await readState(tx, nameOf(destinationId))) ?? "{}");
}

export async function reportFetch(tx: Tx, report: FetchReport): Promise<void> {
  const { projectId, destinationId, kind, problem, now } = report;
  await tx.engine.lock(nameOf(destinationId));
  const before = Object.entries(await readFetchProblems(tx, destinationId));
  // Any success shows that an outage is over, but a key may read some kinds and not others.
  const after = before.filter(([of, { isLasting }]) => of !== kind && (problem || isLasting));
  if (problem !== null) {
    const same = before.find(([of, one]) => of === kind && one.isLasting === problem.isLasting);
    const { since = now, doubts = Infinity } = same?.[1] ?? {};
    const left = Math.max(0, Math.min(problem.doubts, doubts - 1));
    after.push([kind, { ...problem, since, at: now, doubts: left }]);
  } else if (after.length === before.length) {
    return;
  }
  await writeState(tx, projectId, nameOf(destinationId), JSON.stringify(Object.fromEntries(after)));
}
