import fc from "fast-check";
import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startRelay } from "./fixtures.js";
import { byKey, many, T } from "./partitions.js";

/** Each step is an event type and what it changes. Only `*.updated` says what it replaced. */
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
  // Nothing in these says which of the last two came first.
  [
    "invoice",
    "invoice",
    [
      ["created", { status: "open" }],
      ["sent", {}],
      ["will_be_due", {}],
    ],
  ],
];
const WITHOUT_EVIDENCE = STORIES.length - 1;

const eachStep = (arbitrary) => fc.array(arbitrary, { minLength: 5, maxLength: 5 });
const oneIn = (count) => fc.nat(count - 1).map((value) => value === 0);

const plan = fc.record({
  story: fc.nat(STORIES.length - 1),
  /** One of its events comes after the others have been delivered. */
  straggles: oneIn(10),
  steps: eachStep(
    fc.record({
      gap: fc.constantFrom(0, 0, 1, 3),
      arrival: fc.nat(),
      copyArrival: fc.option(fc.nat(), { freq: 2 }),
      fails: oneIn(12),
    }),
  ),
});

function lifecycle({ story, straggles, steps: fates }, index) {
  const [kind, prefix, steps] = STORIES[story];
  let object = { id: `${kind}_${index}`, object: kind };
  let created = T;
  const entries = steps.map(([change, changed], step) => {
    const replaced = Object.keys(changed).map((key) => [key, object[key] ?? null]);
    const previous = change === "updated" ? Object.fromEntries(replaced) : undefined;
    object = { ...object, ...changed };
    created += fates[step].gap;
    const event = snapshotEvent({ type: `${prefix}.${change}`, created, object, previous });
    return { ...fates[step], event, late: straggles && step === index % steps.length };
  });
  const isProvable = !straggles && (story !== WITHOUT_EVIDENCE || fates[2].gap > 0);
  return { id: object.id, entries, isProvable };
}

async function sendShuffled(gateway, entries) {
  const copies = entries.filter(({ copyArrival }) => copyArrival !== null && copyArrival % 4 === 0);
  const arrivals = [
    ...entries,
    ...copies.map((entry) => ({ ...entry, arrival: entry.copyArrival })),
  ];
  const rest = arrivals.sort((a, b) => a.arrival - b.arrival).values();
  async function sender() {
    for (const { event } of rest) expect((await gateway.send(event)).status).toBe(200);
  }
  await Promise.all(many(32, sender));
}

test("1,000 shuffled lifecycles come out in their true order", { timeout: 400_000 }, async () => {
  const lifecycles = fc.sample(plan, { seed: 4, numRuns: 1000, unbiased: true }).map(lifecycle);
  const entries = lifecycles.flatMap((each) => each.entries);
  const failing = new Set(entries.filter(({ fails }) => fails).map(({ event }) => event.id));
  const taken = new Map(lifecycles.map(({ id }) => [id, []]));
  function respond({ json, headers }) {
    if (failing.delete(json.id)) return 500;
    taken.get(json.data.object.id).push({ id: json.id, stale: "hookledger-stale" in headers });
    return 200;
  }
  const settings = { ...byKey({ hold: "1h" }), retry: { delays: ["10ms"] } };
  const { gateway } = await startRelay(respond, settings);

  for (const isLate of [false, true]) {
    await sendShuffled(
      gateway,
      entries.filter(({ late }) => late === isLate),
    );
    gateway.clock.advance("1h");
    const pending = () => gateway.list("/deliveries?status=pending&limit=1");
    await expect.poll(pending, { timeout: 300_000, interval: 200 }).toEqual([]);
  }

  expect(failing.size).toBe(0);
  expect(lifecycles.filter(({ isProvable }) => isProvable).length).toBeGreaterThan(800);
  for (const { id, entries, isProvable } of lifecycles) {
    const newest = Math.max(...entries.map(({ event }) => event.created));
    const truth = entries.map(({ event, late }) => ({
      id: event.id,
      stale: late && event.created < newest,
    }));
    if (isProvable) expect(taken.get(id), id).toEqual(truth);
    else expect(new Set(taken.get(id)), id).toEqual(new Set(truth));
  }
});
