import type { Ordering } from "../../../model/settings/ordering.js";
import type { Tx } from "../../engine.js";
import { addTask, stepTask } from "../backlog-tasks.js";
import { lockEveryDestination, routingLock } from "../locks.js";
import type { RekeyTerms } from "./rekey.js";

/**
 * For an edit that changes an ordering in these projects. It waits for the events that were routed under
 * the old one, and those that come after it are routed again.
 */
export async function holdUpRouting(tx: Tx, projectIds: number[]): Promise<void> {
  if (projectIds.length === 0) return;
  if (!(await tx.vault.writesSealed(tx))) {
    // Format-1 nodes know only the locks that cover the whole store.
    await tx.engine.lock("routing");
    await lockEveryDestination(tx);
  }
  for (const id of new Set(projectIds.toSorted((a, b) => a - b)))
    await tx.engine.lock(routingLock(id));
}

export interface Reordering {
  projectId: number;
  destinationId: number;
  ordering: Ordering;
  revision: number;
  now: number;
}

/** The caller has held up the routing, and locked the destination. */
export async function startReordering(tx: Tx, reordering: Reordering): Promise<void> {
  const { projectId: project_id, destinationId, ordering, revision, now } = reordering;
  const { lastSeq } = await tx.db
    .selectFrom("queue")
    .select((eb) => eb.fn.max<number | null>("delivery_seq").as("lastSeq"))
    .executeTakeFirstOrThrow();
  const terms = JSON.stringify({ ordering, lastSeq: lastSeq ?? 0 } satisfies RekeyTerms);
  await addTask(tx, { destination_id: destinationId, task: "rekey", project_id, revision, terms });
  // A format-1 node would claim from a backlog that is only half rekeyed, so beside one it is all done here.
  if (await tx.vault.writesSealed(tx)) return;
  while ((await stepTask(tx, { destinationId, task: "rekey" }, now)).more);
}
