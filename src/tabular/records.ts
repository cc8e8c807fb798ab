/** Splits a table's text into cells: CSV with any separator, or a table drawn for a terminal. */

import { Parser } from "csv-parse";
import { FileFault, linesOf } from "./text.js";

export interface TextRecord {
  cells: string[];
  /** Counted in the text that was given. */
  line: number;
}

const LONGEST_RECORD = 1_000_000;

export async function* csvRecords(
  texts: AsyncIterable<string>,
  delimiter: string,
  linesBefore: number,
): AsyncGenerator<TextRecord> {
  const records: TextRecord[] = [];
  let lastLine = linesBefore;
  const parser = new Parser({
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    // Some exports put a space between the separator and a quoted value.
    ltrim: delimiter !== "\t",
    max_record_size: LONGEST_RECORD,
    on_record(cells: string[], { lines }) {
      records.push({ cells, line: lastLine + 1 });
      lastLine = linesBefore + lines;
      return null;
    },
  });
  const failed = new Promise<never>((_resolve, reject) => {
    parser.on("error", () => {
      const message = `A quote that opens on line ${lastLine + 1} or soon after is never closed. Export the file again, or double the quotes inside values.`;
      reject(new FileFault(message));
    });
  });
  parser.resume();
  for await (const text of texts) {
    const isWritten = await new Promise((resolve) =>
      parser.write(text, (error) => resolve(!error)),
    );
    if (!isWritten) await failed;
    yield* records.splice(0);
  }
  await Promise.race([failed, new Promise((resolve) => parser.on("end", resolve).end())]);
  yield* records;
}

/** The line under the names in the output of psql, mysql or sqlite3, and in Markdown. */
export const RULE: RegExp = /^(?=.*[-─═]{3})[-+|:\s─═┼╪├┤┌┐└┘┬┴]+$/;
const BAR = /[|│]/;

/** Cuts at the bars. Where a value holds a bar too, it cuts where the rule has its joints. */
function cut(line: string, rule: string, count: number): string[] {
  const cells = line.split(BAR);
  if (cells.length <= count) return cells;
  const characters = [...line];
  const joints = [...rule.matchAll(/[+|┼├┤]/g)].map(({ index }) => index);
  if (!joints.every((index) => BAR.test(characters[index] ?? ""))) return cells;
  return [-1, ...joints].map((joint, index) => characters.slice(joint + 1, joints[index]).join(""));
}

export async function* drawnRecords(
  texts: AsyncIterable<string>,
  rule: string,
  linesBefore: number,
): AsyncGenerator<TextRecord> {
  let line = linesBefore;
  let count = Infinity;
  let unfinished: (TextRecord & { goesOn: boolean[] }) | undefined;
  for await (const text of linesOf(texts)) {
    line++;
    if (RULE.test(text)) continue;
    const padded = cut(text, rule, count);
    if (count === Infinity) count = padded.length;
    // Where a value goes on in the next line, psql puts a mark in the place of its last padding.
    const goesOn = padded.map(
      (cell, index) =>
        /[+↵]$/.test(cell) && (index < padded.length - 1 || [...text].length >= rule.length),
    );
    const cells = padded.map((cell, index) => {
      const part = (goesOn[index] ? cell.slice(0, -1) : cell).trim();
      if (unfinished === undefined) return part;
      return `${unfinished.cells[index] ?? ""}${unfinished.goesOn[index] ? `\n${part}` : ""}`;
    });
    const record = { cells, line: unfinished?.line ?? line };
    unfinished = goesOn.includes(true) ? { ...record, goesOn } : undefined;
    if (unfinished === undefined) yield record;
  }
  if (unfinished !== undefined) yield unfinished;
}
