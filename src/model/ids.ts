import { randomBytes } from "node:crypto";
import { typeidUnboxed } from "typeid-js";

export type EventId = `ev_${string}`;

/** Ids sort by time, so an index on them only ever grows at its end. */
export function newId<Prefix extends string>(prefix: Prefix): `${Prefix}_${string}` {
  return typeidUnboxed(prefix) as string as `${Prefix}_${string}`;
}

/** 32 letters and digits: the shape of Stripe's secrets, and valid base64 as well. */
export function randomToken(): string {
  return randomBytes(96).toString("base64").replace(/[+/]/g, "").slice(0, 32);
}
