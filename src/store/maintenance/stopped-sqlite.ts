import { existsSync, statSync } from "node:fs";
import type Database from "better-sqlite3";
import { hasCode } from "../../model/errors.js";
import { Vault } from "../bodies/vault.js";
import { migrate } from "../migrations/migrate.js";
import { type Connection, openWriter } from "../sqlite/connection.js";
import { sqliteTx } from "../sqlite/engine.js";
import { cannotMaintain, explained, type Transact } from "./task.js";

/** A SQLite store, in the format that it was left in, which no gateway can open meanwhile. */
export interface StoppedSqlite {
  database: Database.Database;
  transact: Transact;
}

/** Opening a store that is not there would make an empty one. */
export function requireSqlite(file: string): void {
  if (existsSync(file) && statSync(file).size > 0) return;
  throw cannotMaintain(
    `There is no SQLite store at ${file}${existsSync(file) ? ", only an empty file" : ""}. ${existsSync(file) ? "If that is the gateway's, it was cut short: restore a backup." : "Give the gateway's folder as --data."}`,
  );
}

function lockAndOpen(file: string): Connection {
  try {
    return openWriter(file);
  } catch (error) {
    if (hasCode(error, "cannot_start")) {
      throw cannotMaintain(
        `Another Hookledger is using ${file}. Stop it, and run this again. Nothing was changed.`,
      );
    }
    throw explained(error, (cause) => `Cannot open the SQLite store ${file}: ${cause}.`);
  }
}

function transactOn(connection: Connection): Transact {
  const { database } = connection;
  const tx = sqliteTx(connection, new Vault());
  return async (work) => {
    database.exec("begin immediate");
    try {
      const result = await work(tx);
      database.exec("commit");
      return result;
    } finally {
      if (database.inTransaction) database.exec("rollback");
    }
  };
}

export async function withStoppedSqlite<Result>(
  file: string,
  work: (store: StoppedSqlite) => Promise<Result>,
): Promise<Result> {
  requireSqlite(file);
  const connection = lockAndOpen(file);
  try {
    return await work({ database: connection.database, transact: transactOn(connection) });
  } finally {
    connection.close();
  }
}

/**
 * Rewrites the file from its live rows and empties the log. `secure_delete` would not do: it leaves
 * what earlier edits replaced.
 */
export function eraseOldRows({ database }: StoppedSqlite): void {
  // The writer keeps temporary data in memory, and this is a copy of the whole store.
  database.exec("pragma temp_store = file; vacuum");
  const blocked = database.pragma("wal_checkpoint(truncate)", { simple: true });
  if (blocked !== 0) throw new Error("another program, such as a backup, is reading the store");
}

/** Reads the store in the current format, and then undoes the migration, so that the file is left as it was. */
export function asMigrated<Result>(
  { database, transact }: StoppedSqlite,
  read: () => Promise<Result>,
): Promise<Result> {
  return transact(async (tx) => {
    await migrate(tx);
    const result = await read();
    database.exec("rollback; begin");
    return result;
  });
}
