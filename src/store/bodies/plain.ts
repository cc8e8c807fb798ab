import type { Expression, RawBuilder, SqlBool } from "kysely";
import { sql } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";

/**
 * Format 1 kept bodies, outputs and attempts in the clear, in the tables now named `plain_*`. The
 * conversion moves each row to its sealed table, and these two rules keep that move unseen.
 */

/** Adds the plain table to a select. In two statements, a row could move between them and be missed. */
export async function orPlain(tx: Tx, select: RawBuilder<unknown>): Promise<RawBuilder<unknown>> {
  return (await tx.vault.acceptsPlain(tx)) ? sql`union all ${select}` : sql``;
}

/**
 * Deletes from the plain table first. If the conversion is moving a row, that delete waits for it,
 * and the second then finds the row in the sealed table.
 */
export async function deleteFromBoth(
  { db }: Tx,
  tables: [plain: keyof Tables, sealed: keyof Tables],
  which: Expression<SqlBool>,
): Promise<void> {
  for (const table of tables) await db.deleteFrom(table).where(which).execute();
}
