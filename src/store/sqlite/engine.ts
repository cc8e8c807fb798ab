import { type Expression, Kysely, SqliteDialect, sql } from "kysely";
import type { Vault } from "../bodies/vault.js";
import type { Tx } from "../engine.js";
import { type Engine, selectEdited } from "../engine.js";
import { EVENT_COLUMNS, type Inserted, type SealedEvent } from "../events/types.js";
import {
  CLAIMED_COLUMNS,
  type ClaimedRow,
  type ClaimRequest,
  type SettledRow,
  type Settlement,
  startedAt,
  upsertHighWaterMarks,
} from "../queue/types.js";
import type { Flag, Tables } from "../tables.js";
import type { Connection } from "./connection.js";
import { DamagedRows, isSound } from "./damage.js";
import { DamagedDeliveries } from "./damaged-deliveries.js";

const INSERT_EVENT = `insert into events (${EVENT_COLUMNS.join(", ")})
  values (${EVENT_COLUMNS.map(() => "?").join(", ")})`;

/** Returns the first event's id if this one is a copy. */
function findFirst({ prepare }: Connection, { row }: SealedEvent): string | undefined {
  if (row.provider_id === null) return undefined;
  const key = [row.project_id, row.provider_id, row.source];
  const noted = prepare(
    `insert into seen (project_id, provider_id, source, event_id, seen_at)
     values (?, ?, ?, ?, ?) on conflict do nothing`,
  ).run(key, row.id, row.received_at);
  if (noted.changes === 1) return undefined;
  const first = prepare(
    "select event_id from seen where project_id = ? and provider_id = ? and source = ?",
  ).get(key) as { event_id: string };
  return first.event_id;
}

