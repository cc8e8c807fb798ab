import { indexable } from "../event.js";
import type { Ordering } from "../settings/ordering.js";
import { readPath } from "./paths.js";
import type { Routable } from "./routing.js";

/** A delivery's partition (`orderKey`) and its position in it. With no key it is unordered. */
export interface QueuePosition {
  orderKey: string | null;
  orderAt: number | null;
}

const UNORDERED: QueuePosition = { orderKey: null, orderAt: null };

/** One key for the whole destination, and one time, so that arrival decides. */
export const FIFO = { orderKey: "", orderAt: 0 } satisfies QueuePosition;

function keyOf(key: string, event: Routable): string | null {
  if (key === "object") return event.objectKey;
  if (key === "customer") return event.customerId;
  const value = readPath(event, key);
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) return null;
  return indexable(String(value)) || null;
}

/** `at` is the provider's time for the event, or failing that ours. */
export function queuePositionOf(order: Ordering, event: Routable, at: number): QueuePosition {
  if (order.mode !== "key") return order.mode === "fifo" ? FIFO : UNORDERED;
  // An event with no such key must still not pass a later one of its object, if it has a time to tell by.
  const orderKey =
    keyOf(order.key, event) ?? (event.provider.occurredAt === null ? null : event.objectKey);
  return orderKey === null ? UNORDERED : { orderKey, orderAt: at };
}

export function blocksOnFailure(order: Ordering): boolean {
  return order.mode !== "none" && order.onFailure === "block";
}

/** Whether deliveries that are already queued must be moved, or let go, when one ordering replaces another. */
export function needsRekeying(from: Ordering, to: Ordering): boolean {
  const keyName = (order: Ordering): string =>
    order.mode === "key" ? `key/${order.key}` : order.mode;
  return keyName(from) !== keyName(to) || (blocksOnFailure(from) && !blocksOnFailure(to));
}
