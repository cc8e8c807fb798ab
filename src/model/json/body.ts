import type { Headers } from "../event.js";
import { parseExact, toBigInt } from "./exact.js";
import { asBuffer, isTooDeep } from "./values.js";

export function isForm(headers: Headers): boolean {
  return /^application\/x-www-form-urlencoded/i.test(headers["content-type"] ?? "");
}

/**
 * What filters, keys and transforms see: the JSON, a form's fields, or the JSON in a form's
 * `payload` field. Undefined for anything else.
 */
export function parseBody(
  body: Uint8Array,
  headers: Headers,
  large: (written: string) => unknown = toBigInt,
): unknown {
  function json(bytes: Uint8Array): unknown {
    try {
      return isTooDeep(bytes) ? undefined : parseExact(new TextDecoder().decode(bytes), large);
    } catch {
      return undefined;
    }
  }
  // JSON first, since curl labels everything as a form.
  const value = json(body);
  if (value !== undefined || !isForm(headers)) return value;
  const form = new URLSearchParams(asBuffer(body).toString());
  return json(Buffer.from(form.get("payload") ?? "")) ?? Object.fromEntries(form);
}
