import { isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from "yaml";
import type { Syntax } from "./syntax.js";
import { faultAt } from "./text.js";
import { type Environment, expandVariables, soleVariable, unmaskReferences } from "./variables.js";

const TEXT_FIELDS = new Set([
  "secrets",
  "secret",
  "ingestToken",
  "headers",
  "credentials",
  "metadata",
  "description",
  "apiVersion",
]);
const NUMBER_FIELDS = new Set(["concurrency", "count"]);
const BOOLEAN_FIELDS = new Set(["publish", "fallback", "deriveThin", "breaker"]);

// Aliases let a small file stand for an endless or a huge one.
const MAX_DEPTH = 64;
const MAX_VALUES = 250_000;

export interface Entry {
  line: number;
  node: unknown;
}

/**
 * LeaderLeases syntax into plain values. An alias is read afresh at each use, since what a scalar means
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
    // The first two parts are the section and a name of the user's choosing.
    const isText = field.slice(2).some((key) => TEXT_FIELDS.has(key));
    if (typeof value === "string") {
      const mayBeTyped = !isText && node.type === "PLAIN";
      return this.expand(unmaskReferences(value), this.syntax.lineOf(node), field, mayBeTyped);
    }
    if (value === null) return null;
    if (isText) return source;
    if (typeof value === "bigint") {
      // A postcode, say. As text it equals both "02134" and 2134.
      if (field[2] === "filter" && /^0\d+$/.test(source ?? "")) return source;
      return Number.isSafeInteger(Number(value)) ? Number(value) : value.toString();
    }
    // JSON, in which the settings are stored, would turn an infinity into null.
    return typeof value === "boolean" || Number.isFinite(value) ? value : source;
  }

  private expand(text: string, line: number, field: string[], mayBeTyped: boolean): unknown {
    const key = field.at(-1) ?? "";
    const fault = (cause: string): Error => this.fault(line, field, cause);
    const value = expandVariables(text, { env: this.env, isJsonata: key === "transform", fault });
    const variable = mayBeTyped ? soleVariable(text) : undefined;
    if (variable === undefined) return value;

    const word = value.trim().toLowerCase();
    if (NUMBER_FIELDS.has(key)) {
      if (/^-?\d{1,15}$/.test(word)) return Number(word);
      throw fault(`the variable ${variable} is not a whole number. Set it to one, such as 10.`);
    }
    if (BOOLEAN_FIELDS.has(key)) {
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
