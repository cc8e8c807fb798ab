import type Database from "better-sqlite3";
import { MIB } from "../../model/units.js";

export interface Table {
  name: string;
  columns: string[];
  rows: number;
  /** The highest key ever given out, also to a row that is gone. */
  lastKey: number;
}

/** PostgreSQL takes 65,535 values in a statement. */
const MOST_VALUES = 20_000;
const MOST_BYTES = 4 * MIB;

/** Both engines quote a name alike. */
export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** From SQLite's own schema, in the order of creation, so that no later table can be forgotten. */
export function listTables(database: Database.Database): Table[] {
  const column = <Value>(query: string, ...values: string[]): Value[] =>
    database
      .prepare<string[], Value>(query)
      .pluck()
      .all(...values);
  const names = column<string>(
    "select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*' order by rowid",
  );
  return names.map((name) => ({
    name,
    columns: column<string>("select name from pragma_table_info(?) order by cid", name),
    rows: column<number>(`select count(*) from ${identifier(name)}`)[0] ?? 0,
    lastKey: column<number>("select seq from sqlite_sequence where name = ?", name)[0] ?? 0,
  }));
}

function sizeOf(value: unknown): number {
  return typeof value === "string" || value instanceof Uint8Array ? value.length : 8;
}

/** A batch ends at a number of values or of bytes, so memory is bounded whatever the bodies' size. */
export function* batchesOf(database: Database.Database, table: Table): Generator<unknown[][]> {
  const columns = table.columns.map(identifier).join(", ");
  const select = database.prepare<[], unknown[]>(
    `select ${columns} from ${identifier(table.name)}`,
  );
  let batch: unknown[][] = [];
  let bytes = 0;
  for (const row of select.raw().safeIntegers().iterate()) {
    batch.push(row);
    for (const value of row) bytes += sizeOf(value);
    if (bytes < MOST_BYTES && batch.length * row.length < MOST_VALUES) continue;
    yield batch;
    batch = [];
    bytes = 0;
  }
  if (batch.length > 0) yield batch;
}
