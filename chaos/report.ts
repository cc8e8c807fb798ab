import type { FaultKind } from "./faults.js";
import type { Ledger } from "./ledger.js";
import type { Engine } from "./rig.js";
import type { Outcome } from "./storm.js";

const MOST_EXAMPLES = 5;

const VIOLATIONS = {
  lost: "Lost",
  altered: "Arrived with other bytes",
  badlySigned: "Arrived with a bad signature",
  wrongWebhookId: "Under a second or a shared webhook-id",
  pending: "Left pending",
  failed: "Left failed",
  miscounted: "Deliveries in the history, over or under",
};
type Violation = keyof typeof VIOLATIONS;

interface Verdict {
  passed: boolean;
  violations: Record<Violation, number>;
  /** A few of the events behind the violations. */
  examples: string[];
}

interface FaultTally {
  /** Only those that met traffic. */
  faults: Record<string, number>;
  faultsMissed: number;
  /** Each kind that this machine cannot make, with the reason. */
  faultsImpossible: Record<string, string>;
}

export interface Report extends Verdict, FaultTally {
  engine: Engine;
  nodes: number;
  seed: number;
  sabotage: boolean;
  seconds: number;
  acknowledged: number;
  arrived: number;
  repeats: number;
  copiesSent: number;
  unavailable: number;
  noResponse: number;
  takenOver: number;
}

export function tallyFaults(kinds: FaultKind[], outcomes: Outcome[]): FaultTally {
  const hits = outcomes.filter(({ hit }) => hit);
  const faultsMissed = outcomes.length - hits.length;
  const tally: FaultTally = { faults: {}, faultsMissed, faultsImpossible: {} };
  for (const { name, impossible } of kinds) {
    if (impossible !== undefined) tally.faultsImpossible[name] = impossible;
    else tally.faults[name] = hits.filter((outcome) => outcome.name === name).length;
  }
  return tally;
}

export function verdict(
  ledger: Ledger,
  { pending, failed, delivered }: Record<"pending" | "failed" | "delivered", number>,
): Verdict {
  const breaches = ledger.breaches();
  const violations = {
    lost: breaches.lost.length,
    altered: breaches.altered.length,
    badlySigned: breaches.badlySigned.length,
    wrongWebhookId: breaches.wrongWebhookId.length,
    pending,
    failed,
    miscounted: Math.abs(pending + failed + delivered - ledger.acknowledged),
  };
  const examples = Object.entries(breaches).flatMap(([name, ids]: [string, string[]]) =>
    ids.slice(0, MOST_EXAMPLES).map((id) => `${name}: ${id}`),
  );
  return { passed: Object.values(violations).every((count) => count === 0), violations, examples };
}

export function formatReport(report: Report): string {
  const { engine, nodes, seed, seconds } = report;
  const faults = Object.entries(report.faults);
  const row = (label: string, count: number): string => label.padEnd(44) + `${count}`.padStart(8);
  const sabotaged = report.sabotage ? ", sabotaged" : "";
  const allFaults = faults.reduce((sum, [, count]) => sum + count, 0);
  return [
    `${engine}, ${nodes} ${nodes === 1 ? "node" : "nodes"}${sabotaged}, seed ${seed}, ${seconds} s`,
    row("Events acknowledged with 200", report.acknowledged),
    row("Events that arrived", report.arrived),
    row("Repeats at the receiver", report.repeats),
    row("Copies sent", report.copiesSent),
    row("Requests refused with 503", report.unavailable),
    row("Requests with no response", report.noResponse),
    row("Deliveries taken over from another node", report.takenOver),
    row("Faults that met traffic", allFaults),
    ...faults.map(([name, count]) => row(`  ${name}`, count)),
    row("Faults that met none, not counted", report.faultsMissed),
    ...Object.entries(report.faultsImpossible).map(([name, why]) => `Not made: ${name}: ${why}`),
    ...Object.entries(VIOLATIONS).map(([key, label]) =>
      row(label, report.violations[key as Violation]),
    ),
    ...report.examples.map((example) => `  ${example}`),
    report.passed ? "PASSED" : "FAILED",
  ].join("\n");
}
