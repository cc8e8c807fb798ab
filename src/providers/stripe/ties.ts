/**
 * Orders events that share a second, on the evidence in their bodies.
 *
 * Each possible order of one object's events has a cost, which grows with the evidence that it
 * contradicts (see `COST`). A beam search finds a cheap order, and the objects' orders are then
 * merged.
 */

import { isDeepStrictEqual } from "node:util";
import { dig, isObject, type JsonObject } from "../../model/json/values.js";
import type { OrderEvidence, Tied } from "../capabilities.js";
import { stageOf } from "./lifecycles.js";

/** How many partial orders the search keeps at each step. */
const BEAM = 64;
/**
 * The penalty for each contradiction. Each outweighs any number of the next.
 * - `edge`: an event comes before a creation, or after a deletion.
 * - `broken`: an update's `previous_attributes` do not match the state before it.
 * - `loose`: they match, but other fields changed too.
 * - `stage`: the object moves backwards in its lifecycle.
 * - `arrival`: two events are not in order of arrival.
 */
const COST = { edge: 1e12, broken: 1e9, loose: 1e7, stage: 1e4, arrival: 1 };

interface Step {
  index: number;
  edge: number;
  stage: number | undefined;
  state: unknown;
  previous: JsonObject | undefined;
}

/**
 * A sort rank: negative for a creation, positive for a deletion. A customer is created before its
 * objects, and deleted after them.
 */
function edgeOf(eventType: string): number {
  const reach = /^(v1\.)?customer\.\w+$/.test(eventType) ? 2 : 1;
  if (eventType.endsWith(".created")) return -reach;
  return eventType.endsWith(".deleted") ? reach : 0;
}

/** The values that an event says it replaced. */
function previousOf(body: unknown): JsonObject | undefined {
  const given = dig(body, "data", "previous_attributes");
  return isObject(given) && Object.keys(given).length > 0 ? given : undefined;
}

function toStep({ eventType, body }: Tied, index: number): Step {
  const state = dig(body, "data", "object");
  const previous = previousOf(body);
  return { index, edge: edgeOf(eventType), stage: stageOf(eventType, state), state, previous };
}

/** Nested objects in `previous_attributes` list only what changed, with null for what was absent. */
function shows(state: unknown, values: unknown): boolean {
  if (Array.isArray(values)) {
    if (!Array.isArray(state) || state.length !== values.length) return false;
    return values.every((value, index) => shows(state[index], value));
  }
  if (!isObject(values)) return (state ?? null) === values;
  return Object.entries(values).every(([key, value]) => shows(dig(state, key), value));
}

function agreesOn(keys: string[], a: unknown, b: unknown): boolean {
  return keys.every((key) => isDeepStrictEqual(dig(a, key), dig(b, key)));
}

/** The cost of `update` directly following an event that left the object in `state`. */
function linkCost(state: unknown, update: Step): number {
  const { previous = {} } = update;
  if (state === undefined) return 0;
  if (!shows(state, previous)) return COST.broken;
  const others = Object.keys(update.state ?? {}).filter((key) => !Object.hasOwn(previous, key));
  return agreesOn(others, state, update.state) ? 0 : COST.loose;
}

/** The cost of `first` coming anywhere before `second`. */
function pairCost(first: Step, second: Step): number {
  let cost = first.index > second.index ? COST.arrival : 0;
  if (first.edge > second.edge) cost += COST.edge;
  if ((first.stage ?? -1) > (second.stage ?? Infinity)) cost += COST.stage;
  return cost;
}

interface Path {
  /** The last step, and the path that led to it. */
  last?: { step: Step; before: Path };
  /** The set of steps so far, as the bits of one integer. `MOST_TIED` steps fit. */
  placed: number;
  cost: number;
  /** The last update, whose state the next one should replace. */
  base: Step | undefined;
  /** A different state that a later event showed, without saying what it changed. */
  glimpse: Step | undefined;
}

function stepsOf({ last }: Path): Step[] {
  return last === undefined ? [] : [...stepsOf(last.before), last.step];
}

