import type { Settlement, Tx } from "./engine.js";
import type { browsing, working } from "./operations.js";
import type { PoolClient } from "./postgres/driver-types.js";

type Bound<Operations> = {
  [Name in keyof Operations]: Operations[Name] extends (tx: Tx, ...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : never;
};

export type Operations = Bound<typeof working & typeof browsing>;
export type OperationName = keyof Operations;

/** Tells other nodes that the queue has new work. It may be lost: polling finds the work anyway. */
export interface Hints {
  send(): void;
  listen(listener: () => void): void;
}

export interface SharedTerms {
  timeoutMs: number;
  /** Drops the connection, so that nothing of the transaction commits later. */
  signal: AbortSignal;
  success(): Settlement;
}

/** Transactions in which a handler's writes commit together with its delivery. */
export interface SharedTransactions {
  /** Waits for a connection. `end` gives it back. */
  reserve(): Promise<{
    run(terms: SharedTerms, work: (db: PoolClient) => Promise<void>): Promise<void>;
    end(): void;
  }>;
}

/**
 * The storage contract. Each operation is one transaction, durable when it resolves, and takes and
 * answers plain data. It rejects with `store_unavailable` when the fault is the store's.
 */
export interface Store extends Operations {
  /** Whether other nodes may be using it too. */
  shared: boolean;
  /** Where it is, without credentials. */
  location: string;
  hints?: Hints | undefined;
  transactions?: SharedTransactions;
  close(): Promise<void>;
}

export function bindOperations(
  names: OperationName[],
  call: (name: OperationName, args: unknown[]) => Promise<unknown>,
): Operations {
  const entries = names.map((name) => [name, (...args: unknown[]) => call(name, args)]);
  return Object.fromEntries(entries);
}
