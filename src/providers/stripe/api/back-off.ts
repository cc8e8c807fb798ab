import { setTimeout as sleep } from "node:timers/promises";
import { ResponseTooLarge } from "../../../net/guarded-fetch.js";
import { ScanError } from "../../reconciliation.js";
import { causeOf, describeStripeError, type StripeAccess, statusOf } from "./client.js";

const PAUSES_MS = [500, 1000, 2000, 4000, 8000];

export interface ReadTerms {
  access: StripeAccess;
  signal: AbortSignal;
  /** What the key needs, for the message if it lacks it. */
  permission: string;
  /** Called before each request. It throws to forbid it. */
  beforeRead(): void | Promise<void>;
  /** Called when a response is too large to read. Returns whether the next request asks for less. */
  shrink(): boolean;
}

/** Makes one read, and repeats it after a growing pause while Stripe is busy or out of reach. */
export async function readWithBackOff<Result>(
  { access, signal, permission, beforeRead, shrink }: ReadTerms,
  request: () => Promise<Result>,
): Promise<Result> {
  for (let tries = 0; ; tries++) {
    signal.throwIfAborted();
    await beforeRead();
    try {
      return await request();
    } catch (error) {
      signal.throwIfAborted();
      if (causeOf(error) instanceof ResponseTooLarge && shrink()) continue;
      const status = statusOf(error);
      const lasting = status !== undefined && status < 500 && status !== 429;
      const pause = PAUSES_MS[tries];
      if (lasting || pause === undefined) {
        throw new ScanError(describeStripeError(error, access, permission), lasting, status);
      }
      await sleep(pause, undefined, { signal });
    }
  }
}
