/**
 * Makes a history from a seed. A storm mixes every setting with every fault, and promises only what
 * must always hold. The others have one kind of trouble each, so most can also promise how soon.
 */
import { type Limits, NODE_LIMITS } from "../../src/delivery/scheduler/capacity.js";
import { COUNTED_FAILURES } from "../../src/model/rules/health.js";
import { MOST_INTERRUPTIONS } from "../../src/model/rules/interruptions.js";
import type { Ordering } from "../../src/model/settings/ordering.js";
import { MIB, MINUTE } from "../../src/model/units.js";
import type { Action, DestinationPlan, Event, Handler, History, Settings } from "./history.js";
import type { Random } from "./random.js";

const FAST: Handler = { prepareMs: 0, respondMs: 10, hangs: false };
const HOURLY: Settings["retry"] = { delays: ["1h", "1h"] };
const BY_CUSTOMER = {
  mode: "key",
  key: "customer",
  hold: "0s",
  onStale: "deliver",
  onFailure: "continue",
} satisfies Ordering;
const FIFO: Ordering = { mode: "fifo", onFailure: "continue" };
/** Covers a survey, and the two rounds of allocation in which slots pass from one node to another. */
const SETTLING_MS = 1500;

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function newHistory(random: Random, calmAt: number): History {
  const nodes = random.pick([1, 1, 2, 2, 3]);
  return {
    nodes,
    isShared: nodes > 1 || random.chance(0.3),
    limits: NODE_LIMITS,
    storeLatencyMs: random.pick([1, 3, 10]),
    storeFaults: 0,
    destinations: [],
    actions: [],
    calmAt,
  };
}

function addDestination(history: History, plan: Omit<DestinationPlan, "id">): number {
  const id = history.destinations.length;
  history.destinations.push({ id, ...plan });
  return id;
}

function arrive(random: Random, history: History, at: number, events: Event[]): void {
  history.actions.push({ type: "arrive", at, node: random.between(0, history.nodes - 1), events });
}

function anyEvent(random: Random, destinationId: number, fields: Partial<Event> = {}): Event {
  const customerId = `cus_${random.between(1, 8)}`;
  const eventType = `type.${random.between(1, 6)}`;
  return { destinationId, customerId, eventType, size: 1000, nature: "good", ...fields };
}

function smallLimits(random: Random): Limits {
  return { claims: random.pick([8, 16, 32]), attempts: random.between(2, 4), bytes: 4 * MIB };
}

function anyOrdering(random: Random): Ordering {
  const onFailure = random.chance(0.2) ? "block" : "continue";
  const hold = random.pick(["0s", "200ms"]);
  return random.pick<Ordering>([
    { mode: "none" },
    { mode: "none" },
    { mode: "fifo", onFailure },
    { ...BY_CUSTOMER, hold, onFailure },
  ]);
}

function anyRate(random: Random): Settings["rateLimit"] {
  return random.pick([
    { count: 1, per: "50ms" },
    { count: 4, per: "200ms" },
    { count: 10, per: "1s" },
    { count: 15, per: "2s" },
  ]);
}

function anyConcurrency(random: Random): number {
  return random.pick([1, 2, 3, 5, 8, 32]);
}

function addChange(random: Random, history: History, at: number): void {
  const { actions, calmAt } = history;
  const destinationId = random.pick(history.destinations).id;
  function edit(settings: Settings, when = at): void {
    actions.push({ type: "edit", at: when, destinationId, settings });
  }
  function suspend(status: "paused" | "disabled"): void {
    edit({ status });
    edit({ status: "enabled" }, random.between(at, calmAt));
  }
  const discard = (): unknown => actions.push({ type: "discard", at, destinationId, share: 0.4 });
  random.pick([
    () => suspend("paused"),
    () => suspend(random.pick(["paused", "disabled"])),
    () => edit({ url: `http://localhost/${at}` }),
    () => edit({ concurrency: anyConcurrency(random) }),
    () => edit({ rateLimit: random.chance(0.7) ? anyRate(random) : null }),
    () => edit({ ordering: anyOrdering(random) }),
    () => edit({ ordering: anyOrdering(random) }),
    () => edit({ breaker: random.chance(0.5) }),
    () => actions.push({ type: "delete", at, destinationId }),
    discard,
    discard,
  ])();
}

