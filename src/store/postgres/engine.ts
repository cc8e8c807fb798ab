import { createHash } from "node:crypto";
import { Kysely, PostgresDialect, type PostgresPoolClient, sql } from "kysely";
import pg from "pg";
import { cannotStart } from "../../model/errors.js";
import type { Vault } from "../bodies/vault.js";
import { type Engine, selectEdited, type Tx } from "../engine.js";
import { routingLock } from "../queue/locks.js";
import {
  CLAIMED_COLUMNS,
  type ClaimedRow,
  type HighWaterMark,
  type SettledRow,
  type Settlement,
  startedAt,
  upsertHighWaterMarks,
} from "../queue/types.js";
import type { Tables } from "../tables.js";
import { insertEvents } from "./insert-events.js";
import type { Query } from "./transaction.js";
import { unnest, unnestObjects } from "./unnest.js";

const CLAIM = `
  with due as materialized (
    select delivery_seq from queue
    where destination_id = $1 and state = 'ready' and owner is null and due_at <= $2
      and demoted = $5
    order by due_at, delivery_seq limit $3 for update skip locked
  ), q as (
    update queue set owner = $4, claim = $6, started_at = ${startedAt("$2")}
    where delivery_seq = any(array(select delivery_seq from due))
    returning *
  )
  select ${CLAIMED_COLUMNS} from q
  join deliveries d on d.seq = q.delivery_seq
  join events e on e.seq = d.event_seq
  order by q.due_at, q.delivery_seq`;

const results = unnest<Settlement & { sealed: Uint8Array | null }>(1, {
  seq: ["bigint", (result) => result.seq],
  owner: ["bigint", (result) => result.owner],
  claim: ["bigint", (result) => result.claim],
  attempt_count: ["integer", (result) => result.attemptCount],
  status: ["text", (result) => result.status],
  due_at: ["bigint", (result) => result.dueAt],
  firm: ["smallint", (result) => Number(result.firm)],
  blocks: ["smallint", (result) => Number(result.blocks)],
  sent_original: ["smallint", (result) => Number(result.sentOriginal)],
  retries: ["integer", (result) => result.retries],
  expires_at: ["bigint", (result) => result.expiresAt],
  at: ["bigint", (result) => result.at],
  url: ["text", (result) => result.url],
  duration_ms: ["integer", (result) => result.durationMs],
  response_status: ["integer", (result) => result.responseStatus],
  error: ["text", (result) => result.error],
  sealed: ["bytea", (result) => result.sealed],
});

// Each table is reached by `= any($1)`, which no stale statistic can turn into a full scan.
// It is planned each time: a plan kept from when the tables were small is quadratic in the batch.
const RECORD = `
  with locked as materialized (
    select * from queue where delivery_seq = any($1)
      and (order_key is null or delivery_seq + 0 = any($${results.next + 1}::bigint[]))
    order by delivery_seq for update
  ), held as (
    select r.*, q.project_id, q.destination_id, q.order_key, q.state as found_state,
      case when q.state = 'cancelled' and r.status <> 'delivered' then 'discarded' else r.status end
        as outcome,
      case when q.state = 'cancelled' then null
        when r.status = 'pending' then 'ready'
        when r.status = 'failed' and r.blocks = 1 and q.order_key is not null then 'blocking' end
        as state
    from (${results.table}) r
    join locked q on (q.delivery_seq, q.owner, q.claim) = (r.seq, r.owner, r.claim)
  ), finished as (
    delete from queue where delivery_seq = any(array(select seq from held where state is null))
  ), rescheduled as (
    update queue q set owner = null, started_at = null, job_seq = null, state = h.state, firm = h.firm,
      due_at = coalesce(h.due_at, h.at), attempt_count = h.attempt_count + 1,
      retries = h.retries, expires_at = h.expires_at, interruptions = 0, demoted = 1
    from held h where q.delivery_seq = any($1) and q.delivery_seq = h.seq and h.state is not null
  ), summarised as (
    update deliveries d set status = h.outcome, error = h.error, response_status = h.response_status,
      attempt_count = h.attempt_count + 1, content = greatest(d.content, h.sent_original),
      finished_at = case when h.outcome <> 'pending' then h.at + h.duration_ms end
    from held h where d.seq = any($1) and d.seq = h.seq
  ), recorded as (
    insert into delivery_attempts (delivery_seq, number, project_id, at, url, duration_ms,
      response_status, error, sealed)
    select seq, attempt_count + 1, project_id, at, url, duration_ms,
      response_status, error, sealed from held where $${results.next}::boolean
  )
  select ord, project_id as "projectId", destination_id as "destinationId",
  order_key as "orderKey", found_state as state
  from held`;

