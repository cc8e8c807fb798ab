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

export async function openPostgres(url: string, schema: string = DEFAULT_SCHEMA): Promise<Store> {
  checkSchemaName(schema);
  const config = clientConfig(url);
  const location = describeDatabase(config, schema);
  // Two pools, so that searches cannot take the connections that events need.
  const pools = [createPool(config, 8), createPool(config, 3)] as const;
  const link = { timedOutAt: 0 };
  const workers = new Transactor(pools[0].pool, schema, link);
  const browsers = new Transactor(pools[1].pool, schema, link);

  const names = Object.keys({ ...working, ...browsing }) as OperationName[];
  const operations = bindOperations(names, (name, args) => {
    const [transactor, limits] =
      name in browsing ? [browsers, BROWSING] : [workers, LONGER[name] ?? WORKING];
    return transactor.run(limits, (query) => runOperation(postgresTx(query, schema), name, args));
  });

  let closing: Promise<unknown> | undefined;
  async function closePools(): Promise<void> {
    closing ??= Promise.all(pools.map((pool) => pool.close()));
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
  const hints = new PostgresHints(config, schema);
  return {
    ...operations,
    shared: true,
    location,
    hints,
    close() {
      hints.close();
      return closePools();
    },
  };
}
