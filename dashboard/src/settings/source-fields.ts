import { PROVIDERS } from "./providers.js";
import { type FieldSpec, MODES, type Section, type Values } from "./spec.js";

const isStripe = ({ provider }: Values): boolean => provider === "stripe";
const reconciles = (values: Values): boolean =>
  isStripe(values) && Boolean(values["reconcile.apiKey"]);

const SECRETS: FieldSpec = {
  path: "secrets",
  label: "Signing secret",
  kind: "secrets",
  hint: "From the provider. Leave it empty to generate one.",
  when: ({ provider }) => provider !== "none",
};

const HMAC: FieldSpec[] = [
  { path: "hmac.header", label: "Signature header", placeholder: "x-signature" },
  {
    path: "hmac.algorithm",
    label: "Algorithm",
    options: { sha256: "SHA-256", sha512: "SHA-512", sha1: "SHA-1" },
  },
  {
    path: "hmac.encoding",
    label: "Encoding",
    options: { hex: "Hex", base64: "Base64", base64url: "Base64url" },
  },
  { path: "hmac.prefix", label: "Prefix", hint: "Before the signature, as in sha256=" },
  { path: "hmac.timestampHeader", label: "Timestamp header" },
  {
    path: "hmac.timestampFormat",
    label: "Timestamp format",
    options: { seconds: "Seconds", milliseconds: "Milliseconds", rfc3339: "RFC 3339" },
  },
  { path: "hmac.signed", label: "What is signed", hint: "Such as {timestamp}.{body}" },
  {
    path: "hmac.id",
    label: "Path of the event's id",
    hint: "Such as body.id or headers.x-event-id",
  },
  { path: "hmac.type", label: "Path of its type", placeholder: "body.type" },
  { path: "hmac.objectId", label: "Path of its object's id" },
  { path: "hmac.customerId", label: "Path of its customer's id" },
  { path: "hmac.occurredAt", label: "Path of its time" },
];

/** A saved source's secret is rolled on its own page. */
export function sourceSections(isNew: boolean): Section[] {
  return [
    {
      title: "Source",
      fields: [
        { path: "provider", label: "Provider", initial: "stripe", options: PROVIDERS },
        ...(isNew ? [SECRETS] : []),
        {
          path: "ingestToken",
          label: "Ingest token",
          kind: "secret",
          empty: null,
          hint: "If set, senders must also send it as a bearer token. Stripe cannot.",
        },
        { path: "description", label: "Description" },
      ],
    },
    {
      title: "Signature",
      fields: HMAC.map((field) => ({ ...field, when: ({ provider }) => provider === "hmac" })),
    },
    {
      title: "Reconciliation",
      fields: [
        {
          path: "reconcile.apiKey",
          label: "Stripe API key",
          kind: "secret",
          hint: "A restricted key that may read events. Empty turns reconciliation off.",
          when: isStripe,
        },
        {
          path: "reconcile.endpointId",
          label: "Endpoint at Stripe",
          placeholder: "we_…",
          when: reconciles,
        },
        { path: "reconcile.every", label: "Scan every", placeholder: "10m", when: reconciles },
        {
          path: "reconcile.grace",
          label: "Grace for late webhooks",
          placeholder: "2m",
          when: reconciles,
        },
        {
          path: "reconcile.types",
          label: "Types",
          kind: "list",
          hint: "With commas between. Optional.",
          when: reconciles,
        },
        {
          path: "reconcile.accounts",
          label: "Connected accounts",
          kind: "list",
          placeholder: "acct_…",
          when: reconciles,
        },
        {
          path: "reconcile.readBudget",
          label: "Reads a month",
          kind: "number",
          placeholder: "8000",
          when: reconciles,
        },
        {
          path: "reconcile.apiBase",
          label: "API base",
          placeholder: "https://api.stripe.com",
          when: reconciles,
        },
      ],
    },
    {
      title: "Guards",
      isFolded: true,
      fields: [
        { path: "mode", label: "Deliver", initial: "any", options: MODES },
        { path: "tolerance", label: "Clock tolerance", placeholder: "5m" },
        { path: "maxBody", label: "Largest body", placeholder: "10MiB" },
        {
          path: "allowIps",
          label: "Allowed addresses",
          kind: "list",
          hint: 'CIDRs, or "stripe". Empty allows any.',
        },
        {
          path: "expectEvery",
          label: "Expect an event every",
          hint: "Such as 6h. A longer silence is an incident.",
        },
        {
          path: "duplicateObjects.types",
          label: "Deliver once for each object",
          kind: "list",
          hint: "Types for which two ids can be one occurrence.",
        },
        {
          path: "duplicateObjects.window",
          label: "Within",
          placeholder: "1h",
          when: (values) => values["duplicateObjects.types"],
        },
        {
          path: "publish",
          label: "Allow publishing",
          kind: "check",
          hint: "A write key may add events of its own.",
          when: isStripe,
        },
      ],
    },
  ];
}
