import type pg from "pg";
import { conflict, hasCode } from "../../model/errors.js";

const CONTROLS_TRANSACTION =
  /^\s*(begin|start\s+transaction|commit|end|abort|prepare\s+transaction|rollback(?!(\s+\w+)?\s+to\b))\b/i;

const FAILED_TRANSACTION = "25P02";
/** There is no transaction, or it is another one, which lacks the savepoint. */
const ENDED = ["25P01", "3B001"];

function refusal(query: unknown, isOver: boolean): string | undefined {
  if (isOver) return "The delivery's transaction has ended. Await every query in the handler.";
  const text = typeof query === "string" ? query : (query as { text?: string } | null)?.text;
  if (!CONTROLS_TRANSACTION.test(text ?? "")) return undefined;
  return "The handler is already in a transaction, which Hookledger commits. Use a savepoint in place of BEGIN, COMMIT or ROLLBACK.";
}

/** The handler's view of the connection. An ORM's own COMMIT would otherwise repeat with each retry. */
function guarded(client: pg.PoolClient, isOver: () => boolean): pg.PoolClient {
  function query(...args: unknown[]): unknown {
    const message = refusal(args[0], isOver());
    if (message === undefined) return Reflect.apply(client.query, client, args);
    const callback = args.at(-1);
    if (typeof callback !== "function") return Promise.reject(new Error(message));
    return process.nextTick(callback, new Error(message));
  }
  return new Proxy(client, {
    get(target, property) {
      if (property === "release") return () => {};
      if (property === "query") return query;
      const value: unknown = Reflect.get(target, property);
      return typeof value === "function" && property !== "constructor" ? value.bind(target) : value;
    },
  });
}

function throwIfEnded(error: unknown): void {
  if (!ENDED.some((code) => hasCode(error, code))) return;
  throw conflict(
    "transaction_ended",
    "The handler ended its transaction, so its writes may have been committed. Check them before a retry, and leave COMMIT and ROLLBACK to Hookledger.",
  );
}

/** Lends a connection that is in a transaction, and resolves only if that can still commit. */
export async function lend(
  client: pg.PoolClient,
  signal: AbortSignal,
  work: (db: pg.PoolClient) => Promise<void>,
): Promise<void> {
  let over = false;
  await client.query("savepoint hookledger_handler");
  try {
    await work(guarded(client, () => over || signal.aborted)).finally(() => {
      over = true;
    });
  } catch (error) {
    if (!signal.aborted) await client.query("rollback to hookledger_handler").catch(throwIfEnded);
    throw error;
  }
  // Deferred checks run now, under the handler's own search path.
  await client.query("release hookledger_handler; set constraints all immediate").catch((error) => {
    throwIfEnded(error);
    if (!hasCode(error, FAILED_TRANSACTION)) throw error;
    throw new Error(
      "The handler went on after a query failed, so nothing was committed. Catch a query's error only inside a savepoint.",
    );
  });
}
