/** The locks that guard the queue on PostgreSQL, in the order in which a transaction must take them. */
import type { Tx } from "../engine.js";

/** Ingest holds it shared. A change of ordering waits for it, and so finds every row routed the old way. */
export function routingLock(projectId: number): string {
  return `routing/${projectId}`;
}

/**
 * Every lock below comes with a share of this one, which format-1 nodes take whole for all ordered work.
 * Only the conversion, and a change of ordering beside such nodes, take it whole here.
 */
const EVERY_DESTINATION = "lines";

export function lockEveryDestination({ engine }: Tx): Promise<void> {
  return engine.lock(EVERY_DESTINATION);
}

/** Held by whatever takes up a project's finished deliveries again, or prunes or erases them. */
export async function lockHistory({ engine }: Tx, projectId: number): Promise<void> {
  await engine.lockShared(EVERY_DESTINATION);
  await engine.lock(`history/${projectId}`);
}

/**
 * Held by whatever reads a destination's partitions to decide on them, or changes them. A transaction
 * names all of its destinations at once, before it locks any queue row.
 */
export async function lockDestinations({ engine }: Tx, ids: number[]): Promise<void> {
  if (ids.length === 0) return;
  await engine.lockShared(EVERY_DESTINATION);
  await engine.lockResources(ids);
}
