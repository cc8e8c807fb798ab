import { inspect } from "node:util";
import { hasCode, messageOf } from "../../model/errors.js";
import { type AttemptResult, failedAttempt, SUCCEEDED } from "../../model/records/attempt.js";
import { formatDuration } from "../../model/units.js";
import type { PoolClient } from "../../store/postgres/driver-types.js";
import type { SendRequest } from "../kind.js";
import { PermanentFailure, RetryLater } from "./failures.js";
import type { Handler, HandlerContext, Handlers } from "./handlers.js";

const KEPT_CHARACTERS = 4096;

/** Anything can be thrown, also what `String` itself would throw on. */
function describe(thrown: unknown): string {
  if (typeof thrown === "string") return thrown;
  return thrown instanceof Error ? String(messageOf(thrown) || thrown.name) : inspect(thrown);
}

function failure(error: unknown): AttemptResult {
  const result = failedAttempt("handler", describe(error).slice(0, 1000).toWellFormed());
  if (error instanceof RetryLater) return { ...result, deferMs: error.delayMs };
  const stack =
    error instanceof Error ? error.stack?.slice(0, KEPT_CHARACTERS).toWellFormed() : undefined;
  // Another try would write again what the handler has committed on its own.
  const final = error instanceof PermanentFailure || hasCode(error, "transaction_ended");
  return { ...result, responseBody: stack ?? null, final };
}

/** Ends at the timeout, or when the node loses its lease, whether or not the work has. */
async function bounded(
  request: SendRequest,
  work: (signal: AbortSignal) => Promise<unknown>,
): Promise<AttemptResult> {
  const { timeoutMs, signal: lease } = request;
  const controller = new AbortController();
  let end = (_result: AttemptResult): void => {};
  const ended = new Promise<AttemptResult>((resolve) => {
    end = resolve;
  });
  function cut(error: "timeout" | "handler", hint: string): void {
    end(failedAttempt(error, hint));
    controller.abort(new Error(hint));
  }
  const onLost = (): void => cut("handler", messageOf(lease?.reason));
  const late = `The handler did not finish in ${formatDuration(timeoutMs)}. Make it faster, or raise its "timeout".`;
  const timer = setTimeout(() => cut("timeout", late), timeoutMs);
  lease?.addEventListener("abort", onLost);
  if (lease?.aborted) onLost();
  else
    work(controller.signal).then(
      () => end(SUCCEEDED),
      (error) => end(failure(error)),
    );
  return ended.finally(() => {
    clearTimeout(timer);
    lease?.removeEventListener("abort", onLost);
  });
}

function contextOf({ message }: SendRequest, signal: AbortSignal): HandlerContext {
  const { id: deliveryId, eventId, attempt, stale, replayOf, origin, body, received } = message;
  const latest = message.latest ?? null;
  return {
    deliveryId,
    eventId,
    attempt,
    stale,
    latest,
    replayOf,
    origin,
    signal,
    body,
    headers: received,
  };
}

/** Calls the destination's function, which this node is known to have. */
export async function callHandler(
  handlers: Handlers,
  request: SendRequest,
): Promise<AttemptResult> {
  const { destination, message, beforeSend, reserveTransaction } = request;
  const handler = handlers.find(destination) as Handler;
  // A handler is typed for its own events, so a ping proves only that this node has it.
  if (message.eventType === undefined) return SUCCEEDED;

  async function run(signal: AbortSignal, db?: PoolClient): Promise<void> {
    const event = await handlers.readEvent(message);
    signal.throwIfAborted();
    if (!beforeSend()) throw new Error("The attempt was withdrawn.");
    await handler.handle(event, { ...contextOf(request, signal), ...(db && { db }) });
  }

  if (!handler.transaction || reserveTransaction === undefined) return bounded(request, run);
  // The timeout starts once a connection is free.
  const transaction = await reserveTransaction();
  return bounded(request, (signal) => transaction.run(signal, (db) => run(signal, db))).finally(
    transaction.end,
  );
}
