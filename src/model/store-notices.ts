import type { StoreStatus } from "./records/store.js";
import { counted, figure } from "./text.js";

/** What the log, the command line and the dashboard say of the store's format, in the same words. */

export const KEY_WARNING =
  "Format 2 encrypts bodies, headers and responses. Losing the encryption key loses them all, in backups too, so keep a copy of it in another place.";

export const UPGRADED = `The store was upgraded to format 2, which older releases cannot open. ${KEY_WARNING}`;

export const UPGRADE_NEEDED =
  "The store keeps format 1, so that older nodes can still use it. Bodies are not encrypted, and any setting that those nodes do not know is refused.";

export const UPGRADE_ADVICE = "Once every node runs this release, run: hookledger store upgrade";

export function conversionLine({
  percent,
  done,
  total,
}: NonNullable<StoreStatus["conversion"]>): string {
  const count = total === undefined ? "" : ` (${figure(done ?? 0)} of ${counted(total, "event")})`;
  return `Encrypting what format 1 stored: ${percent}%${count}.`;
}

/** Nothing for a store that is wholly in the current format. */
export function storeNotices({ upgradeNeeded, conversion }: StoreStatus): string[] {
  if (upgradeNeeded) return [UPGRADE_NEEDED, UPGRADE_ADVICE];
  return conversion === null ? [] : [conversionLine(conversion), KEY_WARNING];
}
