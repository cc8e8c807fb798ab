import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { openSqlite } from "../../src/store/sqlite/open.js";
import { scratchFolder } from "./folder.js";
import { runSql } from "./postgres-server.js";

/** A schema of this test's own, on the run's server. `flags` points `serve` at it. */
export function newSchema() {
  const url = inject("postgresUrl");
  const schema = `test_${randomBytes(6).toString("hex")}`;
  onTestFinished(() => runSql(url, `drop schema if exists ${schema} cascade`));
  return {
    url,
    schema,
    flags: ["--database", url, "--database-schema", schema],
    async open(through = url) {
      const { openPostgres } = await import("../../src/store/postgres/open.js");
      return openPostgres(through, schema);
    },
  };
}

/** An empty database of this test's own, on the engine that the test is running for. */
export async function newDatabase() {
  if (inject("engine") === "postgres") return newSchema();
  const file = join(scratchFolder(), "hookledger.db");
  return { open: () => openSqlite(file) };
}
