import { existsSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { figure } from "../../model/text.js";
import { MIB } from "../../model/units.js";
import { DataFolder } from "../../setup/data-folder.js";
import type { Environment } from "../../setup/environment.js";
import { backUp } from "../../store/maintenance/backup.js";
import { cannotMaintain } from "../../store/maintenance/task.js";
import { print } from "../output.js";
import type { StoreFlags } from "../serve-command.js";
import { withSteps } from "./steps.js";

function fileFor(destination: string): string {
  const isFolder =
    destination.endsWith("/") ||
    destination.endsWith(sep) ||
    (existsSync(destination) && statSync(destination).isDirectory());
  return isFolder ? new DataFolder(destination).database : resolve(destination);
}

export async function backup(
  destination: string,
  flags: StoreFlags,
  env: Environment,
): Promise<void> {
  if (flags.database !== undefined) {
    const schema = flags.databaseSchema ?? "hookledger";
    throw cannotMaintain(
      `This command copies a SQLite store. For PostgreSQL, run: pg_dump --format=custom --schema=${schema} --file=hookledger.dump DATABASE_URL. A restore needs HOOKLEDGER_ENCRYPTION_KEY too.`,
    );
  }
  const folder = new DataFolder(flags.data);
  const file = fileFor(destination);
  const copy = await withSteps((report) => backUp(folder.database, file, report));
  const inFile = env.HOOKLEDGER_ENCRYPTION_KEY === undefined && folder.has("encryption-key");
  const key = inFile ? folder.pathOf("encryption-key") : "the gateway's HOOKLEDGER_ENCRYPTION_KEY";
  print([
    `Wrote and checked ${file} (${(copy.bytes / MIB).toFixed(1)} MiB).`,
    `Events: ${figure(copy.events)}. Pending deliveries: ${figure(copy.pending)}.`,
    ...(copy.hasPlainBodies ? ["It holds bodies of store format 1, which are not encrypted."] : []),
    "",
    "The encryption key is not included, and a restore needs it: without it, no secret or encrypted body can be read.",
    `Keep a copy of ${key} in another place.`,
    "",
    "To restore:",
    "  1. Stop the gateway, and copy the backup into an empty folder as hookledger.db.",
    "  2. Put the key there as encryption-key, or set HOOKLEDGER_ENCRYPTION_KEY.",
    "  3. Run: hookledger serve --data FOLDER",
  ]);
}
