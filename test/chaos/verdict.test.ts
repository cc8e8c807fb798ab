import { expect, onTestFinished, test } from "vitest";
import { Ledger } from "../../chaos/ledger.js";
import { Random } from "../../chaos/random.js";
import { Receiver } from "../../chaos/receiver.js";
import { tallyFaults, verdict } from "../../chaos/report.js";
import { planFaults } from "../../chaos/schedule.js";

const bodyOf = (id, rest = "") => Buffer.from(`{"id": "${id}"${rest}}`);
const A = { body: bodyOf("evt_a"), webhookId: "dlv_a", signed: true, taken: true };
const B = { body: bodyOf("evt_b"), webhookId: "dlv_b", signed: true, taken: true };
const SETTLED = { pending: 0, failed: 0, delivered: 2 };

function ledgerAfter(arrivals) {
  const ledger = new Ledger();
  for (const id of ["evt_a", "evt_b"]) {
    ledger.recordEvent(id, bodyOf(id));
    ledger.recordAcknowledgement(id);
  }
  for (const arrival of arrivals) ledger.recordArrival(arrival);
  return ledger;
}

test("a repeat under the same webhook-id is counted, and passes", () => {
  const ledger = ledgerAfter([{ ...A, taken: false }, A, A, B]);
  expect(ledger.repeats).toBe(1);
  expect(verdict(ledger, SETTLED).passed).toBe(true);
});

test.for([
  ["lost", [A], SETTLED],
  ["lost", [A, { ...B, taken: false }], SETTLED],
  ["altered", [A, B, { ...B, body: bodyOf("evt_b", " ") }], SETTLED],
  ["badlySigned", [A, { ...B, signed: false }], SETTLED],
  ["wrongWebhookId", [A, B, { ...B, webhookId: "dlv_c" }], SETTLED],
  ["wrongWebhookId", [A, { ...B, webhookId: "dlv_a" }], SETTLED],
  ["pending", [A, B], { pending: 1, failed: 0, delivered: 1 }],
  ["failed", [A, B], { pending: 0, failed: 1, delivered: 1 }],
  ["miscounted", [A, B], { ...SETTLED, delivered: 3 }],
])("the verdict finds %s (%$)", ([name, arrivals, history]) => {
  const { passed, violations } = verdict(ledgerAfter(arrivals), history);
  expect(Object.entries(violations).filter(([, count]) => count > 0)).toEqual([[name, 1]]);
  expect(passed).toBe(false);
});

test("the receiver notices a request that is not signed", async () => {
  const ledger = ledgerAfter([]);
  const receiver = new Receiver(ledger, "whsec_c2VjcmV0", new Random(1, "receiver"));
  onTestFinished(() => receiver.close());
  await fetch(`http://127.0.0.1:${await receiver.listen()}`, { method: "POST", body: A.body });
  expect(ledger.breaches().badlySigned).toEqual(["evt_a"]);
});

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
