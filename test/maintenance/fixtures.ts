import { join } from "node:path";
import { DataFolder } from "../../src/setup/data-folder.js";
import { SECRET } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startGateway } from "../support/gateway.js";
import { ENCRYPTION_KEY, sqliteAt } from "../support/store.js";

export async function startOn(database, options = {}) {
  const gateway = await startGateway({ database, ...options });
  await gateway.ok("PATCH", "/sources/stripe", { secrets: [SECRET] });
  return gateway;
}

/** A gateway on a data folder as `serve` leaves it, with the key in its file. */
export async function startOnFolder() {
  const folder = new DataFolder(join(scratchFolder(), "data"));
  folder.write("encryption-key", ENCRYPTION_KEY);
  return { folder, gateway: await startOn(sqliteAt(folder.database)) };
}
