import { z } from "zod";
import { indexable } from "./event.js";
import { pathOr, readPath } from "./paths.js";
import type { Routable } from "./routing.js";
import { duration, fields } from "./validation.js";

const onFailure = z.enum(["continue", "block"]);

export const ordering = z.discriminatedUnion(
  "mode",
  [
    fields({ mode: z.literal("none") }),
    fields({ mode: z.literal("fifo"), onFailure: onFailure.default("block") }),
    fields({
      mode: z.literal("key"),
      key: pathOr("object", "customer").default("object"),
      hold: duration("0s", "1h").default("2s"),
      onStale: z.enum(["deliver", "skip"]).default("deliver"),
      onFailure: onFailure.default("continue"),
    }),
  ],
  { error: 'Give an object whose "mode" is "none", "fifo" or "key".' },
);
export type Ordering = z.output<typeof ordering>;

/** Where a delivery stands in line. With no key it is unordered. */
export interface Place {
  orderKey: string | null;
  orderAt: number | null;
}

const UNORDERED: Place = { orderKey: null, orderAt: null };

/** One key for the whole destination, and one time, so that arrival decides. */
export const FIFO = { orderKey: "", orderAt: 0 } satisfies Place;

function keyOf(key: string, event: Routable): string | null {
  if (key === "object") return event.objectId;
  if (key === "customer") return event.customerId;
  const value = readPath(event, key);
  if (!["string", "number", "bigint", "boolean"].includes(typeof value)) return null;
  return indexable(String(value)) || null;
}

/** `at` is the provider's time for the event, or failing that ours. */
export function placeOf(order: Ordering, event: Routable, at: number): Place {
  if (order.mode !== "key") return order.mode === "fifo" ? FIFO : UNORDERED;
  const orderKey = keyOf(order.key, event);
  return orderKey === null ? UNORDERED : { orderKey, orderAt: at };
}

export function blocksOnFailure(order: Ordering): boolean {
  return order.mode !== "none" && order.onFailure === "block";
}

/** A snapshot's time is in whole seconds, so it ties with anything in that second. */
export function isStale(
  at: number,
  payload: Routable["payload"],
  newestDelivered: number,
): boolean {
  return at + (payload === "snapshot" ? 999 : 0) < newestDelivered;
}
