import { cleanSecret } from "../../model/secrets.js";
import { UPGRADED } from "../../model/store-notices.js";
import { figure } from "../../model/text.js";
import { DataFolder } from "../../setup/data-folder.js";
import type { Environment } from "../../setup/environment.js";
import { Keyring, newEncryptionKey } from "../../store/catalog/keyring.js";
import { checkKeyring, reEncrypt, reEncryptPostgres } from "../../store/maintenance/re-encrypt.js";
import {
  eraseOldRows,
  type StoppedSqlite,
  withStoppedSqlite,
} from "../../store/maintenance/stopped-sqlite.js";
import { cannotMaintain, explained, type Report } from "../../store/maintenance/task.js";
import { withPostgres } from "../../store/maintenance/with-postgres.js";
import { migrate } from "../../store/migrations/migrate.js";
import { type Lines, note, print } from "../output.js";
import type { StoreFlags } from "../serve-command.js";
import { withSteps } from "./steps.js";

const VARIABLE = "HOOKLEDGER_ENCRYPTION_KEY";
const GIVE_BOTH = `Set ${VARIABLE} to NEW,OLD: the new key, a comma, and the key in use. Make a new one with: openssl rand -base64 32`;

async function rotateSqlite(
  store: StoppedSqlite,
  keyring: Keyring,
  report: Report,
): Promise<number> {
  await checkKeyring(store.transact, keyring);
  if (await store.transact(migrate)) note(UPGRADED);
  const count = await reEncrypt(store.transact, keyring, report);
  report("Rewriting the file, to erase what the old key opens");
  eraseOldRows(store);
  return count;
}

/**
 * The file opens every row at every moment: it gains the new key before any row needs it, and loses
 * the old ones after the last. The store's lock, held throughout, keeps a second rotation out.
 */
async function rotateKeyFile(
  store: StoppedSqlite,
  folder: DataFolder,
  report: Report,
): Promise<Lines> {
  const path = folder.pathOf("encryption-key");
  const old = folder.read("encryption-key");
  if (old === undefined) throw cannotMaintain(`There is no ${path}. ${GIVE_BOTH}`);
  await checkKeyring(store.transact, new Keyring(old, path));

  const key = newEncryptionKey();
  const both = `${key},${cleanSecret(old)}`;
  folder.write("encryption-key", both);
  const count = await rotateSqlite(store, new Keyring(both, path), report);
  folder.write("encryption-key", key);
  return [
    `Every secret is under a new key, which is in ${path}. Resources re-encrypted: ${figure(count)}.`,
    "Earlier backups open only with the old key. Take a new backup, and a copy of the new key.",
  ];
}

async function rotate(
  flags: StoreFlags,
  given: string | undefined,
  report: Report,
): Promise<Lines> {
  const { database: url, databaseSchema: schema } = flags;
  const folder = new DataFolder(flags.data);
  if (given === undefined && url === undefined) {
    return withStoppedSqlite(folder.database, (store) => rotateKeyFile(store, folder, report));
  }
  const keyring = given === undefined ? undefined : new Keyring(given, VARIABLE);
  if (!keyring?.hasOlderKey) throw cannotMaintain(`A rotation needs two keys. ${GIVE_BOTH}`);
  const count = await (url === undefined
    ? withStoppedSqlite(folder.database, (store) => rotateSqlite(store, keyring, report))
    : withPostgres({ url, schema }, (postgres) => reEncryptPostgres(postgres, keyring, report)));
  const lines = [
    `Every secret is under the first key in ${VARIABLE}. Resources re-encrypted: ${figure(count)}.`,
    "From now on that key alone will do. Earlier backups open only with the old one.",
  ];
  if (url === undefined && folder.has("encryption-key")) {
    const path = folder.pathOf("encryption-key");
    lines.push(`${path} was not changed. To start without the variable, put the new key in it.`);
  }
  return lines;
}

export async function rotateKey(flags: StoreFlags, env: Environment): Promise<void> {
  try {
    print(await withSteps((report) => rotate(flags, env[VARIABLE], report)));
  } catch (error) {
    throw explained(
      error,
      (cause) =>
        `The rotation did not finish: ${cause}. No secret is lost. Keep every key, and run this again.`,
    );
  }
}
