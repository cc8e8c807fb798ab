import {
  errorCode,
  HookledgerError,
  messageOf,
  storeDamaged,
  storeUnavailable,
} from "../../model/errors.js";
import type { KeyringSource } from "../catalog/keyring.js";
import type { Operation } from "../operation.js";
import type { OperationName } from "../operations.js";
import { isCorruption } from "./damage.js";

export interface WorkerSetup {
  file: string;
  role: "writer" | "reader";
  /** Once the store is unlocked. */
  keyring: KeyringSource | undefined;
}

export type Request = { id: number; name: OperationName; args: unknown[] };

/** An error as it crosses between threads, which keep neither its class nor its fields. */
export interface Fault {
  message: string;
  known?: { status: number; code: string; param: string | undefined };
}

export type Reply = { id: number; value: unknown } | { id: number; fault: Fault };

/** The reply that a worker sends unasked, once it has opened the store. */
export const OPENED = 0;

/** A request that the writer serves itself, since it is about the disk and not the data. */
export const READ_ROOM = "disk.readRoom";

/** The pool of each operation. The thread sends it, so that the main thread loads no query. */
export type OperationPools = Map<OperationName, Operation["pool"]>;

const STORE_FAULT = /^SQLITE_(BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN|NOMEM|CORRUPT|NOTADB|PERM)/;

export function toFault(error: unknown): Fault {
  const sqliteCode = errorCode(error);
  let cause = STORE_FAULT.test(sqliteCode) ? storeUnavailable(`${messageOf(error)}.`) : error;
  if (isCorruption(error)) cause = storeDamaged(messageOf(error));
  if (!(cause instanceof HookledgerError)) return { message: messageOf(cause) };
  const { message, status, code, param } = cause;
  return { message, known: { status, code, param } };
}

export function fromFault({ message, known }: Fault): Error {
  if (known === undefined) return new Error(message);
  return new HookledgerError(known.status, known.code, message, known.param);
}
