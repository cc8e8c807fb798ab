import { createHmac } from "node:crypto";
import type { EventFacts, Headers } from "../model/event.js";
import { isObject, isTooDeep, type JsonObject, MAX_DEPTH } from "../model/json.js";
import { Refusal } from "../model/rejection.js";

/** What a request says about its own signature. */
export interface Signature {
  /** The signed text that comes before the body. */
  prefix: string;
  /** Any one that matches is enough. */
  candidates: string[];
  /** Seconds since the epoch, where the scheme signs a time. */
  timestamp: number | null;
}

/** One attempt's request, ready to sign. */
export interface Outgoing {
  id: string;
  /** Seconds since the epoch. */
  timestamp: number;
  body: Uint8Array;
  /** The headers that the event came with. */
  received: Headers;
}

export interface Provider {
  title: string;
  maxBody: string;
  /** The addresses that the provider says it sends from. */
  addresses?: string[];
  readSignature(headers: Headers): Signature | Refusal;
  /** The signature that `secret` gives, in the form of a candidate. */
  digest(secret: string, prefix: string, body: Uint8Array): string;
  /** Called only for a body that verified. */
  describe(body: Buffer, headers: Headers): EventFacts | Refusal;
  /** The headers that the provider's own SDK reads. */
  sign(secrets: string[], message: Outgoing): Headers;
  /** Names the mistake in a value that cannot be a signing secret. */
  secretProblem?(secret: string): string | undefined;
  /** Tells a body that the provider would not have sent in this form. */
  looksRewritten?(body: Buffer): boolean;
}

export function hmac(
  key: string | Uint8Array,
  prefix: string,
  body: Uint8Array,
  encoding: "hex" | "base64",
): string {
  return createHmac("sha256", key).update(prefix).update(body).digest(encoding);
}

export function missingHeader(header: string, sender: string): Refusal {
  return new Refusal(
    "missing_signature",
    `The request has no ${header} header. Either it is not from ${sender}, or a proxy on the way drops that header.`,
  );
}

export function readJsonObject(body: Buffer): JsonObject | Refusal {
  if (isTooDeep(body)) {
    return new Refusal("too_deep", `The body nests more than ${MAX_DEPTH} levels deep.`);
  }
  try {
    const value: unknown = JSON.parse(body.toString());
    if (isObject(value)) return value;
  } catch {
    // Refused below, without the parser's message, which quotes the body.
  }
  return new Refusal("invalid_payload", "The request verified, but its body is not a JSON object.");
}

const LATEST_DATE = 253_402_300_799_999;

/** From seconds since the epoch, or RFC 3339. */
export function readTime(value: unknown): number | null {
  let ms = Number.NaN;
  if (typeof value === "number") ms = Math.round(value * 1000);
  if (typeof value === "string") ms = Date.parse(value);
  return ms >= 0 && ms <= LATEST_DATE ? ms : null;
}