function anyNodeFault(random: Random, { nodes }: History, at: number): Action {
  const type = random.pick(["crash", "stop", "stop", "freeze", "cutOff"] as const);
  // The long ones end on either side of the lease's lapse, and of the takeover.
  const forMs = random.chance(0.3) ? random.between(7000, 11_000) : random.between(10, 1000);
  return { type, at, node: random.between(0, nodes - 1), forMs };
}

function addStormDestination(random: Random, history: History): void {
  const from = random.between(0, history.calmAt);
  const id = addDestination(history, {
    projectId: random.between(1, 2),
    settings: {
      concurrency: anyConcurrency(random),
      ordering: anyOrdering(random),
      rateLimit: random.chance(0.35) ? anyRate(random) : null,
      breaker: random.chance(0.85),
      timeout: random.pick(["400ms", "1s"]),
      retry: { delays: random.pick([[], ["0s", "100ms"], ["300ms", "1s"]]) },
    },
    handler: {
      prepareMs: random.pick([0, 0, 20, 300]),
      respondMs: random.pick([2, 2, 30, 30, 100, 300]),
      hangs: random.chance(0.25),
      ...(random.chance(0.3) && { outage: { from: from >> 2, until: history.calmAt } }),
    },
  });
  const isRejected = random.pick<(event: Event) => boolean>([
    () => false,
    () => false,
    ({ customerId }) => customerId === "cus_1" || customerId === "cus_2",
    ({ eventType }) => eventType === "type.1",
    () => random.chance(0.4),
  ]);
  const largeShare = random.pick([0, 0, 0, 0.3, 0.9]);
  function makeEvent(): Event {
    const event = anyEvent(random, id);
    if (random.chance(0.1)) event.customerId = null;
    if (random.chance(largeShare)) event.size = random.between(1, 10) * MIB;
    if (isRejected(event)) event.nature = "rejected";
    else if (random.chance(0.1)) event.nature = random.pick(["flaky", "poison", "untransformable"]);
    return event;
  }
  for (let left = random.between(2, 5); left > 0; left--) {
    const events = times(random.pick([1, 1, 2, 4, 8, 22]), makeEvent);
    arrive(random, history, random.between(0, history.calmAt), events);
  }
}

function storm(random: Random): History {
  const history = newHistory(random, random.between(1000, 3000));
  if (random.chance(0.4)) history.limits = smallLimits(random);
  history.storeLatencyMs = random.pick([1, 5, 20, 60]);
  history.storeFaults = random.pick([0, 0, 0.02, 0.15]);
  times(random.between(1, 3), () => addStormDestination(random, history));
  const arrivals = history.actions.map(({ at }) => at);
  // Races need work under way, so trouble comes close to an arrival.
  const busyTime = (): number =>
    Math.min(history.calmAt, random.pick(arrivals) + random.between(0, random.pick([30, 400])));
  times(random.between(0, 5), () => addChange(random, history, busyTime()));
  // With as many faults as make a dead letter, an innocent delivery would rightly become one.
  const faults = random.pick([0, 0, 1, 1, 2, MOST_INTERRUPTIONS - 2]);
  history.actions.push(...times(faults, () => anyNodeFault(random, history, busyTime())));
  if (faults === 0 && random.chance(0.1)) {
    const { id } = random.pick(history.destinations);
    arrive(random, history, busyTime(), [anyEvent(random, id, { nature: "killer" })]);
  }
  // These come at about the time when lanes close, having been idle for a minute.
  for (const { id } of random.chance(0.02) ? history.destinations : []) {
    const events = times(5, () => anyEvent(random, id));
    times(4, () => arrive(random, history, MINUTE + random.between(2000, 6000), events));
  }
  return history;
}

