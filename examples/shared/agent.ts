import type { Journal } from "./journal.js";

/** What a worker is given. */
export interface Agent<Facts, Decision> {
  /** Rules, or a call to a model. It changes nothing. If it throws, the delivery is retried. */
  decide(facts: Facts, signal: AbortSignal): Decision | Promise<Decision>;
  /** It runs again after a failure or a crash, so pass `key` on as an idempotency key. */
  act(decision: Decision, key: string): unknown;
  journal: Journal<Decision>;
}

/** Stands in for sending mail, opening a ticket or calling an API. */
export function print(decision: unknown, key: string): void {
  console.log(`${key}: ${JSON.stringify(decision)}`);
}
