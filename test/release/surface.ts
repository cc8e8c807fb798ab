/** The names that users' programs depend on, one to a line. */
import { readdirSync, readFileSync } from "node:fs";
import { Command } from "commander";
import { addClientCommands } from "../../src/cli/commands/all.js";
import { addServeCommand } from "../../src/cli/serve-command.js";
import { destinationSettings } from "../../src/destinations/settings.js";
import * as libraryOptions from "../../src/library/options.js";
import { channelSettings } from "../../src/model/settings/alert-channel.js";
import { monitorSettings } from "../../src/model/settings/monitor.js";
import { sourceSettings } from "../../src/providers/source.js";
import { allOperations, fieldsOf, jsonSchema, type Schema } from "../support/routes.js";

export const SURFACE_FILE = new URL("surface.txt", import.meta.url);

const ROOT = new URL("../../", import.meta.url);
const read = (path: string): string => readFileSync(new URL(path, ROOT), "utf8");
const found = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, one]) => one);

function choicesOf(schema: Schema): unknown[] {
  const inner = [schema.anyOf, schema.items].flat().filter(Boolean);
  return [schema.enum ?? schema.const ?? [], ...inner.map(choicesOf)].flat();
}

/** Each field by its path, and each value that a field of fixed choices takes. */
function fieldLines(prefix: string, schema: Schema | undefined): string[] {
  return fieldsOf(schema).flatMap(([name, inner]) => [
    `${prefix}${name}`,
    ...choicesOf(inner).map((choice) => `${prefix}${name}=${choice}`),
    ...fieldLines(`${prefix}${name}.`, inner),
  ]);
}

const SETTINGS = {
  source: sourceSettings,
  destination: destinationSettings,
  "alert-channel": channelSettings,
  monitor: monitorSettings,
};

async function routes(): Promise<string[]> {
  const takesSettings = new RegExp(`^(PUT|PATCH) /api/v1/(${Object.keys(SETTINGS).join("|")})s/`);
  return (await allOperations()).flatMap(({ name, query, body }) => [
    `route ${name}`,
    ...fieldLines(`route ${name} query `, query),
    ...(takesSettings.test(name) ? [] : fieldLines(`route ${name} body `, body)),
  ]);
}

function commandLines(command: Command, parent = ""): string[] {
  const path = `${parent}${command.name()}`;
  return [
    ...[command.name(), ...command.aliases()].map((name) => `command ${parent}${name}`),
    ...command.options.flatMap(({ long, short, envVar }) => [
      ...[long, short].filter(Boolean).map((flag) => `flag ${path} ${flag}`),
      ...(envVar ? [`variable ${envVar}`] : []),
    ]),
    ...command.commands.flatMap((child) => commandLines(child, `${path} `)),
  ];
}

function commands(): string[] {
  return Object.keys(JSON.parse(read("package.json")).bin).flatMap((name) => {
    const program = new Command(name);
    addServeCommand(program);
    addClientCommands(program);
    return commandLines(program);
  });
}

/** Those that the code reads itself. A flag's variable comes with the flag. */
function variables(): string[] {
  return readdirSync(new URL("src", ROOT), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => found(read(`src/${file}`), /\benv(?:\.|, ")([A-Z][A-Z_]+)\b/g))
    .map((name) => `variable ${name}`);
}

function settings(): string[] {
  const options = Object.entries(libraryOptions).filter(([name]) => name.endsWith("Options"));
  return [
    ...Object.entries(SETTINGS).flatMap(([kind, schema]) =>
      fieldLines(`setting ${kind} `, jsonSchema(schema)),
    ),
    ...options.flatMap(([name, schema]) => fieldLines(`library ${name} `, jsonSchema(schema))),
  ];
}

/** Types leave no trace in a module, so they are read from its text. */
function typesIn(source: string): string[] {
  const listed = found(source, /^export type \{([^}]*)\}/gm).flatMap((list) =>
    found(list, /(\w+)\s*(?:,|$)/g),
  );
  return [...listed, ...found(source, /^export (?:interface|type) (\w+)/gm)];
}

async function exportLines([entry, target]): Promise<string[]> {
  const prefix = `export hookledger${entry.slice(1)}`;
  if (typeof target === "string") return [prefix];
  const file = target.default.replace("dist", "src").replace(/js$/, "ts");
  const values = Object.keys(await import(new URL(file, ROOT).href));
  return [...values, ...typesIn(read(file))].map((name) => `${prefix} ${name}`);
}

export async function currentSurface(): Promise<string[]> {
  const entries = Object.entries(JSON.parse(read("package.json")).exports);
  const exported = (await Promise.all(entries.map(exportLines))).flat();
  const all = [...(await routes()), ...commands(), ...variables(), ...settings(), ...exported];
  return [...new Set(all)].sort();
}

export function recordedSurface(): string[] {
  return readFileSync(SURFACE_FILE, "utf8").split(/\r?\n/).filter(Boolean);
}

export function without(lines: string[], others: string[]): string[] {
  const excluded = new Set(others);
  return lines.filter((line) => !excluded.has(line));
}
