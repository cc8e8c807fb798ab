import { invalid } from "./errors.js";

export interface PageRequest {
  limit: number;
  cursor?: string | undefined;
}

export interface Page<Item> {
  data: Item[];
  nextCursor: string | null;
}

/** A position in a list that is sorted by time and then by sequence number. */
export type Position = [at: number, seq: number];

export function encodeCursor([at, seq]: Position): string {
  return Buffer.from(`${at}.${seq}`).toString("base64url");
}

export function decodeCursor(cursor: string): Position {
  const parts = /^(\d{1,15})\.(\d{1,15})$/.exec(Buffer.from(cursor, "base64url").toString());
  if (parts === null) {
    throw invalid('cursor: Pass the "nextCursor" of the previous page, unchanged.', "cursor");
  }
  return [Number(parts[1]), Number(parts[2])];
}

/** `rows` holds one more than the limit if there is another page. */
export function toPage<Row, Item>(
  rows: Row[],
  limit: number,
  position: (row: Row) => Position,
  present: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    data: rows.slice(0, limit).map(present),
    nextCursor: last === undefined ? null : encodeCursor(position(last)),
  };
}

/** Pages through things held in memory, newest first. */
export function pageOf<Row extends { id: number }, Item>(
  rows: Row[],
  { limit, cursor }: PageRequest,
  present: (row: Row) => Item,
): Page<Item> {
  const before = cursor === undefined ? Infinity : decodeCursor(cursor)[1];
  const sorted = rows.filter((row) => row.id < before).sort((a, b) => b.id - a.id);
  return toPage(sorted, limit, (row) => [0, row.id], present);
}
