import type { Updateable } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import type { Fence } from "./types.js";

/** Changes a queue row only while the claim on it lasts. False if the claim has ended. */
export async function updateIfHeld(
  { db }: Tx,
  { seq: delivery_seq, owner, claim }: Fence,
  values: Updateable<Tables["queue"]>,
): Promise<boolean> {
  const result = await db
    .updateTable("queue")
    .set(values)
    .where((eb) => eb.and({ delivery_seq, owner, claim }))
    .executeTakeFirst();
  return result.numUpdatedRows === 1n;
}
