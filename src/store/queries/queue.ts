import { sql } from "kysely";
import type { Claimed, ClaimRequest, Settlement, Tx } from "../engine.js";

export interface Survey {
  /** Each destination that has something to claim, and from when. */
  due: { destinationId: number; dueAt: number }[];
  failing: { destinationId: number; since: number; deliveries: number }[];
}

/** One index probe for each destination, whatever its backlog. */
export async function surveyQueue({ db }: Tx): Promise<Survey> {
  const { rows } = await sql<{ destinationId: number; dueAt: number | null }>`
    select r.id as "destinationId",
      (select min(due_at) from queue
       where destination_id = r.id and state = 'ready' and owner is null) as "dueAt"
    from resources r where r.kind = 'destination' and r.sealed is not null`.execute(db);
  const health = await db.selectFrom("health").selectAll().execute();
  const failing = health.map((row) => ({
    destinationId: row.destination_id,
    since: row.failing_since,
    deliveries: JSON.parse(row.failed_deliveries).length,
  }));
  return { due: rows.filter((row): row is Survey["due"][number] => row.dueAt !== null), failing };
}

export async function claim({ engine }: Tx, requests: ClaimRequest[]): Promise<Claimed[][]> {
  const claims: Claimed[][] = [];
  for (const request of requests) claims.push(await engine.claimDue(request));
  return claims;
}

/** Answers whether each result was taken. Writing one twice changes nothing. */
export function settle({ engine }: Tx, settlements: Settlement[]): Promise<boolean[]> {
  return engine.recordAttempts(settlements);
}

export async function readBody({ db }: Tx, eventSeq: number): Promise<Uint8Array> {
  const row = await db
    .selectFrom("bodies")
    .select("body")
    .where("event_seq", "=", eventSeq)
    .executeTakeFirstOrThrow();
  return row.body;
}
