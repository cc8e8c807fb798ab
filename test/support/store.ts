import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Database from "better-sqlite3";
import { inject, onTestFinished } from "vitest";
import { Keyring } from "../../src/store/catalog/keyring.js";
import { openSqlite } from "../../src/store/sqlite/open.js";
import { scratchFolder } from "./folder.js";
import { runSql } from "./postgres-server.js";

export const ENCRYPTION_KEY = "07".repeat(32);

export const testKeyring = () => new Keyring(ENCRYPTION_KEY, "the test");

/** A schema of this test's own, on the run's server. `flags` points `serve` at it. */
export function newSchema() {
  const url = inject("postgresUrl");
  const schema = `test_${randomBytes(6).toString("hex")}`;
  onTestFinished(() => runSql(url, `drop schema if exists ${schema} cascade`));
  return {
    url,
    schema,
    flags: ["--database", url, "--database-schema", schema],
    /** Runs one statement beside the gateway, as a person with psql would, and returns its rows. */
    async sql(text, values = []) {
      const scoped = new URL(url);
      scoped.searchParams.set("options", `-c search_path=${schema}`);
      return runSql(scoped.href, text, values);
    },
    async open(through = url) {
      const { openPostgres } = await import("../../src/store/postgres/open.js");
      return openPostgres(through, schema);
    },
  };
}

/** An empty database of this test's own, on the engine that the test is running for. */
export async function newDatabase() {
  if (inject("engine") === "postgres") return newSchema();
  return sqliteAt(join(scratchFolder(), "hookledger.db"));
}

export function sqliteAt(file) {
  return {
    file,
    open: () => openSqlite(file),
    /** As a schema's `sql`, with the same numbered parameters. */
    async sql(text, values = []) {
      const database = new Database(file);
      try {
        const statement = database.prepare(text);
        const named = Object.fromEntries(values.map((value, index) => [index + 1, value]));
        return statement.reader ? statement.all(named) : statement.run(named) && [];
      } finally {
        database.close();
      }
    },
  };
}

/** All that the store holds, as someone with its disk or a dump would see it. */
export async function storedBytes({ file, sql, schema }): Promise<Buffer> {
  if (file !== undefined) {
    const folder = dirname(file);
    return Buffer.concat(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
  }
  const tables = await sql("select tablename from pg_tables where schemaname = $1", [schema]);
  const rows = await Promise.all(tables.map(({ tablename }) => sql(`select * from ${tablename}`)));
  const values = rows.flat().flatMap(Object.values);
  return Buffer.concat(
    values.map((value) => (Buffer.isBuffer(value) ? value : Buffer.from(`${value}\n`))),
  );
}
