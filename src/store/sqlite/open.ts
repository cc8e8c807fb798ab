import { cannotStart, hasCode, messageOf, storeUnavailable } from "../../model/errors.js";
import { bindOperations, type Store } from "../store.js";
import { Thread } from "./thread.js";

const MOST_READERS = 3;
/** A reader that has taken this long is in a search, and the next read goes to another. */
const SLOW_READ_MS = 500;
const NO_DRIVER =
  /Cannot find (package|module) .*better.sqlite3|bindings file|better_sqlite3\.node/;

export async function openSqlite(file: string): Promise<Store> {
  let writer = new Thread({ file, role: "writer" });
  let readers: Thread[] = [];
  let closed = false;

  function pickWriter(): Thread {
    if (writer.ended) writer = new Thread({ file, role: "writer" });
    return writer;
  }

  function pickReader(): Thread {
    readers = readers.filter((reader) => !reader.ended);
    const [freest] = readers.toSorted((a, b) => a.busyMs - b.busyMs);
    if (freest && (freest.busyMs < SLOW_READ_MS || readers.length === MOST_READERS)) return freest;
    const reader = new Thread({ file, role: "reader" });
    readers.push(reader);
    return reader;
  }

  async function close(): Promise<void> {
    closed = true;
    // The last connection to close folds the log into the file, which only the writer can do.
    await Promise.all(readers.map((reader) => reader.close()));
    await writer.close();
  }

  try {
    const names = await writer.opened;
    const browsing = new Set(names.browsing);
    const operations = bindOperations(names.all, (name, args) => {
      if (closed) return Promise.reject(storeUnavailable("it is closed."));
      return (browsing.has(name) ? pickReader() : pickWriter()).call(name, args);
    });
    await operations.migrate();
    // The lock on the file proves that every earlier node is gone.
    await Promise.all([operations.removeNodes("all"), operations.endTurns(null)]);
    return { ...operations, shared: false, location: file, close };
  } catch (error) {
    await close();
    if (hasCode(error, "cannot_start")) throw error;
    if (NO_DRIVER.test(messageOf(error))) {
      throw cannotStart(
        `SQLite needs the package better-sqlite3, which is missing or was not built. Run "npm install better-sqlite3@12" and let its install script run, or use PostgreSQL, which does not need it. (${messageOf(error).split("\n", 1)[0]})`,
      );
    }
    throw cannotStart(`Cannot open the SQLite store ${file}. ${messageOf(error)}`);
  }
}
