import type pg from "pg";
import { messageOf, storeUnavailable } from "../../model/errors.js";
import type { Vault } from "../bodies/vault.js";
import { settle } from "../queue/claims.js";
import type { SharedTerms, SharedTransactions } from "../store.js";
import { postgresTx } from "./engine.js";
import { lend } from "./lend.js";
import { type Limits, queryOn, setUp } from "./transaction.js";

function ignore(): void {}

interface Setting {
  schema: string;
  vault: Vault;
  limits: Limits;
}

/**
 * The delivery is settled last, under its fence. Two nodes may both run the handler, but only the
 * one that still holds the delivery commits, and no row of the queue is locked while a handler runs.
 */
async function transact(
  client: pg.PoolClient,
  { schema, vault, limits }: Setting,
  { timeoutMs, signal, success }: SharedTerms & { signal: AbortSignal },
  work: (db: pg.PoolClient) => Promise<void>,
): Promise<void> {
  // Neither a frozen node nor a query that outlives its connection may keep the handler's locks.
  const longestMs = timeoutMs + limits.silenceMs;
  await client.query(`begin isolation level read committed;
    set local idle_in_transaction_session_timeout = ${longestMs};
    select set_config('statement_timeout', '${longestMs}', true)
      where current_setting('statement_timeout') = '0'`);
  await lend(client, signal, work);
  const query = queryOn(client);
  await query(setUp("local", schema, { ...limits, deadlineMs: timeoutMs + limits.deadlineMs }));
  const tx = postgresTx(query, schema, vault);
  const result = success();
  // The delivery may have been given an order key while its handler ran.
  const [held] = await settle(tx, [result]);
  if (!held && !(await settle(tx, [{ ...result, isOrdered: true }]))[0])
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
  function freeConnection(): void {
    const next = waiting.shift();
    if (next === undefined) taken--;
    else next();
  }

  return {
    async reserve(terms) {
      if (taken < most) taken++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      const client = await pool.connect().catch((error) => {
        freeConnection();
        throw storeUnavailable(`${messageOf(error)}.`);
      });
      client.on("error", ignore);
      let clean = true;
      return {
        async run(signal, work) {
          clean = false;
          try {
            await transact(client, setting, { ...terms, signal }, work);
            clean = true;
          } catch (error) {
            if (signal.aborted) throw error;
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
          freeConnection();
        },
      };
    },
  };
}
