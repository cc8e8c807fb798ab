import { HookledgerError } from "../../model/errors.js";
import { quoted } from "../../model/text.js";

export const KEY_REUSED = "idempotency_error";
export const KEY_IN_USE = "idempotency_key_in_use";

export function noSuch(what: string, id: string, advice = "", param = "id"): HookledgerError {
  const message = `No such ${what}: ${quoted(id)}.${advice && ` ${advice}`}`;
  return new HookledgerError(param === "id" ? 404 : 400, "resource_missing", message, param);
}

function codeOf({ code, message, param }: HookledgerError, isV2: boolean): string {
  if (code === "not_found" || code === "erased") return isV2 ? "not_found" : "resource_missing";
  if (code === "resource_missing" && isV2) return "not_found";
  if (code !== "invalid_request" || param === undefined) return code;
  if (isV2) return "invalid_fields";
  if (message.includes("Unknown field.")) return "parameter_unknown";
  return message.endsWith("is required.") ? "parameter_missing" : "parameter_invalid";
}

/** The SDKs choose an error's class by its status, and take any 409 as one to retry. */
function statusOf({ status, code }: HookledgerError): number {
  if (status === 410) return 404;
  const isPassing = code === KEY_IN_USE || code === "concurrent_edit";
  return (status === 409 && !isPassing) || status === 413 ? 400 : status;
}

function typeOf({ status, code }: HookledgerError): string {
  if (code === KEY_REUSED || code === KEY_IN_USE) return "idempotency_error";
  return status >= 500 ? "api_error" : "invalid_request_error";
}

export function toStripeError(
  error: HookledgerError,
  isV2: boolean,
): { status: number; body: object } {
  const { message } = error;
  const param = isV2 ? error.param : error.param?.replace(/\.([^.]+)/g, "[$1]");
  const body = { error: { type: typeOf(error), code: codeOf(error, isV2), message, param } };
  return { status: statusOf(error), body };
}

export function unknownRoute(method: string, path: string): HookledgerError {
  const message = `Unrecognized request URL (${method}: ${quoted(path)}). Hookledger serves Stripe's webhook endpoints, event destinations and events, and reads of the objects in stored events. Send other calls to Stripe.`;
  return new HookledgerError(404, "unrecognized_url", message);
}
