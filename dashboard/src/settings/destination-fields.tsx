import { HEADERS } from "./alerting-fields.js";
import { SourcePicker, TypePicker } from "./pickers.js";
import { RulePreview } from "./preview.js";
import { MODES, type Section, type Values } from "./spec.js";

export const SCHEDULES = {
  live: "With backoff, for three days",
  sandbox: "Three, over a few hours",
  auto: "Three days if live, hours if test",
};

export const SIGNERS = {
  own: "A secret of its own",
  source: "The source's secret, for a handler that already has it",
};

const isHttp = ({ kind }: Values): boolean => kind === "http";
const isBus = ({ kind }: Values): boolean => kind === "eventbridge";
const isKeyed = (values: Values): boolean => values["ordering.mode"] === "key";

export const DESTINATION_SECTIONS: Section[] = [
  {
    title: "Endpoint",
    fields: [
      {
        path: "kind",
        label: "Kind",
        initial: "http",
        options: {
          http: "HTTP",
          eventbridge: "Amazon EventBridge",
          handler: "In-process handler (library only)",
        },
      },
      {
        path: "url",
        label: "URL",
        required: true,
        placeholder: "https://example.com/webhook",
        when: isHttp,
      },
      {
        path: "eventbridge.region",
        label: "Region",
        required: true,
        placeholder: "us-east-1",
        when: isBus,
      },
      { path: "eventbridge.bus", label: "Event bus", placeholder: "default", when: isBus },
      { path: "signWith", label: "Sign with", initial: "own", options: SIGNERS },
      { path: "description", label: "Description" },
    ],
  },
  {
    title: "Events",
    fields: [
      { path: "sources", label: "Sources", kind: "list", empty: [], control: SourcePicker },
      { path: "eventTypes", label: "Event types", kind: "list", initial: "*", control: TypePicker },
      { path: "mode", label: "Mode", initial: "any", options: MODES },
      {
        path: "fallback",
        label: "Fallback",
        kind: "check",
        hint: "Takes only what no other destination does.",
      },
    ],
  },
  {
    title: "Filter and transform",
    fields: [
      {
        path: "filter",
        label: "Filter",
        kind: "json",
        placeholder: '{ "path": "body.data.object.amount", "op": "gte", "value": 10000 }',
        hint: "Nest with all, any and not. Operators: eq, ne, gt, gte, lt, lte, in, contains, startsWith, endsWith, exists.",
      },
      {
        path: "transform",
        label: "Transform",
        kind: "code",
        placeholder: '{ "id": id, "amount": data.object.amount }',
        hint: "JSONata over the body. Without one, the same bytes are sent.",
      },
    ],
    footer: (values) => <RulePreview values={values} />,
  },
  {
    title: "Retries, limits and order",
    isFolded: true,
    fields: [
      {
        path: "retry.preset",
        label: "Retries",
        initial: "live",
        options: { ...SCHEDULES, "": "After delays that I list" },
      },
      {
        path: "retry.delays",
        label: "Delays",
        kind: "list",
        empty: [],
        placeholder: "5s, 1m, 1h",
        hint: "Empty means no retries.",
        when: (values) => !values["retry.preset"],
      },
      { path: "timeout", label: "Timeout", placeholder: "30s" },
      { path: "concurrency", label: "Attempts at once", kind: "number", placeholder: "32" },
      { path: "rateLimit.count", label: "Rate limit", kind: "number", placeholder: "None" },
      {
        path: "rateLimit.per",
        label: "Per",
        placeholder: "1s",
        when: (values) => values["rateLimit.count"],
      },
      {
        path: "ordering.mode",
        label: "Order",
        initial: "none",
        options: {
          none: "None",
          key: "The provider's, for each key",
          fifo: "As they arrived, one at a time",
        },
      },
      {
        path: "ordering.key",
        label: "Key",
        placeholder: "object",
        hint: "object, customer or a path.",
        when: isKeyed,
      },
      { path: "ordering.hold", label: "Wait for earlier events", placeholder: "2s", when: isKeyed },
      {
        path: "ordering.onStale",
        label: "A stale update is",
        options: { deliver: "Delivered", skip: "Skipped" },
        when: isKeyed,
      },
      {
        path: "ordering.onFailure",
        label: "A dead letter",
        options: {
          "": "Does as the order's default says",
          continue: "Lets those behind it go",
          block: "Holds up those behind it",
        },
        when: (values) => values["ordering.mode"] !== "none",
      },
      {
        path: "breaker",
        label: "Breaker",
        kind: "check",
        initial: "true",
        hint: "Sends only probes while everything fails.",
      },
    ],
  },
  {
    title: "Stripe",
    isFolded: true,
    fields: [
      {
        path: "payload",
        label: "Payload",
        initial: "snapshot",
        options: { snapshot: "Snapshot events", thin: "Thin events", both: "Both" },
      },
      {
        path: "eventsFrom",
        label: "Events from",
        initial: "all",
        options: { all: "Every account", self: "My account", accounts: "Connected accounts" },
      },
      {
        path: "apiVersion",
        label: "Expected API version",
        hint: "A mismatch is shown, never converted.",
      },
      {
        path: "deriveThin",
        label: "Make thin twins of snapshots",
        kind: "check",
        when: ({ payload }) => payload !== "snapshot",
      },
    ],
  },
  {
    title: "Headers and metadata",
    isFolded: true,
    fields: [
      HEADERS,
      { path: "metadata", label: "Metadata", kind: "json", placeholder: '{ "team": "billing" }' },
    ],
  },
];
