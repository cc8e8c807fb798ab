import pg from "pg";
import { hasCode, messageOf, storeUnavailable } from "../../model/errors.js";
import { withDeadline } from "../../runtime/deadline.js";
import { SCHEMA_VERSION } from "../migrations/migrate.js";
import { isDirect } from "./pool.js";
import { resultTypes, toParameter } from "./values.js";

export type Query = <Row extends pg.QueryResultRow>(
  text: string,
  values?: readonly unknown[],
  /** Keeps the statement's plan, where the connection allows. Only for a plan that suits any size of table. */
  name?: string,
) => Promise<pg.QueryResult<Row>>;

export interface Limits {
  /** For the whole transaction. Past it the connection is dropped, and the outcome is unknown. */
  deadlineMs: number;
  /** How long the server keeps the locks of a node that has gone quiet. */
  silenceMs: number;
  /** One consistent view, and no writes. */
  readOnly?: boolean;
}

/** SQLSTATE classes that are the server's state, and not a statement's fault. */
const SERVER_FAULT = /^(08|25|28|3D|53|55|57|58|XX)/;
const DEADLOCK = "40P01";
const DEADLOCK_TRIES = 4;

function classify(error: unknown): unknown {
  const isFromServer = error instanceof Error && "severity" in error && "code" in error;
  if (isFromServer && !SERVER_FAULT.test(String(error.code))) return error;
  return storeUnavailable(`${messageOf(error)}.`);
}

/** In every transaction, since the server's default can change under an open connection. */
const DURABLE = `select set_config('synchronous_commit', 'on', true)
  where current_setting('synchronous_commit') = 'off'`;

/** Local settings end with the transaction, so nothing depends on a session, or leaks into one. */
export function setUp(scope: "local" | "session", schema: string, limits: Limits): string {
  const isLocal = scope === "local";
  const settings = [
    `search_path = ${pg.escapeIdentifier(schema)}`,
    `statement_timeout = ${limits.deadlineMs}`,
    `idle_in_transaction_session_timeout = ${limits.silenceMs}`,
    // A frozen node that leaves a large result unread is not idle, but holds its locks all the same.
    `tcp_user_timeout = ${limits.silenceMs}`,
    // With the line above, this finds a host that vanished while the server had nothing to send.
    "tcp_keepalives_idle = 2",
    "tcp_keepalives_interval = 1",
    "bytea_output = hex",
    "jit = off",
    // An upgraded store refuses the writes of a node that does not set this.
    `hookledger.format = ${SCHEMA_VERSION}`,
    // The queue's statistics are always out of date, so the planner is held to plain index scans.
    // Only those flag dead index entries, which later scans can then skip.
    ...(limits.readOnly ? [] : ["enable_seqscan = off", "enable_bitmapscan = off"]),
  ];
  // No other timeout runs while the server waits for the rest of a statement. New in PostgreSQL 17.
  // Its timer starts once in a transaction, so a session's value must be cleared to be lengthened.
  const bounded = [0, limits.deadlineMs].map(
    (ms) => `select set_config('transaction_timeout', '${ms}', ${isLocal})
      where current_setting('transaction_timeout', true) is not null`,
  );
  return [...settings.map((setting) => `set ${scope} ${setting}`), DURABLE, ...bounded].join("; ");
}

export function queryOn(client: pg.ClientBase, keepsPlans = false): Query {
  return (text, given, name) => {
    const statement = { text, values: given?.map(toParameter), types: resultTypes };
    return client.query(keepsPlans && name ? { ...statement, name } : statement).catch((error) => {
      throw classify(error);
    });
  };
}

function ignore(): void {}

/** Runs transactions on a pool, each within a deadline, whatever the network does. */
export class Transactor {
  readonly #provenAt = new WeakMap<pg.PoolClient, number>();
  readonly #isOwn = new WeakMap<pg.PoolClient, boolean>();

  constructor(
    private readonly pool: pg.Pool,
    private readonly schema: string,
    /** Shared by all the pools to one server. */
    private readonly link = { timedOutAt: 0 },
    /** The limits to leave set on a connection. Only for a pool that nothing else uses. */
    private readonly usual?: Limits,
  ) {}

  async run<Result>(limits: Limits, work: (query: Query) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#runOnce(limits, work);
      } catch (error) {
        if (!hasCode(error, DEADLOCK)) throw error;
        if (tries === DEADLOCK_TRIES) throw storeUnavailable("its transactions keep deadlocking.");
      }
    }
  }

  async #connect(): Promise<pg.PoolClient> {
    for (;;) {
      const client = await this.pool.connect().catch((error) => {
        throw storeUnavailable(`${messageOf(error)}.`);
      });
      if ((this.#provenAt.get(client) ?? Infinity) > this.link.timedOutAt) return client;
      // A transaction has timed out since this connection was last used. The same fault has
      // probably broken every idle connection, so drop it.
      client.release(true);
    }
  }

  /** Whether settings and plans last on this connection. Behind a pooler they would reach other clients. */
  async #adopt(client: pg.PoolClient): Promise<boolean> {
    if (this.usual === undefined) return false;
    const query = queryOn(client);
    const isOwn = await isDirect(client).catch((error) => Promise.reject(classify(error)));
    if (isOwn) await query(setUp("session", this.schema, this.usual));
    this.#isOwn.set(client, isOwn);
    return isOwn;
  }

  async #runOnce<Result>(limits: Limits, work: (query: Query) => Promise<Result>): Promise<Result> {
    const client = await this.#connect();
    const mode = limits.readOnly ? "repeatable read, read only" : "read committed";
    let reusable = false;

    const transact = async (): Promise<Result> => {
      const isOwn = this.#isOwn.get(client) ?? (await this.#adopt(client));
      const query = queryOn(client, isOwn);
      const settings =
        isOwn && limits === this.usual ? DURABLE : setUp("local", this.schema, limits);
      try {
        await query(`begin isolation level ${mode}; ${settings}`);
        const result = await work(query);
        await query("commit");
        reusable = true;
        return result;
      } catch (error) {
        // The connection is dropped rather than rolled back: after a failover, a new one may reach
        // the new primary.
        if (hasCode(error, "store_unavailable")) throw error;
        await query("rollback");
        reusable = true;
        throw error;
      }
    };

    // The query that is running reports a broken connection too.
    client.on("error", ignore);
    try {
      return await withDeadline(transact(), limits.deadlineMs, () => {
        this.link.timedOutAt = performance.now();
        return storeUnavailable(`it did not respond within ${limits.deadlineMs} ms.`);
      });
    } finally {
      this.#provenAt.set(client, performance.now());
      if (reusable) client.off("error", ignore);
      client.release(!reusable);
    }
  }
}
