/**
 * Orders one object's events that share a second, on the evidence in their bodies.
 *
 * Each possible order has a cost, which grows with the evidence that it contradicts (see `COST`).
 * A beam search finds a cheap order.
 */

import { isDeepStrictEqual } from "node:util";
import { dig, isObject, type JsonObject } from "../../model/json/values.js";
import type { Past, Tied } from "../capabilities.js";
import { createdFirst } from "../created-first.js";
import { stageOf } from "./lifecycles.js";

/** How many partial orders the search keeps at each step. */
const BEAM = 64;
/**
 * The penalty for each contradiction. Each outweighs any number of the next.
 * - `edge`: an event comes before a creation, or after a deletion.
 * - `broken`: an update's `previous_attributes` do not match the state before it.
 * - `loose`: the object changes in a way that no update reports.
 * - `stage`: the object moves backwards in its lifecycle.
 * - `late`: a later arrival comes before the event that the handler already has.
 * - `arrival`: two events are not in order of arrival.
 */
const COST = { edge: 1e12, broken: 1e10, loose: 1e8, stage: 1e5, late: 1e3, arrival: 1 };

interface Step {
  index: number;
  edge: number;
  stage: number | undefined;
  state: unknown;
  previous: JsonObject | undefined;
  isDelivered: boolean;
}

/** The values that an event says it replaced. */
function previousOf(body: unknown): JsonObject | undefined {
  const given = dig(body, "data", "previous_attributes");
  return isObject(given) && Object.keys(given).length > 0 ? given : undefined;
}

function toStep({ eventType, body }: Tied, index: number, isDelivered: boolean): Step {
  const state = dig(body, "data", "object");
  const [edge, stage] = [createdFirst.edgeOf(eventType), stageOf(eventType, state)];
  return { index, edge, stage, state, previous: previousOf(body), isDelivered };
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
  const others = Object.keys(Object.assign({}, state, update.state)).filter(
    (key) => !Object.hasOwn(previous, key),
  );
  return agreesOn(others, state, update.state) ? 0 : COST.loose;
}

/** The cost of `first` coming anywhere before `second`. */
function pairCost(first: Step, second: Step): number {
  let cost = 0;
  if (first.index > second.index) cost += second.isDelivered ? COST.late : COST.arrival;
  if (first.edge > second.edge) cost += COST.edge;
  if ((first.stage ?? -1) > (second.stage ?? Infinity)) cost += COST.stage;
  return cost;
}

interface Path {
  /** The last step, and the path that led to it. */
  last?: { step: Step; before: Path };
  /** The set of steps so far, as the bits of one integer. `MOST_TIED` steps and one more fit. */
  placed: number;
  cost: number;
  /** The event whose state the next update should replace, unless `glimpse` has replaced it. */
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

  const isUndoing = remembered(
    (state, update) =>
      update.previous !== undefined && shows(state, update.previous) && !isResult(state, update),
  );

  function extend(path: Path, step: Step): Path {
    const placed = path.placed | (1 << step.index);
    let { cost, base, glimpse } = path;
    const state = base === undefined ? anchor : base.state;
    for (const later of steps) if (!(placed & (1 << later.index))) cost += pairCost(step, later);
    if (step.previous !== undefined) {
      if (glimpse === undefined || isSame(glimpse.state, step)) {
        // One change can make two events, such as invoice.paid and invoice.updated, in either order.
        cost += link(state, step);
      } else if (isResult(glimpse.state, step)) {
        // The glimpse has this update's result and more, so it probably came later.
        cost += link(state, step) + COST.loose;
      } else {
        cost += link(glimpse.state, step);
      }
      [base, glimpse] = [step, undefined];
    } else if (step.edge < 0) {
      [base, glimpse] = [step, undefined];
    } else if (step.state !== undefined && !isSame(glimpse ? glimpse.state : state, step)) {
      // Going back to an earlier state takes an update.
      if (isSame(state, step) || (base && isUndoing(step.state, base))) cost += COST.loose;
      [base, glimpse] = [glimpse ?? base, step];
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

export function breakTie(events: Tied[], { earlier, delivered }: Past): number[] {
  const steps = events.map((event, index) => toStep(event, index, index === delivered));
  return orderObject(steps, dig(earlier, "data", "object")).map(({ index }) => index);
}

/** Only updates chain states together: one of these, or one that moved the status within a stage. */
export function needsHistory(events: Tied[]): boolean {
  const steps = events.map((event, index) => toStep(event, index, false));
  const movesWithinStage = (one: Step): boolean =>
    steps.some(
      ({ stage, state }) => stage === one.stage && !agreesOn(["status"], state, one.state),
    );
  return (
    steps.some((step) => step.previous !== undefined || movesWithinStage(step)) &&
    steps.some(({ state }) => !isDeepStrictEqual(state, steps[0]?.state))
  );
}
