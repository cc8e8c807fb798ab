import { text } from "node:stream/consumers";
import { type Command, InvalidArgumentError, Option } from "commander";
import { invalid, messageOf } from "../../../model/errors.js";
import { dig, isObject, type JsonObject } from "../../../model/json/values.js";
import { list } from "../../serve-command.js";
import { wrongUsage } from "../frame.js";

// Any of these values may be a secret, so no message here quotes one.

export interface SettingsFlags {
  file?: string;
  set?: string[];
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Comma-separated, and repeatable too. */
export function names(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...list(value)];
}

export function wholeNumber(value: string): number {
  if (/^\d{1,9}$/.test(value)) return Number(value);
  throw new InvalidArgumentError("Give a whole number.");
}

export function headersFrom(
  command: Command,
  lines: string[] | undefined,
): Record<string, string> | undefined {
  const entries = lines?.map((line) => {
    const [, name, value = ""] = /^([^:\s]+):(.*)$/s.exec(line) ?? [];
    if (name === undefined) wrongUsage(command, '--header takes "Name: value".');
    return [name, value];
  });
  return entries && Object.fromEntries(entries);
}

export function settingsOptions(): Option[] {
  return [
    new Option("--set <path=value>", "any field, as JSON or text; repeatable").argParser(repeated),
    new Option("--file <file>", "the fields as a JSON object; - reads stdin"),
  ];
}

async function readStdin(command: Command): Promise<string> {
  if (process.stdin.readableEnded) wrongUsage(command, 'only one value can be "-" (stdin).');
  if (process.stdin.isTTY) process.stderr.write("Reading stdin. End with Enter and Ctrl-D.\n");
  const input = (await text(process.stdin)).trim();
  if (input === "") wrongUsage(command, '"-" reads stdin, which is empty. Pipe the value in.');
  return input;
}

/** `-` stands for stdin, which keeps a secret out of the shell's history and the process list. */
export async function secretFrom<Given extends string | undefined>(
  command: Command,
  given: Given,
): Promise<Given | string> {
  return given === "-" ? readStdin(command) : given;
}

/** A file's text, or stdin's for `-`. */
export async function readInput(command: Command, file: string): Promise<string> {
  if (file === "-") return readStdin(command);
  return (await import("../../config/text.js")).readConfigText(file);
}

type ReadJson = (json: string) => unknown;

/** The parsed object, or else a phrase such as " at position 12" for an error message. */
export function jsonObjectIn(
  json: string,
  read: ReadJson = JSON.parse,
): { fields: JsonObject } | { position: string } {
  try {
    const fields = read(json);
    return isObject(fields) ? { fields } : { position: "" };
  } catch (error) {
    return { position: / at position \d+/.exec(messageOf(error))?.[0] ?? "" };
  }
}

async function readFields(command: Command, file: string, read: ReadJson): Promise<JsonObject> {
  const parsed = jsonObjectIn(await readInput(command, file), read);
  if ("fields" in parsed) return parsed.fields;
  throw invalid(
    `${file === "-" ? "stdin" : file} is not a JSON object${parsed.position}. Give one, or use "hookledger apply" for a YAML config file.`,
  );
}

/** A group of fields of which flags gave some, or undefined if they gave none. */
export function groupOf(fields: JsonObject): JsonObject | undefined {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.length === 0 ? undefined : Object.fromEntries(given);
}

export function jsonOrText(value: string, read: ReadJson): unknown {
  try {
    return read(value);
  } catch {
    return value;
  }
}

function withValue(target: unknown, [key, ...deeper]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  return { ...(isObject(target) && target), [key]: withValue(dig(target, key), deeper, value) };
}

/** The file, then the named flags, then each --set: a later one wins. */
export async function settingsFrom(
  command: Command,
  named: JsonObject,
  read: ReadJson = JSON.parse,
): Promise<JsonObject> {
  const { file, set = [] } = command.opts<SettingsFlags>();
  let settings = file === undefined ? {} : await readFields(command, file, read);
  for (const [field, value] of Object.entries(named)) {
    if (value !== undefined) settings = { ...settings, [field]: value };
  }
  for (const assignment of set) {
    const [, path, value = ""] = /^([^=.]+(?:\.[^=.]+)*)=(.*)$/s.exec(assignment) ?? [];
    if (path === undefined) {
      wrongUsage(command, "--set takes path=value, such as --set retry.preset=sandbox.");
    }
    settings = withValue(settings, path.split("."), jsonOrText(value, read)) as JsonObject;
  }
  return settings;
}
