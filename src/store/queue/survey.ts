import { sql } from "kysely";
import type { Pattern } from "../../model/rules/health.js";
import type { Tx } from "../engine.js";
import { toRun } from "./health.js";

/** A destination's failed first attempts since its last success. */
export interface FailingRun {
  destinationId: number;
  since: number;
  deliveries: number;
  pattern: Pattern;
  /** When the newest untried delivery fell due. It changes when any node takes in an event. */
  newestAt: number | null;
}

export interface Survey {
  /** Each destination that has something to claim, and from when. */
  due: { destinationId: number; dueAt: number }[];
  failing: FailingRun[];
}

/** Two index lookups for each destination, whatever its backlog. */
export async function surveyQueue({ db }: Tx, now: number): Promise<Survey> {
  const earliest = sql`select min(due_at) from queue
    where destination_id = r.id and state = 'ready' and owner is null`;
  const { rows } = await sql<{ id: number; first: number | null; demoted: number | null }>`
    select r.id, (${earliest} and demoted = 0) as first, (${earliest} and demoted = 1) as demoted
    from resources r where r.kind = 'destination' and r.sealed is not null`.execute(db);
  const due = rows
    .map(({ id, first, demoted }) => ({
      destinationId: id,
      dueAt: Math.min(first ?? Infinity, demoted ?? Infinity),
    }))
    .filter(({ dueAt }) => dueAt < Infinity);
  const newest = sql<number | null>`(select max(due_at) from queue
    where destination_id = health.destination_id and state = 'ready' and owner is null
      and demoted = 0 and due_at <= ${now})`;
  const health = await db.selectFrom("health").selectAll().select(newest.as("newestAt")).execute();
  const failing = health.map((row) => {
    const { since, failed, pattern } = toRun(row);
    return {
      destinationId: row.destination_id,
      since,
      deliveries: failed.length,
      pattern,
      newestAt: row.newestAt,
    };
  });
  return { due, failing };
}

/**
 * For a drain: whether a `served` destination has a delivery in flight, or a `flowing` one (neither
 * held nor behind an open breaker) has one that is due or untried, or a task that may make one so.
 */
export async function hasWork(
  { db, engine }: Tx,
  { served, flowing }: { served: number[]; flowing: number[] },
  now: number,
): Promise<boolean> {
  const { rows } = await sql`
    select 1 as found where exists (
      select 1 from queue where owner is not null and ${engine.among("destination_id", served)}
    ) or exists (
      select 1 from queue where ${engine.among("destination_id", flowing)}
        and state = 'ready' and owner is null and (due_at <= ${now} or attempt_count = 0)
    ) or exists (
      select 1 from backlog_tasks where position is not null and ${engine.among("destination_id", flowing)}
    )`.execute(db);
  return rows.length > 0;
}
