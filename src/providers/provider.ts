import { createHmac } from "node:crypto";
import type { EventFacts, Headers } from "../model/event.js";
import { isObject, isTooDeep, type JsonObject, MAX_DEPTH } from "../model/json/values.js";
import type { Origin } from "../model/records/event.js";
import { Refusal } from "../model/refusal.js";
import type { ApiVersions } from "./api-versions.js";
import type { OrderEvidence, OwnEvent, Samples, ThinTwins } from "./capabilities.js";
import type { HmacScheme } from "./hmac-scheme.js";
import type { LatestObjects } from "./latest.js";
import type { Reconciliation } from "./reconciliation.js";
import type { Sync } from "./sync.js";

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
  origin?: Origin;
}

export const PING_TYPE = "hookledger.ping";

/** An event that no handler acts on, with the headers that it would have come with. */
export interface Ping {
  body: object;
  headers?: Headers;
}

/** The destination that a ping is for, and the form of event that its handler reads. */
export interface PingTarget {
  destination: string;
  payload: "snapshot" | "thin";
  apiVersion?: string | null | undefined;
}

/** One sender of webhooks. It verifies, describes and signs; the optional members are what else it can do. */
export interface Provider {
  /** Its name in messages and in the dashboard's picker. */
  title: string;
  maxBody: string;
  /** In lower case. Null where nothing is signed, so that no event counts as verified. */
  signatureHeader: string | null;
  /** Says where the right secret is found. */
  secretAdvice: string;
  /** How long it waits for a response. Left out, ten seconds are assumed. */
  responseDeadline?: string;
  /** The addresses that the provider says it sends from. */
  addresses?: string[];
  readSignature(headers: Headers): Signature | Refusal;
  /** The signature that `secret` gives, in the form of a candidate. */
  digest(secret: string, prefix: string, body: Uint8Array): string;
  /** Called only for a body that verified. */
  describe(body: Buffer, headers: Headers): EventFacts | Refusal;
  /** The headers that the provider's own SDK reads. `secrets` are newest first, and never empty. */
  sign(secrets: string[], message: Outgoing): Headers;
  /** Left out where any JSON with a `type` will do. */
  ping?(id: string, now: number, target: PingTarget): Ping;
  /** Detects an unsigned check that the URL is alive. It gets a 200, and is never stored. */
  isUrlCheck?(body: Buffer, headers: Headers): boolean;
  /** The response to a verified request that is a handshake, and so is not stored. */
  handshake?(body: Buffer, facts: EventFacts): object | undefined;
  /** Detects a request whose response must have no body. */
  wantsEmptyResponse?(headers: Headers): boolean;
  /** Names what is wrong with a signature that no secret could have given. */
  signatureProblem?(signature: Signature): string | undefined;
  /** Names the mistake in a value that cannot be a signing secret. */
  secretProblem?(secret: string): string | undefined;
  /** Detects a body that the provider would not have sent in this form. */
  looksRewritten?(body: Buffer): boolean;
  /** Its sender can add a header of the user's choosing, and so an ingest token. */
  sendsOwnHeaders?: boolean;
  /** The spaces by which it indents its JSON. An event that did not come as a webhook is laid out alike. */
  jsonIndent?: number;
  /** The same provider for a sender that the source's `hmac` block describes. */
  withScheme?(scheme: HmacScheme): Provider;
  order?: OrderEvidence;
  twins?: ThinTwins;
  latest?: LatestObjects;
  versions?: ApiVersions;
  /** Lets a source publish the user's own events. */
  envelope?(event: OwnEvent): JsonObject;
  /** These are large, and are loaded on use. */
  samples?(): Promise<Samples>;
  reconciliation?(): Promise<Reconciliation>;
  sync?(): Promise<Sync>;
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

export function malformedHeader(header: string, form: string): Refusal {
  return new Refusal(
    "malformed_signature",
    `The ${header} header should read "${form}". Look for a proxy that rewrites it.`,
  );
}

export const WHOLE_SECONDS = /^\d{1,15}$/;

/**
 * The secret to sign with when a format holds only one signature. During a roll, the oldest is the
 * one that the handler is sure to have.
 */
export function soleSecret(secrets: string[]): string {
  const oldest = secrets.at(-1);
  if (oldest === undefined) throw new Error("Signing needs a secret.");
  return oldest;
}

export function headersMatching(headers: Headers, pattern: RegExp): Headers {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => pattern.test(name)));
}

/** Builds a `secretProblem` that recognises other kinds of credential by their pattern. */
export function refusing(advice: string, mistakes: [RegExp, string][]): Provider["secretProblem"] {
  return (secret) => {
    const mistake = mistakes.find(([pattern]) => pattern.test(secret))?.[1];
    return mistake && `This is ${mistake}, not a webhook signing secret. ${advice}`;
  };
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
