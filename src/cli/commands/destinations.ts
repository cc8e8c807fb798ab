import { type Command, InvalidArgumentError, Option } from "commander";
import type { z } from "zod";
import type { destinationView } from "../../admin/configuration/destinations.js";
import type { AttemptRecord } from "../../model/records/delivery.js";
import type { LatestStatus } from "../../monitor/latest-status.js";
import { progress } from "../output.js";
import { addCommand, addGroup } from "./frame.js";
import { advice, outcome } from "./parts/attempts.js";
import { addEditing, addSecretCommands, type Editable } from "./parts/editing.js";
import { addList } from "./parts/listing.js";
import { addDelete, addGet, pathOf } from "./parts/records.js";
import { type RuleFlags, ruleOptions, rulesFrom } from "./parts/rule-input.js";
import {
  groupOf,
  headersFrom,
  names,
  repeated,
  secretFrom,
  wholeNumber,
} from "./parts/settings-input.js";

type DestinationView = z.infer<typeof destinationView>;

interface DestinationFlags extends RuleFlags {
  to?: string;
  sources?: string[];
  eventTypes?: string[];
  payload?: string;
  secret?: string;
  signWith?: string;
  header?: string[];
  timeout?: string;
  retry?: string[];
  concurrency?: number;
  fallback?: boolean;
  eventsFrom?: string;
  mode?: string;
  rateLimit?: { count: number; per: string };
  order?: string;
  orderKey?: string;
  hold?: string;
  onStale?: string;
  onFailure?: string;
  latest?: string[];
  readBudget?: number;
  apiVersion?: string;
  breaker?: boolean;
  description?: string;
}

function retryFrom(words: string[]): object {
  const [first = ""] = words;
  return words.length === 1 && /^\D/.test(first) ? { preset: first } : { delays: words };
}

function rateFrom(text: string): DestinationFlags["rateLimit"] {
  const [, count, length, unit] = /^(\d{1,9})\/([\d.]*)([a-z]+)$/.exec(text) ?? [];
  if (count !== undefined) return { count: Number(count), per: `${length || 1}${unit}` };
  throw new InvalidArgumentError("Give a count and a duration, such as 100/s or 500/10m.");
}

function orderingFrom(flags: DestinationFlags): object | undefined {
  const { orderKey: key, hold, onStale, onFailure } = flags;
  // These three flags apply only to key order, so any of them implies that mode.
  const implied = (key ?? hold ?? onStale) === undefined ? undefined : "key";
  return groupOf({ mode: flags.order ?? implied, key, hold, onStale, onFailure });
}

const DESTINATION: Editable<DestinationFlags> = {
  kind: "destination",
  sample: "billing",
  defaults: { sources: ["stripe"] },
  required: { url: "--to, the URL of its handler" },
  options: () => [
    new Option("--to <url>", "the handler's URL"),
    new Option("--sources <names>", "whose events it takes (a new one: stripe)").argParser(names),
    new Option("--event-types <patterns>", "which types; * matches anything").argParser(names),
    new Option("--payload <format>", "snapshot, thin or both"),
    new Option("--events-from <whose>", "all, self, or accounts (Connect)"),
    new Option("--mode <mode>", "any, live or test"),
    new Option("--fallback", "take only what no other destination matched"),
    new Option("--no-fallback", "take whatever matches"),
    ...ruleOptions(),
    new Option("--secret <secret>", "its signing secret; - reads stdin"),
    new Option("--sign-with <whose>", "own or source"),
    new Option("--header <line>", '"Name: value" to send; repeatable').argParser(repeated),
    new Option("--timeout <duration>", "how long to wait for a response"),
    new Option("--retry <schedule>", "live, sandbox, auto, or delays: 1s,5m").argParser(names),
    new Option("--concurrency <count>", "most attempts at once").argParser(wholeNumber),
    new Option("--rate-limit <rate>", "most attempts in any window: 100/s").argParser(rateFrom),
    new Option("--order <mode>", "none, fifo or key"),
    new Option("--order-key <key>", "key order by object, customer, or a path"),
    new Option("--hold <duration>", "key order: how long to wait for earlier events"),
    new Option("--on-stale <action>", "key order: deliver or skip"),
    new Option("--on-failure <action>", "after a dead letter in order: continue or block"),
    new Option("--latest <types>", "send these with their object as it is now").argParser(names),
    new Option("--read-budget <count>", "latest: most fetches in 30 days").argParser(wholeNumber),
    new Option("--api-version <version>", "the API version that its handler expects"),
    new Option("--breaker", "send only trial attempts while the handler keeps failing"),
    new Option("--no-breaker", "keep to each delivery's own schedule"),
    new Option("--description <text>", "a note for people"),
  ],
  async fields(flags, command) {
    const { to, header, retry, sources, eventTypes, payload, signWith } = flags;
    const { timeout, concurrency, description, eventsFrom, mode, fallback } = flags;
    const { rateLimit, breaker } = flags;
    return {
      url: to && (await import("../../model/settings/url.js")).withScheme(to),
      secret: await secretFrom(command, flags.secret),
      headers: headersFrom(command, header),
      retry: retry && retryFrom(retry),
      ordering: orderingFrom(flags),
      latest: groupOf({ types: flags.latest, readBudget: flags.readBudget }),
      apiVersion: flags.apiVersion,
      ...(await rulesFrom(command, flags)),
      ...{ eventsFrom, mode, fallback, rateLimit, breaker },
      ...{ sources, eventTypes, payload, signWith, timeout, concurrency, description },
    };
  },
  examples: {
    create: [
      "destinations create billing --to localhost:4242/webhook --event-types 'invoice.*'",
      "destinations create billing --file billing.json --secret - < secret.txt",
    ],
    update: [
      "destinations update billing --timeout 10s --retry 1s,1m,1h",
      "destinations update billing --order-key customer --rate-limit 100/s",
      "destinations update billing --transform-file billing.jsonata --set filter=null",
      "destinations update billing --set metadata.team=payments --set headers.X-Old=null",
    ],
  },
};

