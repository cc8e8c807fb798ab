import { sql } from "kysely";
import { cannotStart } from "../../model/errors.js";
import type { Tx } from "../engine.js";
import { initial } from "./001-initial.js";
import type { ColumnTypes } from "./column-types.js";

/** Forward only. A released migration is never edited. */
export const MIGRATIONS: ((types: ColumnTypes) => string)[] = [initial];

export const SCHEMA_VERSION: number = MIGRATIONS.length;

/** One transaction under one lock, so a failure changes nothing and two nodes may start at once. */
export async function migrate({ db, engine }: Tx): Promise<void> {
  await engine.lock("migrate");
  await engine.prepareSchema();
  await engine.script("create table if not exists migrations (version integer primary key)");
  const applied = await sql<{ version: number | null }>`
    select max(version) as version from migrations`.execute(db);
  const version = applied.rows[0]?.version ?? 0;
  if (version > SCHEMA_VERSION) {
    throw cannotStart(
      `The store has schema version ${version}, which is newer than this Hookledger knows (${SCHEMA_VERSION}). Upgrade Hookledger, or restore a backup from before the upgrade. Nothing was changed.`,
    );
  }
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < version) continue;
    await engine.script(migration(engine.types));
    await sql`insert into migrations (version) values (${index + 1})`.execute(db);
  }
}
