import { isMap, isScalar } from "yaml";
import { didYouMean } from "../../model/text.js";
import { parseConfigText } from "./syntax.js";
import { readConfigText } from "./text.js";
import { type Entry, ValueReader } from "./values.js";

export interface ConfigFile {
  path: string;
  sources: Record<string, Record<string, unknown>>;
  destinations: Record<string, Record<string, unknown>>;
  /** `FILE:LINE` of the deepest part of a dotted path that the file holds. */
  locate(param: string): string;
}

const SECTIONS = ["sources", "destinations"];

/** Reads a YAML or JSON file and expands its variables. Only the outer shape is checked. */
export function readConfigFile(path: string, env: Record<string, string | undefined>): ConfigFile {
  const syntax = parseConfigText(path, readConfigText(path));
  const reader = new ValueReader(syntax, env);
  const root = { line: syntax.root === null ? 1 : syntax.lineOf(syntax.root), node: syntax.root };
  const sections = mapAt(reader, root, [], 'with the keys "sources:" and "destinations:"');
  for (const [key, { line }] of sections) checkTopLevelKey(reader, key, line);

  return {
    path,
    sources: readSection(reader, sections, "sources"),
    destinations: readSection(reader, sections, "destinations"),
    locate: (param) => `${path}:${deepestLine(reader.lines, param)}`,
  };
}

function checkTopLevelKey(reader: ValueReader, key: string, line: number): void {
  if (SECTIONS.includes(key) || key.startsWith("x-") || key === "$schema") return;
  const fix =
    didYouMean(key, SECTIONS) ||
    ' Indent it under "sources:" or "destinations:", or start it with "x-" if it holds anchors.';
  // A key that is no plain word may be a pasted secret.
  const field = /^[A-Za-z][a-z-]{0,23}$/.test(key) ? [key] : [];
  throw reader.fault(line, field, `unknown top-level key.${fix}`);
}

function readSection(
  reader: ValueReader,
  sections: Map<string, Entry>,
  section: string,
): Record<string, Record<string, unknown>> {
  const entry = sections.get(section);
  if (entry === undefined) return {};
  const named = mapAt(reader, entry, [section], 'from names to settings, each under its "name:"');
  const pairs = [...named].map(([name, settings]) => {
    const field = [section, name];
    const fields = mapAt(reader, settings, field, 'of "field: value" lines, indented under a name');
    return [name, reader.object(fields, field)];
  });
  return Object.fromEntries(pairs);
}

/** A key with nothing under it counts as an empty map. */
function mapAt(
  reader: ValueReader,
  { line, node }: Entry,
  field: string[],
  shape: string,
): Map<string, Entry> {
  reader.lines.set(field.join("."), line);
  if (isMap(node)) return reader.entries(node, field);
  if (node === null || (isScalar(node) && node.value === null)) return new Map();
  const found = isScalar(node) ? "a single value" : "a list";
  throw reader.fault(line, field, `this is ${found}. Write a map ${shape}.`);
}

function deepestLine(lines: Map<string, number>, param: string): number {
  const parts = param.split(".");
  for (let length = parts.length; length > 0; length--) {
    const line = lines.get(parts.slice(0, length).join("."));
    if (line !== undefined) return line;
  }
  return 1;
}
