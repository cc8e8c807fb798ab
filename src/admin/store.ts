import { HookledgerError } from "../model/errors.js";
import type { StoreStatus } from "../model/records/store.js";
import type { Caller } from "../model/settings/access.js";
import { DEFAULT_PROJECT } from "../model/settings/access.js";
import { mayHoldPlainRows } from "../recovery/converter.js";
import type { AdminContext } from "./context.js";

export async function readStoreStatus(
  { store, catalog }: AdminContext,
  { project }: Caller,
): Promise<StoreStatus> {
  const format = await store.migrations.readFormat();
  const upgradeNeeded = format === 1;
  const progress =
    upgradeNeeded || !mayHoldPlainRows(catalog) ? null : await store.bodies.readConversion();
  if (progress === null) return { format, upgradeNeeded, conversion: null };
  const { done, total } = progress;
  // At most 99: after the last event, the write-ahead log still has to be emptied.
  const percent = Math.min(99, Math.floor((100 * done) / Math.max(1, total)));
  const counts = project.name === DEFAULT_PROJECT ? { done, total } : {};
  return { format, upgradeNeeded, conversion: { percent, ...counts } };
}

/** Doing it again changes nothing. */
export async function upgradeStore(
  admin: AdminContext,
  caller: Caller,
): Promise<StoreStatus & { upgraded: boolean }> {
  if (caller.project.name !== DEFAULT_PROJECT) {
    const message = `Only an admin key of the project "${DEFAULT_PROJECT}" upgrades the store.`;
    throw new HookledgerError(403, "forbidden", message);
  }
  const upgraded = await admin.store.migrations.upgrade(caller.actor);
  return { ...(await readStoreStatus(admin, caller)), upgraded };
}
