import { DAY } from "../units.js";

/** A run of failures is counted up to this many different deliveries. */
export const COUNTED_FAILURES = 20;

/** A destination is disabled when several deliveries have failed, and none succeeded, for this long. */
export const DISABLE_AFTER = 3 * DAY;
export const SEVERAL_DELIVERIES = 3;
