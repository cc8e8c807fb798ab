import { z } from "zod";
import { secret } from "./secrets.js";
import { httpUrl } from "./url.js";
import { duration, fields, typePatterns } from "./validation.js";

export const STRIPE_API = "https://api.stripe.com";

export const stripeApiKey = secret
  .refine(
    (key) => !/^(whsec|pk)_/.test(key),
    'This is a signing secret or a publishable key. Give a restricted key ("rk_…") that may read events.',
  )
  .regex(/^[!-~]+$/, "An API key is ASCII text with no spaces. Copy it again.");

export type StripeMode = "live" | "test";

export function modeOfKey(apiKey: string): StripeMode | undefined {
  return /^[a-z]+_(live|test)_/.exec(apiKey)?.[1] as StripeMode | undefined;
}

export function isThinType(type: string): boolean {
  return /^v\d+\./.test(type);
}

const stripeApiBase = httpUrl.refine(
  (text) => /^https?:\/\/[^/?#]+\/?$/i.test(text),
  `Give a scheme and a host with no path, such as "${STRIPE_API}".`,
);

export const reconcileSettings = fields({
  apiKey: stripeApiKey,
  apiBase: stripeApiBase.default(STRIPE_API),
  endpointId: z
    .string()
    .trim()
    .regex(/^(we|ed)_\w{1,200}$/, 'Give the id of the endpoint at Stripe: "we_…" or "ed_…".')
    .nullish(),
  types: typePatterns.default([]),
  accounts: z
    .array(
      z
        .string()
        .trim()
        .regex(/^acct_\w{1,200}$/, 'An account\'s id starts with "acct_".'),
    )
    .max(10_000)
    .default([]),
  every: duration("100ms", "7d").default("10m"),
  grace: duration("0s", "7d").default("2m"),
  readBudget: z.int().min(1).default(8000),
});
export type ReconcileSettings = z.output<typeof reconcileSettings>;

export const statement = z.object({
  listed: z.int().describe("Events of the subscribed types that Stripe listed"),
  known: z.int().describe("Of those, the ones already held"),
  recovered: z.int().describe("Taken in; in a dry run, those that would be"),
  reads: z.int(),
  versionMismatches: z.int(),
  since: z.string().nullable(),
  until: z.string().nullable(),
  warnings: z.array(z.string()),
  deliveries: z.record(z.string(), z.int()).optional().describe("Of that time's events, by status"),
});
export type Statement = z.infer<typeof statement>;

const endpointState = z.object({
  id: z.string(),
  status: z.enum(["enabled", "disabled", "deleted"]),
  types: z.array(z.string()),
  apiVersion: z.string().nullable(),
  /** It takes only connected accounts' events. */
  connectOnly: z.boolean(),
  connectedAt: z.string().nullable().describe("When it was created, if Hookledger created it"),
});
export type EndpointState = z.infer<typeof endpointState>;

/** What a source's own webhooks have shown. It outlives the events. */
export interface Observed {
  /** Events received before this time are counted in. */
  until: number;
  firstAt: number | null;
  ownTypes: string[];
  connectedTypes: string[];
  accounts: string[];
  modes: StripeMode[];
  apiVersion: string | null;
}

/** One source's progress, which survives a restart and a change of node. */
export interface ReconcileState {
  observed: Observed;
  endpoint: EndpointState | null;
  /** Nothing older is taken in unasked. It is fixed once for each time that `reconcile` is set. */
  floor: { at: number; setAt: number } | null;
  /** The latest time that Stripe had forgotten before it was compared. */
  gap: { from: number; to: number } | null;
  /** For each list, the time up to which it has been compared. */
  cursors: Record<string, number>;
  /** By day since the epoch, for the last 30. */
  reads: Record<string, number>;
  /** Reads so far are paid for by waiting until this time. */
  paidUntil: number;
  /** Of the settings that the last scan ran with. New settings are tried at once. */
  fingerprint: string;
  nextAt: number;
  ranAt: number | null;
  agreedAt: number | null;
  last: Statement | null;
  failure: { since: number; scans: number; lasting: boolean; message: string } | null;
  /** The latest scan that found events which should have come as webhooks. */
  missed: { at: number; count: number } | null;
}

export const reconcileStatus = z.object({
  ranAt: z.string().nullable(),
  agreedAt: z.string().nullable().describe("When a scan last ended with nothing missing"),
  nextAt: z.string().nullable(),
  readsIn30Days: z.int(),
  error: z.string().nullable(),
  endpoint: endpointState.nullable(),
  last: statement.nullable(),
});
export type ReconcileStatus = z.infer<typeof reconcileStatus>;

const endpointEvent = typePatterns.element.refine(
  (type) => type === "*" || !(type.includes("*") || isThinType(type)),
  'Give whole snapshot types, such as "invoice.paid", or "*" alone.',
);

export const connectRequest = fields({
  url: httpUrl
    .regex(/^https:/i, 'Give the public https URL, such as "https://hooks.example.com".')
    .describe("Where Stripe sends. With no path, the source's ingest path is added"),
  apiKey: stripeApiKey.optional().describe("Otherwise the source's own"),
  apiBase: stripeApiBase.optional(),
  events: z.array(endpointEvent).min(1, "Name at least one event type.").max(1000).optional(),
  connect: z.boolean().default(false).describe("Take the connected accounts' events"),
});
export type ConnectRequest = z.output<typeof connectRequest>;

export const connection = z.object({
  created: z.boolean(),
  endpointId: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  warnings: z.array(z.string()),
});
export type StripeConnection = z.infer<typeof connection>;
