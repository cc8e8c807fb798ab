import type { OrderEvidence } from "../capabilities.js";
import { createdFirst } from "../created-first.js";
import { breakTie, needsHistory } from "./ties.js";

/** The snapshots whose object has no id, since a customer or an account has only one. */
const SOLE_KINDS = new Map([
  ["balance.available", "balance"],
  ["balance_settings.updated", "balance_settings"],
  ["cash_balance.funds_available", "cash_balance"],
  ["entitlements.active_entitlement_summary.updated", "entitlements.active_entitlement_summary"],
  ["tax.settings.updated", "tax.settings"],
]);

export const orderEvidence: OrderEvidence = {
  ...createdFirst,
  breakTie,
  needsHistory,
  // A snapshot's `created` is in whole seconds, so it ties with anything in that second.
  roundingMs: (payload) => (payload === "snapshot" ? 999 : 0),
  // Other types say that something happened, which a handler must hear of however late.
  isSkippable: (eventType, payload) => payload === "snapshot" && eventType.endsWith(".updated"),
  soleKindOf: (eventType) => SOLE_KINDS.get(eventType),
};
