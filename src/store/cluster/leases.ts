import { type Expression, type SqlBool, sql } from "kysely";
import type { Tx } from "../engine.js";
import {
  dequeue,
  lockPartitions,
  PARTITION_COLUMNS,
  wakeHeads,
} from "../queue/order/partitions.js";
import type { Fence } from "../queue/types.js";
import { clearErased } from "../retention/erase.js";
import { lockSlots } from "./slots.js";

export async function joinNode({ db, engine }: Tx, leaseMs: number): Promise<number> {
  const { id } = await db
    .insertInto("nodes")
    .values({ expires_at: sql`${engine.now} + ${leaseMs}` })
    .returning("id")
    .executeTakeFirstOrThrow();
  return id;
}

/** False if the node was taken for dead. It then holds nothing, and must join again. */
export async function renewNode({ db, engine }: Tx, id: number, leaseMs: number): Promise<boolean> {
  const result = await db
    .updateTable("nodes")
    .set({ expires_at: sql`${engine.now} + ${leaseMs}` })
    .where("id", "=", id)
    .executeTakeFirst();
  return result.numUpdatedRows === 1n;
}

async function releaseWhere(tx: Tx, held: Expression<SqlBool>): Promise<number> {
  const released = await tx.db
    .updateTable("queue")
    .set({ owner: null })
    .where(held)
    .returning(["delivery_seq", "state", ...PARTITION_COLUMNS])
    .execute();
  const cancelled = released
    .filter((row) => row.state === "cancelled")
    .map((row) => row.delivery_seq);
  if (cancelled.length > 0) await dequeue(tx, cancelled);
  await clearErased(tx, cancelled);
  await wakeHeads(tx, released);
  return released.length;
}

/** Ends the chosen nodes' leases, frees all that no living node holds, and counts the deliveries. */
export async function removeNodes(tx: Tx, which: "expired" | "all" | number): Promise<number> {
  const { db, engine } = tx;
  await lockSlots(tx);
  let dead = db.deleteFrom("nodes");
  if (which === "expired") dead = dead.where("expires_at", "<", engine.now);
  else if (which !== "all") dead = dead.where("id", "=", which);
  await dead.execute();
  await db
    .deleteFrom("shares")
    .where("node_id", "not in", db.selectFrom("nodes").select("id"))
    .execute();
  return releaseWhere(tx, sql`owner is not null and owner not in (select id from nodes)`);
}

export function listHeld({ db }: Tx, owner: number): Promise<Fence[]> {
  return db
    .selectFrom("queue")
    .select(["delivery_seq as seq", "owner", "attempt_count as attemptCount"])
    .where("owner", "=", owner)
    .$castTo<Fence>()
    .execute();
}

/** Gives back deliveries that were not attempted. */
export async function release(tx: Tx, fences: Fence[]): Promise<void> {
  const seqs = sql.join(fences.map((fence) => fence.seq));
  const rows = fences.map(
    (fence) =>
      sql`(${sql.lit(fence.seq)}, ${sql.lit(fence.owner)}, ${sql.lit(fence.attemptCount)})`,
  );
  await lockPartitions(tx);
  await releaseWhere(
    tx,
    sql`delivery_seq in (${seqs}) and (delivery_seq, owner, attempt_count) in (values ${sql.join(rows)})`,
  );
}
