import { parseExact, toBigInt } from "../../src/model/json/exact.js";

export interface Token {
  kind: "key" | "string" | "literal" | "punctuation";
  text: string;
}

export interface Change {
  path: string;
  before: string;
  after: string;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(value: unknown, keys: string[]): unknown {
  let found = value;
  for (const key of keys)
    found = isObject(found) && Object.hasOwn(found, key) ? found[key] : undefined;
  return found;
}

function parsed(text: string): unknown {
  try {
    return parseExact(text, toBigInt);
  } catch {
    return undefined;
  }
}

/**
 * JSON, indented. Only the white space changes, so every digit, escape and repeated key stays as it
 * was sent. Undefined for anything but JSON.
 */
export function layOut(text: string): Token[] | undefined {
  if (parsed(text) === undefined) return undefined;
  const pieces =
    text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:]+/g) ?? [];
  let depth = 0;
  const newLine = (step: number): string => {
    depth += step;
    return `\n${"  ".repeat(depth)}`;
  };
  return pieces.map((piece, index): Token => {
    if (piece === "{" || piece === "[") return { kind: "punctuation", text: piece + newLine(1) };
    if (piece === "}" || piece === "]") return { kind: "punctuation", text: newLine(-1) + piece };
    if (piece === ",") return { kind: "punctuation", text: piece + newLine(0) };
    if (piece === ":") return { kind: "punctuation", text: ": " };
    if (/^[{[]/.test(piece)) return { kind: "punctuation", text: piece.replace(/\s/g, "") };
    if (!piece.startsWith('"')) return { kind: "literal", text: piece };
    return { kind: pieces[index + 1] === ":" ? "key" : "string", text: piece };
  });
}

function written(value: unknown): string {
  if (value === undefined) return "(absent)";
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, part]) => `${written(key)}: ${written(part)}`);
  return `{${fields.join(", ")}}`;
}

function compare(before: unknown, after: unknown, keys: string[]): Change[] {
  if (isObject(before) && isObject(after) && Object.keys(before).length > 0) {
    return Object.entries(before).flatMap(([key, old]) =>
      compare(old, valueAt(after, [key]), [...keys, key]),
    );
  }
  // A list is given whole, though perhaps one field of one item changed.
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((old, index) => compare(old, after[index], [...keys, String(index)]));
  }
  const change = { path: keys.join("."), before: written(before), after: written(after) };
  return change.before === change.after || keys.length === 0 ? [] : [change];
}

/** What a Stripe event's `previous_attributes` says has changed. */
export function changesIn(body: string): Change[] {
  const data = valueAt(parsed(body), ["data"]);
  return compare(valueAt(data, ["previous_attributes"]), valueAt(data, ["object"]), []);
}
