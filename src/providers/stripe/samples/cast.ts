import { sha256 } from "../../../model/secrets.js";

const PREFIXES = {
  balanceTransaction: "txn",
  charge: "ch",
  customer: "cus",
  dispute: "dp",
  invoice: "in",
  invoiceLine: "il",
  other: "obj",
  paymentIntent: "pi",
  paymentMethod: "pm",
  price: "price",
  product: "prod",
  refund: "re",
  session: "cs_test",
  subscription: "sub",
  subscriptionItem: "si",
};

export type Role = keyof typeof PREFIXES;

/** What the objects of one trigger share, so that they agree with each other. */
export interface Cast {
  ids: Record<Role, string>;
  /** Seconds since the epoch. */
  now: number;
  amount: number;
  currency: string;
}

export const DAY_SECONDS = 86_400;
export const PERIOD_SECONDS = 30 * DAY_SECONDS;
export const BUYER = { name: "Sample Customer", email: "customer@example.com" };

/** The same seed gives the same ids. `other` is the id of a minimal object. */
export function newCast(seed: string, now: number, otherPrefix = PREFIXES.other): Cast {
  const ids = Object.entries({ ...PREFIXES, other: otherPrefix }).map(([role, prefix]) => [
    role,
    `${prefix}_${sha256(`${seed}/${role}`).slice(0, 24)}`,
  ]);
  return { ids: Object.fromEntries(ids), now, amount: 2000, currency: "usd" };
}
