import { randomBytes } from "node:crypto";
import { CompiledQuery } from "kysely";
import type { Inserted, NewEvent, Tx } from "../engine.js";

const READ_REVISION = CompiledQuery.raw("select value from meta where name = 'revision'");

/** Stores nothing, and answers null, if the configuration has changed since `routedAt`. */
export async function insertEvents(
  { db, engine }: Tx,
  events: NewEvent[],
  routedAt: number | null,
): Promise<Inserted[] | null> {
  if (routedAt !== null) {
    const { rows } = await db.executeQuery<{ value: number }>(READ_REVISION);
    if (rows[0]?.value !== routedAt) return null;
  }
  return engine.insertEvents(events);
}

/** Proves that the store can commit, and has room for `size` more bytes. */
export async function probeWrite({ db }: Tx, size: number): Promise<void> {
  await db
    .updateTable("meta")
    .set((eb) => ({ value: eb("value", "+", 1), padding: randomBytes(size) }))
    .where("name", "=", "probe")
    .execute();
}
