import { type Command, Option } from "commander";
import type { Change } from "../../admin/configuration/editing.js";
import { HookledgerError, invalid } from "../../model/errors.js";
import type { ConfigFile } from "../config/file.js";
import type { Lines } from "../output.js";
import { addCommand, wrongUsage } from "./frame.js";

interface ApplyFlags {
  file?: string;
  config?: string;
  dryRun?: boolean;
  prune?: boolean;
}

interface Applied {
  changes: Change[];
  dryRun: boolean;
}

const DEFAULT_FILE = "hookledger.yaml";

const VERBS = {
  create: { done: "Created", planned: "Would create" },
  update: { done: "Changed", planned: "Would change" },
  delete: { done: "Deleted", planned: "Would delete" },
};

function located(error: unknown, file: ConfigFile): unknown {
  if (!(error instanceof HookledgerError) || error.param === undefined) return error;
  const { status, code, message, param } = error;
  return new HookledgerError(status, code, `${file.locate(param)}: ${message}`, param);
}

function gotNewSecret({ kind, name, action }: Change, file: ConfigFile): boolean {
  const given = file[`${kind}s`][name] ?? {};
  if (action !== "create" || given.signWith === "source") return false;
  return (given.secret ?? given.secrets) === undefined;
}

function report({ changes, dryRun }: Applied, file: ConfigFile): Lines {
  const lines = changes.flatMap(({ kind, name, action, fields }) => {
    if (action === "none") return [];
    const verb = VERBS[action][dryRun ? "planned" : "done"];
    return `${verb} the ${kind} "${name}"${fields.length > 0 ? `: ${fields.join(", ")}` : ""}.`;
  });
  if (lines.length === 0) return [`Nothing to change: the gateway already matches ${file.path}.`];
  const unchanged = changes.length - lines.length;
  if (unchanged > 0) lines.push(`${unchanged} unchanged.`);
  if (dryRun) return [...lines, "This was a dry run: nothing was applied."];
  const commands = changes
    .filter((change) => gotNewSecret(change, file))
    .map(({ kind, name }) => `  hookledger ${kind}s secret ${name}`);
  if (commands.length > 0) lines.push("", "To see the secrets that were generated:", ...commands);
  return lines;
}

export function addApplyCommand(program: Command): void {
  addCommand<ApplyFlags>(program, {
    usage: "apply [file]",
    description: "make sources and destinations match a config file: all of it, or none",
    options: [
      new Option("-f, --file <file>", `the config file (default: ${DEFAULT_FILE})`),
      new Option("--config <file>", "the same as --file"),
      new Option("--dry-run", "say what would change, and change nothing"),
      new Option("--prune", "also delete what the file does not list"),
    ],
    examples: ["apply --dry-run", "apply production.yaml --prune"],
    async run({ api, args, flags, command, show }) {
      const paths = [...args, flags.file, flags.config].filter((path) => path !== undefined);
      if (paths.length > 1) wrongUsage(command, "give one config file.");
      const { readConfigFile } = await import("../config/file.js");
      const file = readConfigFile(paths[0] ?? DEFAULT_FILE, process.env);
      const { sources, destinations } = file;
      const { dryRun, prune } = flags;
      if (prune && Object.keys({ ...sources, ...destinations }).length === 0) {
        throw invalid(
          `${file.path} lists no sources or destinations, so --prune would delete them all. Check the file, or delete them by name.`,
        );
      }
      const body = { sources, destinations, dryRun, prune };
      const applied = await api
        .json<Applied>("POST", "/apply", { body, has: "changes", slow: true })
        .catch((error) => {
          throw located(error, file);
        });
      show(applied, () => report(applied, file));
    },
  });
}
