/** The shortest form of each fault that the simulation has found. A seed would not outlast a change to the scenarios. */
import { expect, test } from "vitest";
import { step } from "../../src/delivery/scheduler/scheduler.js";
import { newScheduler } from "../../src/delivery/scheduler/state.js";
import type { Command, Flight, Input, Terms } from "../../src/delivery/scheduler/types.js";
import { COUNTED_FAILURES, NO_PATTERN } from "../../src/model/rules/health.js";
import { ALONE_AFTER } from "../../src/model/rules/interruptions.js";
import { MIB } from "../../src/model/units.js";
import type { Claimed } from "../../src/store/queue/types.js";

const OWNER = 1;
const TERMS: Terms = {
  projectId: 1,
  revision: 1,
  epoch: "",
  concurrency: 8,
  rate: undefined,
  hasBreaker: true,
  isHeld: false,
  isOrdered: false,
};
const OUTAGE = [
  { destinationId: 1, since: 0, deliveries: COUNTED_FAILURES, pattern: NO_PATTERN, newestAt: null },
];

function typesOf(commands: Command[]): Command["type"][] {
  return commands.map(({ type }) => type);
}

/** A scheduler whose lanes for destinations 1 and 2 have all their slots. */
class Bench {
  readonly #state = newScheduler();
  #now = 0;
  #lastSeq = 0;

  constructor() {
    for (const destinationId of [1, 2]) {
      this.feed({ type: "opened", destinationId, terms: TERMS });
      this.grant(TERMS.concurrency, destinationId);
    }
  }

  feed(input: Input): Command[] {
    return step(this.#state, input, { now: this.#now, uptime: this.#now, owner: OWNER });
  }

  wait(ms: number): Command[] {
    this.#now += ms;
    return this.feed({ type: "timer" });
  }

  grant(slots: number, destinationId = 1): Command[] {
    return this.feed({
      type: "granted",
      grants: [{ destinationId, terms: TERMS, slots, leads: true }],
    });
  }

  reply(claimed: Claimed[], destinationId = 1, moreDemoted = false): Command[] {
    const claim = { claimed, more: false, moreDemoted };
    return this.feed({ type: "claimed", destinationId, claim });
  }

  /** Has the lane claim one delivery, and returns its flight if it starts. */
  offer(fields: Partial<Claimed>): Flight | undefined {
    const { destinationId = 1 } = fields;
    const fresh = { owner: OWNER, expiresAt: null, interruptions: 0, demoted: 0, size: 1 };
    const delivery = { seq: ++this.#lastSeq, destinationId, ...fresh, ...fields } as Claimed;
    this.feed({ type: "due", destinationId, dueAt: this.#now, isNew: true });
    return this.reply([delivery], destinationId).find((one) => one.type === "start")?.flight;
  }

  /** Returns the commands that follow the end of the attempt. */
  attempt(fields: Partial<Claimed>, outcome: "success" | "failure"): Command[] {
    const flight = this.offer(fields) as Flight;
    this.wait(1);
    return [
      ...this.feed({ type: "ended", destinationId: 1, flight, outcome }),
      ...this.feed({ type: "recorded", destinationId: 1, flight, dueAt: null }),
    ];
  }

  fail(times: number, fields: Partial<Claimed>): Command[] {
    return Array.from({ length: times }, () => this.attempt(fields, "failure")).flat();
  }
}

test("an open breaker that finds nothing to try does not ask again at once", () => {
  const bench = new Bench();
  bench.feed({ type: "surveyed", failing: OUTAGE });
  expect(typesOf(bench.wait(1000))).toContain("claim");
  // The store says that there may be more demoted rows whenever a claim has no room for them.
  expect(typesOf(bench.reply([], 1, true))).not.toContain("claim");
});

test("after another node's success, one customer's failures do not reopen the breaker", () => {
  const bench = new Bench();
  bench.fail(5, { customerId: "cus_bad" });
  bench.feed({ type: "surveyed", failing: OUTAGE });
  expect(typesOf(bench.feed({ type: "surveyed", failing: [] }))).toContain("breaker");
  expect(typesOf(bench.fail(COUNTED_FAILURES, { customerId: "cus_bad" }))).not.toContain("breaker");
});

test.for([
  { what: "first attempts", expiresAt: null, demoted: 1 },
  { what: "retries", expiresAt: 60_000, demoted: 0 },
])("after five failed $what, a customer's next event has demoted $demoted", (given) => {
  const bench = new Bench();
  bench.fail(5, { customerId: "cus_1", expiresAt: given.expiresAt });
  bench.attempt({ customerId: "cus_2" }, "success");
  expect(bench.offer({ customerId: "cus_1" })?.delivery.demoted).toBe(given.demoted);
});

test.for([
  { slow: ALONE_AFTER, next: ALONE_AFTER, starts: true },
  { slow: ALONE_AFTER + 1, next: ALONE_AFTER, starts: false },
  { slow: ALONE_AFTER, next: ALONE_AFTER + 1, starts: false },
])(
  "beside a slow isolated attempt after $slow interruptions, one after $next starts: $starts",
  ({ slow, next, starts }) => {
    const bench = new Bench();
    expect(bench.offer({ destinationId: 1, interruptions: slow })).toBeDefined();
    expect(bench.offer({ destinationId: 2, interruptions: next })).toBeUndefined();
    expect(typesOf(bench.wait(6000)).includes("start")).toBe(starts);
  },
);

test("deliveries that wait to run alone, or hang while they do, keep no other of their lane waiting", () => {
  const bench = new Bench();
  expect(bench.offer({ interruptions: ALONE_AFTER + 1 })).toBeDefined();
  for (let count = 0; count < 2 * TERMS.concurrency; count++) {
    expect(bench.offer({ interruptions: ALONE_AFTER })).toBeUndefined();
  }
  expect(bench.offer({ interruptions: 0 })).toBeDefined();
});

test("a lane that is full of large bodies claims one delivery at a time, whatever its slots", () => {
  const bench = new Bench();
  expect(bench.offer({ size: 32 * MIB })).toBeDefined();
  const commands = bench.feed({ type: "due", destinationId: 1, dueAt: 0, isNew: true });
  expect(commands).toMatchObject([{ type: "claim", limit: 1 }]);
});

test("a node that is given fewer slots tells the store at once, and only once", () => {
  const bench = new Bench();
  expect(typesOf(bench.grant(4))).toEqual(["rebalance"]);
  expect(typesOf(bench.grant(4))).toEqual([]);
});

test("the search for an unlike event is repeated if the lane loses its slots during it", () => {
  const bench = new Bench();
  const search = expect.objectContaining({ trial: expect.objectContaining({ otherwise: "none" }) });
  expect(bench.fail(COUNTED_FAILURES, { customerId: "cus_bad" })).toContainEqual(search);
  bench.grant(0);
  bench.reply([]);
  bench.wait(500);
  bench.feed({ type: "due", destinationId: 1, dueAt: 0, isNew: false });
  expect(bench.grant(8)).toContainEqual(search);
});