/** One destination is never idle, while its limits and its order are edited in quick succession. */
function restlessEdits(random: Random): History {
  const history = newHistory(random, 2000);
  history.storeLatencyMs = random.pick([20, 60, 150]);
  history.storeFaults = random.pick([0, 0.1]);
  const rateLimit = random.chance(0.5) ? { count: 6, per: "1s" } : null;
  const destinationId = addDestination(history, {
    projectId: 1,
    settings: { concurrency: 8, rateLimit },
    handler: { ...FAST, prepareMs: random.pick([0, 100]), respondMs: random.pick([10, 200, 600]) },
  });
  times(14, (index) => {
    arrive(
      random,
      history,
      140 * index,
      times(2, () => anyEvent(random, destinationId)),
    );
  });
  const change = random.pick<() => Settings>([
    () => ({ concurrency: random.pick([1, 2, 8]) }),
    () => ({ concurrency: random.pick([1, 2, 8]) }),
    () => ({ ordering: random.pick<Ordering>([{ mode: "none" }, BY_CUSTOMER, FIFO]) }),
  ]);
  for (let left = random.between(1, 5); left > 0; left--) {
    const at = random.between(200, history.calmAt);
    history.actions.push({ type: "edit", at, destinationId, settings: change() });
  }
  return history;
}

/** A busy node is taken for dead, and comes back while another is doing its work. */
function takeover(random: Random): History {
  const history = newHistory(random, 13_500);
  Object.assign(history, { nodes: 2, isShared: true, storeLatencyMs: random.pick([3, 40]) });
  const destinationId = addDestination(history, {
    projectId: 1,
    settings: {
      concurrency: random.pick([1, 2, 4]),
      ordering: anyOrdering(random),
      rateLimit: random.chance(0.5) ? { count: 4, per: "1s" } : null,
    },
    handler: { ...FAST, prepareMs: random.pick([0, 700, 700]), respondMs: random.pick([10, 400]) },
  });
  const at = random.between(200, 800);
  const forMs = random.between(9500, 11_500);
  const type = random.pick(["freeze", "cutOff"] as const);
  const node = random.between(0, 1);
  history.actions.push({ type, at, node, forMs });
  // The work then returns to a node whose memory of it is old.
  if (random.chance(0.5)) {
    history.actions.push({ type: "stop", at: at + forMs + 1200, node: 1 - node, forMs: 300 });
  }
  for (const when of [0, at + forMs - 500, at + forMs + 100]) {
    arrive(
      random,
      history,
      when,
      times(6, () => anyEvent(random, destinationId)),
    );
  }
  if (random.chance(0.5)) addChange(random, history, at + random.between(0, 2000));
  return history;
}

/** A healthy destination shares a small node with a project of many that hang or are slow. */
function badNeighbours(random: Random): History {
  const history = newHistory(random, 4000);
  history.nodes = Math.min(history.nodes, 2);
  history.limits = smallLimits(random);
  if (random.chance(0.4)) history.limits.claims = NODE_LIMITS.claims;
  const neighbours = random.pick([1, 2, 8]);
  const size = random.pick([1000, 1000, 2 * MIB, 12 * MIB]);
  for (let left = neighbours; left > 0; left--) {
    const id = addDestination(history, {
      projectId: 1,
      settings: { concurrency: random.pick([2, 32]), timeout: "6s", retry: HOURLY },
      handler: { prepareMs: random.pick([0, 700]), respondMs: 10, hangs: true },
    });
    const events = times(Math.ceil(40 / neighbours), () =>
      anyEvent(random, id, { size, nature: "rejected" }),
    );
    arrive(random, history, random.between(0, 300), events);
  }
  const projectId = neighbours === 1 ? random.between(1, 2) : 2;
  const id = addDestination(history, { projectId, settings: {}, handler: FAST });
  // A neighbour's claim keeps its place for 2 s and a tick, and its attempt for up to 750 ms. An event
  // waits for the attempt under way, and for one of the neighbours' turns before each of its own lane's.
  const claimMs = history.limits.claims < NODE_LIMITS.claims ? 2250 : 300;
  for (const turns of [1, 2]) {
    const event = anyEvent(random, id, { size, servedWithinMs: claimMs + (1 + turns) * 750 });
    arrive(random, history, 600 * turns - random.between(0, 300), [event]);
  }
  return history;
}

