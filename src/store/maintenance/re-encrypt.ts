import { hasCode } from "../../model/errors.js";
import { SECOND } from "../../model/units.js";
import { addDataKey } from "../bodies/data-keys.js";
import type { Keyring } from "../catalog/keyring.js";
import { sealContext } from "../catalog/resource-key.js";
import {
  type ResourceRow,
  type ResourceWrite,
  readResources,
  readSealedRows,
  writeResources,
} from "../catalog/resources.js";
import { migrate } from "../migrations/migrate.js";
import { cannotMaintain, type Report, type Transact } from "./task.js";
import type { Postgres } from "./with-postgres.js";
import { requireStore } from "./with-postgres.js";

/** Running nodes wait for an edit, so each is kept short. */
const BATCH = 100;
const MOST_PASSES = 50;
const SILENCE_MS = 3 * SECOND;

function resealed(row: ResourceRow, keyring: Keyring): ResourceWrite[] {
  if (row.sealed === null) return [];
  const key = { kind: row.kind, projectId: row.project_id, name: row.name };
  const text = keyring.open(row.sealed, sealContext(key));
  if (keyring.isCurrent(row.sealed)) return [];
  return [{ ...key, id: row.id, sealed: keyring.seal(text, sealContext(key)) }];
}

/** Throws unless the keyring opens every resource. */
export async function checkKeyring(transact: Transact, keyring: Keyring): Promise<void> {
  keyring.check(await transact(readSealedRows));
}

/**
 * Puts every resource under the keyring's first key, and counts those that it rewrote. The keyring
 * opens them all at every moment, so it may stop anywhere. An edit made meanwhile wins, and the
 * work ends only when a fresh reading finds nothing left. No body is rewritten: the data keys that
 * encrypt them are one of these resources.
 */
export async function reEncrypt(
  transact: Transact,
  keyring: Keyring,
  report: Report,
): Promise<number> {
  let done = 0;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const { revision, now, rows } = await transact((tx) => readResources(tx, 0));
    const left = rows.flatMap((row) => resealed(row, keyring));
    if (left.length === 0) {
      await transact((tx) => addDataKey(tx, keyring));
      return done;
    }
    const total = done + left.length;
    try {
      for (let basedOn = revision; left.length > 0; basedOn++) {
        const writes = left.splice(0, BATCH);
        await transact((tx) => writeResources(tx, { basedOn, now, writes, audit: [] }));
        done += writes.length;
        report("Re-encrypting", done, total);
      }
    } catch (error) {
      if (!hasCode(error, "concurrent_edit")) throw error;
    }
  }
  throw cannotMaintain(
    "The configuration keeps changing. Check that every node has the new key first in its list, and run this again. Keep both keys until then.",
  );
}

export async function reEncryptPostgres(
  { location, transact }: Postgres,
  keyring: Keyring,
  report: Report,
): Promise<number> {
  await transact(SILENCE_MS, async (tx, query) => {
    await requireStore(query, location);
    await migrate(tx);
  });
  return reEncrypt((work) => transact(SILENCE_MS, work), keyring, report);
}
