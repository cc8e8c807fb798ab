import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_TIED } from "../../src/providers/capabilities.js";
import { LIFECYCLES } from "../../src/providers/stripe/lifecycles.js";
import { orderEvidence } from "../../src/providers/stripe/order.js";
import { KINDS, SNAPSHOT_TYPES } from "../../src/providers/stripe/samples/event-types.generated.js";
import { breakTie } from "../../src/providers/stripe/ties.js";

function event(eventType, object, previous = undefined) {
  return { eventType, body: { data: { object, previous_attributes: previous } } };
}

const sub = (change, state, previous = undefined) =>
  event(
    `customer.subscription.${change}`,
    { id: "sub_1", object: "subscription", ...state },
    previous,
  );

const invoice = (change, state, previous = undefined) =>
  event(`invoice.${change}`, { id: "in_1", object: "invoice", ...state }, previous);

function ranked(arrived, anchor = undefined) {
  return breakTie(arrived, { earlier: anchor?.body }).map((index) => arrived[index]);
}

function shuffles(events) {
  const whole = fc.shuffledSubarray(events, { minLength: events.length });
  return fc.sample(whole, { seed: 1, numRuns: 20 });
}

test.each([
  ["creation and deletion", [sub("created", {}), sub("trial_will_end", {}), sub("deleted", {})]],
  [
    "a chain that runs against the lifecycle",
    [
      sub("updated", { status: "active" }, { status: "incomplete" }),
      sub("updated", { status: "trialing" }, { status: "active" }),
    ],
  ],
  [
    "updates of different fields",
    [
      sub("updated", { quantity: 2, metadata: {} }, { quantity: 1 }),
      sub("updated", { quantity: 2, metadata: { plan: "a" } }, { metadata: { plan: null } }),
    ],
  ],
  [
    "an update between two statuses",
    [
      invoice("finalized", { status: "open", footer: null }),
      invoice("updated", { status: "open", footer: "Thanks" }, { footer: null }),
      invoice("paid", { status: "paid", footer: "Thanks" }),
    ],
  ],
  [
    "the longest chain",
    Array.from({ length: MOST_TIED }, (_item, n) =>
      sub("updated", { quantity: n + 1 }, { quantity: n }),
    ),
  ],
])("any arrival order is repaired: %s", (_name, truth) => {
  for (const arrived of shuffles(truth)) expect(ranked(arrived)).toEqual(truth);
});

test("a change and its undoing are told apart only by the state delivered before", () => {
  const on = sub("updated", { paused: true }, { paused: false });
  const off = sub("updated", { paused: false }, { paused: true });

  expect(ranked([off, on], sub("created", { paused: false }))).toEqual([on, off]);
  expect(ranked([off, on])).toEqual([off, on]);
});

test("whatever the bodies hold, each event comes out once", () => {
  const data = fc.record({ object: fc.jsonValue(), previous_attributes: fc.jsonValue() });
  const tied = fc.record({
    eventType: fc.constantFrom("a.created", "a.updated", "a.deleted"),
    body: fc.option(fc.record({ data }), { nil: undefined }),
  });
  const property = fc.property(fc.array(tied, { maxLength: 10 }), (events) => {
    expect(breakTie(events, {}).sort()).toEqual([...events.keys()]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([...LIFECYCLES])(
  "the lifecycle of %s has each status that the SDK declares, once",
  (kind, stages) => {
    const [types, statuses] = [true, false].map((isType) =>
      stages.flat().filter((word) => word.includes(".") === isType),
    );

    expect(statuses.toSorted()).toEqual(KINDS[kind].statuses.toSorted());
    expect(types.filter((type) => !(type in SNAPSHOT_TYPES))).toEqual([]);
  },
);

test("each of the SDK's objects with no id is known by its kind, but for an alert, which is no state", () => {
  const idless = Object.entries(SNAPSHOT_TYPES).filter(
    ([type, kind]) => !KINDS[kind].fields.includes("id") && type !== "billing.alert.triggered",
  );

  expect(idless.map(([type]) => [type, orderEvidence.soleKindOf(type)])).toEqual(idless);
});
