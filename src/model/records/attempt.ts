import { z } from "zod";

export const attemptError = z.enum([
  "dns",
  "connect",
  "tls",
  "timeout",
  "redirect",
  "client_error",
  "server_error",
  "blocked_address",
  "transform",
  "handler",
  "destination_disabled",
  "damaged",
  "interrupted",
  "unfetchable",
]);
export type AttemptError = z.infer<typeof attemptError>;

/** How one try ended. It succeeded if `error` is null. */
export interface AttemptResult {
  responseStatus: number | null;
  /** The first 4 KiB of the response. */
  responseBody: string | null;
  error: AttemptError | null;
  /** What went wrong, and what to try. */
  hint: string | null;
  /** The response's `Retry-After` header, as it was sent. */
  retryAfter?: string | undefined;
  /** No retry could succeed. */
  final?: boolean;
  /** The handler is well, and asks for the next try after this long. */
  deferMs?: number;
}

/** A success that has no HTTP response. */
export const SUCCEEDED: AttemptResult = {
  responseStatus: null,
  responseBody: null,
  error: null,
  hint: null,
};

export function failedAttempt(error: AttemptError, hint: string): AttemptResult {
  return { responseStatus: null, responseBody: null, error, hint };
}

/** For an attempt that a change stopped just before its request left. It is never recorded. */
export const WITHDRAWN: AttemptResult = failedAttempt("connect", "The attempt was withdrawn.");

const OWN_ERRORS = new Set<AttemptError | null>([
  "destination_disabled",
  "transform",
  "damaged",
  "interrupted",
  "unfetchable",
]);

/** False where the gateway itself had nothing to send, or no result, which says nothing about the handler. */
export function reachedHandler(error: AttemptError | null): boolean {
  return !OWN_ERRORS.has(error);
}
