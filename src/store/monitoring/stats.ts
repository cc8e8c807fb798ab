import { sql } from "kysely";
import type { Scope } from "../../model/records/stats.js";
import { addTo, SPANS, type Tally } from "../../model/tally.js";
import { writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";
import { writeSeenVersion } from "./seen-versions.js";

export interface Reading {
  projectId: number;
  scope: Scope;
  name: string;
  /** Set where the scope is a destination, since by the time it is stored, a new one may have that name. */
  destinationId?: number | undefined;
  tally: Tally;
}

const REPLACE_TALLY =
  "on conflict (project_id, span, scope, name, at) do update set tally = excluded.tally";

function keyOf(projectId: number, scope: Scope, name: string): string {
  return `${projectId}/${scope}/${name}`;
}

/** What a deleted destination's figures are called once a new destination has its name. */
function formerName(name: string, id: number): string {
  return `${name}#${id}`;
}

/** Sets aside the figures of the last destination with this name, so that a new one starts at zero. */
export async function retireFigures(
  { db, engine }: Tx,
  projectId: number,
  name: string,
): Promise<void> {
  const former = await db
    .selectFrom("resources")
    .select("id")
    .where((eb) => eb.and({ project_id: projectId, name, kind: "destination" }))
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();
  if (former === undefined) return;
  await engine.lock("stats");
  await db
    .updateTable("stats")
    .set({ name: formerName(name, former.id) })
    .where((eb) => eb.and({ project_id: projectId, scope: "destination", name }))
    .where(
      engine.among(
        "span",
        SPANS.map(({ ms }) => ms),
      ),
    )
    .execute();
}

/** A node may still hold counts of a destination whose figures were set aside. Returns one reading for each name. */
async function underCurrentNames({ db, engine }: Tx, readings: Reading[]): Promise<Reading[]> {
  const ids = readings.flatMap(({ destinationId }) => destinationId ?? []);
  const { rows } = await sql<{ id: number }>`
    select r.id from resources r where ${engine.among("r.id", ids)} and r.sealed is null and exists (
      select 1 from resources later where later.project_id = r.project_id and later.name = r.name
        and later.kind = r.kind and later.id > r.id)`.execute(db);
  const merged = new Map<string, Reading>();
  for (const { projectId, scope, tally, ...reading } of readings) {
    const former = rows.find(({ id }) => id === reading.destinationId);
    const name = former ? formerName(reading.name, former.id) : reading.name;
    const key = keyOf(projectId, scope, name);
    merged.set(key, { projectId, scope, name, tally: addTo(merged.get(key)?.tally ?? {}, tally) });
  }
  return [...merged.values()];
}

/** When a source last had an event, and the API version of its latest webhook, if one had any. */
export interface Heard {
  projectId: number;
  sourceId: number;
  at: number;
  apiVersion: string | undefined;
}

/** Adds to the spans that hold the time `now`. */
export async function addStats(
  tx: Tx,
  readings: Reading[],
  heard: Heard[],
  now: number,
): Promise<void> {
  const { db, engine } = tx;
  await engine.lock("stats");
  const merged = await underCurrentNames(tx, readings);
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
    const rows = merged.map(({ projectId: project_id, scope, name, tally }) => {
      const sum = addTo(JSON.parse(before.get(keyOf(project_id, scope, name)) ?? "{}"), tally);
      return { project_id, span, scope, name, at, tally: JSON.stringify(sum) };
    });
    await engine.insertMany("stats", rows, REPLACE_TALLY);
  }
  for (const { projectId, sourceId, at, apiVersion } of heard) {
    await writeState(tx, projectId, `heard/${sourceId}`, String(at));
    if (apiVersion !== undefined) await writeSeenVersion(tx, projectId, sourceId, apiVersion);
  }
}

/** Resolved incidents last as long as the figures. Returns whether there may be more. */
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