/** A pile of events that always fail, and then a trickle of good ones for the same destination. */
function badEvents(random: Random): History {
  const history = newHistory(random, 0);
  const cause = random.pick(["customer", "customer", "type", "subset"] as const);
  const concurrency = random.pick([8, 16]);
  const hangs = random.chance(0.5);
  const failureMs = hangs ? 400 : 20;
  const pile = random.between(30, hangs && cause === "customer" ? 160 : 60);
  const id = addDestination(history, {
    projectId: 1,
    settings: { concurrency, timeout: "400ms", retry: HOURLY },
    handler: { ...FAST, hangs },
  });
  const mark = { customer: { customerId: "cus_bad" }, type: { eventType: "bad" }, subset: {} }[
    cause
  ];
  const bad = times(pile, () => anyEvent(random, id, { ...mark, nature: "rejected" }));
  arrive(random, history, 0, bad);
  // A bad customer is known after one run of failures. Other bad events each need a first attempt.
  const rounds = Math.ceil((cause === "customer" ? COUNTED_FAILURES : pile) / concurrency) + 1;
  // Several nodes take a while to split the slots, and to hear of one another's results.
  const settlingMs = history.nodes === 1 ? 300 : SETTLING_MS;
  // With no pattern to the failures, a good event waits for the breaker's first scheduled trial.
  const servedWithinMs = rounds * failureMs + settlingMs + (cause === "subset" ? 1000 : 0);
  const from = random.between(100, 600);
  history.calmAt = from + servedWithinMs + 300;
  for (let at = from; at < history.calmAt; at += 300) {
    arrive(random, history, at, [anyEvent(random, id, { servedWithinMs })]);
  }
  return history;
}

/** The retries of events that hang are due again and again, while good events keep coming. */
function hangingRetries(random: Random): History {
  const history = newHistory(random, 6000);
  const concurrency = random.pick([8, 12]);
  const id = addDestination(history, {
    projectId: 1,
    settings: { concurrency, timeout: "2s", retry: { delays: ["0s", "0s", "0s"] } },
    handler: { ...FAST, hangs: true },
  });
  // Each first attempt has a slot at once, so from 2 s on only retries are left. No customer has enough
  // of these events to be blamed for them.
  const bad = times(concurrency, (index) =>
    anyEvent(random, id, { nature: "rejected", customerId: `cus_${1 + (index % 3)}` }),
  );
  arrive(random, history, 0, bad);
  for (let at = 3700; at < history.calmAt; at += 400) {
    arrive(random, history, at, [anyEvent(random, id, { servedWithinMs: 1000 })]);
  }
  return history;
}

/** A handler is down for everything, and its backlog would wait an hour for its next retry. */
function outage(random: Random): History {
  const history = newHistory(random, random.between(3000, 7000));
  const handler = {
    ...FAST,
    hangs: random.chance(0.3),
    outage: { from: 300, until: history.calmAt },
  };
  const id = addDestination(history, {
    projectId: 1,
    settings: {
      concurrency: random.pick([8, 32]),
      timeout: "300ms",
      retry: HOURLY,
      rateLimit: random.chance(0.2) ? { count: 50, per: "200ms" } : null,
    },
    handler,
    // The longest gap between trials is 5 s.
    drainedWithinMs: 5000 + SETTLING_MS,
  });
  const mark = random.pick([{}, {}, { customerId: null }, { eventType: "only" }]);
  const some = (count: number): Event[] => times(count, () => anyEvent(random, id, mark));
  arrive(random, history, 0, some(2));
  arrive(random, history, 400, some(COUNTED_FAILURES + random.between(0, 10)));
  times(8, () => arrive(random, history, random.between(400, history.calmAt), some(3)));
  if (history.nodes > 1 && random.chance(0.3)) {
    const at = random.between(2500, history.calmAt);
    history.actions.push({ type: "stop", at, node: random.between(0, 1), forMs: 300 });
  }
  return history;
}

