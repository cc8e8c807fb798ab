import type { Selectable } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";

/** A node's request for some of a destination's concurrency. */
export interface SlotRequest {
  projectId: number;
  destinationId: number;
  /** The destination's concurrency, over all nodes. */
  limit: number;
  /** The slots that the node may be using now. They are not given away until it reports fewer. */
  using: number;
  /** One node takes all the slots, so that it alone can keep a rate. */
  exclusive?: boolean;
}

/**
 * Held by whatever changes the slot allocations. The name stays "shares", because older nodes take
 * the same lock.
 */
export function lockSlots({ engine }: Tx): Promise<void> {
  return engine.lock("shares");
}

const REPLACE_SLOTS = "on conflict (destination_id, node_id) do update set slots = excluded.slots";

type Allocation = Selectable<Tables["shares"]>;

export interface Slots {
  /** What the node may use from now on. */
  slots: number;
  /** No node that has slots is senior to it, so an open breaker's scheduled trials are its to make. */
  leads: boolean;
}

interface Grant extends Slots {
  request: SlotRequest;
  held: Allocation | undefined;
  /** What the other nodes must leave to it. */
  reserved: number;
}

/** `allocations` is in order of seniority, which decides who gets the slots that do not divide evenly. */
export function grant(nodeId: number, request: SlotRequest, allocations: Allocation[]): Grant {
  const held = allocations.find((allocation) => allocation.node_id === nodeId);
  const others = allocations.filter((allocation) => allocation !== held);
  const rank = held === undefined ? others.length : allocations.indexOf(held);
  const nodes = others.length + 1;
  const even = Math.floor(request.limit / nodes) + (rank < request.limit % nodes ? 1 : 0);
  const alone = rank === 0 && others.every((allocation) => allocation.slots === 0);
  const fair = request.exclusive ? Number(alone) * request.limit : even;
  const free = request.limit - others.reduce((sum, allocation) => sum + allocation.slots, 0);
  const slots = Math.max(0, Math.min(fair, free));
  return {
    request,
    held,
    slots,
    leads: others.slice(0, rank).every((allocation) => allocation.slots === 0),
    reserved: Math.max(slots, Math.min(request.using, held?.slots ?? 0)),
  };
}

interface Plan {
  grants: Grant[];
  changed: Grant[];
  surplus: number[];
}

async function plan({ db }: Tx, nodeId: number, requests: SlotRequest[]): Promise<Plan> {
  const allocations = await db.selectFrom("shares").selectAll().orderBy("id").execute();
  const byDestination = new Map(
    requests.map((request) => [request.destinationId, [] as Allocation[]]),
  );
  const surplus: number[] = [];
  for (const allocation of allocations) {
    const rivals = byDestination.get(allocation.destination_id);
    if (rivals !== undefined) rivals.push(allocation);
    else if (allocation.node_id === nodeId) surplus.push(allocation.id);
  }
  const grants = requests.map((request) =>
    grant(nodeId, request, byDestination.get(request.destinationId) ?? []),
  );
  const changed = grants.filter(({ held, reserved }) => held?.slots !== reserved);
  return { grants, changed, surplus };
}

/**
 * Splits each destination's concurrency among the nodes that request it, and returns this node's
 * slots. A node that holds its slots starts an attempt without asking the store.
 */
export async function allocateSlots(
  tx: Tx,
  nodeId: number,
  requests: SlotRequest[],
): Promise<Slots[]> {
  const { db, engine } = tx;
  // Most calls change nothing, so the plan is first made without the lock.
  const glance = await plan(tx, nodeId, requests);
  if (glance.changed.length + glance.surplus.length === 0) {
    return glance.grants.map(({ slots, leads }) => ({ slots, leads }));
  }
  await lockSlots(tx);
  const alive = await db.selectFrom("nodes").select("id").where("id", "=", nodeId).execute();
  if (alive.length === 0) return requests.map(() => ({ slots: 0, leads: false }));
  const { grants, changed, surplus } = await plan(tx, nodeId, requests);
  if (surplus.length > 0) await db.deleteFrom("shares").where("id", "in", surplus).execute();
  const rows = changed.map(({ request, reserved }) => ({
    project_id: request.projectId,
    destination_id: request.destinationId,
    node_id: nodeId,
    slots: reserved,
  }));
  await engine.insertMany("shares", rows, REPLACE_SLOTS);
  return grants.map(({ slots, leads }) => ({ slots, leads }));
}
