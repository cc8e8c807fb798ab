import type { Selectable } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";

/** A node's wish to work for a destination. */
export interface Want {
  projectId: number;
  destinationId: number;
  /** The destination's concurrency, over all nodes. */
  limit: number;
  /** The slots that the node may be using now. They are not given away until it reports fewer. */
  using: number;
  /** One node takes all the slots, so that it alone can keep a rate or pace the probes. */
  exclusive?: boolean;
}

const REPLACE_SLOTS = "on conflict (destination_id, node_id) do update set slots = excluded.slots";

type Share = Selectable<Tables["shares"]>;

interface Grant {
  want: Want;
  held: Share | undefined;
  /** What the node may use from now on. */
  slots: number;
  /** What the other nodes must leave to it. */
  reserved: number;
}

/** `shares` is in order of seniority, which decides who gets the slots that do not divide evenly. */
function grant(nodeId: number, want: Want, shares: Share[]): Grant {
  const held = shares.find((share) => share.node_id === nodeId);
  const others = shares.filter((share) => share !== held);
  const rank = held === undefined ? others.length : shares.indexOf(held);
  const nodes = others.length + 1;
  const even = Math.floor(want.limit / nodes) + (rank < want.limit % nodes ? 1 : 0);
  const alone = rank === 0 && others.every((share) => share.slots === 0);
  const fair = want.exclusive ? Number(alone) * want.limit : even;
  const free = want.limit - others.reduce((sum, share) => sum + share.slots, 0);
  const slots = Math.max(0, Math.min(fair, free));
  return { want, held, slots, reserved: Math.max(slots, Math.min(want.using, held?.slots ?? 0)) };
}

interface Plan {
  grants: Grant[];
  changed: Grant[];
  unwanted: number[];
}

async function plan({ db }: Tx, nodeId: number, wants: Want[]): Promise<Plan> {
  const shares = await db.selectFrom("shares").selectAll().orderBy("id").execute();
  const byDestination = new Map(wants.map((want) => [want.destinationId, [] as Share[]]));
  const unwanted: number[] = [];
  for (const share of shares) {
    const rivals = byDestination.get(share.destination_id);
    if (rivals !== undefined) rivals.push(share);
    else if (share.node_id === nodeId) unwanted.push(share.id);
  }
  const grants = wants.map((want) =>
    grant(nodeId, want, byDestination.get(want.destinationId) ?? []),
  );
  const changed = grants.filter(({ held, reserved }) => held?.slots !== reserved);
  return { grants, changed, unwanted };
}

/**
 * Splits each destination's concurrency among the nodes that want it, and answers this node's
 * slots. A node that holds its slots starts an attempt without asking the store.
 */
export async function balanceShares(tx: Tx, nodeId: number, wants: Want[]): Promise<number[]> {
  const { db, engine } = tx;
  const glance = await plan(tx, nodeId, wants);
  if (glance.changed.length + glance.unwanted.length === 0) {
    return glance.grants.map(({ slots }) => slots);
  }
  await engine.lock("shares");
  const alive = await db.selectFrom("nodes").select("id").where("id", "=", nodeId).execute();
  if (alive.length === 0) return wants.map(() => 0);
  const { grants, changed, unwanted } = await plan(tx, nodeId, wants);
  if (unwanted.length > 0) await db.deleteFrom("shares").where("id", "in", unwanted).execute();
  const rows = changed.map(({ want, reserved }) => ({
    project_id: want.projectId,
    destination_id: want.destinationId,
    node_id: nodeId,
    slots: reserved,
  }));
  await engine.insertMany("shares", rows, REPLACE_SLOTS);
  return grants.map(({ slots }) => slots);
}
