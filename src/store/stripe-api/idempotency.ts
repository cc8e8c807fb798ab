import { sql } from "kysely";
import type { Tx } from "../engine.js";

/** One try's hold on an Idempotency-Key. `heldUntil` fences off a try that was taken over. */
export interface KeyHold {
  projectId: number;
  key: string;
  heldUntil: number;
}

export type KeyClaim =
  | { state: "claimed"; token: string }
  | { state: "succeeded"; response: Uint8Array }
  | { state: "busy" }
  | { state: "different" };

/** A try that takes over an unfinished one is given that one's token. */
export async function claimKey(
  { db, engine }: Tx,
  wanted: KeyHold & { fingerprint: string; token: string; expiresAt: number },
  now: number,
): Promise<KeyClaim> {
  const { projectId, key, fingerprint, heldUntil } = wanted;
  await engine.lock(`idempotency ${projectId}`);
  const first = await db
    .selectFrom("idempotency")
    .selectAll()
    .where((eb) => eb.and({ project_id: projectId, name: key }))
    .where("expires_at", ">", now)
    .executeTakeFirst();
  if (first !== undefined) {
    if (first.fingerprint !== fingerprint) return { state: "different" };
    if (first.answer !== null) return { state: "succeeded", response: first.answer };
    if (first.held_until > now) return { state: "busy" };
  }
  const token = first?.token ?? wanted.token;
  const row = {
    fingerprint,
    token,
    answer: null,
    held_until: heldUntil,
    expires_at: wanted.expiresAt,
  };
  await db
    .insertInto("idempotency")
    .values({ project_id: projectId, name: key, ...row })
    .onConflict((clash) => clash.columns(["project_id", "name"]).doUpdateSet(row))
    .execute();
  return { state: "claimed", token };
}

function held({ projectId, key, heldUntil }: KeyHold): ReturnType<typeof sql<boolean>> {
  return sql`project_id = ${projectId} and name = ${key} and held_until = ${heldUntil}`;
}

export async function saveKeyResponse(
  { db }: Tx,
  hold: KeyHold,
  response: Uint8Array,
): Promise<void> {
  await db.updateTable("idempotency").set({ answer: response }).where(held(hold)).execute();
}

/** The same request may be tried again at once. */
export async function releaseKey({ db }: Tx, hold: KeyHold): Promise<void> {
  await db.updateTable("idempotency").set({ held_until: 0 }).where(held(hold)).execute();
}

/** Any request may use the key. */
export async function forgetKey({ db }: Tx, hold: KeyHold): Promise<void> {
  await db.deleteFrom("idempotency").where(held(hold)).execute();
}

const A_STEP = 1000;

/** Returns whether there may be more. */
export async function pruneKeys({ db }: Tx, now: number): Promise<boolean> {
  const { numAffectedRows } = await sql`
    delete from idempotency where expires_at <= ${now} and (project_id, name) in (
      select project_id, name from idempotency where expires_at <= ${now} limit ${A_STEP})`.execute(
    db,
  );
  return Number(numAffectedRows) === A_STEP;
}
