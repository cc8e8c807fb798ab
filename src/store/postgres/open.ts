import type pg from "pg";
import { cannotStart, hasCode, messageOf } from "../../model/errors.js";
import { SECOND } from "../../model/units.js";
import { Vault } from "../bodies/vault.js";
import type { Operation } from "../operation.js";
import { DEADLINE_MS } from "../operation.js";
import { OPERATIONS, runOperation } from "../operations.js";
import { bindOperations, type Store } from "../store.js";
import { postgresTx } from "./engine.js";
import { PostgresNotifications } from "./notifications.js";
import {
  checkSchemaName,
  clientConfig,
  createPool,
  DEFAULT_SCHEMA,
  describeDatabase,
} from "./pool.js";
import { sharedTransactions } from "./shared-transactions.js";
import { type Limits, Transactor } from "./transaction.js";

const PRIMARY: Limits = { deadlineMs: DEADLINE_MS.primary, silenceMs: 3 * SECOND };

const READ_POOL: Limits = { deadlineMs: DEADLINE_MS.read, silenceMs: 30 * SECOND, readOnly: true };

const NOT_PERMITTED = "42501";

const MOST_HANDLERS = 10;

interface Connections {
  location: string;
  primary: pg.Pool;
  readers: pg.Pool;
  handlers: pg.Pool;
  mostHandlers: number;
  notifications(): PostgresNotifications | undefined;
  close(): Promise<unknown>;
}

/** Separate pools, so that searches and handlers cannot take the connections that events need. */
function ownPools(url: string, schema: string): Connections {
  const config = clientConfig(url);
  const location = describeDatabase(config, schema);
  const pools = [
    createPool(config, 8),
    createPool(config, 3),
    createPool(config, MOST_HANDLERS),
  ] as const;
  return {
    location,
    primary: pools[0].pool,
    readers: pools[1].pool,
    handlers: pools[2].pool,
    mostHandlers: MOST_HANDLERS,
    notifications: () => new PostgresNotifications(config, schema),
    close: () => Promise.all(pools.map((pool) => pool.close())),
  };
}

/**
 * Uses only the application's pool, and keeps no connection for LISTEN. So there are no
 * notifications, and other nodes' work is found by polling.
 */
function usersPool(pool: pg.Pool, schema: string): Connections {
  return {
    location: `PostgreSQL through the application's pool, schema ${schema}`,
    primary: pool,
    readers: pool,
    handlers: pool,
    mostHandlers: Math.max(1, Math.floor((pool.options?.max ?? 10) / 2)),
    notifications: () => undefined,
    close: async () => {},
  };
}

export async function openPostgres(
  database: string | pg.Pool,
  schema: string = DEFAULT_SCHEMA,
): Promise<Store> {
  checkSchemaName(schema);
  const isOwn = typeof database === "string";
  const pools = isOwn ? ownPools(database, schema) : usersPool(database, schema);
  const { location } = pools;
  const vault = new Vault();
  const link = { timedOutAt: 0 };
  const primary = new Transactor(pools.primary, schema, link, isOwn ? PRIMARY : undefined);
  const readers = new Transactor(pools.readers, schema, link, isOwn ? READ_POOL : undefined);

  const operations = bindOperations(OPERATIONS.keys(), (name, args) => {
    const { pool, deadlineMs, silenceMs } = OPERATIONS.get(name) as Operation;
    const [transactor, usual] = pool === "primary" ? [primary, PRIMARY] : [readers, READ_POOL];
    const limits =
      deadlineMs === usual.deadlineMs
        ? usual
        : { ...usual, deadlineMs, silenceMs: silenceMs ?? usual.silenceMs };
    return transactor.run(limits, (query) =>
      runOperation(postgresTx(query, schema, vault), name, args),
    );
  });

  let closing: Promise<unknown> | undefined;
  async function closePools(): Promise<void> {
    closing ??= pools.close();
    await closing;
  }

  try {
    await operations.migrations.migrate();
  } catch (error) {
    await closePools();
    if (hasCode(error, "cannot_start")) throw error;
    const advice = hasCode(error, NOT_PERMITTED)
      ? `Have an administrator give the schema to the URL's user: create schema ${schema} authorization USER`
      : "Check the URL, and that the server is running and can be written.";
    throw cannotStart(`Cannot open ${location}. ${messageOf(error).replace(/\.$/, "")}. ${advice}`);
  }
  const notifications = pools.notifications();
  return {
    ...operations,
    shared: true,
    location,
    notifications,
    transactions: sharedTransactions(pools.handlers, pools.mostHandlers, {
      schema,
      vault,
      limits: PRIMARY,
    }),
    unlock: ({ source }) => operations.bodies.unlock(source),
    close() {
      notifications?.close();
      return closePools();
    },
  };
}
