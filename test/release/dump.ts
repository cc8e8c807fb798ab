/** A store as plain SQL, and back, with nothing but the drivers. */
import { join } from "node:path";
import Database from "better-sqlite3";
import { batchesOf, identifier, listTables } from "../../src/store/maintenance/sqlite-tables.js";
import { scratchFolder } from "../support/folder.js";
import { runSql } from "../support/postgres-server.js";
import { newSchema, sqliteAt } from "../support/store.js";
import type { EngineName } from "./frozen.js";

const MIGRATIONS_TABLE = "create table migrations (version integer primary key);";

/** Leases run on the machine's own clock, so they are dumped as long over. */
const LEASES_OVER = "update nodes set expires_at = 0;\nupdate turns set expires_at = 0;\n";

function literal(value: unknown, bytes: (hex: string) => string): string {
  if (value instanceof Uint8Array) return bytes(Buffer.from(value).toString("hex"));
  return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
}

/** It empties the table first, since a migration may have put rows there. */
function refill(table: string, columns: string[], rows: string[][]): string {
  const name = identifier(table);
  const values = rows.map((row) => `  (${row.join(", ")})`).join(",\n");
  const insert = `insert into ${name} (${columns.map(identifier).join(", ")}) values\n${values};\n`;
  return `delete from ${name};\n${rows.length > 0 ? insert : ""}`;
}

function sqliteStore() {
  const file = join(scratchFolder(), "hookledger.db");
  return {
    ...sqliteAt(file),
    async load(script: string) {
      new Database(file).exec(`begin; ${MIGRATIONS_TABLE} ${script} commit;`).close();
    },
    async dump() {
      const database = new Database(file, { readonly: true }).exec("begin");
      const keys = { name: "sqlite_sequence", columns: ["name", "seq"] };
      const tables = [...listTables(database), keys].map((table) => {
        const rows = [...batchesOf(database, table)].flat();
        const written = rows.map((row) => row.map((one) => literal(one, (hex) => `x'${hex}'`)));
        return refill(table.name, table.columns, written);
      });
      database.close();
      return [...tables, LEASES_OVER].join("\n");
    },
  };
}

function postgresStore() {
  const database = newSchema();
  const { url, schema } = database;
  async function dumpTable({ name, columns }): Promise<string> {
    const quoted = columns.map((column) => `quote_nullable(${identifier(column)})`);
    const rows = await runSql(
      url,
      `select array[${quoted}] as row from ${schema}.${identifier(name)} order by ${identifier(columns[0])}`,
    );
    return refill(
      name,
      columns,
      rows.map(({ row }) => row),
    );
  }
  return {
    ...database,
    async load(script: string) {
      await runSql(
        url,
        `create schema ${schema}; set search_path = ${schema}; ${MIGRATIONS_TABLE} ${script}`,
      );
    },
    async dump() {
      const tables = await runSql(
        url,
        `select table_name as name, array_agg(column_name::text order by ordinal_position) as columns
         from information_schema.columns where table_schema = $1 group by 1 order by 1`,
        [schema],
      );
      const keys = await runSql(
        url,
        `select format(E'select setval(%L, %s);\\n', sequencename, last_value) as line
         from pg_sequences where schemaname = $1 and last_value is not null order by 1`,
        [schema],
      );
      const rows = await Promise.all(tables.map(dumpTable));
      return [...rows, keys.map(({ line }) => line).join(""), LEASES_OVER].join("\n");
    },
  };
}

export function emptyStore(engine: EngineName) {
  return engine === "sqlite" ? sqliteStore() : postgresStore();
}
