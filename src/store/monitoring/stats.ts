import { sql } from "kysely";
import type { Scope } from "../../model/records/stats.js";
import { addTo, SPANS, type Tally } from "../../model/tally.js";
import { writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";

export interface Reading {
  projectId: number;
  scope: Scope;
  name: string;
  tally: Tally;
}

const REPLACE_TALLY =
  "on conflict (project_id, span, scope, name, at) do update set tally = excluded.tally";

function keyOf(projectId: number, scope: Scope, name: string): string {
  return `${projectId}/${scope}/${name}`;
}

/** Adds to the spans that hold the time `now`. `heard` is when each source, by id, last had a webhook. */
export async function addStats(
  tx: Tx,
  readings: Reading[],
  heard: { projectId: number; sourceId: number; at: number }[],
  now: number,
): Promise<void> {
  const { db, engine } = tx;
  await engine.lock("stats");
  for (const { ms: span } of SPANS) {
    const at = Math.floor(now / span) * span;
    const stored = await db
      .selectFrom("stats")
      .selectAll()
      .where("span", "=", span)
      .where("at", "=", at)
      .execute();
    const before = new Map(
      stored.map((row) => [keyOf(row.project_id, row.scope, row.name), row.tally]),
    );
    const rows = readings.map(({ projectId: project_id, scope, name, tally }) => {
      const sum = addTo(JSON.parse(before.get(keyOf(project_id, scope, name)) ?? "{}"), tally);
      return { project_id, span, scope, name, at, tally: JSON.stringify(sum) };
    });
    await engine.insertMany("stats", rows, REPLACE_TALLY);
  }
  for (const { projectId, sourceId, at } of heard)
    await writeState(tx, projectId, `heard/${sourceId}`, String(at));
}

/** Resolved incidents last as long as the figures. Answers whether there may be more. */
export async function pruneStats({ db }: Tx, now: number): Promise<boolean> {
  let pruned = 0;
  for (const { ms, keptMs } of SPANS) {
    const oldest = sql`(select min(at) from stats where span = ${ms})`;
    const result = await db
      .deleteFrom("stats")
      .where("span", "=", ms)
      .where("at", "<", now - keptMs)
      .where("at", "=", oldest.$castTo<number>())
      .executeTakeFirst();
    pruned += Number(result.numDeletedRows);
  }
  await db
    .deleteFrom("incidents")
    .where("resolved_at", "<", now - SPANS[1].keptMs)
    .execute();
  return pruned > 0;
}
