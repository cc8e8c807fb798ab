import { z } from "zod";
import { labelled } from "./describe.js";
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

const headerRecord = z.record(headerName, headerValue).refine((given) => {
  const names = Object.keys(given);
  return new Set(names.map((text) => text.toLowerCase())).size === names.length;
}, "Two names differ only in case, so they are one header. Keep one spelling.");

export const customHeaders = labelled(headerRecord, {
  title: "Headers",
  placeholder: '{ "authorization": "Bearer …" }',
  help: 'The values are secrets. "[hidden]" keeps one.',
  whenEmpty: {},
});

export const description = labelled(z.string().max(1000).default(""), { title: "Description" });

const retry = fields({
  preset: labelled(z.enum(["live", "sandbox", "auto"]).optional(), {
    title: "Retries",
    labels: {
      live: "With backoff, for three days",
      sandbox: "Three, over a few hours",
      auto: "Three days if live, hours if test",
      "": "After delays that I list",
    },
  }),
  delays: labelled(z.array(duration("0s", "30d")).max(1000).optional(), {
    title: "Delays",
    placeholder: "5s, 1m, 1h",
    help: "Empty means no retries.",
    onlyWhen: { setting: "preset", isOneOf: [""] },
    whenEmpty: [],
  }),
}).refine(
  (given) => (given.preset === undefined) !== (given.delays === undefined),
  'Give either "preset" or "delays".',
);
export type RetrySettings = z.output<typeof retry>;

export const mode = labelled(z.enum(["any", "live", "test"]), {
  labels: { any: "Live and test events", live: "Only live events", test: "Only test events" },
});
export type Mode = z.infer<typeof mode>;

const destinationStatus = z.enum(["enabled", "paused", "disabled"]);

/** The settings of every kind of destination. `destinations/settings.ts` adds each kind's own. */
export const commonSettings = fields({
  sources: labelled(z.array(name).min(1, 'Name at least one source, such as "stripe".').max(100), {
    title: "Sources",
    whenEmpty: [],
  }),
  eventTypes: labelled(
    typePatterns.min(1, 'Name at least one event type, or "*".').default(["*"]),
    { title: "Event types" },
  ),
  filter: labelled(filter.nullish(), {
    title: "Filter",
    placeholder: '{ "path": "body.data.object.amount", "op": "gte", "value": 10000 }',
    help: "Nest with all, any and not. Operators: eq, ne, gt, gte, lt, lte, in, contains, startsWith, endsWith, exists.",
  }),
  fallback: labelled(z.boolean().default(false), {
    title: "Fallback",
    help: "Takes only what no other destination does.",
  }),
  eventsFrom: labelled(z.enum(["all", "self", "accounts"]).default("all"), {
    title: "Events from",
    labels: { all: "Every account", self: "My account", accounts: "Connected accounts" },
  }),
  mode: labelled(mode.default("any"), { title: "Mode" }),
  payload: labelled(z.enum(["snapshot", "thin", "both"]).default("snapshot"), {
    title: "Payload",
    labels: { snapshot: "Snapshot events", thin: "Thin events", both: "Both" },
  }),
  deriveThin: labelled(z.boolean().default(false), {
    title: "Make thin twins of snapshots",
    onlyWhen: { setting: "payload", isOneOf: ["thin", "both"] },
  }),
  apiVersion: labelled(z.string().trim().min(1).max(100).nullable().default(null), {
    title: "Expected API version",
    help: "Made-up events and fetched objects carry it. Other events are never converted.",
  }),
  latest: fields({
    types: labelled(typePatterns.min(1, "Name at least one event type."), {
      title: "Send the object as it is now for",
      placeholder: "customer.subscription.*",
      help: "Types whose object is fetched just before each attempt, with the source's API key.",
    }),
    readBudget: labelled(z.int().min(1).default(1500), { title: "Fetches in 30 days" }),
  }).nullish(),
  transform: labelled(z.string().trim().min(1).max(20_000).nullish(), {
    title: "Transform",
    multiline: true,
    placeholder: '{ "id": id, "amount": data.object.amount }',
    help: "JSONata over the body. Without one, the same bytes are sent.",
  }),
  secret: secret.optional(),
  signWith: labelled(z.enum(["own", "source"]).default("own"), {
    title: "Sign with",
    labels: {
      own: "A secret of its own",
      source: "The source's secret, for a handler that already has it",
    },
  }),
  headers: customHeaders.default({}),
  timeout: labelled(duration("1ms", "15m").default("30s"), { title: "Timeout" }),
  retry: retry.default({ preset: "live" }),
  concurrency: labelled(z.int().min(1).max(1024).default(32), { title: "Attempts at once" }),
  rateLimit: fields({
    count: labelled(z.int().min(1).max(1_000_000), { title: "Rate limit", placeholder: "None" }),
    per: labelled(duration("10ms", "1d").default("1s"), { title: "Per" }),
  }).nullish(),
  ordering: ordering.default({ mode: "none" }),
  breaker: labelled(z.boolean().default(true), {
    title: "Breaker",
    help: "Sends only trial attempts while everything fails.",
  }),
  label: z.string().max(250).default("").describe("A name for people; `name` in Stripe's v2 API"),
  description,
  metadata: labelled(z.record(z.string().max(100), z.string().max(1000)).default({}), {
    title: "Metadata",
    placeholder: '{ "team": "billing" }',
  }),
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

/** Whether its deliveries wait. Ordered ones wait even while it is disabled, since dead letters have no order. */
export function isHeld({ status, ordering }: DestinationSettings): boolean {
  return status === "paused" || (status === "disabled" && ordering.mode !== "none");
}
