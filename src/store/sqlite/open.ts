import { cannotStart, hasCode, messageOf, storeUnavailable } from "../../model/errors.js";
import { MIB } from "../../model/units.js";
import type { Keyring, KeyringSource } from "../catalog/keyring.js";
import type { SealedRow } from "../catalog/resources.js";
import { bindOperations, type DiskRoom, type Store } from "../store.js";
import { READ_ROOM } from "./protocol.js";
import { Readers } from "./readers.js";
import { spaceAround } from "./reserve.js";
import { Thread } from "./thread.js";

const NO_DRIVER =
  /Cannot find (package|module) .*better.sqlite3|bindings file|better_sqlite3\.node/;

/** `checkKey` is given the encrypted rows before a migration, and throws to leave the store as it is. */
export async function openSqlite(
  file: string,
  checkKey?: (rows: SealedRow[]) => void,
): Promise<Store> {
  let keyring: KeyringSource | undefined;
  let writer = new Thread({ file, role: "writer", keyring });
  const startReader = (): Thread => new Thread({ file, role: "reader", keyring });
  const readers = { read: new Readers(startReader), search: new Readers(startReader) };
  let closed = false;

  function pickWriter(): Thread {
    if (writer.ended) writer = new Thread({ file, role: "writer", keyring });
    return writer;
  }

  async function close(): Promise<void> {
    closed = true;
    // The last connection to close folds the log into the file, which only the writer can do.
    await Promise.all([readers.read.close(), readers.search.close()]);
    await writer.close();
  }

  try {
    const pools = await writer.opened;
    const operations = bindOperations(pools.keys(), (name, args) => {
      if (closed) return Promise.reject(storeUnavailable("it is closed."));
      const pool = pools.get(name) ?? "primary";
      return (pool === "primary" ? pickWriter() : readers[pool]).call(name, args);
    });
    checkKey?.(await operations.catalog.readSealedRows());
    const wasUpgraded = await operations.migrations.migrate();
    // The lock on the file proves that every earlier node is gone.
    await Promise.all([
      operations.cluster.removeNodes("all"),
      operations.cluster.endLeaderLeases(null),
    ]);
    function unlock({ source }: Keyring): Promise<void> {
      // A reader starts at the first read of history, which comes after this.
      keyring = source;
      return operations.bodies.unlock(source);
    }
    async function readDiskRoom(): Promise<DiskRoom | null> {
      if (closed) throw storeUnavailable("it is closed.");
      return (await pickWriter().call(READ_ROOM, [])) as DiskRoom | null;
    }
    return {
      ...operations,
      shared: false,
      wasUpgraded,
      location: file,
      readDiskRoom,
      unlock,
      close,
    };
  } catch (error) {
    await close();
    if (hasCode(error, "cannot_start")) throw error;
    if (NO_DRIVER.test(messageOf(error))) {
      throw cannotStart(
        `SQLite needs the package better-sqlite3, which is missing or was not built. Run "npm install better-sqlite3@12" and let its install script run, or use PostgreSQL, which does not need it. (${messageOf(error).split("\n", 1)[0]})`,
      );
    }
    const advice =
      spaceAround(file).free < MIB
        ? " Its disk is full. Free some space, but never by deleting the store's -wal file, which holds events."
        : "";
    throw cannotStart(`Cannot open the SQLite store ${file}. ${messageOf(error)}${advice}`);
  }
}