const STATUS_CHANGES = [
  ["pause", "paused", "hold its deliveries until it is resumed"],
  ["resume", "enabled", "send what a pause held, and what follows"],
  ["disable", "disabled", "stop sending to it"],
  ["enable", "enabled", "send to a disabled destination again"],
] as const;

function addStatusCommands(group: Command): void {
  for (const [verb, status, description] of STATUS_CHANGES) {
    addCommand(group, {
      usage: `${verb} <name>`,
      description,
      examples: [`destinations ${verb} billing`],
      async run({ api, args: [name], show }) {
        const saved = await api.json<DestinationView>("PATCH", pathOf(DESTINATION, name), {
          body: { status },
          has: "status",
        });
        show(saved, () => [`The destination "${name}" is ${saved.status}.`]);
      },
    });
  }
}

function addPing(group: Command): void {
  addCommand(group, {
    usage: "ping <name>",
    description: "send one harmless signed event; exits with 1 if it fails",
    examples: ["destinations ping default"],
    async run({ api, args: [name], show }) {
      progress("Waiting for the handler…");
      const target = `${pathOf(DESTINATION, name)}/ping`;
      const attempt = await api
        .json<AttemptRecord>("POST", target, { has: "durationMs", slow: true })
        .finally(() => progress(""));
      const verdict = attempt.error === null ? "succeeded" : "failed";
      show(attempt, () => [
        `The ping to "${name}" ${verdict}: ${outcome(attempt)}, in ${attempt.durationMs}ms.`,
        ...advice(attempt),
      ]);
      if (attempt.error !== null) process.exitCode = 1;
    },
  });
}

function addLatestStatus(group: Command): void {
  addCommand(group, {
    usage: "latest <name>",
    description: "show how many objects it has fetched, and why a fetch failed",
    examples: ["destinations latest billing"],
    async run({ api, args: [name], show }) {
      const target = `${pathOf(DESTINATION, name)}/latest`;
      const status = await api.json<LatestStatus>("GET", target, { has: "readBudget" });
      show(status, () => [
        `${status.readsIn30Days} of ${status.readBudget} fetches used in the last 30 days.`,
        ...(status.error === null ? [] : [`Failing: ${status.error}`]),
      ]);
    },
  });
}

export function addDestinationCommands(program: Command): void {
  const group = addGroup(program, "destinations", {
    description: "manage where events go",
    examples: [
      "destinations",
      "destinations create billing --to localhost:4242/webhook",
      "destinations ping billing",
    ],
  });
  addList<DestinationView>(group, {
    path: "/destinations",
    plural: "destinations",
    description: "list the destinations",
    examples: ["destinations list --json"],
    columns: {
      NAME: (destination) => destination.name,
      STATUS: (destination) => destination.status,
      SOURCES: (destination) => destination.sources,
      "EVENT TYPES": (destination) => destination.eventTypes,
      // A query string often holds a token.
      URL: (destination) => destination.address?.replace(/\?.*/, "?…") ?? destination.kind,
    },
    below: (destination) => [destination.disabledReason, ...(destination.warnings ?? [])],
  });
  addGet(group, DESTINATION);
  addEditing(group, DESTINATION);
  addDelete(group, DESTINATION, "delete a destination, and discard what waits for it");
  addStatusCommands(group);
  addPing(group);
  addLatestStatus(group);
  addSecretCommands(group, DESTINATION);
}
