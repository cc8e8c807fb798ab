import type { FaultKind, Strike } from "./faults.js";
import type { Random } from "./random.js";

const RARE_EVERY_ROUNDS = 3;

export interface PlannedFault {
  kind: FaultKind;
  /** In order of preference: the first whose part is free is taken. */
  strikes: Strike[];
  lastsMs: number;
  /** The fraction of its burst of events that is acknowledged before the fault begins. */
  after: number;
}

/** Shuffled rounds of every kind, so that even a short run meets each. */
export function planFaults(kinds: FaultKind[], count: number, random: Random): PlannedFault[] {
  const possible = kinds.filter((kind) => kind.impossible === undefined);
  const order: FaultKind[] = [];
  for (let round = 0; order.length < count; round++) {
    const withRare = round % RARE_EVERY_ROUNDS === 0;
    order.push(...random.shuffled(possible.filter((kind) => withRare || !kind.rare)));
  }
  return order.slice(0, count).map((kind) => ({
    kind,
    strikes: random.shuffled(kind.strikes),
    lastsMs: random.between(...kind.lasts),
    after: random.between(0.2, 0.7),
  }));
}
