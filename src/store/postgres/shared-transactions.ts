import type pg from "pg";
import { messageOf, storeUnavailable } from "../../model/errors.js";
import { settle } from "../queries/queue.js";
import type { SharedTerms, SharedTransactions } from "../store.js";
import { postgresTx } from "./engine.js";
import { type Limits, localSettings, queryOn } from "./transaction.js";

function ignore(): void {}

/** The handler's view of the connection, which stops working when its turn is over. */
function lend(client: pg.PoolClient, isOver: () => boolean): pg.PoolClient {
  return new Proxy(client, {
    get(target, property) {
      if (property === "release") return ignore;
      if (property === "query" && isOver()) {
        return () =>
          Promise.reject(
            new Error("The delivery's transaction has ended. Await every query in the handler."),
          );
      }
      const value: unknown = Reflect.get(target, property);
      return typeof value === "function" && property !== "constructor" ? value.bind(target) : value;
    },
  });
}

interface Setting {
  schema: string;
  limits: Limits;
}

/**
 * The delivery is marked last, behind its fence. Two nodes may both run the handler, but only the
 * one that still holds the delivery commits, and no row of the queue is locked while a handler runs.
 */
async function transact(
  client: pg.PoolClient,
  { schema, limits }: Setting,
  { timeoutMs, signal, success }: SharedTerms,
  work: (db: pg.PoolClient) => Promise<void>,
): Promise<void> {
  let over = false;
  // A frozen node must not keep the handler's own locks for ever.
  await client.query(`begin isolation level read committed;
    set local idle_in_transaction_session_timeout = ${timeoutMs + limits.silenceMs}; savepoint handler`);
  try {
    await work(lend(client, () => over || signal.aborted));
  } finally {
    over = true;
  }
  // Deferred checks run now, under the handler's own search path.
  await client.query("release savepoint handler; set constraints all immediate").catch((error) => {
    if (!/^(25|3B)/.test(String(error.code))) throw error;
    throw new Error(
      `The handler ended its transaction, or went on after a query failed. Leave COMMIT and ROLLBACK to Hookledger, and catch an error only inside a savepoint. (${messageOf(error)})`,
    );
  });
  const query = queryOn(client);
  await query(localSettings(schema, { ...limits, deadlineMs: timeoutMs + limits.deadlineMs }));
  const [held] = await settle(postgresTx(query, schema), [success()]);
  if (!held)
    throw new Error("Another node has taken this delivery over, so nothing was committed.");
  await query("commit");
}

/** At most `most` connections at once, so that handlers leave the pool room for the gateway's own work. */
export function sharedTransactions(
  pool: pg.Pool,
  most: number,
  setting: Setting,
): SharedTransactions {
  const waiting: (() => void)[] = [];
  let taken = 0;
  function giveTurn(): void {
    const next = waiting.shift();
    if (next === undefined) taken--;
    else next();
  }

  return {
    async reserve() {
      if (taken < most) taken++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      const client = await pool.connect().catch((error) => {
        giveTurn();
        throw storeUnavailable(`${messageOf(error)}.`);
      });
      client.on("error", ignore);
      let clean = true;
      return {
        async run(terms, work) {
          clean = false;
          try {
            await transact(client, setting, terms, work);
            clean = true;
          } catch (error) {
            if (terms.signal.aborted) throw error;
            clean = await client.query("rollback").then(
              () => true,
              () => false,
            );
            throw error;
          }
        },
        end() {
          if (clean) client.off("error", ignore);
          client.release(!clean);
          giveTurn();
        },
      };
    },
  };
}