function remembered<Result>(
  compute: (state: unknown, step: Step) => Result,
): (state: unknown, step: Step) => Result {
  const known = new Map<unknown, Result[]>();
  return (state, step) => {
    const row = known.get(state) ?? [];
    known.set(state, row);
    row[step.index] ??= compute(state, step);
    return row[step.index] as Result;
  };
}

/** The cheapest order of one object's events. `anchor` is its state before them, if known. */
function orderObject(steps: Step[], anchor: unknown): Step[] {
  const link = remembered(linkCost);
  const isSame = remembered((state, step) => isDeepStrictEqual(state, step.state));
  const isResult = remembered((state, step) =>
    agreesOn(Object.keys(step.previous ?? {}), state, step.state),
  );

  function extend(path: Path, step: Step): Path {
    const placed = path.placed | (1 << step.index);
    let { cost, base, glimpse } = path;
    const state = base === undefined ? anchor : base.state;
    for (const later of steps) if (!(placed & (1 << later.index))) cost += pairCost(step, later);
    if (step.previous !== undefined) {
      // One change can make two events, such as invoice.paid and invoice.updated, in either order.
      cost += link(glimpse && !isResult(glimpse.state, step) ? glimpse.state : state, step);
      [base, glimpse] = [step, undefined];
    } else if (step.edge < 0) {
      [base, glimpse] = [step, undefined];
    } else if (step.state !== undefined) {
      glimpse = isSame(state, step) ? undefined : step;
    }
    return { last: { step, before: path }, placed, cost, base, glimpse };
  }

  /** Keeps the `width` cheapest paths at each step, of those that cost less than `bound`. */
  function search(width: number, bound: number): Path | undefined {
    let beam: Path[] = [{ placed: 0, cost: 0, base: undefined, glimpse: undefined }];
    for (let count = 0; count < steps.length; count++) {
      const best = new Map<string, Path>();
      for (const path of beam) {
        for (const step of steps.filter(({ index }) => !(path.placed & (1 << index)))) {
          const next = extend(path, step);
          if (next.cost >= bound) continue;
          const situation = `${next.placed}/${next.base?.index}/${next.glimpse?.index}`;
          if (next.cost < (best.get(situation)?.cost ?? Infinity)) best.set(situation, next);
        }
      }
      beam = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, width);
    }
    return beam[0];
  }

  const greedy = search(1, Infinity) as Path;
  // The greedy order can be wrong only where updates form a chain, so only then is the wider search
  // run.
  const isChained = steps.some(({ previous }) => previous !== undefined);
  return stepsOf((isChained && search(BEAM, greedy.cost)) || greedy);
}

/** Orders each object's events, and then merges the objects by their edges and their arrival. */
export function breakTie(events: Tied[], delivered: Map<string, unknown>): number[] {
  const byObject = new Map<string | number, Step[]>();
  for (const [index, event] of events.entries()) {
    const object = event.objectId ?? index;
    byObject.set(object, [...(byObject.get(object) ?? []), toStep(event, index)]);
  }
  let chains = [...byObject].map(([object, steps]) => {
    const anchor = typeof object === "string" ? delivered.get(object) : undefined;
    return steps.length === 1 ? steps : orderObject(steps, dig(anchor, "data", "object"));
  });
  const order: number[] = [];
  while (chains.length > 0) {
    const heads = chains.map((chain) => chain[0] as Step);
    const next = heads.reduce((a, b) => ((a.edge - b.edge || a.index - b.index) < 0 ? a : b));
    order.push(next.index);
    chains = chains.map((chain) => chain.filter((step) => step !== next)).filter((c) => c.length);
  }
  return order;
}

export const orderEvidence: OrderEvidence = {
  breakTie,
  needsEarlierState: (body) => previousOf(body) !== undefined,
  // A snapshot's `created` is in whole seconds, so it ties with anything in that second.
  roundingMs: (payload) => (payload === "snapshot" ? 999 : 0),
  // Other types say that something happened, which a handler must hear of however late.
  isSkippable: (eventType, payload) => payload === "snapshot" && eventType.endsWith(".updated"),
};
