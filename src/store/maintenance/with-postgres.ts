import { storeUnavailable } from "../../model/errors.js";
import { DAY, MINUTE } from "../../model/units.js";
import { withDeadline } from "../../runtime/deadline.js";
import { Vault } from "../bodies/vault.js";
import type { Keyring } from "../catalog/keyring.js";
import type { Tx } from "../engine.js";
import { hasTable, postgresTx } from "../postgres/engine.js";
import {
  checkSchemaName,
  clientConfig,
  createPool,
  DEFAULT_SCHEMA,
  describeDatabase,
} from "../postgres/pool.js";
import { type Limits, type Query, Transactor } from "../postgres/transaction.js";
import { cannotMaintain } from "./task.js";

export interface PostgresAddress {
  url: string;
  schema?: string | undefined;
}

export interface Postgres {
  /** Without credentials. */
  location: string;
  transact<Result>(
    silenceMs: number,
    work: (tx: Tx, query: Query) => Promise<Result>,
  ): Promise<Result>;
  /** One consistent view, in which bodies can be opened. */
  read<Result>(keyring: Keyring, work: (tx: Tx, query: Query) => Promise<Result>): Promise<Result>;
}

/** A transaction takes as long as the store is large, so it is each statement that has a deadline. */
const TRANSACTION_MS = 20 * DAY;
const STATEMENT_MINUTES = 30;

function withStatementDeadline(query: Query): Query {
  const late = (): Error => storeUnavailable(`it did not respond in ${STATEMENT_MINUTES} minutes.`);
  return (text, values) => withDeadline(query(text, values), STATEMENT_MINUTES * MINUTE, late);
}

/** Unlike a node's start, this creates nothing by itself. */
export async function withPostgres<Result>(
  { url, schema = DEFAULT_SCHEMA }: PostgresAddress,
  work: (postgres: Postgres) => Promise<Result>,
): Promise<Result> {
  checkSchemaName(schema);
  const config = clientConfig(url);
  const location = describeDatabase(config, schema);
  const { pool, close } = createPool(config, 1);
  const transactor = new Transactor(pool, schema);
  try {
    return await work({
      location,
      read(keyring, inside) {
        const limits = {
          deadlineMs: STATEMENT_MINUTES * MINUTE,
          silenceMs: MINUTE,
          readOnly: true,
        };
        return transactor.run(limits, (query) =>
          inside(postgresTx(query, schema, new Vault(keyring)), query),
        );
      },
      transact(silenceMs, inside) {
        const limits: Limits = { deadlineMs: TRANSACTION_MS, silenceMs };
        return transactor.run(limits, (unbounded) => {
          const query = withStatementDeadline(unbounded);
          return inside(postgresTx(query, schema, new Vault()), query);
        });
      },
    });
  } finally {
    await close();
  }
}

/** A mistyped schema must not become a new store. */
export async function requireStore(query: Query, location: string): Promise<void> {
  if (await hasTable(query, "resources")) return;
  throw cannotMaintain(
    `There is no store in ${location}. Give the same --database and --database-schema as the nodes have.`,
  );
}
