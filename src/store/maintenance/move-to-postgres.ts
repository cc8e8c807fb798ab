import type Database from "better-sqlite3";
import { MINUTE } from "../../model/units.js";
import { removeNodes } from "../cluster/leases.js";
import { migrate, upgrade } from "../migrations/migrate.js";
import { hasTable } from "../postgres/engine.js";
import type { Query } from "../postgres/transaction.js";
import { batchesOf, identifier, listTables, type Table } from "./sqlite-tables.js";
import type { StoppedSqlite } from "./stopped-sqlite.js";
import { cannotMaintain, explained, type Report } from "./task.js";
import type { Postgres } from "./with-postgres.js";

const SILENCE_MS = 5 * MINUTE;

/** These have rows before a store is ever used. */
const SEEDED = ["migrations", "counters"];

async function refuseData(query: Query, tables: Table[], location: string): Promise<void> {
  for (const { name } of tables.filter((table) => !SEEDED.includes(table.name))) {
    const { rows } = await query(`select 1 from ${identifier(name)} limit 1`);
    if (rows.length === 0) continue;
    throw cannotMaintain(
      `${location} already has data, in the table ${name}. Give an empty database, or a new --database-schema, and start no node on it first. Nothing was changed.`,
    );
  }
}

function insertInto({ name, columns }: Table, rows: number): string {
  const tuples = Array.from({ length: rows }, (_row, row) => {
    const parameters = columns.map((_name, column) => `$${row * columns.length + column + 1}`);
    return `(${parameters.join(",")})`;
  });
  return `insert into ${identifier(name)} (${columns.map(identifier).join(", ")}) values ${tuples.join(",")}`;
}

async function copyTable(
  source: Database.Database,
  query: Query,
  table: Table,
  report: Report,
): Promise<void> {
  await query(`delete from ${identifier(table.name)}`);
  let done = 0;
  for (const batch of batchesOf(source, table)) {
    await query(insertInto(table, batch.length), batch.flat());
    done += batch.length;
    report(`Copying ${table.name}`, done, table.rows);
  }
}

/** A key is never used twice, so the next one comes after those of deleted rows too. */
async function advanceKeys(query: Query, { name, lastKey }: Table): Promise<void> {
  const { rows: keys } = await query<{ key: string }>(
    "select attname::text as key from pg_attribute where attrelid = $1::regclass and attidentity <> ''",
    [identifier(name)],
  );
  for (const { key } of keys) {
    await query(
      `select setval(pg_get_serial_sequence($1, $2), greatest($3, max(${identifier(key)})) + 1, false)
       from ${identifier(name)}`,
      [identifier(name), key, lastKey],
    );
  }
}

async function checkCount(query: Query, table: Table): Promise<void> {
  const { rows } = await query<{ count: number }>(`select count(*) from ${identifier(table.name)}`);
  const arrived = rows[0]?.count;
  if (arrived === table.rows) return;
  throw cannotMaintain(
    `The table ${table.name} has ${table.rows} rows in SQLite, but ${arrived} in PostgreSQL. Look for a trigger or a policy on it. Nothing was moved.`,
  );
}

/** One transaction, the schema included: a move that fails leaves nothing, and can be run again. */
export async function moveToPostgres(
  { database }: StoppedSqlite,
  { location, transact }: Postgres,
  report: Report,
): Promise<Table[]> {
  const tables = listTables(database);
  const names = tables.map(({ name }) => identifier(name)).join(", ");
  let committing = false;
  try {
    await transact(SILENCE_MS, async (tx, query) => {
      await query("set local enable_seqscan = on");
      const existed = await hasTable(query, "resources");
      await migrate(tx);
      if (existed) {
        // Before the lock too, which would stall the nodes of a store that is in use.
        await refuseData(query, tables, location);
        await query(`lock table ${names} in exclusive mode`);
        await refuseData(query, tables, location);
        await upgrade(tx);
      }
      for (const table of tables) {
        await copyTable(database, query, table, report);
        await advanceKeys(query, table);
      }
      report("Checking the counts");
      for (const table of tables) await checkCount(query, table);
      // A gateway that was killed still holds deliveries.
      await removeNodes(tx, "all");
      await query(`analyze ${names}`);
      committing = true;
    });
    return tables;
  } catch (error) {
    const outcome = committing
      ? "The commit was not confirmed. Run this again: if it then finds data, the move is complete."
      : "Nothing was moved. Check the URL, and that its user may create tables in that schema.";
    throw explained(error, (cause) => `Cannot move the store to ${location}. ${cause}. ${outcome}`);
  }
}
