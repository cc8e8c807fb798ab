/** Finds a table's header, and reads the rows under it. */

import type { JsonObject } from "../model/json/values.js";
import { counted } from "../model/text.js";
import { csvRecords, drawnRecords, RULE, type TextRecord } from "./records.js";
import { FileFault, REMARK } from "./text.js";

const SEPARATORS = [",", ";", "\t", "|", "│"];
/** A title, a command or blank lines may stand above the header. */
const MOST_LINES_ABOVE = 30;
const EXCEL_SEPARATOR = /^"?sep=(.)"?[,;\t]*$/i;
const ROW_COUNT = /^\((\d+) [\p{L} ]+\)$|^(\d+) rows? in set\b/u;

const TOTAL = /^(grand |sub)?totals?:?$/i;

interface Header {
  index: number;
  separator: string;
}

/** The line with the most cells that names a column of ids, or failing that the first with the most cells. */
function findHeader(lines: string[], isIdColumn: (name: string) => boolean): Header {
  const stated = EXCEL_SEPARATOR.exec(lines[0] ?? "")?.[1];
  let best = { index: 0, separator: stated ?? ",", score: 0 };
  for (const [index, line] of lines.slice(0, MOST_LINES_ABOVE).entries()) {
    if (RULE.test(line) || (index === 0 && stated) || /^#\s/.test(line)) continue;
    for (const separator of stated ? [stated] : SEPARATORS) {
      const cells = line.split(separator).map((cell) => cell.replace(/^[\s"]+|[\s"]+$/g, ""));
      const names = cells.filter((cell) => cell !== "");
      const score = names.length + (names.some(isIdColumn) ? 10_000 : 0);
      if (score > best.score) best = { index, separator, score };
    }
  }
  return best;
}

function namesOf({ cells, line }: TextRecord): string[] {
  const names = cells.map((cell) => cell.trim());
  const repeated = names.find((name, index) => name !== "" && names.indexOf(name) !== index);
  if (repeated === undefined) return names;
  throw new FileFault(`Line ${line} names the column "${repeated}" twice. Rename or remove one.`);
}

/** Excel keeps a value as text if it is written ="value". */
function cellValue(cell: string): string {
  return /^="(.*)"$/s.exec(cell)?.[1] ?? cell;
}

async function* rowsOf(records: AsyncIterable<TextRecord>): AsyncGenerator<JsonObject> {
  let names: string[] | undefined;
  let count = 0;
  let isPastCount = false;
  for await (const record of records) {
    const { cells, line } = record;
    if (names === undefined) {
      names = namesOf(record);
      continue;
    }
    const filled = cells.map((cell) => cell.trim()).filter((cell) => cell !== "");
    const [first = ""] = filled;
    const isAlone = filled.length === 1;
    const footer = isAlone ? ROW_COUNT.exec(first) : null;
    if (footer !== null) {
      const stated = Number(footer[1] ?? footer[2]);
      // In a table of one column, a row with no value cannot be told from a blank line.
      if (stated !== count && names.length > 1) {
        throw new FileFault(
          `Line ${line} says that there are ${stated} rows, but ${count} were read. Export the file again, as CSV.`,
        );
      }
      isPastCount = true;
      continue;
    }
    if (filled.length === 0) {
      if (cells.length > 1) count++;
      continue;
    }
    const isRemark = cells.length === 1 && (isPastCount || REMARK.test(first));
    if (isRemark || TOTAL.test(first) || filled.join() === names.filter(Boolean).join()) continue;
    const width = names.findLastIndex(Boolean) + 1;
    if (cells.length < width || cells.slice(width).some((cell) => cell.trim() !== "")) {
      const cause =
        cells.length < width
          ? "The file may be cut short, or the line may not be a row."
          : "Put quotes around a value that holds the separator, and name every column.";
      throw new FileFault(
        `Line ${line} has ${counted(cells.length, "value")}, but there are ${counted(width, "column")}. ${cause}`,
      );
    }
    count++;
    const entries = names.map((name, index) => [name, cellValue(cells[index] ?? "")]);
    yield Object.fromEntries(entries.filter(([name]) => name !== ""));
  }
}

/** `start` holds the first lines whole, and `rest` goes on from it. */
export function tableRows(
  start: string,
  rest: AsyncIterable<string>,
  isIdColumn: (name: string) => boolean,
): AsyncGenerator<JsonObject> {
  const lines = start.split("\n");
  if (lines.slice(0, MOST_LINES_ABOVE).some((line) => /^[-─]\[ RECORD 1 \]/.test(line)))
    throw new FileFault("This is psql's expanded output. Export with psql --csv instead.");
  const { index, separator } = findHeader(lines, isIdColumn);
  async function* fromHeader(): AsyncGenerator<string> {
    yield lines.slice(index).join("\n");
    yield* rest;
  }
  const below = lines[index + 1] ?? "";
  return rowsOf(
    RULE.test(below)
      ? drawnRecords(fromHeader(), below, index)
      : csvRecords(fromHeader(), separator, index),
  );
}
