/**
 * Reads an application's export, in flat memory: CSV, a table from a terminal, JSON or JSON Lines.
 * The command line and the dashboard share it. It finds rows and columns, and the gateway then
 * works out what the values mean.
 */

import type { JsonObject } from "../model/json/values.js";
import { looseName } from "../model/names.js";
import { jsonRows } from "./json.js";
import { tableRows } from "./table.js";
import { decode, REMARK, withLongStart } from "./text.js";

export { FileFault } from "./text.js";

const START_LENGTH = 32_000;
/** A part stays under 1 MB, which is the usual limit of a proxy, even if its text is not ASCII. */
const A_PART = { rows: 1000, characters: 300_000 };

/** `columns` is the user's map from a column to a field, which may name the column of ids. */
export async function* readRows(
  bytes: AsyncIterable<Uint8Array>,
  columns: Record<string, string | null> = {},
): AsyncGenerator<JsonObject> {
  const named = Object.keys(columns).filter((column) => columns[column] === "id");
  const isIdColumn = (name: string): boolean =>
    named.some((column) => looseName(column) === looseName(name)) ||
    /^(stripe)?(subscription|customer|invoice|product|price)?id$/.test(looseName(name));
  const texts = withLongStart(decode(bytes), START_LENGTH, (first, second) => first + second);
  const start = String((await texts.next()).value ?? "").replace(/^\ufeff+/, "");
  async function* whole(): AsyncGenerator<string> {
    yield start;
    yield* texts;
  }
  const lines = start.split("\n").filter((line) => !REMARK.test(line));
  const isJson = /^\s*(\{|\[\s*([{["\]\d]|$))/.test(lines.join("\n"));
  yield* isJson ? jsonRows(whole(), isIdColumn) : tableRows(start, texts, isIdColumn);
}

export interface Part {
  rows: JsonObject[];
  offset: number;
  more: boolean;
}

/** The rows in parts to upload. There is always one, and the last comes only if the whole file was read. */
export async function* inParts(all: AsyncIterable<JsonObject>): AsyncGenerator<Part> {
  let rows: JsonObject[] = [];
  let [offset, characters] = [0, 0];
  for await (const row of all) {
    if (rows.length >= A_PART.rows || characters >= A_PART.characters) {
      yield { rows, offset, more: true };
      [offset, rows, characters] = [offset + rows.length, [], 0];
    }
    rows.push(row);
    characters += JSON.stringify(row).length;
  }
  yield { rows, offset, more: false };
}
