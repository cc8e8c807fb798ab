import { HookledgerError, messageOf } from "../../model/errors.js";
import type { Tx } from "../engine.js";

/** Hears of each step of long work as it starts, and again as it advances. */
export type Report = (step: string, done?: number, total?: number) => void;

/** Runs `work` as one transaction, on either engine. */
export type Transact = <Result>(work: (tx: Tx) => Promise<Result>) => Promise<Result>;

export function cannotMaintain(message: string): HookledgerError {
  return new HookledgerError(500, "cannot_maintain", message);
}

/** A refusal already names its cause and its fix. Any other failure is put into `sentence`. */
export function explained(error: unknown, sentence: (cause: string) => string): HookledgerError {
  if (error instanceof HookledgerError && error.code !== "store_unavailable") return error;
  return cannotMaintain(sentence(messageOf(error).replace(/\.$/, "")));
}
