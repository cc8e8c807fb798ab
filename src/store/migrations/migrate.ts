import { sql } from "kysely";
import { cannotStart } from "../../model/errors.js";
import { NO_PROJECT } from "../catalog/resource-key.js";
import type { Tx } from "../engine.js";
import { recordAudit } from "../history/audit.js";
import { initial } from "./001-initial.js";
import {
  FORMAT_1_TABLES,
  prepareBesideOldNodes,
  sealedBodies,
  shutOutOldNodes,
  VIEWS,
} from "./002-sealed-bodies.js";
import type { ColumnTypes } from "./column-types.js";

export const MIGRATIONS: ((types: ColumnTypes) => string)[] = [initial, sealedBodies];

export const SCHEMA_VERSION: number = MIGRATIONS.length;

/** The store's format is the number of its last migration, and 0 while it is empty. */
export async function readFormat({ db }: Tx): Promise<number> {
  const { rows } = await sql<{ version: number | null }>`
    select max(version) as version from migrations`.execute(db);
  return rows[0]?.version ?? 0;
}

async function recordFormat({ db }: Tx, version: number): Promise<void> {
  await sql`insert into migrations (version) values (${version})`.execute(db);
}

/**
 * One transaction under one lock, so a failure changes nothing and two nodes may start at once. A
 * shared store of format 1 only gains what older nodes do not notice, and waits for `upgrade`.
 * Returns whether an existing store changed its format.
 */
export async function migrate(tx: Tx): Promise<boolean> {
  const { engine } = tx;
  await engine.lock("migrate");
  await engine.prepareSchema();
  await engine.script("create table if not exists migrations (version integer primary key)");
  const version = await readFormat(tx);
  if (version > SCHEMA_VERSION) {
    throw cannotStart(
      `The store has schema version ${version}, which is newer than this Hookledger knows (${SCHEMA_VERSION}). Upgrade Hookledger, or restore a backup from before the upgrade. Nothing was changed.`,
    );
  }
  if (version === 1 && engine.cluster !== undefined) {
    if (await engine.hasTable("event_bodies")) return false;
    await engine.cluster.lockTables(FORMAT_1_TABLES);
    await engine.script(prepareBesideOldNodes(engine.types));
    return false;
  }
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < version) continue;
    await engine.script(migration(engine.types));
    await recordFormat(tx, index + 1);
  }
  return version > 0 && version < SCHEMA_VERSION;
}

async function auditUpgrade(tx: Tx, actor: string): Promise<void> {
  const projects = await tx.db
    .selectFrom("resources")
    .select(["id as project_id", (eb) => eb.parens(tx.engine.now).as("at")])
    .where((eb) => eb.and({ kind: "project", project_id: NO_PROJECT, name: "default" }))
    .execute();
  const entry = { actor, action: "store.upgrade", subject: "format 2", detail: null };
  await recordAudit(tx, ...projects.map((project) => ({ ...project, ...entry })));
}

/** The operator's word that no format-1 node is wanted any more. Returns whether the format changed. */
export async function upgrade(tx: Tx, actor?: string): Promise<boolean> {
  await migrate(tx);
  if ((await readFormat(tx)) > 1) return false;
  await tx.engine.cluster?.lockTables(["migrations", ...VIEWS, ...FORMAT_1_TABLES]);
  await tx.engine.script(shutOutOldNodes(FORMAT_1_TABLES));
  await recordFormat(tx, 2);
  if (actor !== undefined) await auditUpgrade(tx, actor);
  return true;
}
