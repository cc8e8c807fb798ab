import { type FileHandle, open, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { type Command, Option } from "commander";
import { HookledgerError, hasCode, invalid, messageOf } from "../../model/errors.js";
import { nounFor, printable } from "../../model/text.js";
import { note, progress } from "../output.js";
import { addCommand } from "./frame.js";
import { eventFilters } from "./parts/history-filters.js";
import { queryOf } from "./parts/listing.js";

function cannotWrite(target: string, error: unknown): HookledgerError {
  if (error instanceof HookledgerError) return error;
  if (hasCode(error, "EEXIST")) return invalid(`${target} already exists. Choose a new file.`);
  return invalid(`Cannot write to ${target}: ${messageOf(error)}`);
}

async function toStdout(text: AsyncIterable<string>): Promise<void> {
  async function* escaped(): AsyncGenerator<string> {
    for await (const piece of text) yield piece.replace(/[^\n]+/g, printable);
  }
  try {
    await pipeline(process.stdout.isTTY ? escaped() : text, process.stdout, { end: false });
  } catch (error) {
    if (!hasCode(error, "EPIPE")) throw cannotWrite("stdout", error);
  }
}

/** A file that is cut short is removed, since it would pass for the whole export. */
async function toFile(text: AsyncIterable<string>, name: string): Promise<void> {
  let events = 0;
  async function* counted(): AsyncGenerator<string> {
    for await (const piece of text) {
      events += piece.split("\n").length - 1;
      progress(`Exported ${events}…`);
      yield piece;
    }
  }
  let file: FileHandle | undefined;
  try {
    file = await open(name, "wx", 0o600);
    await pipeline(counted(), file.createWriteStream());
  } catch (error) {
    if (file !== undefined) await rm(name, { force: true });
    throw cannotWrite(name, error);
  } finally {
    progress("");
  }
  note(`Exported ${events} ${nounFor(events, "event")} to ${name}.`);
}

/** The mark ends a line, and inside a body its quotes would be escaped. A piece may end in the middle of it. */
const DAMAGED = '"damaged":true}\n';

async function* noteDamage(text: AsyncIterable<string>): AsyncGenerator<string> {
  let damaged = 0;
  let tail = "";
  for await (const piece of text) {
    damaged += (tail + piece).split(DAMAGED).length - 1;
    tail = (tail + piece).slice(1 - DAMAGED.length);
    yield piece;
  }
  if (damaged === 0) return;
  note(
    `Warning: ${damaged} of the bodies ${damaged === 1 ? "is" : "are"} damaged in the store, and left out. Such a line has "damaged": true.`,
  );
}

export function addExportCommand(group: Command): void {
  const filters = eventFilters();
  addCommand<{ output?: string }>(group, {
    usage: "export",
    description: "write events with their bodies as JSON Lines, oldest first",
    options: [
      ...Object.values(filters),
      new Option("-o, --output <file>", "a new file to write to, rather than stdout"),
    ],
    examples: ["events export --since 7d -o week.jsonl", "events export --customer cus_… | gzip"],
    run({ api, flags: { output = "-" }, command }) {
      const text = noteDamage(api.jsonLines("/events/export", queryOf(filters, command)));
      return output === "-" ? toStdout(text) : toFile(text, output);
    },
  });
}
