import { sql } from "kysely";
import type { AttemptError } from "../../model/records/attempt.js";
import type { Scope } from "../../model/records/stats.js";
import { addTo, type Tally } from "../../model/tally.js";
import { MINUTE } from "../../model/units.js";
import { readAttempts } from "../bodies/attempts.js";
import type { Tx } from "../engine.js";
import { DESTINATION_DELETED } from "../history/destination-id.js";
import type { Flag } from "../tables.js";
import type { Reading } from "./stats.js";

export interface StatsRequest {
  projectId: number;
  span: number;
  scope: Scope;
  from: number;
  to: number;
}

/** One name's tallies, by the start of each span. */
export async function readSeries(
  { db }: Tx,
  request: StatsRequest,
  name: string,
): Promise<[number, Tally][]> {
  const { projectId: project_id, span, scope, from, to } = request;
  const rows = await db
    .selectFrom("stats")
    .select(["at", "tally"])
    .where((eb) => eb.and({ project_id, span, scope, name }))
    .where("at", ">=", from)
    .where("at", "<=", to)
    .execute();
  return rows.map(({ at, tally }) => [at, JSON.parse(tally)]);
}

/** Each name's sum. */
export async function readGroups({ db }: Tx, request: StatsRequest): Promise<Map<string, Tally>> {
  const { projectId, span, scope, from, to } = request;
  const rows = await db
    .selectFrom("stats")
    .select(["name", "tally"])
    .where("span", "=", span)
    .where("at", ">=", from)
    .where("at", "<=", to)
    // `+ 0` hides the project's index from the planner, so that it goes by the span and the time.
    .where(sql<boolean>`project_id + 0 = ${projectId} and scope = ${scope}`)
    .execute();
  const sums = new Map<string, Tally>();
  for (const { name, tally } of rows)
    sums.set(name, addTo(sums.get(name) ?? {}, JSON.parse(tally)));
  return sums;
}

const TROUBLE = ["badSignatures", "failedAttempts", "slowAttempts", "lateSuccesses"] as const;
export type Trouble = (typeof TROUBLE)[number];

/** The minutes from `from` on, of each source and destination that had any trouble in them. */
export async function readRecent({ db }: Tx, from: number): Promise<(Reading & { at: number })[]> {
  const recent = db
    .selectFrom("stats")
    .where("span", "=", MINUTE)
    .where("at", ">=", from)
    .where("scope", "in", ["source", "destination"]);
  // A tally leaves out a count of zero.
  const troubled = recent
    .select("name")
    .where((eb) => eb.or(TROUBLE.map((count) => eb("tally", "like", `%"${count}"%`))));
  const rows = await recent
    .select(["project_id as projectId", "scope", "name", "at", "tally"])
    .where("name", "in", troubled)
    .execute();
  return rows.map((row) => ({ ...row, tally: JSON.parse(row.tally) }));
}

export interface Pending {
  destinationId: number;
  pending: number;
  oldestAt: number;
  /** The earliest time at which one that is not in flight fell due. */
  dueAt: number | null;
}

export interface DeadLetters {
  projectId: number;
  destination: string;
  destinationDeleted: Flag;
  error: AttemptError | null;
  responseStatus: number | null;
  count: number;
  oldestAt: number;
  newestAt: number;
}

export interface Gauges {
  at: number;
  queues: Pending[];
  deadLetters: DeadLetters[];
}

/** Counts the queue and the dead letters. Its cost grows with both. */
export async function readGauges({ db }: Tx, at: number): Promise<Gauges> {
  const queues = await sql<Pending>`
    select q.destination_id as "destinationId", q.pending, q.due_at as "dueAt", d.created_at as "oldestAt"
    from (
      select destination_id, count(*) as pending, min(delivery_seq) as oldest,
        min(case when owner is null then due_at end) as due_at
      from queue where state in ('ready', 'waiting') group by destination_id
    ) q join deliveries d on d.seq = q.oldest`.execute(db);
  // `status <> 'delivered'` repeats the condition of a partial index, so that SQLite uses it.
  const dead = await sql<DeadLetters>`
    select project_id as "projectId", destination, error, response_status as "responseStatus",
      count(*) as count, min(finished_at) as "oldestAt", max(finished_at) as "newestAt",
      ${DESTINATION_DELETED} as "destinationDeleted"
    from deliveries d
    where project_id in (select id from resources where kind = 'project' and sealed is not null)
      and status = 'failed' and status <> 'delivered'
    group by project_id, destination, error, response_status, "destinationDeleted"`.execute(db);
  return { at, queues: queues.rows, deadLetters: dead.rows };
}

/** In a word or two, how a delivery in a destination's run of failures last failed. */
export async function latestCause(tx: Tx, destinationId: number): Promise<string | null> {
  const run = await tx.db
    .selectFrom("health")
    .selectAll()
    .where("destination_id", "=", destinationId)
    .executeTakeFirst();
  const seq: number | undefined = JSON.parse(run?.failed_deliveries ?? "[]").at(-1);
  const attempt = seq === undefined ? undefined : (await readAttempts(tx, [seq])).get(seq)?.at(-1);
  if (!attempt?.error) return null;
  return attempt.responseStatus === null ? attempt.error : `HTTP ${attempt.responseStatus}`;
}
