/** Lifecycles of Stripe's objects, and an account of which of them hold evidence that owes nothing to the gateway's. */

import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { snapshotEvent } from "../support/events.js";
import { T } from "./partitions.js";

/**
 * Each step is an event type and what it changes, or several types for one change. Only `*.updated`
 * says what it replaced.
 */
const STORIES = [
  [
    "subscription",
    "customer.subscription",
    [
      ["created", { status: "incomplete", quantity: 1, cancel_at_period_end: false }],
      ["updated", { status: "active" }],
      ["updated", { quantity: 2 }],
      ["updated", { cancel_at_period_end: true }],
      ["deleted", { status: "canceled" }],
    ],
  ],
  [
    "subscription",
    "customer.subscription",
    [
      ["created", { status: "trialing", metadata: {} }],
      ["updated", { status: "active" }],
      ["updated", { status: "past_due" }],
      ["updated", { status: "active", latest_invoice: "in_2" }],
    ],
  ],
  [
    "invoice",
    "invoice",
    [
      ["created", { status: "draft", total: 100 }],
      ["updated", { total: 250 }],
      ["finalized", { status: "open" }],
      ["payment_failed", { attempt_count: 1 }],
      ["paid", { status: "paid", attempt_count: 2 }],
    ],
  ],
  [
    "invoice",
    "invoice",
    [
      ["created", { status: "draft" }],
      ["finalized", { status: "open" }],
      ["marked_uncollectible", { status: "uncollectible" }],
      ["voided", { status: "void" }],
    ],
  ],
  [
    "payment_intent",
    "payment_intent",
    [
      ["created", { status: "requires_payment_method" }],
      ["requires_action", { status: "requires_action" }],
      ["processing", { status: "processing" }],
      ["succeeded", { status: "succeeded" }],
    ],
  ],
  [
    "payment_intent",
    "payment_intent",
    [
      ["created", { status: "requires_payment_method" }],
      ["payment_failed", { last_payment_error: { code: "card_declined" } }],
      ["amount_capturable_updated", { status: "requires_capture", last_payment_error: null }],
      ["canceled", { status: "canceled" }],
    ],
  ],
  [
    "invoice",
    "invoice",
    [
      ["created", { status: "draft", amount_paid: 0 }],
      ["finalized updated", { status: "open" }],
      ["paid payment_succeeded updated", { status: "paid", amount_paid: 250 }],
    ],
  ],
  [
    "subscription",
    "customer.subscription",
    [
      ["created", { status: "active", cancel_at_period_end: false }],
      ["updated", { cancel_at_period_end: true }],
      ["updated", { cancel_at_period_end: false }],
    ],
  ],
  [
    "subscription",
    "customer.subscription",
    [
      ["created", { status: "trialing" }],
      ["trial_will_end", {}],
      ["paused updated", { status: "paused" }],
      ["resumed updated", { status: "active" }],
    ],
  ],
  [
    "dispute",
    "charge.dispute",
    [
      ["created funds_withdrawn", { status: "needs_response" }],
      ["updated", { status: "under_review" }],
      ["updated", { status: "appeal_needs_response" }],
      ["updated", { status: "appeal_under_review" }],
      ["closed", { status: "won" }],
    ],
  ],
  // Nothing in these says which of the two failures came first.
  [
    "invoice",
    "invoice",
    [
      ["created", { status: "open", attempt_count: 0 }],
      ["payment_failed", { attempt_count: 1 }],
      ["payment_failed", { attempt_count: 2 }],
    ],
  ],
];
const WITHOUT_EVIDENCE = STORIES.length - 1;

/** Statuses that an object leaves for good, and those that it never leaves. */
const FIRST = ["draft", "incomplete"];
const LAST = ["paid", "void", "canceled", "succeeded", "won"];

const oneIn = (count) => fc.nat(count - 1).map((value) => value === 0);

const fate = fc.record({
  gap: fc.constantFrom(0, 0, 1, 3),
  /** Events of a later wave come after the hold, once the earlier ones have been delivered. */
  wave: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 1, 2),
  arrival: fc.nat(),
  isCopied: oneIn(8),
  copyArrival: fc.nat(),
  fails: oneIn(12),
});

const plan = fc.record({
  story: fc.nat(STORIES.length - 1),
  fates: fc.array(fate, { minLength: 6, maxLength: 6 }),
});

function shows(state, values) {
  return Object.entries(values).every(([key, value]) =>
    isDeepStrictEqual(state[key] ?? null, value),
  );
}

/** Whether these two events alone show that the first came first. */
function showsOrder({ type, data: first }, { data: second }) {
  const [before, after] = [first.object, second.object];
  if (type.endsWith(".created")) return true;
  if (
    before.status !== after.status &&
    (FIRST.includes(before.status) || LAST.includes(after.status))
  )
    return true;
  const follows = (update, state) =>
    update.previous_attributes !== undefined && shows(state, update.previous_attributes);
  return follows(second, before) && !follows(first, after);
}

/** Whether the events say which state is the last, at the time when each has to be delivered. */
function holdsEvidence(story, entries) {
  const last = entries.at(-1).event;
  const tied = entries.map(({ event }) => event).filter(({ created }) => created === last.created);
  const isFinal = ({ data }) => isDeepStrictEqual(data.object, last.data.object);
  if (story !== WITHOUT_EVIDENCE && entries.every(({ wave }) => wave === 0)) return true;
  const finals = tied.filter(isFinal);
  return tied.every((one) => isFinal(one) || finals.every((final) => showsOrder(one, final)));
}

function lifecycle({ story, fates }, index) {
  const [kind, prefix, steps] = STORIES[story];
  // Each id is used by three accounts.
  const account = [undefined, "acct_1", "acct_2"][index % 3];
  let object = { id: `obj_${Math.floor(index / 3)}`, object: kind };
  let created = T;
  const entries = [];
  for (const [changes, changed] of steps) {
    const replaced = Object.keys(changed).map((key) => [key, object[key] ?? null]);
    object = { ...object, ...changed };
    created += fates[entries.length].gap;
    for (const change of changes.split(" ")) {
      const previous = change === "updated" ? Object.fromEntries(replaced) : undefined;
      const event = snapshotEvent({
        type: `${prefix}.${change}`,
        created,
        object,
        previous,
        account,
      });
      entries.push({ ...fates[entries.length], event });
    }
  }
  return { entries, hasEvidence: holdsEvidence(story, entries) };
}

export function lifecycles(count, seed) {
  return fc.sample(plan, { seed, numRuns: count, unbiased: true }).map(lifecycle);
}
