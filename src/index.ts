export { PermanentFailure, RetryLater } from "./destinations/handler/failures.js";
export type { HandlerContext, TransactionContext } from "./destinations/handler/handlers.js";
export { createHookledger } from "./library/hookledger.js";
export type {
  EventOf,
  HandlerOptions,
  Hookledger,
  HookledgerOptions,
  WaitOptions,
} from "./library/types.js";
export type { WaitResult } from "./model/records/wait.js";