const highWaterMarks = unnest<HighWaterMark>(1, {
  object_id: ["text", (mark) => mark.object_id],
  source: ["text", (mark) => mark.source],
  destination_id: ["bigint", (mark) => mark.destination_id],
  project_id: ["bigint", (mark) => mark.project_id],
  at: ["bigint", (mark) => mark.at],
  event_seq: ["bigint", (mark) => mark.event_seq],
  fetched_at: ["bigint", (mark) => mark.fetched_at],
});

const WRITE_HIGH_WATER_MARKS = upsertHighWaterMarks(
  `select object_id, source, destination_id, project_id, at, event_seq, fetched_at
   from (${highWaterMarks.table}) m`,
);

const OLDEST_VERSION = 140_000;

async function prepareSchema(query: Query, schema: string): Promise<void> {
  const { rows } = await query<{ version: number; encoding: string; schemas: number }>(
    `select current_setting('server_version_num')::integer as version,
       current_setting('server_encoding') as encoding,
       (select count(*) from pg_namespace where nspname = $1) as schemas`,
    [schema],
  );
  const { version = 0, encoding, schemas } = rows[0] ?? {};
  if (version < OLDEST_VERSION) throw cannotStart("Hookledger needs PostgreSQL 14 or newer.");
  if (encoding !== "UTF8" && encoding !== "SQL_ASCII") {
    throw cannotStart(`The database's encoding is ${encoding}. Use one with the encoding UTF8.`);
  }
  // "if not exists" would need the right to create, even where an administrator has done so.
  if (schemas === 0) await query(`create schema ${pg.escapeIdentifier(schema)}`);
}

function likePattern(pattern: string): string {
  return pattern.replace(/[\\%_]/g, "\\$&").replaceAll("*", "%");
}

function lockKey(schema: string, name: string): number {
  return createHash("sha256").update(`hookledger/${schema}/${name}`).digest().readIntBE(0, 6);
}

export async function hasTable(query: Query, name: string): Promise<boolean> {
  const { rows } = await query("select 1 where to_regclass($1) is not null", [name]);
  return rows.length > 0;
}

/**
 * Other nodes wait behind a lock that is being asked for, so each try is short and then gives way.
 * It lasts a little over the second after which PostgreSQL stops an autovacuum for it. "lines" is
 * the lock of `lockEveryDestination`.
 */
function lockTables(schema: string, names: string[]): string {
  return `do $$ begin
    perform set_config('lock_timeout', '1200', true);
    for tries in 1..30 loop
      begin
        perform pg_advisory_xact_lock(${lockKey(schema, "routing")});
        perform pg_advisory_xact_lock(${lockKey(schema, "lines")});
        lock table ${names.join(", ")} in access exclusive mode;
        return;
      exception when lock_not_available or deadlock_detected then
        perform pg_sleep(1);
      end;
    end loop;
    raise lock_not_available using message =
      'its tables stayed in use for a minute, perhaps by pg_dump. Try again when that has ended';
  end $$`;
}

