import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { hasCode } from "../../model/errors.js";
import { openReader } from "../sqlite/connection.js";
import { requireSqlite } from "./stopped-sqlite.js";
import { cannotMaintain, explained, type Report } from "./task.js";

export interface Backup {
  bytes: number;
  events: number;
  pending: number;
  /** It holds bodies from store format 1, which are not encrypted. */
  hasPlainBodies: boolean;
}

const PAGES_A_STEP = 1024;

/** Also refuses a leftover log or journal of that name, which SQLite would apply to the copy. */
function refuseExisting(destination: string): void {
  const taken = ["", "-wal", "-journal"].map((end) => destination + end).find(existsSync);
  if (taken === undefined) return;
  throw cannotMaintain(`${taken} exists, and a backup never overwrites. Choose another name.`);
}

async function copyPages(file: string, draft: string, report: Report): Promise<void> {
  const { database, close } = openReader(file);
  try {
    // Without one consistent view held throughout, each commit of the gateway would restart the copy.
    database.exec("begin; select count(*) from sqlite_schema");
    const copied = await database.backup(draft, {
      progress({ totalPages, remainingPages }) {
        report("Copying pages", totalPages - remainingPages, totalPages);
        return PAGES_A_STEP;
      },
    });
    report("Copying pages", copied.totalPages, copied.totalPages);
  } finally {
    close();
  }
}

function check(draft: string): Backup {
  const copy = new Database(draft, { fileMustExist: true });
  try {
    // One file, which can be read from a read-only disk. A gateway turns the log on again.
    copy.pragma("journal_mode = delete");
    const verdict = copy.pragma("integrity_check(1)", { simple: true });
    if (verdict !== "ok") throw new Error(`the copy is damaged, as the store may be: ${verdict}`);
    const count = (rows: string): number =>
      Number(copy.prepare(`select count(*) from ${rows}`).pluck().get());
    const plain = count("migrations") > 1 ? "plain_bodies" : "bodies";
    return {
      bytes: statSync(draft).size,
      hasPlainBodies: count(`(select 1 from ${plain} limit 1)`) > 0,
      events: count("events"),
      pending: count("deliveries where status = 'pending'"),
    };
  } finally {
    copy.close();
  }
}

function sync(path: string, mode: "r" | "r+"): void {
  const descriptor = openSync(path, mode);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function unsupported(error: unknown): boolean {
  return ["EPERM", "EISDIR", "EINVAL", "ENOTSUP", "ENOSYS"].some((code) => hasCode(error, code));
}

/** A link fails if the name was taken meanwhile. A rename is for file systems that have no links. */
function publish(draft: string, destination: string): void {
  sync(draft, "r+");
  try {
    linkSync(draft, destination);
  } catch (error) {
    refuseExisting(destination);
    if (!unsupported(error)) throw error;
    renameSync(draft, destination);
  }
  try {
    sync(dirname(destination), "r");
  } catch (error) {
    if (!unsupported(error)) throw error;
  }
}

/** Copies the store as it is now, whether or not a gateway is writing. The copy is whole or absent. */
export async function backUp(file: string, destination: string, report: Report): Promise<Backup> {
  requireSqlite(file);
  refuseExisting(destination);
  let workshop: string | undefined;
  try {
    mkdirSync(dirname(destination), { recursive: true, mode: 0o700 });
    workshop = mkdtempSync(join(dirname(destination), ".hookledger-partial-"));
    const draft = join(workshop, "copy");
    closeSync(openSync(draft, "wx", 0o600));
    await copyPages(file, draft, report);
    report("Checking the copy");
    const backup = check(draft);
    publish(draft, destination);
    return backup;
  } catch (error) {
    throw explained(error, (cause) => `Cannot back up ${file} to ${destination}: ${cause}.`);
  } finally {
    if (workshop !== undefined) rmSync(workshop, { recursive: true, force: true });
  }
}
