import { isDeepStrictEqual } from "node:util";
import type Stripe from "stripe";
import { isObject } from "../../../../model/json/values.js";
import type { Cast } from "../cast.js";

/** An event's `data`. */
export interface State<Item extends object = object> {
  object: Item;
  previous_attributes?: object;
}

/** A state for every event type that the SDK says carries one of these objects. */
export type StatesOf<Item> = {
  [Event in Stripe.Event as Event["data"]["object"] extends Item ? Event["type"] : never]: (
    cast: Cast,
  ) => Event["data"];
};

export function state<Item extends object>(
  object: Item,
  changes: NoInfer<Partial<Item>> = {},
): { object: Item } {
  return { object: { ...object, ...changes } };
}

/** Stripe lists only the keys of a hash that changed, and gives null for one that is new. */
function replaced(before: unknown, after: unknown): unknown {
  if (!isObject(before) || !isObject(after)) return before ?? null;
  const changed = Object.keys(after).filter((key) => !isDeepStrictEqual(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, replaced(before[key], after[key])]));
}

export function update<Item extends object>(
  before: Item,
  changes: NoInfer<Partial<Item>>,
): { object: Item; previous_attributes: Partial<Item> } {
  const object = { ...before, ...changes };
  return { object, previous_attributes: replaced(before, object) as Partial<Item> };
}

export const TAGGED = { metadata: { order_id: "1001" } };
