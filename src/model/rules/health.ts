import { DAY } from "../units.js";

/** A run of failures is counted up to this many different deliveries. */
export const COUNTED_FAILURES = 20;

/** A destination is disabled when several deliveries have failed, and none succeeded, for this long. */
export const DISABLE_AFTER = 3 * DAY;
export const SEVERAL_DELIVERIES = 3;

/** Failures of more customers, or of more event types, than this are not put down to them. */
export const FEW = 3;

/** What has failed since a destination's last success. Each list stops growing once it has more than `FEW`. */
export interface Pattern {
  /** "" stands for an event with no customer. */
  customers: string[];
  eventTypes: string[];
}

export const NO_PATTERN: Pattern = { customers: [], eventTypes: [] };

export function mergePatterns(one: Pattern, other: Pattern): Pattern {
  const merge = (a: string[], b: string[]): string[] =>
    [...new Set([...a, ...b])].slice(0, FEW + 1);
  return {
    customers: merge(one.customers, other.customers),
    eventTypes: merge(one.eventTypes, other.eventTypes),
  };
}
