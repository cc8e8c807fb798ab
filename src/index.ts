export { PermanentFailure, RetryLater } from "./library/failures.js";
export { createHookledger } from "./library/hookledger.js";
export type {
  EventOf,
  HandlerContext,
  HandlerOptions,
  Hookledger,
  HookledgerOptions,
  TransactionContext,
} from "./library/types.js";
