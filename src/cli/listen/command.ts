import { type Command, Option } from "commander";
import { addCommand } from "../commands/frame.js";

export interface ListenFlags {
  source: string;
  forwardTo?: string;
  forwardConnectTo?: string;
  forwardThinTo?: string;
  forwardThinConnectTo?: string;
  events?: string[];
  thinEvents?: string[];
  headers?: string[];
  live?: boolean;
  fromNow?: boolean;
  skipVerify?: boolean;
  loadFromWebhooksApi?: boolean;
  printSecret?: boolean;
  printJson?: boolean;
  json?: boolean;
  data: string;
}

/** Takes commas, or the flag several times. */
function listFlag(syntax: string, description: string, comma = /,/): Option {
  return new Option(syntax, description).argParser((text, before: string[] = []) => [
    ...before,
    ...text.split(comma).flatMap((item) => item.trim() || []),
  ]);
}

/** Only a comma before another name, so that a header's value may hold one. */
const NEXT_HEADER = /,(?= *[\w-]+:)/;

export function addListenCommand(program: Command): void {
  addCommand<ListenFlags>(program, {
    usage: "listen",
    description: "Forward a source's events to a handler on this machine.",
    options: [
      new Option("--source <name>", "the source to listen to").default("stripe"),
      new Option("-f, --forward-to <url>", "where events go; without it, they are only shown"),
      new Option("-c, --forward-connect-to <url>", "where connected accounts' events go instead"),
      new Option("--forward-thin-to <url>", "where thin events go"),
      new Option("--forward-thin-connect-to <url>", "the same, for connected accounts"),
      listFlag("-e, --events <types>", "only these types, comma-separated; takes *"),
      listFlag("--thin-events <types>", "the same, for thin events"),
      listFlag("-H, --headers <headers>", 'to add, as "Name: value, Other: value"', NEXT_HEADER),
      new Option("--live", "take live events too"),
      new Option("--from-now", "do not catch up on what came since the last run"),
      new Option("--skip-verify", "accept any TLS certificate from the handler"),
      new Option("-a, --load-from-webhooks-api", "use the destinations' paths and event types"),
      new Option("--print-secret", "print the signing secret, and exit"),
      new Option("-j, --print-json", "print each event's body, as one line of JSON"),
    ],
    examples: [
      "listen --forward-to localhost:4242/webhook",
      "listen --events 'invoice.*,charge.refunded' --forward-to localhost:4242/webhook",
      "listen --url https://hooks.example.com --source github --forward-to localhost:3000/github",
      "listen --print-secret",
    ],
    async run(run) {
      const { listen } = await import("./listen.js");
      await listen(run);
    },
  });
}
