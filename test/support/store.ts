import { join } from "node:path";
import { openSqlite } from "../../src/store/sqlite/open.js";
import { scratchFolder } from "./folder.js";

/** An empty database of this test's own, as a function that opens it. */
export async function newDatabase() {
  const file = join(scratchFolder(), "hookledger.db");
  return { open: () => openSqlite(file) };
}
