import type { DeliveryTransaction } from "../destinations/kind.js";
import type { Keyring } from "./catalog/keyring.js";
import type { OperationName, Operations } from "./operations.js";

import type { Settlement } from "./queue/types.js";

/** The queue has new `work`, or a change is waiting for the nodes to `sync`. */
export type Topic = "work" | "sync";

/** Tells the other nodes to look. It may be lost, since they poll as well. */
export interface Notifications {
  send(topic: Topic): void;
  listen(topic: Topic, listener: () => void): void;
}

export interface SharedTerms {
  timeoutMs: number;
  success(): Settlement;
}

/** Transactions in which a handler's writes commit together with its delivery. */
export interface SharedTransactions {
  /** Waits for a connection. An abort drops it, so that nothing of the transaction commits later. */
  reserve(terms: SharedTerms): Promise<DeliveryTransaction>;
}

/** How a store stands with its disk. All in bytes. */
export interface DiskRoom {
  /** What new events may still take, on the disk and in pruned pages. 0 while they are refused. */
  room: number;
  used: number;
  diskSize: number;
  /** What is held back for restarts, deliveries and pruning. */
  reserve: number;
}

/**
 * The storage contract. Each operation is one transaction, durable when it resolves, and takes and
 * returns plain data. It rejects with `store_unavailable` when the fault is the store's.
 */
export interface Store extends Operations {
  /** Whether other nodes may be using it too. */
  shared: boolean;
  /** Opening it changed its format, so no older release can open it any more. */
  wasUpgraded?: boolean;
  /** Where it is, without credentials. */
  location: string;
  notifications?: Notifications | undefined;
  transactions?: SharedTransactions;
  /** Only where the store is a file of this machine. Null if its file system gives no figures. */
  readDiskRoom?(): Promise<DiskRoom | null>;
  /** Gives the store the encryption key. It must come before any operation on events. */
  unlock(keyring: Keyring): Promise<void>;
  close(): Promise<void>;
}

/** Builds `store.subject.name` for each named operation. `call` runs one in a transaction. */
export function bindOperations(
  names: Iterable<OperationName>,
  call: (name: OperationName, args: unknown[]) => Promise<unknown>,
): Operations {
  const bound: Record<string, object> = {};
  for (const path of names) {
    const [subject = "", name = ""] = path.split(".");
    bound[subject] = { ...bound[subject], [name]: (...args: unknown[]) => call(path, args) };
  }
  return bound as Operations;
}
