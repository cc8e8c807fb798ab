import { type Command, Option } from "commander";
import type { z } from "zod";
import type { destinationView } from "../../admin/destinations.js";
import type { AttemptRecord } from "../../model/delivery.js";
import { progress } from "../output.js";
import { advice, outcome } from "./attempts.js";
import { addEditing, addSecretCommands, type Editable } from "./configured.js";
import { addCommand, addGroup, wrongUsage } from "./frame.js";
import { addList } from "./listing.js";
import { addDelete, addGet, pathOf } from "./records.js";
import { names, repeated, secretFrom, wholeNumber } from "./settings-input.js";

type DestinationView = z.infer<typeof destinationView>;

interface DestinationFlags {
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
  description?: string;
}

function headerFrom(command: Command, line: string): [string, string] {
  const [, name, value = ""] = /^([^:\s]+):(.*)$/s.exec(line) ?? [];
  if (name === undefined) wrongUsage(command, '--header takes "Name: value".');
  return [name, value];
}

function retryFrom(words: string[]): object {
  const [first = ""] = words;
  return words.length === 1 && /^\D/.test(first) ? { preset: first } : { delays: words };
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
    new Option("--secret <secret>", "its signing secret; - reads stdin"),
    new Option("--sign-with <whose>", "own or source"),
    new Option("--header <line>", '"Name: value" to send; repeatable').argParser(repeated),
    new Option("--timeout <duration>", "how long to wait for an answer"),
    new Option("--retry <schedule>", "live, sandbox, auto, or delays: 1s,5m").argParser(names),
    new Option("--concurrency <count>", "most attempts at once").argParser(wholeNumber),
    new Option("--description <text>", "a note for people"),
  ],
  async fields(flags, command) {
    const { to, header, retry, sources, eventTypes, payload, signWith } = flags;
    const { timeout, concurrency, description } = flags;
    return {
      url: to && (await import("../../model/url.js")).withScheme(to),
      secret: await secretFrom(command, flags.secret),
      headers: header && Object.fromEntries(header.map((line) => headerFrom(command, line))),
      retry: retry && retryFrom(retry),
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
      URL: (destination) => destination.url?.replace(/\?.*/, "?…"),
    },
    below: (destination) => [destination.disabledReason],
  });
  addGet(group, DESTINATION);
  addEditing(group, DESTINATION);
  addDelete(group, DESTINATION, "delete a destination, and discard what waits for it");
  addStatusCommands(group);
  addPing(group);
  addSecretCommands(group, DESTINATION);
}
