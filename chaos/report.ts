import { type Delay, healthyDelay } from "./checks/delay.js";
import { busiestWindow } from "./checks/rate.js";
import { repeatsOf } from "./checks/repeats.js";
import type { FaultKind } from "./faults.js";
import { type Change, type Ledger, wasTaken } from "./ledger.js";
import type { Engine } from "./rig.js";
import type { Sabotage } from "./sabotage/kinds.js";
import type { Outcome } from "./storm.js";
import { RATE } from "./streams.js";
import { type Verdict, VIOLATIONS, type Violation } from "./verdict.js";

const CHANGES: Record<Change["kind"], string> = {
  pause: "pause and resume",
  url: "new URL",
  secret: "new secret",
  discard: "discard",
  erase: "erasure",
  replay: "replay",
  createKey: "new key",
  revokeKey: "revoked key",
};

interface Figures {
  acknowledged: number;
  arrived: number;
  /** Discarded or erased before they arrived. */
  withdrawn: number;
  failingEvents: number;
  failingAttempts: number;
  repeats: number;
  busiestWindow: number;
  delay: Record<"plain" | "second", Delay>;
  changes: Record<string, number>;
}

interface FaultTally {
  /** Only those that met traffic. */
  faults: Record<string, number>;
  faultsMissed: number;
  /** Each kind that this machine cannot make, with the reason. */
  faultsImpossible: Record<string, string>;
}

export interface Report extends Verdict, FaultTally, Figures {
  engine: Engine;
  nodes: number;
  seed: number;
  sabotage: Sabotage[];
  seconds: number;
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

export function figuresOf(ledger: Ledger): Figures {
  const events = [...ledger.events.values()];
  const failing = events.filter(({ fails }) => fails);
  const changes = Object.entries(CHANGES).map(([kind, label]) => [
    label,
    ledger.changes.filter((change) => change.kind === kind).length,
  ]);
  return {
    acknowledged: ledger.acknowledged,
    arrived: ledger.arrived,
    withdrawn: events.filter((event) => event.withdrawn && !wasTaken(event)).length,
    failingEvents: failing.length,
    failingAttempts: failing.reduce((sum, { requests }) => sum + requests.length, 0),
    repeats: repeatsOf(ledger).length,
    busiestWindow: busiestWindow(ledger),
    delay: { plain: healthyDelay(ledger, "plain"), second: healthyDelay(ledger, "second") },
    changes: Object.fromEntries(changes),
  };
}

function row(label: string, count: number): string {
  return label.padEnd(48) + `${count}`.padStart(8);
}

function breakdown(label: string, counts: Record<string, number>): string[] {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = Object.entries(counts).map(([name, count]) => row(`  ${name}`, count));
  return [row(label, total), ...parts];
}

function delayRows(where: string, { events, medianMs, slowestMs }: Delay): string[] {
  return [
    row(`Healthy events timed ${where}`, events),
    row("  median delay, ms", medianMs),
    row("  longest delay, ms", slowestMs),
  ];
}

export function formatReport(report: Report): string {
  const { engine, nodes, seed, seconds, sabotage } = report;
  const sabotaged = sabotage.length > 0 ? `, sabotaged (${sabotage.join(", ")})` : "";
  return [
    `${engine}, ${nodes} ${nodes === 1 ? "node" : "nodes"}${sabotaged}, seed ${seed}, ${seconds} s`,
    row("Events acknowledged with 200", report.acknowledged),
    row("  arrived", report.arrived),
    row("  discarded or erased first", report.withdrawn),
    row("  of the failing customer", report.failingEvents),
    row("Attempts for the failing customer", report.failingAttempts),
    row("Repeats at the receiver", report.repeats),
    row("Copies sent", report.copiesSent),
    row("Requests refused with 503", report.unavailable),
    row("Requests with no response", report.noResponse),
    row("Deliveries taken over from another node", report.takenOver),
    row(`Most requests in a window that allows ${RATE.count}`, report.busiestWindow),
    ...delayRows("beside the failing customer", report.delay.plain),
    ...delayRows("in the second project", report.delay.second),
    ...breakdown("Changes answered", report.changes),
    ...breakdown("Faults that met traffic", report.faults),
    row("Tries at a fault that met none", report.faultsMissed),
    ...Object.entries(report.faultsImpossible).map(([name, why]) => `Not made: ${name}: ${why}`),
    ...Object.entries(VIOLATIONS).map(([key, label]) =>
      row(label, report.violations[key as Violation]),
    ),
    ...report.examples.map((example) => `  ${example}`),
    report.passed ? "PASSED" : "FAILED",
  ].join("\n");
}
