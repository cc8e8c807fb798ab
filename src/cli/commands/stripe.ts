import { type Command, Option } from "commander";
import type { StripeConnection } from "../../providers/stripe/reconcile-settings.js";
import { note } from "../output.js";
import { addCommand, addGroup, path } from "./frame.js";
import { names, secretFrom } from "./parts/settings-input.js";

interface ConnectFlags {
  url: string;
  source: string;
  apiKey?: string;
  apiBase?: string;
  apiVersion?: string;
  events?: string[];
  connect?: boolean;
  json?: boolean;
}

export function addStripeCommands(program: Command): void {
  const example = "stripe connect --url https://hooks.example.com --api-key - < key.txt";
  const group = addGroup(program, "stripe", { description: "set up Stripe", examples: [example] });
  addCommand<ConnectFlags>(group, {
    usage: "connect",
    description: "create the endpoint at Stripe, and store its secret and id",
    ownsUrl: true,
    options: [
      new Option("--url <url>", "the public https URL that Stripe sends to").makeOptionMandatory(),
      new Option("--source <name>", "the source to connect").default("stripe"),
      new Option("--api-key <key>", "a Stripe key, if not the source's own; - reads stdin"),
      new Option("--api-base <url>", "where Stripe's API is"),
      new Option("--api-version <version>", "its events' version (default: the account's)"),
      new Option("--events <types>", "the event types, comma-separated").argParser(names),
      new Option("--connect", "take the events of connected accounts"),
    ],
    examples: [example, "stripe connect --url https://hooks.example.com --events invoice.paid"],
    async run({ api, flags, command, show }) {
      const { url, apiBase, apiVersion, events, connect } = flags;
      const body = {
        url,
        apiBase,
        apiVersion,
        events,
        connect,
        apiKey: await secretFrom(command, flags.apiKey),
      };
      const response = await api.json<StripeConnection>(
        "POST",
        path`/sources/${flags.source}/connect`,
        {
          body,
          has: "endpointId",
        },
      );
      show(response, () => [
        response.created
          ? `Created ${response.endpointId} at Stripe, and stored its secret in the source "${flags.source}".`
          : `Stripe already has the endpoint ${response.endpointId}.`,
        `URL     ${response.url}`,
        `Events  ${response.events.join(", ")}`,
        `Version ${response.apiVersion ?? "the account's default"}`,
      ]);
      for (const warning of flags.json ? [] : response.warnings) note(`warning: ${warning}`);
    },
  });
}
