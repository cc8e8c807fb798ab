import { isObject } from "../model/json/values.js";
import { printable } from "../model/text.js";
import type { Lines } from "./output.js";

export interface Table<Row> {
  /** From each heading to its cell. */
  columns: Record<string, (row: Row) => unknown>;
  /** Text that is too long for a cell, shown under its row. */
  below?(row: Row): (string | null | undefined)[];
}

const WIDEST_CELL = 72;

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ") || "-";
  if (isObject(value)) return Object.keys(value).length === 0 ? "-" : JSON.stringify(value);
  return String(value ?? "") || "-";
}

export function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).toWellFormed()}…` : text;
}

/** To the second. It stays RFC 3339, so that it can be pasted into --since. */
export function time(timestamp: string | null): string | null {
  return timestamp?.replace(/\.\d+Z$/, "Z") ?? null;
}

export function table<Row>(rows: Row[], { columns, below }: Table<Row>): Lines {
  const headings = Object.keys(columns);
  const cells = rows.map((row) =>
    Object.values(columns).map((cell) => clip(printable(textOf(cell(row))), WIDEST_CELL)),
  );
  const widths = headings.map((heading, column) =>
    cells.reduce((widest, line) => Math.max(widest, line[column]?.length ?? 0), heading.length),
  );
  function align(line: string[] = []): string {
    const padded = line.map((cell, column) => cell.padEnd(widths[column] ?? 0));
    return padded.join("  ").trimEnd();
  }
  const body = rows.flatMap((row, index) => {
    const remarks = below?.(row).filter(Boolean) ?? [];
    return [align(cells[index]), ...remarks.map((remark) => `  ${remark}`)];
  });
  return [align(headings), ...body];
}

function flatten(record: object, prefix = ""): [label: string, value: string][] {
  return Object.entries(record).flatMap(([key, value]) =>
    isObject(value) && Object.keys(value).length > 0
      ? flatten(value, `${prefix}${key}.`)
      : [[printable(`${prefix}${key}`), textOf(value)]],
  );
}

/** Every field of a record, under the dotted path that --set takes. */
export function details(record: object): Lines {
  const pairs = flatten(record);
  const width = Math.max(...pairs.map(([label]) => label.length));
  return pairs.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}
