import { sha256 } from "./secrets.js";

export type Headers = Record<string, string>;

/** What a provider reads from an event. */
export interface EventFacts {
  eventType: string;
  /** The provider's own id, which is used to detect copies. */
  providerId: string | null;
  apiVersion: string | null;
  occurredAt: number | null;
  objectId: string | null;
  customerId: string | null;
  account: string | null;
  livemode: boolean | null;
  requestId: string | null;
  idempotencyKey: string | null;
  /** Stripe's two formats. */
  payload: "snapshot" | "thin" | null;
  /** The provider's id of the snapshot that a thin event mirrors. */
  twinOf: string | null;
}

/** Stored with a synced event: when the read of its object began, by our clock. */
export const READ_AT_HEADER = "hookledger-read-at";

const LONGEST_INDEXED = 255;

/** Fits any text into an index entry. The hash keeps two long values apart. */
export function indexable(text: string): string;
export function indexable(text: string | null): string | null;
export function indexable(text: string | null): string | null {
  if (text === null) return null;
  if (text.length <= LONGEST_INDEXED) return text.toWellFormed();
  return `${text.slice(0, LONGEST_INDEXED - 65).toWellFormed()}~${sha256(text)}`;
}

/**
 * Headers that hold credentials. A signature is one: with the stored body, it would let a reader
 * send the event again.
 */
export const CREDENTIAL_HEADER =
  /auth|cookie|token|secret|password|session|signature|hmac|jwt|(api|access)-?key/;
