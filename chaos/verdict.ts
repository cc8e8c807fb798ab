import { badlySigned, lost, wrongWebhookId } from "./checks/arrivals.js";
import { disobeyed } from "./checks/changes.js";
import { delayed } from "./checks/delay.js";
import type { HistoryBreaches } from "./checks/history.js";
import { outOfFifoOrder, outOfKeyOrder } from "./checks/order.js";
import { overRate } from "./checks/rate.js";
import { unexplainedRepeats } from "./checks/repeats.js";
import { offSchedule } from "./checks/retries.js";
import type { Ledger } from "./ledger.js";
import type { Outcome } from "./storm.js";

const MOST_EXAMPLES = 12;

export const VIOLATIONS = {
  lost: "Lost",
  altered: "Arrived with other bytes, or elsewhere",
  badlySigned: "Arrived with a bad signature",
  wrongWebhookId: "Under a second or a shared webhook-id",
  pending: "Left pending",
  failed: "Left failed",
  miscounted: "Missing, extra or untrue in the history",
  fifoOrder: "Out of fifo order",
  keyOrder: "Out of key order",
  overRate: "Windows over the rate limit",
  disobeyed: "Answered changes that did not hold",
  delayed: "Delays of healthy traffic",
  unexplainedRepeats: "Repeats that no fault explains",
  offSchedule: "Failing customer tried too often",
  faultsNotMade: "Faults asked for and not made",
};
export type Violation = keyof typeof VIOLATIONS;

export interface Verdict {
  passed: boolean;
  violations: Record<Violation, number>;
  /** A few of the cases behind each violation. Times count from the start of the process. */
  examples: string[];
}

interface Faults {
  asked: number;
  outcomes: Outcome[];
}

function notMade({ asked, outcomes }: Faults): string[] {
  const made = outcomes.filter(({ hit }) => hit).length;
  return Array.from({ length: asked - made }, (_item, index) => `${made + index + 1} of ${asked}`);
}

export function verdict(ledger: Ledger, history: HistoryBreaches, faults: Faults): Verdict {
  const breaches: Record<Violation, string[]> = {
    lost: lost(ledger),
    altered: [...ledger.altered],
    badlySigned: badlySigned(ledger),
    wrongWebhookId: wrongWebhookId(ledger),
    ...history,
    fifoOrder: outOfFifoOrder(ledger),
    keyOrder: outOfKeyOrder(ledger),
    overRate: overRate(ledger),
    disobeyed: disobeyed(ledger),
    delayed: delayed(ledger),
    unexplainedRepeats: unexplainedRepeats(ledger),
    offSchedule: offSchedule(ledger),
    faultsNotMade: notMade(faults),
  };
  const entries = Object.entries(breaches);
  const counts = Object.fromEntries(entries.map(([name, cases]) => [name, cases.length]));
  const examples = entries.flatMap(([name, cases]) =>
    cases.slice(0, MOST_EXAMPLES).map((text) => `${name}: ${text}`),
  );
  return { passed: examples.length === 0, violations: counts as Verdict["violations"], examples };
}
