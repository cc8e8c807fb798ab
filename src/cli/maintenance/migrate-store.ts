import { hasCode } from "../../model/errors.js";
import { figure } from "../../model/text.js";
import { DataFolder } from "../../setup/data-folder.js";
import type { Environment } from "../../setup/environment.js";
import { Keyring } from "../../store/catalog/keyring.js";
import { moveToPostgres } from "../../store/maintenance/move-to-postgres.js";
import { checkKeyring } from "../../store/maintenance/re-encrypt.js";
import {
  asMigrated,
  type StoppedSqlite,
  withStoppedSqlite,
} from "../../store/maintenance/stopped-sqlite.js";
import { explained } from "../../store/maintenance/task.js";
import { type PostgresAddress, withPostgres } from "../../store/maintenance/with-postgres.js";
import { type Lines, print } from "../output.js";
import { withSteps } from "./steps.js";

async function opens({ transact }: StoppedSqlite, key: string | undefined): Promise<boolean> {
  if (key === undefined) return false;
  try {
    await checkKeyring(transact, new Keyring(key, "the candidate"));
    return true;
  } catch (error) {
    if (hasCode(error, "cannot_start")) return false;
    throw error;
  }
}

/** Secrets move encrypted, so the move needs no key. The advice names one only if it opens them. */
async function keyAdvice(
  store: StoppedSqlite,
  folder: DataFolder,
  env: Environment,
): Promise<string> {
  if (await opens(store, env.HOOKLEDGER_ENCRYPTION_KEY)) return "the value that it has here";
  if (await opens(store, folder.read("encryption-key"))) {
    return `the contents of ${folder.pathOf("encryption-key")}`;
  }
  return "the key that the gateway ran with. No key here opens the secrets";
}

export async function migrateStore(
  data: string,
  address: PostgresAddress,
  env: Environment,
): Promise<void> {
  const folder = new DataFolder(data);
  const move = (store: StoppedSqlite): Promise<Lines> =>
    withPostgres(address, async (postgres) => {
      const key = await keyAdvice(store, folder, env);
      const tables = await withSteps((report) =>
        asMigrated(store, () => moveToPostgres(store, postgres, report)),
      );
      const schema = address.schema === undefined ? "" : " and --database-schema";
      return [
        `Moved the store to ${postgres.location}. The counts match:`,
        ...tables.map(({ name, rows }) => `${figure(rows).padStart(13)}  ${name}`),
        "",
        `Start each node with the same --database${schema}.`,
        `Set HOOKLEDGER_ENCRYPTION_KEY to ${key}.`,
        `${folder.database} is kept as it was. A gateway started on it would send its pending deliveries too.`,
      ];
    });
  try {
    print(await withStoppedSqlite(folder.database, move));
  } catch (error) {
    throw explained(error, (cause) => `Cannot read the SQLite store ${folder.database}: ${cause}.`);
  }
}
