import { snapshotEvent } from "../support/events.js";

export const T = 1_790_000_000;

export const many = (length, make) => Array.from({ length }, (_item, index) => make(index));

export const idsOf = (events) => events.map(({ id }) => id);

export const byKey = (rest = {}) => ({ ordering: { mode: "key", hold: "0s", ...rest } });

/** An event of the subscription `id`, `second` seconds after T. */
export function subscriptionEvent(id, change, second, state = {}, previous = undefined) {
  const object = { id, object: "subscription", ...state };
  const type = `customer.subscription.${change}`;
  return snapshotEvent({ type, created: T + second, object, previous });
}

/** One after another, so that they arrive in this order. */
export async function sendAll(gateway, events) {
  for (const event of events) await gateway.send(event);
  return events;
}

/** The most requests that arrived within `ms` of one another. */
export function mostWithin(times, ms) {
  return Math.max(
    ...times.map((from) => times.filter((at) => at >= from && at < from + ms).length),
  );
}
