import type { Expression, RawBuilder, SqlBool } from "kysely";
import { sql } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";

/**
 * Format 1 kept bodies, outputs and attempts in the clear, in the tables now named `plain_*`. The
 * conversion moves each row to its sealed table, and these two rules keep that move unseen.
 */

/**
 * Adds a plain table's rows to a select: in two statements, a row could move between them and be
 * missed. `select` ends in a condition. A row of an event that is already converted is never read.
 */
export async function orPlain(
  tx: Tx,
  select: RawBuilder<unknown>,
  eventSeq: RawBuilder<unknown>,
): Promise<RawBuilder<unknown>> {
  if (!(await tx.vault.acceptsPlain(tx))) return sql``;
  return sql`union all ${select} and not exists (
    select 1 from counters c
    where (c.name = 'conversion.after' and ${eventSeq} <= c.value)
      or (c.name = 'conversion.last' and ${eventSeq} > c.value))`;
}

/** For `orPlain`, in a table whose rows belong to deliveries. */
export const EVENT_OF_DELIVERY: RawBuilder<number> = sql`(select event_seq from deliveries where seq = delivery_seq)`;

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
