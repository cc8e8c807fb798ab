import { SECOND } from "../../model/units.js";
import { readFormat, upgrade } from "../migrations/migrate.js";
import { explained } from "./task.js";
import type { PostgresAddress } from "./with-postgres.js";
import { requireStore, withPostgres } from "./with-postgres.js";

/** `store upgrade` with no gateway. It needs no key, since the nodes do the encrypting. */
export function upgradePostgres(
  address: PostgresAddress,
): Promise<{ format: number; upgraded: boolean }> {
  return withPostgres(address, ({ location, transact }) =>
    transact(30 * SECOND, async (tx, query) => {
      await requireStore(query, location);
      return { upgraded: await upgrade(tx, "command line"), format: await readFormat(tx) };
    }).catch((error) => {
      throw explained(
        error,
        (cause) => `Cannot upgrade ${location}. ${cause}. It is safe to run this again.`,
      );
    }),
  );
}