function insertEvent(connection: Connection, event: SealedEvent): Inserted {
  const id = findFirst(connection, event);
  if (id !== undefined) return { duplicate: true, id };
  const { prepare } = connection;
  const { row } = event;
  const values = EVENT_COLUMNS.map((column) => row[column]);
  const eventSeq = Number(prepare(INSERT_EVENT).run(values).lastInsertRowid);
  if (event.sealed !== null) {
    prepare("insert into event_bodies (event_seq, project_id, sealed) values (?, ?, ?)").run(
      eventSeq,
      row.project_id,
      event.sealed,
    );
  }
  const deliverySeqs = event.deliveries.map((delivery) => {
    const { lastInsertRowid: seq } = prepare(
      `insert into deliveries (id, project_id, event_seq, destination, destination_id, status,
         created_at, twin)
       values (?, ?, ?, ?, ?, 'pending', ?, ?)`,
    ).run(
      delivery.id,
      row.project_id,
      eventSeq,
      delivery.destination,
      delivery.destinationId,
      row.received_at,
      delivery.twin,
    );
    prepare(
      `insert into queue (delivery_seq, project_id, destination_id, due_at, owner,
         order_key, order_at, firm, started_at)
       values (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ).run(
      [seq, row.project_id, delivery.destinationId, delivery.dueAt, delivery.owner],
      [delivery.orderKey, delivery.orderAt, Number(delivery.dueAt > row.received_at)],
      delivery.owner === null ? null : row.received_at,
    );
    return Number(seq);
  });
  return { duplicate: false, eventSeq, deliverySeqs };
}

/** In SQLite, `cross join` fixes the join order, so that the queue's index drives the query. */
const SELECT_DUE = `
  select ${CLAIMED_COLUMNS} from queue q
  cross join deliveries d on d.seq = q.delivery_seq
  cross join events e on e.seq = d.event_seq
  where q.destination_id = ? and q.state = 'ready' and q.owner is null and q.due_at <= ?
    and q.demoted = ?
  order by q.due_at, q.delivery_seq limit ?`;

const TAKE = `update queue set owner = ?, claim = ?, started_at = ${startedAt("?")} where delivery_seq = ?`;

function claimDue(
  { prepare }: Connection,
  request: ClaimRequest,
  demoted: Flag,
  limit: number,
): ClaimedRow[] {
  const { destinationId, now, owner, claim } = request;
  const claimed = prepare(SELECT_DUE).all(destinationId, now, demoted, limit) as ClaimedRow[];
  for (const delivery of claimed) {
    delivery.owner = owner;
    delivery.claim = claim;
    prepare(TAKE).run(owner, claim, now, delivery.seq);
  }
  return claimed;
}

/** With `sealed` undefined, the caller stores the attempt. */
function recordResult(
  { prepare }: Connection,
  result: Settlement,
  sealed: Uint8Array | null | undefined,
): SettledRow | null {
  const { seq, error, responseStatus } = result;
  const held = prepare(
    `select project_id as projectId, state, destination_id as destinationId, order_key as orderKey
     from queue where delivery_seq = ? and owner = ? and claim = ?`,
  ).get(seq, result.owner, result.claim) as SettledRow | undefined;
  if (held === undefined) return null;
  const cancelled = held.state === "cancelled" && result.status !== "delivered";
  const status = cancelled ? "discarded" : result.status;
  const blocking = status === "failed" && result.blocks && held.orderKey !== null;
  const number = result.attemptCount + 1;
  if (status === "pending" || blocking) {
    prepare(
      `update queue set owner = null, started_at = null, job_seq = null, state = ?, due_at = ?, firm = ?,
         attempt_count = ?, retries = ?, expires_at = ?, interruptions = 0, demoted = 1
       where delivery_seq = ?`,
    ).run(
      [blocking ? "blocking" : "ready", result.dueAt ?? result.at, Number(result.firm)],
      [number, result.retries, result.expiresAt, seq],
    );
  } else {
    prepare("delete from queue where delivery_seq = ?").run(seq);
  }
  const finishedAt = status === "pending" ? null : result.at + result.durationMs;
  prepare(
    `update deliveries set status = ?, error = ?, response_status = ?, attempt_count = ?,
       finished_at = ?, content = max(content, ?)
     where seq = ?`,
  ).run(status, error, responseStatus, number, finishedAt, Number(result.sentOriginal), seq);
  if (sealed === undefined) return held;
  prepare(
    `insert into delivery_attempts (delivery_seq, number, project_id, at, url, duration_ms,
       response_status, error, sealed)
     values (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
  ).run(
    [seq, number, held.projectId, result.at, result.url, result.durationMs],
    [responseStatus, error, sealed],
  );
  return held;
}

const WRITE_HIGH_WATER_MARK = upsertHighWaterMarks(
  "values (:object_id, :source, :destination_id, :project_id, :at, :event_seq, :fetched_at)",
);

function list(values: number[] | string[]): Expression<unknown> {
  return sql`(select value from json_each(${JSON.stringify(values)}))`;
}

function emptyLog({ database }: Connection): boolean {
  const usual = database.pragma("busy_timeout", { simple: true });
  // Arriving events wait while this waits for a reader.
  database.pragma("busy_timeout = 100");
  try {
    return database.pragma("wal_checkpoint(truncate)", { simple: true }) === 0;
  } finally {
    database.pragma(`busy_timeout = ${usual}`);
  }
}

export function sqliteEngine(connection: Connection): Engine {
  const damaged = new DamagedRows();
  const unreadable = new DamagedDeliveries(connection);
  return {
    types: {
      key: "integer primary key autoincrement",
      int: "integer",
      bytes: "blob",
      clustered: "without rowid",
      wideRows: "",
      shortLived: "",
      hasStatistics: false,
    },
    prepareSchema: async () => {},
    script: async (statements) => void connection.database.exec(statements),
    hasTable: async (name) =>
      connection.prepare("select 1 from sqlite_schema where name = ?").get(name) !== undefined,
    claimingPastDamage: (request, claim) => unreadable.putOff(request, claim),
    hasMetDamage: () => damaged.hasAny || unreadable.hasAny,
    isSound: () => isSound(connection),
    avoidingDamage: (seqs, read) => damaged.avoid(seqs, read),
    emptyLog: async () => emptyLog(connection),
    // There is one writer, and it runs one transaction at a time.
    lock: async () => {},
    lockShared: async () => {},
    lockResources: async () => {},
    holdRouting: async (projectIds, routing) =>
      connection.prepare(selectEdited(projectIds, routing)).get() === undefined,
    forUpdate: sql``,
    now: sql<number>`cast(unixepoch('subsec') * 1000 + 0.5 as integer)`,
    among: (column, values) => sql`${sql.ref(column)} in ${list(values)}`,
    list,
    matches: (column, pattern) => sql`${column} glob ${pattern.replace(/[[?]/g, "[$&]")}`,
    async insertMany(table, rows, onConflict = "") {
      if (rows[0] === undefined) return;
      const columns = Object.keys(rows[0]);
      const insert = connection.prepare(`insert into ${table} (${columns.join(", ")})
        values (${columns.map((column) => `:${column}`).join(", ")}) ${onConflict}`);
      for (const row of rows) insert.run(row);
    },
    insertEvents: async (events) => events.map((event) => insertEvent(connection, event)),
    claimDue: async (request, demoted, limit) => claimDue(connection, request, demoted, limit),
    recordResults: async (results, responses) =>
      results.map((result, index) => recordResult(connection, result, responses?.[index])),
    async writeHighWaterMarks(marks) {
      for (const mark of marks) connection.prepare(WRITE_HIGH_WATER_MARK).run(mark);
    },
  };
}

/** The shared queries, on a connection whose transactions the caller begins and ends. */
export function sqliteTx(connection: Connection, vault: Vault): Tx {
  const dialect = new SqliteDialect({ database: { prepare: connection.prepare, close: () => {} } });
  return { db: new Kysely<Tables>({ dialect }), engine: sqliteEngine(connection), vault };
}
