import { isWholeNumber } from "../json/exact.js";
import type { Filter, Operator } from "../settings/filter.js";
import { quoted } from "../text.js";
import { type Readable, readPath } from "./paths.js";

/** Negative, zero or positive; NaN where the two cannot be compared. */
function compare(found: unknown, given: unknown): number {
  function sign<Value>(a: Value, b: Value): number {
    return Number(a > b) - Number(a < b);
  }
  if (typeof found === "string" && typeof given === "string") return sign(found, given);
  if (typeof found !== "number" && typeof found !== "bigint") return Number.NaN;
  if (typeof given === "number") return sign(found, given);
  // A large number is written in quotes.
  if (typeof given === "string" && isWholeNumber(given)) return sign(found, BigInt(given));
  return Number.NaN;
}

function same(found: unknown, given: unknown): boolean {
  return (found ?? null) === given || compare(found, given) === 0;
}

const OPERATORS: Record<Operator, (found: unknown, given: unknown) => boolean> = {
  eq: same,
  ne: (found, given) => !same(found, given),
  gt: (found, given) => compare(found, given) > 0,
  gte: (found, given) => compare(found, given) >= 0,
  lt: (found, given) => compare(found, given) < 0,
  lte: (found, given) => compare(found, given) <= 0,
  in: (found, given) => (given as unknown[]).some((option) => same(found, option)),
  contains(found, given) {
    if (Array.isArray(found)) return found.some((item) => same(item, given));
    return typeof found === "string" && typeof given === "string" && found.includes(given);
  },
  startsWith: (found, given) => typeof found === "string" && found.startsWith(given as string),
  endsWith: (found, given) => typeof found === "string" && found.endsWith(given as string),
  exists: (found, given = true) => (found !== undefined && found !== null) === given,
};

export function matchesFilter(condition: Filter, event: Readable): boolean {
  if ("all" in condition) return condition.all.every((part) => matchesFilter(part, event));
  if ("any" in condition) return condition.any.some((part) => matchesFilter(part, event));
  if ("not" in condition) return !matchesFilter(condition.not, event);
  return OPERATORS[condition.op](readPath(event, condition.path.trim()), condition.value);
}

function shown(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The comparisons that decide the filter's verdict on this event, in words. */
export function decidingParts(condition: Filter, event: Readable, negated = false): string[] {
  if ("not" in condition) return decidingParts(condition.not, event, !negated);
  const verdict = matchesFilter(condition, event);
  if ("path" in condition) {
    const { path, op, value } = condition;
    const test = value === undefined ? op : `${op} ${shown(value)}`;
    const found = shown(readPath(event, path.trim()));
    const outcome = verdict === negated ? "fails" : "passes";
    return [`${path} is ${found}, which ${outcome} ${negated ? "not " : ""}${test}`];
  }
  return ("all" in condition ? condition.all : condition.any)
    .filter((part) => matchesFilter(part, event) === verdict)
    .flatMap((part) => decidingParts(part, event, negated));
}
