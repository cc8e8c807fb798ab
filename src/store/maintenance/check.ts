import { sql } from "kysely";
import { hasCode, messageOf } from "../../model/errors.js";
import { MIB } from "../../model/units.js";
import { readBodies } from "../bodies/event-bodies.js";
import { findOutput } from "../bodies/outputs.js";
import { Vault } from "../bodies/vault.js";
import type { Keyring } from "../catalog/keyring.js";
import type { Tx } from "../engine.js";
import { withinBytes } from "../history/find-event.js";
import { readFormat } from "../migrations/migrate.js";
import { openReader } from "../sqlite/connection.js";
import { FoundDamage, isCorruption } from "../sqlite/damage.js";
import { sqliteTx } from "../sqlite/engine.js";
import { CONTENT } from "../tables.js";
import { requireSqlite } from "./stopped-sqlite.js";
import type { Report, Transact } from "./task.js";
import type { PostgresAddress } from "./with-postgres.js";
import { requireStore, withPostgres } from "./with-postgres.js";

/** `store check`: reads the whole store, and changes nothing. The gateway may keep running. */

export interface Checked {
  /** What SQLite finds wrong with the file's pages. PostgreSQL has its own tools for that. */
  fileProblems: string[];
  /** Zero for a store of format 1, whose bodies have no check. */
  events: number;
  damagedEvents: string[];
  /** Those whose transform's output is damaged. */
  damagedDeliveries: string[];
}

const ROWS_A_STEP = 500;
const BYTES_A_STEP = 16 * MIB;
const MOST_FILE_PROBLEMS = 10;

async function checkStep(tx: Tx, after: number, checked: Checked): Promise<number | undefined> {
  const rows = await tx.db
    .selectFrom("events")
    .select(["seq", "id", "size"])
    .where("seq", ">", after)
    .where("erased", "=", 0)
    .orderBy("seq")
    .limit(ROWS_A_STEP)
    .execute();
  const events = withinBytes(rows, BYTES_A_STEP);
  const bodies = await readBodies(tx, events);
  const transformed = await tx.db
    .selectFrom("deliveries")
    .select(["seq", "id"])
    .where(
      tx.engine.among(
        "event_seq",
        events.map(({ seq }) => seq),
      ),
    )
    .where("content", "=", CONTENT.transformed)
    .execute();
  for (const { seq, id } of transformed) {
    await findOutput(tx, seq).catch((error) => {
      if (!hasCode(error, "damaged") && !isCorruption(error)) throw error;
      checked.damagedDeliveries.push(id);
    });
  }
  checked.events += events.length;
  checked.damagedEvents.push(...events.filter(({ seq }) => !bodies.has(seq)).map(({ id }) => id));
  return events.at(-1)?.seq;
}

/** Each step is one consistent view, so that an event which is pruned meanwhile is not taken for damaged. */
async function checkBodies(read: Transact, checked: Checked, report: Report): Promise<void> {
  if ((await read(readFormat)) === 1) return;
  const { last } = await read(({ db }) =>
    db
      .selectFrom("events")
      .select(sql<number>`coalesce(max(seq), 0)`.as("last"))
      .executeTakeFirstOrThrow(),
  );
  for (let after: number | undefined = 0; after !== undefined && after < last; ) {
    const from: number = after;
    after = await read((tx) => checkStep(tx, from, checked));
    report("Opening bodies", Math.min(after ?? last, last), last);
  }
}

function nothingChecked(): Checked {
  return { fileProblems: [], events: 0, damagedEvents: [], damagedDeliveries: [] };
}

export async function checkSqlite(
  file: string,
  keyring: Keyring,
  report: Report,
): Promise<Checked> {
  requireSqlite(file);
  const connection = openReader(file);
  const { database } = connection;
  const tx = sqliteTx(connection, new Vault(keyring));
  const read: Transact = async (work) => {
    for (;;) {
      database.exec("begin");
      try {
        return await work(tx);
      } catch (error) {
        if (!(error instanceof FoundDamage)) throw error;
      } finally {
        if (database.inTransaction) database.exec("rollback");
      }
    }
  };
  const checked = nothingChecked();
  function note(error: unknown): void {
    if (!isCorruption(error) && !hasCode(error, "SQLITE_NOTADB")) throw error;
    checked.fileProblems.push(messageOf(error));
  }
  try {
    report("Checking the file's pages");
    await read(async () => {
      const found = database
        .prepare<[], string>(`pragma integrity_check(${MOST_FILE_PROBLEMS})`)
        .pluck();
      for (const text of found.iterate()) {
        checked.fileProblems.push(
          ...text.split("\n").filter((line) => !/^(ok$|\*\*\*)/.test(line)),
        );
      }
    }).catch(note);
    await checkBodies(read, checked, report).catch(note);
    return checked;
  } finally {
    connection.close();
  }
}

export function checkPostgres(
  address: PostgresAddress,
  keyring: Keyring,
  report: Report,
): Promise<Checked> {
  return withPostgres(address, async ({ location, read }) => {
    await read(keyring, (_tx, query) => requireStore(query, location));
    const checked = nothingChecked();
    await checkBodies((work) => read(keyring, work), checked, report);
    return checked;
  });
}