/** One event needs a retry while first attempts keep the destination busy for much longer. */
function retryInFlood(random: Random): History {
  const history = newHistory(random, 500);
  // Either its slots or its rate limit let it send no faster than one request in 200 ms for each slot.
  const isLimited = random.chance(0.3);
  const concurrency = isLimited ? 1 : random.between(1, 2);
  const id = addDestination(history, {
    projectId: 1,
    settings: {
      concurrency,
      rateLimit: isLimited ? { count: 1, per: "180ms" } : null,
      ordering: random.chance(0.3) ? BY_CUSTOMER : { mode: "none" },
      retry: { delays: ["300ms"] },
    },
    handler: { ...FAST, respondMs: isLimited ? 10 : 200 },
  });
  // Retries go first in every fourth claim, and then wait behind what was claimed ahead.
  const retriedWithinMs = 300 + 4 * 200 + SETTLING_MS;
  const flaky = anyEvent(random, id, { nature: "flaky", customerId: "cus_flaky", retriedWithinMs });
  arrive(random, history, 0, [flaky]);
  const gapMs = random.pick([0, 100]);
  for (let index = 0; index < 30; index++) {
    arrive(
      random,
      history,
      200 + index * gapMs,
      times(concurrency, () => anyEvent(random, id)),
    );
  }
  return history;
}

/** An event ends each node that handles it, among innocent ones of the same and other destinations. */
function killer(random: Random): History {
  const history = newHistory(random, 1500);
  // Each takeover is ten seconds of polling to simulate, so most of these have a store that needs none.
  if (random.chance(0.75)) Object.assign(history, { nodes: 1, isShared: false });
  if (random.chance(0.3)) history.limits = smallLimits(random);
  const events = times(random.between(1, 3), () => {
    const id = addDestination(history, {
      projectId: random.between(1, 2),
      settings: { concurrency: anyConcurrency(random), ordering: anyOrdering(random) },
      handler: {
        ...FAST,
        prepareMs: random.pick([0, 100]),
        respondMs: random.pick([2, 2, 50, 50, 400, 400, 9000]),
      },
    });
    return times(random.between(2, 7), () => anyEvent(random, id));
  }).flat();
  // A second killer can still make a dead letter of an innocent whose attempts take over 5 s.
  const isSlow = history.destinations.some(({ handler }) => handler.respondMs > 5000);
  const killers = isSlow ? 1 : random.between(1, 2);
  for (let left = killers; left > 0; left--) random.pick(events).nature = "killer";
  arrive(random, history, 0, events);
  const late = history.destinations.map(({ id }) => anyEvent(random, id));
  arrive(random, history, random.between(0, history.calmAt), late);
  return history;
}

export const SCENARIOS = {
  storm,
  restlessEdits,
  takeover,
  badNeighbours,
  badEvents,
  hangingRetries,
  outage,
  retryInFlood,
  killer,
};
export type Scenario = keyof typeof SCENARIOS;

const IN_TURN: Scenario[] = [
  ...times(6, (): Scenario => "storm"),
  "restlessEdits",
  "restlessEdits",
  "takeover",
  "badNeighbours",
  "badEvents",
  "badEvents",
  "hangingRetries",
  "outage",
  "retryInFlood",
  "killer",
];

export function scenarioOf(seed: number): Scenario {
  return IN_TURN[seed % IN_TURN.length] as Scenario;
}
