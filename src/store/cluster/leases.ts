import { sql } from "kysely";
import type { Tx } from "../engine.js";
import { listRecalled, releaseOrphans } from "../queue/held.js";
import type { Fence } from "../queue/types.js";
import { lockSlots } from "./slots.js";

export async function joinNode({ db, engine }: Tx, leaseMs: number): Promise<number> {
  const { id } = await db
    .insertInto("nodes")
    .values({ expires_at: sql`${engine.now} + ${leaseMs}`, syncs_asked: 0, syncs_done: 0 })
    .returning("id")
    .executeTakeFirstOrThrow();
  return id;
}

export interface Renewal {
  syncsAsked: number;
  /** The node's claims that have been discarded. */
  recalled: Fence[];
}

/** Null if the node was taken for dead. It then holds nothing, and must join again. */
export async function renewNode(
  tx: Tx,
  id: number,
  leaseMs: number,
  syncsDone = 0,
): Promise<Renewal | null> {
  const node = await tx.db
    .updateTable("nodes")
    .set({ expires_at: sql`${tx.engine.now} + ${leaseMs}`, syncs_done: syncsDone })
    .where("id", "=", id)
    .returning("syncs_asked")
    .executeTakeFirst();
  if (node === undefined) return null;
  return { syncsAsked: node.syncs_asked ?? 0, recalled: await listRecalled(tx, id) };
}

/** Ends the chosen nodes' leases, frees all that no living node holds, and counts the deliveries. */
export async function removeNodes(
  tx: Tx,
  which: "expired" | "all" | number,
  recordsAttempts = true,
): Promise<number> {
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
  return releaseOrphans(tx, recordsAttempts);
}

/** The count of syncs at which a node has taken in a change. */
export interface SyncRequest {
  nodeId: number;
  syncs: number;
}

/** A change of settings concerns every node, and a discard only those that hold what it discarded. */
export type ChangeKind = "settings" | "discard";

/** Asks the nodes other than `self` to take in what has been committed. A format-1 node cannot be asked. */
export async function requestSyncs(
  tx: Tx,
  change: ChangeKind,
  self: number | undefined,
): Promise<SyncRequest[]> {
  // Two requests at once would otherwise lock the same rows in any order.
  await lockSlots(tx);
  const holders = sql<boolean>`id in (select owner from queue where owner is not null and state = 'cancelled')`;
  return tx.db
    .updateTable("nodes")
    .set({ syncs_asked: sql`syncs_asked + 1` })
    .where("id", "<>", self ?? 0)
    .where("syncs_asked", "is not", null)
    .where(change === "discard" ? holders : sql<boolean>`true`)
    .returning(["id as nodeId", "syncs_asked as syncs"])
    .$castTo<SyncRequest>()
    .execute();
}

/** Whether each of the nodes has either synced, or lost its lease. */
export async function haveSynced({ db, engine }: Tx, requests: SyncRequest[]): Promise<boolean> {
  const living = await db
    .selectFrom("nodes")
    .select(["id", "syncs_done"])
    .where("expires_at", ">=", engine.now)
    .execute();
  const done = new Map(living.map((node) => [node.id, node.syncs_done ?? 0]));
  return requests.every(({ nodeId, syncs }) => (done.get(nodeId) ?? syncs) >= syncs);
}
