import type { Command, Option } from "commander";
import { didYouMean, quoted } from "../../model/text.js";
import { DataFolder, DEFAULT_DATA } from "../../setup/data-folder.js";
import type { ApiClient } from "../api-client.js";
import { type Lines, print, printJson } from "../output.js";
import { flag } from "../serve-command.js";

// This folder is loaded on every run. To keep startup fast, its files import heavy modules only as
// types, or inside an action.

/** What an action is given. */
export interface Run<Flags> {
  api: ApiClient;
  args: string[];
  flags: Flags;
  command: Command;
  /** Prints the API's response with --json, and otherwise the lines. */
  show(response: unknown, lines: () => Lines): void;
}

/** For an action that can do without a gateway. */
export type LocalRun<Flags> = Omit<Run<Flags>, "api"> & { connect(): Promise<ApiClient> };

export interface ClientCommand<Flags, Given = Run<Flags>> {
  /** The name and its arguments, such as `get <id>`. */
  usage: string;
  description: string;
  aliases?: string[];
  options?: Option[];
  /** The command has a `--url` of its own, so the gateway's is `--gateway`. */
  ownsUrl?: boolean;
  /** Without the leading `hookledger`. */
  examples: string[];
  run(run: Given): Promise<void>;
}

interface CommonFlags {
  url?: string | undefined;
  gateway?: string;
  data: string;
  json?: boolean;
}

/** Encodes each value as one segment of an API path. */
export function path(parts: TemplateStringsArray, ...values: (string | undefined)[]): string {
  return String.raw(parts, ...values.map((value = "") => encodeURIComponent(value)));
}

/** Exits with 2. */
export function wrongUsage(command: Command, message: string): never {
  return command.error(`error: ${message}`);
}

function addExamples(command: Command, examples: string[]): void {
  const lines = examples.map((example) => `  hookledger ${example}`);
  command.addHelpText("after", ["", "Examples:", ...lines].join("\n"));
}

export function addGroup(
  program: Command,
  name: string,
  { description, examples }: { description: string; examples: string[] },
): Command {
  const group = program.command(name).description(description);
  addExamples(group, examples);
  // A misspelt subcommand would otherwise be reported as a surplus argument of `list`.
  return group.hook("preSubcommand", (_group, chosen) => {
    const [word] = group.args;
    if (word === undefined || word.startsWith("-")) return;
    if (word === chosen.name() || chosen.aliases().includes(word)) return;
    const names = group.commands.map((command) => command.name());
    const advice = didYouMean(word, names) || ` The commands are: ${names.join(", ")}.`;
    wrongUsage(group, `unknown command ${quoted(word)}.${advice}`);
  });
}

async function connect({ url, data }: CommonFlags): Promise<ApiClient> {
  const { findConnection } = await import("../connection.js");
  const { ApiClient } = await import("../api-client.js");
  const key = process.env.HOOKLEDGER_API_KEY;
  return new ApiClient(await findConnection({ url, key }, new DataFolder(data)));
}

/** Adds a command that talks to a gateway. One named `list` is its group's default. */
export function addCommand<Flags>(parent: Command, spec: ClientCommand<Flags>): void {
  addLocalCommand<Flags>(parent, {
    ...spec,
    run: async (run) => spec.run({ ...run, api: await run.connect() }),
  });
}

export function addLocalCommand<Flags>(
  parent: Command,
  spec: ClientCommand<Flags, LocalRun<Flags>>,
): void {
  const command = parent
    .command(spec.usage, { isDefault: spec.usage === "list" })
    .description(spec.description)
    .aliases(spec.aliases ?? []);
  for (const option of spec.options ?? []) command.addOption(option);
  const address = spec.ownsUrl ? "gateway" : "url";
  const where = "the gateway; otherwise the one that uses the data folder";
  command
    .optionsGroup("Common options:")
    .addOption(flag(`--${address} <url>`, where).env("HOOKLEDGER_URL"))
    .addOption(flag("--data <folder>", "where to find its URL and key").default(DEFAULT_DATA))
    .option("--json", "print the API's JSON");
  addExamples(command, spec.examples);

  command.action(async () => {
    const { args } = command;
    // An unset shell variable must not turn `/sources/NAME` into `/sources/`.
    if (args.includes("")) wrongUsage(command, "an argument is empty. Give a name or an id.");
    const flags = command.opts<Flags & CommonFlags>();
    function show(response: unknown, lines: () => Lines): void {
      if (flags.json) printJson(response);
      else print(lines());
    }
    const gateway = { ...flags, url: flags[address] };
    await spec.run({ connect: () => connect(gateway), args, flags, command, show });
  });
}
