import type pg from "pg";
import { cannotStart, hasCode, messageOf } from "../../model/errors.js";
import { MINUTE, SECOND } from "../../model/units.js";
import { browsing, runOperation, working } from "../operations.js";
import { bindOperations, type OperationName, type Store } from "../store.js";
import { postgresTx } from "./engine.js";
import { PostgresHints } from "./hints.js";
import {
  checkSchemaName,
  clientConfig,
  createPool,
  DEFAULT_SCHEMA,
  describeDatabase,
} from "./pool.js";
import { sharedTransactions } from "./shared-transactions.js";
import { type Limits, Transactor } from "./transaction.js";

const WORKING: Limits = { deadlineMs: 5 * SECOND, silenceMs: 3 * SECOND };
const BROWSING: Limits = { deadlineMs: 30 * SECOND, silenceMs: 30 * SECOND, readOnly: true };

/** Operations whose work grows with the store. */
const LONGER: Partial<Record<OperationName, Limits>> = {
  migrate: { deadlineMs: 60 * MINUTE, silenceMs: 30 * SECOND },
  createJob: { ...WORKING, deadlineMs: 30 * SECOND },
  writeResources: { ...WORKING, deadlineMs: 30 * SECOND },
};

const NOT_PERMITTED = "42501";

const MOST_HANDLERS = 10;

interface Connections {
  location: string;
  workers: pg.Pool;
  browsers: pg.Pool;
  handlers: pg.Pool;
  mostHandlers: number;
  hints(): PostgresHints | undefined;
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
    workers: pools[0].pool,
    browsers: pools[1].pool,
    handlers: pools[2].pool,
    mostHandlers: MOST_HANDLERS,
    hints: () => new PostgresHints(config, schema),
    close: () => Promise.all(pools.map((pool) => pool.close())),
  };
}

/** No connection is opened beside it or kept out of it, so other nodes' work is found by polling. */
function usersPool(pool: pg.Pool, schema: string): Connections {
  return {
    location: `PostgreSQL through the application's pool, schema ${schema}`,
    workers: pool,
    browsers: pool,
    handlers: pool,
    mostHandlers: Math.max(1, Math.floor((pool.options?.max ?? 10) / 2)),
    hints: () => undefined,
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
  const link = { timedOutAt: 0 };
  const workers = new Transactor(pools.workers, schema, link, isOwn ? WORKING : undefined);
  const browsers = new Transactor(pools.browsers, schema, link, isOwn ? BROWSING : undefined);

  const names = Object.keys({ ...working, ...browsing }) as OperationName[];
  const operations = bindOperations(names, (name, args) => {
    const [transactor, limits] =
      name in browsing ? [browsers, BROWSING] : [workers, LONGER[name] ?? WORKING];
    return transactor.run(limits, (query) => runOperation(postgresTx(query, schema), name, args));
  });

  let closing: Promise<unknown> | undefined;
  async function closePools(): Promise<void> {
    closing ??= pools.close();
    await closing;
  }

  try {
    await operations.migrate();
  } catch (error) {
    await closePools();
    if (hasCode(error, "cannot_start")) throw error;
    const advice = hasCode(error, NOT_PERMITTED)
      ? `Have an administrator give the schema to the URL's user: create schema ${schema} authorization USER`
      : "Check the URL, and that the server is running and can be written.";
    throw cannotStart(`Cannot open ${location}. ${messageOf(error).replace(/\.$/, "")}. ${advice}`);
  }
  const hints = pools.hints();
  return {
    ...operations,
    shared: true,
    location,
    hints,
    transactions: sharedTransactions(pools.handlers, pools.mostHandlers, {
      schema,
      limits: WORKING,
    }),
    close() {
      hints?.close();
      return closePools();
    },
  };
}
