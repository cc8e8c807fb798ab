import { invalid } from "../../../model/errors.js";
import { dig, isObject, type JsonObject, MAX_DEPTH, textAt } from "../../../model/json/values.js";
import { stepsOf } from "../../../model/rules/paths.js";
import { didYouMean, quoted } from "../../../model/text.js";
import type { Cast } from "./cast.js";

const SNAPSHOT_FIELDS =
  "account api_version context created data id livemode object pending_webhooks request type";
const THIN_FIELDS =
  "changes context created data id livemode object reason related_object snapshot_event type";

/** One override, with the events that it changes and its path from their root. */
export interface Override {
  events: JsonObject[];
  steps: string[];
  value: unknown;
}

function refuse(path: string, problem: string): never {
  throw invalid(`overrides: ${quoted(path)} ${problem}`, "overrides");
}

function objectOf(event: JsonObject): JsonObject {
  return dig(event, "data", "object") as JsonObject;
}

function ofKind(events: JsonObject[], kind: string, path: string): JsonObject[] {
  const kinds = events.map((event) => textAt(objectOf(event), "object"));
  const chosen = events.filter((_event, index) => kinds[index] === kind);
  if (chosen.length > 0) return chosen;
  return refuse(path, `names no object here. The kinds are: ${[...new Set(kinds)].join(", ")}.`);
}

/**
 * `amount` and `currency` apply to every object of a trigger, so they are accepted even on one that
 * lacks the field.
 */
function isShared(field: string): boolean {
  return field === "amount" || field === "currency";
}

export function resolve(
  all: JsonObject[],
  path: string,
  value: unknown,
  minimal: boolean,
): Override {
  const [, kind, rest = ""] = /^(?:([a-z0-9_.]+):)?(.*)$/s.exec(path) ?? [];
  const steps = stepsOf(rest);
  const [field = ""] = steps;
  if (steps.includes("")) refuse(path, 'has an empty step. Write it like "data.object.amount".');
  if (steps.length > MAX_DEPTH) refuse(path, `has more than ${MAX_DEPTH} steps.`);
  const isThin = all[0]?.object === "v2.core.event";
  const ownFields = (isThin ? THIN_FIELDS : SNAPSHOT_FIELDS).split(" ");
  if (kind === undefined && ownFields.includes(field)) return { events: all, steps, value };
  if (isThin) {
    refuse(path, `is not in a thin event, which holds no object. It has: ${ownFields.join(", ")}.`);
  }
  const candidates = kind === undefined ? all : ofKind(all, kind, path);
  const events = candidates.filter((event) => Object.hasOwn(objectOf(event), field));
  const inObject = { steps: ["data", "object", ...steps], value };
  if (events.length > 0 || (isShared(field) && !minimal)) return { events, ...inObject };
  const known = candidates.flatMap((event) => Object.keys(objectOf(event)));
  const advice = minimal ? "" : didYouMean(field, [...known, ...ownFields]);
  if (advice) refuse(path, `is not in the sample.${advice} To add it, start with "data.object.".`);
  return { events: candidates, ...inObject };
}

/**
 * Updates the cast for an override, so that a new id, amount or currency appears in every related
 * object.
 */
export function recast(cast: Cast, path: string, { events, steps, value }: Override): Cast {
  const field = path.replace(/^data\.object\./, "");
  if (field === "amount" && typeof value === "number") return { ...cast, amount: value };
  if (typeof value !== "string") return cast;
  if (field === "currency") return { ...cast, currency: value };
  const old = events.map((event) => dig(event, ...steps));
  const ids = Object.entries(cast.ids).map(([role, id]) => [role, old.includes(id) ? value : id]);
  return { ...cast, ids: Object.fromEntries(ids) };
}

/** Copies what it changes, since samples share their constants. An object merges into an object. */
export function withValue(target: unknown, steps: string[], value: unknown): unknown {
  const [key, ...deeper] = steps;
  if (key === undefined) {
    if (!isObject(target) || !isObject(value)) return value;
    return Object.entries(value).reduce<unknown>(
      (merged, [field, inner]) => withValue(merged, [field], inner),
      target,
    );
  }
  const inner = withValue(dig(target, key), deeper, value);
  if (!Array.isArray(target)) return { ...(isObject(target) && target), [key]: inner };
  if (/^\d+$/.test(key) && Number(key) <= target.length)
    return target.toSpliced(Number(key), 1, inner);
  return refuse(key, `is not a position in that list. Give an index from 0 to ${target.length}.`);
}
