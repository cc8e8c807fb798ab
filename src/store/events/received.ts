/** What a source has received, for comparing with its provider. */

import { sql } from "kysely";
import type { Sighting } from "../../providers/reconciliation.js";
import { readBody } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";

export interface SourceName {
  projectId: number;
  source: string;
}

/** The kinds of verified webhook that arrived from `since` on. */
export function listSightings(
  { db }: Tx,
  { projectId, source }: SourceName,
  since: number,
): Promise<Sighting[]> {
  return db
    .selectFrom("events")
    .select(["event_type as type", "account", "livemode", "api_version as apiVersion"])
    .select((eb) => [eb.fn.min("received_at").as("firstAt"), eb.fn.max("received_at").as("lastAt")])
    .where("project_id", "=", projectId)
    .where("received_at", ">=", since)
    .where("source", "=", source)
    .where("origin", "=", "received")
    .where("verified", "=", 1)
    .groupBy(["event_type", "account", "livemode", "api_version"])
    .execute();
}

/** Which of the provider's ids the source holds, and which it holds a thin twin of. */
export async function findHeld(
  { db, engine }: Tx,
  { projectId, source }: SourceName,
  ids: string[],
): Promise<{ held: string[]; twinned: string[] }> {
  const own = { project_id: projectId, source };
  const held = await db
    .selectFrom("seen")
    .select("provider_id as id")
    .where((eb) => eb.and(own))
    .where(engine.among("provider_id", ids))
    .execute();
  const twinned = await db
    .selectFrom("events")
    .select(sql<string>`twin_of`.as("id"))
    .where((eb) => eb.and(own))
    .where(engine.among("twin_of", ids))
    .where("twin_of", "is not", null)
    .execute();
  return { held: held.map(({ id }) => id), twinned: twinned.map(({ id }) => id) };
}

/** By status, the deliveries of the events that happened in a span of time. */
export async function countDeliveries(
  { db }: Tx,
  { projectId, source }: SourceName,
  [since, until]: [number, number],
): Promise<Record<string, number>> {
  const rows = await db
    .selectFrom("events as e")
    .leftJoin("deliveries as d", "d.event_seq", "e.seq")
    .select(["d.status", (eb) => eb.fn.countAll<number>().as("count")])
    .where("e.project_id", "=", projectId)
    // The provider's clock may be a little ahead of ours.
    .where("e.received_at", ">=", since - 300_000)
    .where("e.source", "=", source)
    .where("e.origin", "in", ["received", "recovered"])
    .where("e.occurred_at", ">=", since)
    .where("e.occurred_at", "<=", until)
    .groupBy("d.status")
    .execute();
  const counts = rows.map(({ status, count }) => [status ?? "unrouted", count]);
  return { delivered: 0, pending: 0, failed: 0, ...Object.fromEntries(counts) };
}

/** The body that a source holds under a provider's id, if it still does. */
export async function findBody(
  tx: Tx,
  projectId: number,
  source: string,
  id: string,
): Promise<Uint8Array | null> {
  const event = await tx.db
    .selectFrom("seen as s")
    .innerJoin("events as e", "e.id", "s.event_id")
    .select(["e.seq", "e.id"])
    .where((eb) => eb.and({ "s.project_id": projectId, "s.provider_id": id, "s.source": source }))
    .executeTakeFirst();
  return (event && (await readBody(tx, event))?.body) ?? null;
}
