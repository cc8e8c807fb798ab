/** What pruning and erasure do about an event that a damaged page of a SQLite file keeps from being deleted. */

import { type Expression, sql } from "kysely";
import { conflict } from "../../model/errors.js";
import { indexable } from "../../model/event.js";
import type { Position } from "../../model/paging.js";
import { counted } from "../../model/text.js";
import { holdsAnyBody, type TxNearDamage } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { isCorruption } from "../sqlite/damage.js";
import { eraseCustomer } from "./erase.js";
import type { pruneEvents } from "./prune.js";

const MOST_NAMED = 10;

/** Keeps the next old event, whole. It reads only an index, since the event's own row may be the damaged one. */
export async function passOverEvent(
  { db }: Tx,
  projectId: number,
  before: number,
  after: Position | null,
): ReturnType<typeof pruneEvents> {
  const [at, seq] = after ?? [-1, 0];
  const next = await db
    .selectFrom("events")
    .select(["received_at", "seq"])
    .where("project_id", "=", projectId)
    .where("received_at", "<", before)
    .where(sql<boolean>`(received_at, seq) > (${at}, ${seq})`)
    .orderBy("received_at")
    .orderBy("seq")
    .limit(1)
    .executeTakeFirst();
  if (next === undefined) return { pruned: 0, kept: 0, last: null };
  return { pruned: 0, kept: 1, last: [next.received_at, next.seq] };
}

/** Erases the rest of the event, and marks it, so that the erasure goes on to the next. */
export function eraseNearDamage(undeletable: "blank" | "leave"): typeof eraseCustomer {
  return (tx, ...args) => {
    const near: TxNearDamage = { ...tx, undeletable };
    return eraseCustomer(near, ...args);
  };
}

function mayHoldBody(tx: Tx, eventSeqs: Expression<unknown>): Promise<boolean> {
  return holdsAnyBody(tx, eventSeqs).catch((error) => {
    if (isCorruption(error)) return true;
    throw error;
  });
}

async function requireNoBodies(tx: Tx, projectId: number, customerId: string): Promise<void> {
  const events = tx.db
    .selectFrom("events")
    .where("project_id", "=", projectId)
    .where("customer_id", "=", indexable(customerId))
    .where("erased", "=", 1);
  if (!(await mayHoldBody(tx, events.select("seq")))) return;
  const left: string[] = [];
  for (const { seq, id } of await events.select(["seq", "id"]).orderBy("seq").execute()) {
    if (await mayHoldBody(tx, sql.val(seq))) left.push(id);
  }
  const named = left.slice(0, MOST_NAMED).join(", ") + (left.length > MOST_NAMED ? ", …" : "");
  throw conflict(
    "damaged",
    `Erased all but the bodies of ${counted(left.length, "event")}, which lie on damaged pages of the store's file: ${named}. They are not sent or shown, but may still be in that file. See "A damaged body" in the manual's troubleshooting page.`,
  );
}

/** The step that finds nothing left to erase ends the erasure, so it fails if a body was left behind. */
export const eraseAndVerify: typeof eraseCustomer = async (tx, projectId, customerId, ...rest) => {
  const step = await eraseCustomer(tx, projectId, customerId, ...rest);
  if (step.events === 0) await requireNoBodies(tx, projectId, customerId);
  return step;
};
