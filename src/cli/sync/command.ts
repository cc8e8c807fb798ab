import { type Command, InvalidArgumentError, Option } from "commander";
import { conflict } from "../../model/errors.js";
import type { DifferenceKind, SyncJob, SyncObject } from "../../model/records/sync.js";
import { didYouMean, quoted } from "../../model/text.js";
import type { ApiClient } from "../api-client.js";
import { addCommand, path, wrongUsage } from "../commands/frame.js";
import { readJob } from "../commands/parts/job-progress.js";
import type { SendFlags } from "./sync.js";

const OBJECTS: SyncObject[] = ["subscription", "customer", "invoice", "product", "price"];
const PLURALS = OBJECTS.map((object) => `${object}s`);

type Columns = [column: string, field: string | null][];

interface SyncFlags extends SendFlags {
  source: string;
  against?: string;
  destination?: string;
  send?: boolean;
  account?: string;
  column?: Columns;
  ignore?: Columns;
  dateOrder?: "dmy" | "mdy";
  timeZone?: string;
}

function addColumn(text: string, before: Columns = []): Columns {
  const [, column, field] = /^(.+)=(.+)$/.exec(text) ?? [];
  if (column && field) return [...before, [column, field]];
  throw new InvalidArgumentError('Write the column, "=" and the field, such as plan=price.');
}

function addIgnored(text: string, before: Columns = []): Columns {
  return [...before, ...text.split(",").map((column): Columns[number] => [column.trim(), null])];
}

function wholeNumber(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number, such as 10000.");
}

function sendOptions(): Option[] {
  return [
    new Option("-y, --yes", "do not ask for confirmation"),
    new Option("--force", "send although unusually much differs"),
    new Option(
      "--read-budget <reads>",
      "the most reads by the source's syncs in 30 days",
    ).argParser(wholeNumber),
    new Option("--detach", "print the job's id, and do not wait for it"),
  ];
}

function checkUsage(command: Command, flags: SyncFlags): void {
  // An unset shell variable must not turn a repair into an import of everything.
  if (flags.against === "") wrongUsage(command, "--against is empty. Give a file.");
  if (!flags.send) return;
  if (flags.destination === undefined) wrongUsage(command, "--send needs --destination.");
  if (flags.yes) return;
  if (flags.detach) wrongUsage(command, "with --detach, nobody is asked. Add --yes.");
  if (flags.against === "-")
    wrongUsage(command, "standard input holds the rows, so it cannot answer. Add --yes.");
}

export function addSyncCommand(program: Command): void {
  addCommand<SyncFlags>(program, {
    usage: "sync <objects>",
    description: `compare Stripe's ${PLURALS.slice(0, -1).join(", ")} or prices with your database's, and repair them`,
    options: [
      new Option("--against <file>", "your export: CSV, JSON or JSON Lines; - for standard input"),
      new Option("--destination <name>", "the handler to repair through"),
      new Option("--send", "send it an event for each difference, or with no file, each object"),
      new Option("--source <name>", "the source whose key to read with").default("stripe"),
      new Option("--account <id>", "a connected account"),
      new Option("--column <name=field>", "what a column holds; repeatable").argParser(addColumn),
      new Option("--ignore <columns>", "columns to leave out, with commas").argParser(addIgnored),
      new Option("--date-order <order>", "how to read 01/02/2026").choices(["dmy", "mdy"]),
      new Option("--time-zone <zone>", "of the times that state none; otherwise UTC"),
      ...sendOptions(),
    ],
    examples: [
      "sync subscriptions --against app.csv",
      "sync subscriptions --against app.csv --destination app --send",
      "sync customers --destination app --send",
    ],
    async run(run) {
      const { flags, command } = run;
      const [word = ""] = run.args;
      const object = OBJECTS.find((one) => word === one || word === `${one}s`);
      if (object === undefined) {
        const advice = didYouMean(word, PLURALS) || ` Give one of: ${PLURALS.join(", ")}.`;
        wrongUsage(command, `cannot sync ${quoted(word)}.${advice}`);
      }
      checkUsage(command, flags);
      const { source, destination, account, dateOrder, timeZone, force, readBudget } = flags;
      const columns = Object.fromEntries([...(flags.column ?? []), ...(flags.ignore ?? [])]);
      const request = { object, destination, account, columns, dateOrder, timeZone };
      const { sync } = await import("./sync.js");
      await sync(run, {
        source,
        file: flags.against,
        request: { ...request, ...(force && { force }), ...(readBudget && { readBudget }) },
        wantsSend: flags.send === true,
      });
    },
  });
}

async function readSync(api: ApiClient, id: string | undefined): Promise<SyncJob> {
  const job = await readJob(api, id);
  if (job.action === "sync") return job as SyncJob;
  throw conflict("not_a_sync", `${job.id} is a ${job.action} job, not a sync.`);
}

/** The subcommands of `jobs` that only a sync has. */
export function addSyncJobCommands(jobs: Command): void {
  const kinds: DifferenceKind[] = ["differing", "missingInApp", "unknownToStripe"];
  addCommand<{ kind?: DifferenceKind; delete?: boolean; json?: boolean }>(jobs, {
    usage: "differences <id>",
    description: "print the differences that a sync found",
    options: [
      new Option("--kind <kind>", "only these").choices(kinds),
      new Option("--delete", "delete them now, rather than after a day").conflicts("kind"),
    ],
    examples: ["jobs differences job_…", "jobs differences job_… --delete"],
    async run({ api, args: [id = ""], flags, show }) {
      if (flags.delete) {
        const target = path`/jobs/${id}/differences`;
        const deleted = await api.json<{ deleted: true }>("DELETE", target, { has: "deleted" });
        return show(deleted, () => [`Deleted the differences of ${id}.`]);
      }
      const { printDifferences, printJobAsJson } = await import("./report.js");
      if (flags.json) return printJobAsJson(api, await readSync(api, id), flags.kind);
      return printDifferences(api, id, flags.kind);
    },
  });
  addCommand<SendFlags>(jobs, {
    usage: "send <id>",
    description: "send what a sync found, or the rest of a send that stopped",
    options: sendOptions(),
    examples: ["jobs send job_…", "jobs send job_… --read-budget 10000"],
    async run(run) {
      const { send } = await import("./sync.js");
      await send(run, await readSync(run.api, run.args[0]));
    },
  });
}
