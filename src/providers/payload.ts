import type { EventFacts, Headers } from "../model/event.js";
import { isForm, parseBody } from "../model/json/body.js";
import { dig, isObject, isTooDeep, type JsonObject, MAX_DEPTH } from "../model/json/values.js";
import { Refusal } from "../model/refusal.js";

export const NO_FACTS: EventFacts = {
  eventType: "unknown",
  providerId: null,
  apiVersion: null,
  occurredAt: null,
  objectId: null,
  customerId: null,
  account: null,
  livemode: null,
  requestId: null,
  idempotencyKey: null,
  payload: null,
  twinOf: null,
};

function isDeepJson(body: Buffer): boolean {
  return /^\s*[[{]/.test(body.toString("utf8", 0, 1024)) && isTooDeep(body);
}

/**
 * The JSON, a form's fields, or the JSON in a form's `payload`; undefined for other bytes.
 * A whole number past 2^53 comes as the text that was written.
 */
export function readPayload(body: Buffer, headers: Headers): unknown {
  const inForm = isForm(headers) ? new URLSearchParams(body.toString()).get("payload") : null;
  if (isDeepJson(body) || (inForm !== null && isDeepJson(Buffer.from(inForm)))) {
    return new Refusal("too_deep", `The body nests more than ${MAX_DEPTH} levels deep.`);
  }
  return parseBody(body, headers, String);
}

/** Without `headers`, a form is not read. */
export function readObject(body: Buffer, headers: Headers = {}): JsonObject | Refusal {
  const payload = readPayload(body, headers);
  if (payload instanceof Refusal || isObject(payload)) return payload;
  return new Refusal("invalid_payload", "The request verified, but its body is not a JSON object.");
}

/** An id, whether it is written as text or as a number. */
export function idAt(value: unknown, ...keys: string[]): string | null {
  const found = dig(value, ...keys);
  if (typeof found === "number") return String(found);
  return typeof found === "string" && found !== "" ? found : null;
}

export function notAnEvent(sender: string, lack: string): Refusal {
  return new Refusal(
    "invalid_payload",
    `The signature is good, but the request has no ${lack}, so it is not a ${sender} event as it was sent.`,
  );
}
