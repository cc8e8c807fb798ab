import { z } from "zod";
import { sha256 } from "./secrets.js";
import { providerName } from "./source.js";

export type Headers = Record<string, string>;

export const origin = z.enum(["received", "recovered", "triggered", "published"]);
export type Origin = z.infer<typeof origin>;

/** What a provider reads from an event. */
export interface EventFacts {
  eventType: string;
  /** The provider's own id, by which copies are known. */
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

const LONGEST_INDEXED = 255;

/** Fits any text into an index entry. The hash keeps two long values apart. */
export function indexable(text: string): string;
export function indexable(text: string | null): string | null;
export function indexable(text: string | null): string | null {
  if (text === null) return null;
  if (text.length <= LONGEST_INDEXED) return text.toWellFormed();
  return `${text.slice(0, LONGEST_INDEXED - 65).toWellFormed()}~${sha256(text)}`;
}

export const providerRecord = z.object({
  name: providerName,
  eventType: z.string(),
  sourceId: z.string().nullable(),
  verified: z.boolean(),
  apiVersion: z.string().nullable(),
  occurredAt: z.string().nullable(),
});
export type ProviderRecord = z.infer<typeof providerRecord>;

export const withheld = z.enum(["mode", "duplicateObjects"]);
export type Withheld = z.infer<typeof withheld>;

export const eventRecord = z.object({
  id: z.string(),
  source: z.string(),
  origin,
  receivedAt: z.string(),
  duplicates: z.int(),
  duplicateBodyDiffers: z.boolean(),
  objectId: z.string().nullable(),
  customerId: z.string().nullable(),
  account: z.string().nullable(),
  livemode: z.boolean().nullable(),
  requestId: z.string().nullable(),
  idempotencyKey: z.string().nullable(),
  payload: z.enum(["snapshot", "thin"]).nullable(),
  size: z.int(),
  withheld: withheld.nullable().describe("The source's setting that kept it from all destinations"),
  duplicateOf: z.string().nullable(),
  expectedApiVersion: z
    .string()
    .nullable()
    .describe("The endpoint's API version, where a recovered event has another"),
  erased: z.boolean(),
  provider: providerRecord,
});
export type EventRecord = z.infer<typeof eventRecord>;

/** A signature counts too: with the body beside it, it would let a reader send the event again. */
export const CREDENTIAL_HEADER =
  /auth|cookie|token|secret|password|session|signature|hmac|jwt|(api|access)-?key/;
