import { cannotStart } from "../model/errors.js";
import { Keyring, newEncryptionKey } from "../store/catalog/keyring.js";
import type { Pool } from "../store/postgres/driver-types.js";
import { openSqlite } from "../store/sqlite/open.js";
import type { Store } from "../store/store.js";
import { DataFolder } from "./data-folder.js";
import type { Environment } from "./environment.js";

interface StoreLocation {
  data: string;
  database?: string | Pool | undefined;
  databaseSchema?: string | undefined;
}

export interface Opened {
  store: Store;
  keyring: Keyring;
}

/** Makes the key file for a new store. A new key would open nothing in one that has rows. */
function keyringIn(folder: DataFolder, isNew: boolean): Keyring {
  const path = folder.pathOf("encryption-key");
  if (!folder.has("encryption-key")) {
    if (!isNew) {
      throw cannotStart(
        `This store's secrets and bodies are encrypted, but there is no encryption key. Set HOOKLEDGER_ENCRYPTION_KEY, or put ${path} back.`,
      );
    }
    folder.write("encryption-key", newEncryptionKey());
  }
  return new Keyring(folder.read("encryption-key") ?? "", path);
}

export async function openStore(flags: StoreLocation, env: Environment): Promise<Opened> {
  const given = env.HOOKLEDGER_ENCRYPTION_KEY;
  const keyring = given === undefined ? undefined : new Keyring(given, "HOOKLEDGER_ENCRYPTION_KEY");
  if (flags.database !== undefined) {
    if (keyring === undefined) {
      throw cannotStart(
        "With PostgreSQL, set HOOKLEDGER_ENCRYPTION_KEY, to the same value on every node. Make one with: openssl rand -base64 32",
      );
    }
    const { openPostgres } = await import("../store/postgres/open.js");
    return { store: await openPostgres(flags.database, flags.databaseSchema), keyring };
  }
  const folder = new DataFolder(flags.data);
  folder.create();
  let found = keyring;
  const store = await openSqlite(folder.database, (rows) => {
    found ??= keyringIn(folder, rows.length === 0);
    found.check(rows);
  });
  return { store, keyring: found as Keyring };
}
