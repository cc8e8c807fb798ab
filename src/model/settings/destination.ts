import { z } from "zod";
import { filter } from "./filter.js";
import { ordering } from "./ordering.js";
import type { Configured, Resource } from "./resource.js";
import { secret } from "./secret.js";

import { duration, fields, name, typePatterns } from "./validation.js";

const RESERVED_HEADER =
  /^(hookledger-.*|(webhook|svix)-(id|timestamp|signature)|stripe-signature|content-length|transfer-encoding|connection|keep-alive|upgrade|expect|te|trailer)$/i;

const headerName = z
  .string()
  .regex(/^[\w!#$%&'*+.^`|~-]{1,128}$/, "A header's name is letters, digits and punctuation.")
  .refine((text) => !RESERVED_HEADER.test(text), "Hookledger sets this header itself. Remove it.");

const headerValue = z
  .string()
  .max(8192)
  .trim()
  .regex(/^[\t -~]*$/, "A header's value is one line of ASCII text.");

export const customHeaders = z.record(headerName, headerValue).refine((given) => {
  const names = Object.keys(given);
  return new Set(names.map((text) => text.toLowerCase())).size === names.length;
}, "Two names differ only in case, so they are one header. Keep one spelling.");

const retry = fields({
  preset: z.enum(["live", "sandbox", "auto"]).optional(),
  delays: z.array(duration("0s", "30d")).max(1000).optional(),
}).refine(
  (given) => (given.preset === undefined) !== (given.delays === undefined),
  'Give either "preset" or "delays".',
);
export type RetrySettings = z.output<typeof retry>;

export const mode = z.enum(["any", "live", "test"]);
export type Mode = z.infer<typeof mode>;

const destinationStatus = z.enum(["enabled", "paused", "disabled"]);

/** The settings of every kind of destination. `destinations/settings.ts` adds each kind's own. */
export const commonSettings = fields({
  sources: z.array(name).min(1, 'Name at least one source, such as "stripe".').max(100),
  eventTypes: typePatterns.min(1, 'Name at least one event type, or "*".').default(["*"]),
  filter: filter.nullish(),
  fallback: z.boolean().default(false),
  eventsFrom: z.enum(["all", "self", "accounts"]).default("all"),
  mode: mode.default("any"),
  payload: z.enum(["snapshot", "thin", "both"]).default("snapshot"),
  deriveThin: z.boolean().default(false),
  apiVersion: z.string().trim().min(1).max(100).nullable().default(null),
  transform: z.string().trim().min(1).max(20_000).nullish(),
  secret: secret.optional(),
  signWith: z.enum(["own", "source"]).default("own"),
  headers: customHeaders.default({}),
  timeout: duration("1ms", "15m").default("30s"),
  retry: retry.default({ preset: "live" }),
  concurrency: z.int().min(1).max(1024).default(32),
  rateLimit: fields({
    count: z.int().min(1).max(1_000_000),
    per: duration("10ms", "1d").default("1s"),
  }).nullish(),
  ordering: ordering.default({ mode: "none" }),
  breaker: z.boolean().default(true),
  label: z.string().max(250).default("").describe("A name for people; `name` in Stripe's v2 API"),
  description: z.string().max(1000).default(""),
  metadata: z.record(z.string().max(100), z.string().max(1000)).default({}),
  status: destinationStatus.default("enabled"),
});

export type DestinationSettings = z.output<typeof commonSettings> & {
  kind: string;
  secret: string;
};

export interface DestinationDocument extends Configured<DestinationSettings> {
  statusSince: number;
  /** Set when Hookledger, and not a person, disabled the destination. */
  disabledReason: string | null;
}

export type Destination = Resource<DestinationDocument>;

/** Whether its deliveries wait. An ordered backlog would lose its order as dead letters. */
export function isHeld({ status, ordering }: DestinationSettings): boolean {
  return status === "paused" || (status === "disabled" && ordering.mode !== "none");
}
