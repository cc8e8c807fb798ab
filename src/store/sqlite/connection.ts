import {
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import Database from "better-sqlite3";
import { cannotStart, hasCode } from "../../model/errors.js";
import { MIB } from "../../model/units.js";
import { isDiskFull, Reserve } from "./reserve.js";

export interface Connection {
  database: Database.Database;
  /** Compiles a statement once. */
  prepare(statement: string): Database.Statement<unknown[]>;
  close(): void;
}

export interface Writer extends Connection {
  reserve: Reserve;
}

const MOST_STATEMENTS = 300;

/** A longer log lets a checkpoint copy a busy index page once, rather than many times. */
export const LOG_LIMITS = { pages: 8192, bytes: 64 * MIB };

function connect(database: Database.Database, afterClose?: () => void): Connection {
  const statements = new Map<string, Database.Statement<unknown[]>>();
  return {
    database,
    prepare(text) {
      let statement = statements.get(text);
      if (statement === undefined) {
        if (statements.size >= MOST_STATEMENTS) statements.clear();
        statement = database.prepare(text);
        statements.set(text, statement);
      }
      return statement;
    },
    close() {
      database.close();
      afterClose?.();
    },
  };
}

function holderOf(file: string): string {
  try {
    const pid = Number(readFileSync(`${file}.pid`, "utf8"));
    return pid > 0 ? ` (process ${pid})` : "";
  } catch {
    return "";
  }
}

/** An operating-system lock on a file beside the store, so it ends with its process, however that ends. */
function lockStore(file: string): Database.Database {
  const lock = new Database(`${file}.lock`, { timeout: 0 });
  try {
    lock.exec("pragma journal_mode = memory; begin exclusive");
  } catch (error) {
    lock.close();
    if (!hasCode(error, "SQLITE_BUSY")) throw error;
    throw cannotStart(
      `Another Hookledger${holderOf(file)} is already using ${file}. A SQLite store serves one process at a time: stop that one, choose another folder with --data, or use PostgreSQL to run several nodes.`,
    );
  }
  return lock;
}

/** The file only improves a message, so a full disk does without it. */
function notePid(file: string): void {
  try {
    writeFileSync(`${file}.pid`, String(process.pid));
  } catch (error) {
    if (!hasCode(error, "ENOSPC")) throw error;
  }
}

/** Under another name first, so that a store's file is never empty unless something has cut it. */
function create(file: string): void {
  const draft = `${file}.new`;
  // SQLite gives its other files the mode of this one.
  closeSync(openSync(draft, "w", 0o600));
  new Database(draft).exec("pragma synchronous = full; pragma journal_mode = wal").close();
  renameSync(draft, file);
}

/** Reads once, so that a lack of room for the log's index shows now. Other faults show at the first use. */
function open(file: string, { readonly }: { readonly: boolean }): Database.Database {
  const database = new Database(file, { readonly, timeout: 2000 });
  try {
    database.pragma("schema_version");
  } catch (error) {
    if (!isDiskFull(error)) return database;
    database.close();
    throw error;
  }
  return database;
}

export function openWriter(file: string): Writer {
  const lock = lockStore(file);
  notePid(file);
  if (!existsSync(file)) create(file);
  if (statSync(file).size === 0) {
    lock.close();
    throw cannotStart(
      `The store ${file} is empty (0 bytes), so it was cut short or a copy of it failed. Restore a backup. To start anew with no events, delete that file.`,
    );
  }
  const reserve = new Reserve(file);
  const database = reserve.provideForOpening(() => open(file, { readonly: false }));
  database.exec(`
    pragma journal_mode = wal;
    -- The driver's default with WAL is NORMAL, which can lose a commit in a power cut.
    pragma synchronous = full;
    pragma fullfsync = on;
    -- What is erased or pruned is overwritten, and not merely unlinked.
    pragma secure_delete = on;
    pragma temp_store = memory;
    pragma cache_size = -32768;
    pragma wal_autocheckpoint = ${LOG_LIMITS.pages};
    pragma journal_size_limit = ${LOG_LIMITS.bytes};
  `);
  const connection = connect(database, () => {
    reserve.close();
    lock.close();
  });
  return { ...connection, reserve };
}

export function openReader(file: string): Connection {
  return connect(new Reserve(file).provideForOpening(() => open(file, { readonly: true })));
}
