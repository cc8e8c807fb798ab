import { z } from "zod";
import { labelled } from "../../model/settings/describe.js";
import { secret } from "../../model/settings/secret.js";
import { httpUrl } from "../../model/settings/url.js";
import { duration, fields, typePatterns } from "../../model/settings/validation.js";
import { SDK_VERSION, WHOLE_VERSION } from "./release-trains.js";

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
  apiKey: labelled(stripeApiKey, {
    title: "Stripe API key",
    writeOnly: true,
    help: "A restricted key that may read events. Empty turns reconciliation off.",
  }),
  endpointId: labelled(
    z
      .string()
      .trim()
      .regex(/^(we|ed)_\w{1,200}$/, 'Give the id of the endpoint at Stripe: "we_…" or "ed_…".')
      .nullish(),
    { title: "Endpoint at Stripe", placeholder: "we_…" },
  ),
  every: labelled(duration("100ms", "7d").default("10m"), { title: "Scan every" }),
  grace: labelled(duration("0s", "7d").default("2m"), { title: "Grace for late webhooks" }),
  types: labelled(typePatterns.default([]), {
    title: "Types",
    help: "With commas between. Optional.",
  }),
  accounts: labelled(
    z
      .array(
        z
          .string()
          .trim()
          .regex(/^acct_\w{1,200}$/, 'An account\'s id starts with "acct_".'),
      )
      .max(10_000)
      .default([]),
    { title: "Connected accounts", placeholder: "acct_…" },
  ),
  readBudget: labelled(z.int().min(1).default(8000), { title: "Reads a month" }),
  apiBase: labelled(stripeApiBase.default(STRIPE_API), { title: "API base" }),
});
export type ReconcileSettings = z.output<typeof reconcileSettings>;

const endpointEvent = typePatterns.element.refine(
  (type) => type === "*" || !(type.includes("*") || isThinType(type)),
  'Give whole snapshot types, such as "invoice.paid", or "*" alone.',
);

export const stripeApiVersion = z
  .string()
  .trim()
  .max(100)
  .regex(WHOLE_VERSION, `Give a whole version, such as "${SDK_VERSION}" or "2024-06-20".`);

export const connectRequest = fields({
  url: httpUrl
    .regex(/^https:/i, 'Give the public https URL, such as "https://hooks.example.com".')
    .describe("Where Stripe sends. With no path, the source's ingest path is added"),
  apiKey: stripeApiKey.optional().describe("Otherwise the source's own"),
  apiBase: stripeApiBase.optional(),
  events: z.array(endpointEvent).min(1, "Name at least one event type.").max(1000).optional(),
  connect: z.boolean().default(false).describe("Take the connected accounts' events"),
  apiVersion: stripeApiVersion
    .optional()
    .describe("Of its events; otherwise the account's default"),
});
export type ConnectRequest = z.output<typeof connectRequest>;

export const connection = z.object({
  created: z.boolean(),
  endpointId: z.string(),
  url: z.string(),
  events: z.array(z.string()),
  apiVersion: z.string().nullable().describe("Null if it follows the account's default"),
  warnings: z.array(z.string()),
});
export type StripeConnection = z.infer<typeof connection>;
