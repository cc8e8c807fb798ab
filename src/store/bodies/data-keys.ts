/**
 * The keys that encrypt bodies. They are one row of the configuration, and so are themselves
 * encrypted with the operator's key: to rotate that key rewrites this row, and no body.
 */

import { randomBytes } from "node:crypto";
import { cannotStart } from "../../model/errors.js";
import type { Keyring } from "../catalog/keyring.js";
import type { ResourceKey } from "../catalog/resource-key.js";
import { NO_PROJECT, sealContext } from "../catalog/resource-key.js";
import { lockRevision, writeResources } from "../catalog/resources.js";
import type { Tx } from "../engine.js";
import { readFormat } from "../migrations/migrate.js";

export interface DataKeys {
  /** As base64, oldest first. A stored value names its key by position, so none is ever removed. */
  keys: string[];
  /** For keyed hashes in an index. It is never replaced, since the hashes could not follow. */
  digestKey: string;
  /**
   * Rows from store format 1 may be left, and are read as they are. The flag is kept here, where it
   * cannot be set without the key, so that nobody can pass off a plain row as an old one later.
   */
  acceptsPlain: boolean;
}

const ROW: ResourceKey = { kind: "data-keys", projectId: NO_PROJECT, name: "data-keys" };

function newKey(): string {
  return randomBytes(32).toString("base64");
}

export async function readDataKeys(
  { db }: Tx,
  keyring: Keyring,
): Promise<{ id: number; revision: number; document: DataKeys } | undefined> {
  const row = await db
    .selectFrom("resources")
    .select(["id", "revision", "sealed"])
    .where((eb) => eb.and({ kind: ROW.kind, project_id: ROW.projectId, name: ROW.name }))
    .where("sealed", "is not", null)
    .executeTakeFirst();
  if (!row?.sealed) return undefined;
  return { ...row, document: JSON.parse(keyring.open(row.sealed, sealContext(ROW))) };
}

async function firstDataKeys(tx: Tx): Promise<DataKeys> {
  const hasRows = async (table: "event_bodies" | "resources"): Promise<boolean> =>
    (await tx.db.selectFrom(table).select("project_id").limit(1).execute()).length > 0;
  if (await hasRows("event_bodies")) {
    throw cannotStart(
      'The store has encrypted bodies, but its data keys are gone from the table "resources". Restore it from a backup. Nothing was changed.',
    );
  }
  const isOld = (await readFormat(tx)) === 1 || (await hasRows("resources"));
  return { keys: [newKey()], digestKey: newKey(), acceptsPlain: isOld };
}

/** Makes the keys if there are none yet. The revision's lock makes two nodes agree on one set. */
export async function updateDataKeys(
  tx: Tx,
  keyring: Keyring,
  change: (current: DataKeys) => DataKeys,
): Promise<void> {
  const { revision, now } = await lockRevision(tx);
  const stored = await readDataKeys(tx, keyring);
  const document = change(stored?.document ?? (await firstDataKeys(tx)));
  const sealed = keyring.seal(JSON.stringify(document), sealContext(ROW));
  const writes = [{ ...ROW, id: stored?.id ?? null, sealed }];
  await writeResources(tx, { basedOn: revision, now, writes, audit: [] });
}

/** Later bodies use the new key, so that an old copy of the store and its key open none of them. */
export function addDataKey(tx: Tx, keyring: Keyring): Promise<void> {
  return updateDataKeys(tx, keyring, (old) => ({ ...old, keys: [...old.keys, newKey()] }));
}
