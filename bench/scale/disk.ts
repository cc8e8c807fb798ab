import { join } from "node:path";
import Database from "better-sqlite3";
import { runSql } from "../../test/support/postgres-server.js";
import type { Trial } from "../trial.js";

/** Tables and indexes, without the write-ahead log. */
export async function storedBytes({ stage, running }: Trial): Promise<number> {
  if (running.server !== undefined) {
    const [row] = await runSql(running.server.url, "select pg_database_size('postgres') as size");
    return Number(row.size);
  }
  const database = new Database(join(stage.folder, "data", "hookledger.db"), { readonly: true });
  try {
    const read = (name: string): number => Number(database.pragma(name, { simple: true }));
    return read("page_count") * read("page_size");
  } finally {
    database.close();
  }
}