/** For one transaction. It remembers the locks that it holds, so that asking again costs nothing. */
function postgresEngine(query: Query, schema: string): Engine {
  const shares = new Set<string>();
  const resources = new Set<number>();
  const share = (name: string): string =>
    `select pg_advisory_xact_lock_shared(${lockKey(schema, name)})`;
  return {
    types: {
      key: "bigint generated by default as identity primary key",
      int: "bigint",
      bytes: "bytea",
      clustered: "",
      wideRows: "with (toast_tuple_target = 8160)",
      shortLived: "with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000)",
      hasStatistics: true,
    },
    prepareSchema: () => prepareSchema(query, schema),
    script: async (statements) => void (await query(statements)),
    hasTable: (name) => hasTable(query, name),
    cluster: {
      lockTables: async (names) => void (await query(lockTables(schema, names))),
    },
    // The server's log is the operator's, like its backups.
    emptyLog: async () => true,
    claimingPastDamage: (_request, claim) => claim(),
    hasMetDamage: () => false,
    isSound: () => true,
    avoidingDamage: (seqs, read) => read(seqs),
    lock: async (name) =>
      void (await query(`select pg_advisory_xact_lock(${lockKey(schema, name)})`)),
    async lockShared(name) {
      if (!shares.has(name)) await query(share(name));
      shares.add(name);
    },
    async lockResources(ids) {
      const wanted = ids.filter((id) => !resources.has(id));
      if (wanted.length === 0) return;
      await query("select 1 from resources where id = any($1) order by id for update", [wanted]);
      for (const id of wanted) resources.add(id);
    },
    async holdRouting(projectIds, routing) {
      // Several statements in one round trip. A statement sees what had committed when it began, so
      // only a later one sees the edit that a lock waited for.
      const locks = ["routing", ...projectIds.map(routingLock)].map(share);
      const results = await query([...locks, selectEdited(projectIds, routing)].join("; "));
      return (results as unknown as pg.QueryResult[]).at(-1)?.rows.length === 0;
    },
    forUpdate: sql`for update`,
    now: sql<number>`(extract(epoch from clock_timestamp()) * 1000)::bigint`,
    among: (column, values) => sql`${sql.ref(column)} = any(${values})`,
    list: (values) => sql`(select unnest(${values}::text[]) as value)`,
    matches: (column, pattern) => sql`${column} like ${likePattern(pattern)}`,
    async insertMany(table, rows, onConflict = "") {
      if (rows.length === 0) return;
      const { names, select, values } = unnestObjects(rows);
      await query(`insert into ${table} (${names}) ${select} ${onConflict}`, values);
    },
    insertEvents: (events) => insertEvents(query, events),
    async claimDue({ destinationId, now, owner, claim }, demoted, limit) {
      const values = [destinationId, now, limit, owner, demoted, claim];
      return (await query<ClaimedRow>(CLAIM, values)).rows;
    },
    async recordResults(settlements, responses) {
      const given = settlements.map((one, index) => ({
        ...one,
        sealed: responses?.[index] ?? null,
      }));
      const { rows } = await query<SettledRow & { ord: number }>(RECORD, [
        ...results.values(given),
        responses !== null,
        settlements.filter(({ isOrdered }) => isOrdered).map(({ seq }) => seq),
      ]);
      const held = new Map(rows.map((row) => [row.ord - 1, row]));
      return settlements.map((_settlement, index) => held.get(index) ?? null);
    },
    writeHighWaterMarks: async (marks) =>
      void (await query(
        WRITE_HIGH_WATER_MARKS,
        highWaterMarks.values(marks),
        "write high-water marks",
      )),
  };
}

/** The shared queries, on a connection that is already in a transaction. */
export function postgresTx(query: Query, schema: string, vault: Vault): Tx {
  const client = { query, release: () => {} } as unknown as PostgresPoolClient;
  const pool = { connect: async () => client, end: async () => {} };
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  return { db, engine: postgresEngine(query, schema), vault };
}
