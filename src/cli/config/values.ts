import { isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from "yaml";
import { destinationSettings } from "../../destinations/settings.js";
import { describeFields, type Setting, settingAt } from "../../model/settings/describe.js";
import { sourceSettings } from "../../providers/source.js";
import type { Syntax } from "./syntax.js";
import { faultAt } from "./text.js";
import { type Environment, expandVariables, soleVariable, unmaskReferences } from "./variables.js";

const SECTIONS = describeFields({ sources: sourceSettings, destinations: destinationSettings });

/** The type that the schemas give a field. Its path starts with a section and a name of the user's choosing. */
function typeAt([section = "", _name, ...path]: string[]): Setting["type"] | undefined {
  const settings = SECTIONS[section];
  const setting = settings && settingAt(settings, path);
  // One value in place of a list of texts is read as text too, so that its refusal suggests a list.
  return setting?.items?.type === "string" ? "string" : setting?.type;
}

// Through aliases, a small file can expand to a huge or an endless value, so reading is bounded.
const MAX_DEPTH = 64;
const MAX_VALUES = 250_000;

export interface Entry {
  line: number;
  node: unknown;
}

/**
 * Turns syntax into plain values. An alias is read afresh at each use, since what a scalar means
 * depends on the field that it lands in.
 */
export class ValueReader {
  /** The line of every dotted path that was read. */
  readonly lines = new Map<string, number>();
  private visited = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly env: Environment,
  ) {}

  /** A map's entries, with those of its merge keys. Its own win, then the earliest merged. */
  entries(map: YAMLMap, field: string[], depth = 0): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const merges: Entry[] = [];
    for (const pair of map.items) {
      const line = this.syntax.lineOf(isNode(pair.key) ? pair.key : map);
      this.count(line, field, depth);
      const key = this.syntax.resolve(pair.key);
      if (!isScalar(key)) {
        throw this.fault(line, field, "a key must be text. Quote a value that starts with { or [.");
      }
      const name = unmaskReferences(key.source ?? "");
      if (pair.value === null) {
        const cause = 'an entry in { } has no value. Write "key: value", with the space.';
        throw this.fault(line, field, cause);
      }
      const entry = { line, node: this.syntax.resolve(pair.value) };
      const earlier = entries.get(name);
      if (earlier !== undefined) {
        const cause = `duplicate key, first set on line ${earlier.line}. Keep one of the two.`;
        throw this.fault(line, [...field, name], cause);
      }
      if (name === "<<" && key.type === "PLAIN") merges.push(entry);
      else entries.set(name, entry);
    }
    for (const merged of merges.flatMap((merge) => this.mergedMaps(merge, field))) {
      for (const [name, entry] of this.entries(merged, field, depth + 1)) {
        if (!entries.has(name)) entries.set(name, entry);
      }
    }
    return entries;
  }

  object(entries: Map<string, Entry>, field: string[]): Record<string, unknown> {
    const pairs = [...entries].map(([name, entry]) => [name, this.value(entry, [...field, name])]);
    return Object.fromEntries(pairs);
  }

  fault(line: number, field: string[], cause: string): Error {
    return faultAt(this.syntax.path, line, cause, field.join("."));
  }

  private mergedMaps({ line, node }: Entry, field: string[]): YAMLMap[] {
    const maps = isSeq(node) ? node.items.map(this.syntax.resolve) : [node];
    if (maps.every((map) => isMap(map))) return maps;
    throw this.fault(line, field, "<< merges only maps. Give it an alias of one, as in <<: *name.");
  }

  private value({ line, node }: Entry, field: string[]): unknown {
    this.count(line, field, field.length);
    this.lines.set(field.join("."), line);
    if (isScalar(node)) return this.scalar(node, field);
    if (isMap(node)) return this.object(this.entries(node, field), field);
    if (!isSeq(node)) return null;
    return node.items.map((item, index) => {
      const itemLine = isNode(item) ? this.syntax.lineOf(item) : line;
      return this.value({ line: itemLine, node: this.syntax.resolve(item) }, [
        ...field,
        `${index}`,
      ]);
    });
  }

  private scalar(node: Scalar, field: string[]): unknown {
    const { value, source } = node;
    if (typeof value === "string") {
      const type = node.type === "PLAIN" ? typeAt(field) : "string";
      return this.expand(unmaskReferences(value), this.syntax.lineOf(node), field, type);
    }
    if (value === null) return null;
    if (typeAt(field) === "string") return source;
    if (typeof value === "bigint") {
      // Leading zeros, as in a postcode, are kept: a filter's "02134" equals both that text and 2134.
      if (field[2] === "filter" && /^0\d+$/.test(source ?? "")) return source;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value.toString();
    }
    // JSON, in which the settings are stored, would turn an infinity into null.
    return typeof value === "boolean" || Number.isFinite(value) ? value : source;
  }

  private expand(text: string, line: number, field: string[], type: string | undefined): unknown {
    const isJsonata = field.at(-1) === "transform";
    const fault = (cause: string): Error => this.fault(line, field, cause);
    const value = expandVariables(text, { env: this.env, isJsonata, fault });
    const variable = soleVariable(text);
    if (variable === undefined) return value;

    const word = value.trim().toLowerCase();
    if (type === "number") {
      if (/^-?\d{1,15}$/.test(word)) return Number(word);
      throw fault(`the variable ${variable} is not a whole number. Set it to one, such as 10.`);
    }
    if (type === "boolean") {
      if (word === "true" || word === "false") return word === "true";
      throw fault(`the variable ${variable} is not a boolean. Set it to true or false.`);
    }
    return value;
  }

  private count(line: number, field: string[], depth: number): void {
    this.visited += 1;
    if (depth <= MAX_DEPTH && this.visited <= MAX_VALUES) return;
    const cause =
      "the values nest too deeply or are too many. Look for aliases that loop or fan out.";
    throw this.fault(line, field.slice(0, 3), cause);
  }
}
