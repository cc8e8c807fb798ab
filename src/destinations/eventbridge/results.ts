import type { PutEventsResultEntry } from "@aws-sdk/client-eventbridge";
import { messageOf } from "../../model/errors.js";
import {
  type AttemptError,
  type AttemptResult,
  failedAttempt,
} from "../../model/records/attempt.js";
import { HIDDEN } from "../../model/secrets.js";
import { printable } from "../../model/text.js";
import { ConnectFailure } from "../../net/hints.js";

interface SdkError extends Error {
  $response?: { statusCode?: number; headers?: Record<string, string> };
}

const ADVICE: [code: RegExp, advice: string][] = [
  [/^Throttling/, "Lower the destination's rate limit, or raise the account's PutEvents quota."],
  [/^AccessDenied/, 'Allow these credentials "events:PutEvents" on the bus.'],
  [/^ExpiredToken/, "The session token has expired. Give new credentials."],
  [
    /Signature|^UnrecognizedClient|^InvalidClientToken/,
    "Check the credentials, and this machine's clock.",
  ],
  [/^NotAuthorizedForSource/, 'Choose another "eventbridge.source".'],
  [/^ResourceNotFound/, "Check the bus and the region."],
  [/^Internal|^ServiceUnavailable/, "The fault is on AWS's side."],
];

const CHECK_ENDPOINT = "Check that the endpoint is EventBridge's.";

function adviceFor(code: string): string {
  return ADVICE.find(([pattern]) => pattern.test(code))?.[1] ?? "See its response.";
}

/** AWS quotes a badly signed request back, session token included. */
function shown(text: string, secrets: string[]): string {
  const hidden = secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  return hidden.slice(0, 4096).toWellFormed();
}

function named(code: string, secrets: string[]): string {
  return printable(shown(code, secrets).slice(0, 100));
}

/** A 200 says nothing of an entry: only its own `EventId` does. */
export function entryResult(
  entry: PutEventsResultEntry | undefined,
  secrets: string[],
): AttemptResult {
  const { EventId, ErrorCode: code, ErrorMessage } = entry ?? {};
  if (!code && EventId) {
    const responseBody = shown(JSON.stringify({ EventId }), []);
    return { responseStatus: 200, responseBody, error: null, hint: null };
  }
  if (!code) {
    const hint = `The response did not say that the event was taken. ${CHECK_ENDPOINT}`;
    return { ...failedAttempt("server_error", hint), responseStatus: 200 };
  }
  return {
    responseStatus: 200,
    responseBody: shown(`${code}: ${ErrorMessage ?? ""}`, secrets),
    error: /^(Internal|Throttling|ServiceUnavailable)/.test(code) ? "server_error" : "client_error",
    hint: `EventBridge refused this entry (${named(String(code), secrets)}). ${adviceFor(code)}`,
    final: code === "MalformedDetail",
  };
}

/** Whether a single entry may have caused the whole call's refusal. */
export function mayBeOneEntry(error: unknown): boolean {
  const { name, $response } = error as SdkError;
  return name === "ValidationException" || $response?.statusCode === 413;
}

function kindOf(status: number): AttemptError {
  if (status >= 400 && status < 500) return "client_error";
  return status >= 300 && status < 400 ? "redirect" : "server_error";
}

export function callResult(error: unknown, secrets: string[]): AttemptResult {
  const { name, cause, $response } = error as SdkError;
  const status = $response?.statusCode;
  const said = shown(messageOf(error), secrets);
  if (status === undefined) {
    const known = [error, cause].find((one) => one instanceof ConnectFailure);
    return failedAttempt(known?.kind ?? "connect", printable(said));
  }
  // The SDK has these names for a response that is not in AWS's format.
  const isForeign = /^(Syntax|Type)?Error$|^Unknown/.test(name);
  return {
    responseStatus: status,
    responseBody: isForeign ? null : said,
    error: kindOf(status),
    hint: isForeign
      ? `The endpoint responded with ${status}, and not in AWS's format. ${CHECK_ENDPOINT}`
      : `EventBridge responded with ${status} (${named(name, secrets)}). ${adviceFor(name)}`,
    retryAfter: $response?.headers?.["retry-after"],
  };
}
