import type { Expression, Insertable, Kysely, SqlBool } from "kysely";
import type { Vault } from "./bodies/vault.js";
import type { Inserted, SealedEvent } from "./events/types.js";
import type { ColumnTypes } from "./migrations/column-types.js";
import type {
  ClaimedRow,
  ClaimRequest,
  HighWaterMark,
  SettledRow,
  Settlement,
} from "./queue/types.js";
import type { Flag, Tables } from "./tables.js";

/** The revision that events were routed by, and the kind of edit since then that makes their routing void. */
export interface Routing {
  revision: number;
  voidedBy: "settings" | "ordering";
}

/** It gives a row if one of these projects has had such an edit. */
export function selectEdited(projectIds: number[], { revision, voidedBy }: Routing): string {
  return `select 1 from ${voidedBy === "settings" ? "resources" : "backlog_tasks"}
    where revision > ${revision} and project_id + 0 in (${projectIds.join(", ")}) limit 1`;
}

/** What each engine writes for itself: the hot path, and the few words that SQL does not share. */
export interface Engine {
  types: ColumnTypes;
  prepareSchema(): Promise<void>;
  script(statements: string): Promise<void>;
  hasTable(name: string): Promise<boolean>;
  /** Only where other nodes may be using the store while its schema changes. */
  cluster?: {
    /** Holds up all other work until the transaction ends. */
    lockTables(names: string[]): Promise<void>;
  };
  /** Leaves no old page in a write-ahead log of our own. Returns false if that is not possible now. */
  emptyLog(): Promise<boolean>;
  /**
   * Runs a read of these events' rows, and leaves out any that lie on a damaged page of the file. Only
   * SQLite can: PostgreSQL reports such a page as the server's fault.
   */
  avoidingDamage<Row>(
    eventSeqs: number[],
    read: (seqs: number[]) => Promise<Row[]>,
  ): Promise<Row[]>;
  /** Runs a claim. On SQLite, deliveries whose records lie on damaged pages are first put off. */
  claimingPastDamage<Result>(request: ClaimRequest, claim: () => Promise<Result>): Promise<Result>;
  /** Whether this connection has had to go round a damaged page. */
  hasMetDamage(): boolean;
  /** Reads every page of a SQLite file. */
  isSound(): boolean;
  /**
   * Held until the transaction ends. Nodes of different releases may share a store, so a lock's
   * name must never change.
   */
  lock(name: string): Promise<void>;
  /** The same, but any number of transactions may hold it together. */
  lockShared(name: string): Promise<void>;
  /** Locks their rows of `resources`, by ascending id. Unlike named locks, these have no limit in number. */
  lockResources(ids: number[]): Promise<void>;
  /** Takes the lock "routing" and each project's `routingLock`, shared, and then says whether the routing still holds. */
  holdRouting(projectIds: number[], routing: Routing): Promise<boolean>;
  /** Ends a select whose rows must not change before the transaction ends. */
  forUpdate: Expression<unknown>;
  /** The database's own clock. */
  now: Expression<number>;
  /** One statement for any count of values, which always goes by the column's index. */
  among(column: string, values: number[] | string[]): Expression<SqlBool>;
  /** The values as a table with the one column `value`. */
  list(values: string[]): Expression<unknown>;
  /** Case-sensitive; `*` matches any run of characters. */
  matches(column: Expression<unknown>, pattern: string): Expression<SqlBool>;
  /** For many rows, which the query builder is slow to write out. All have the same keys. */
  insertMany<Table extends keyof Tables>(
    table: Table,
    rows: Insertable<Tables[Table]>[],
    onConflict?: string,
  ): Promise<void>;
  /** Stores nothing for a copy, whether its first event is in the store or earlier in the list. */
  insertEvents(events: SealedEvent[]): Promise<Inserted[]>;
  /** Claims up to `limit` of the rows that are due, from those that are demoted or those that are not. */
  claimDue(request: ClaimRequest, demoted: Flag, limit: number): Promise<ClaimedRow[]>;
  /**
   * Returns each delivery's queue row, or null where its fence no longer held. It also stores each
   * attempt with its sealed response, unless `responses` is null.
   */
  recordResults(
    settlements: Settlement[],
    responses: (Uint8Array | null)[] | null,
  ): Promise<(SettledRow | null)[]>;
  /** Each must be of a different object. An older high-water mark never replaces a newer one. */
  writeHighWaterMarks(marks: HighWaterMark[]): Promise<void>;
}

/** One transaction. Every query is a function of it. */
export interface Tx {
  db: Kysely<Tables>;
  engine: Engine;
  vault: Vault;
}
