import { matchesAny } from "../../model/rules/patterns.js";
import type { LatestObjects } from "../latest.js";
import { mirroredType, twinType } from "./thin-twin.js";

/** The types that handlers most often act on. A pattern is said to name an action if it takes one of these. */
const COMMON_ACTIONS = `invoice.paid invoice.payment_succeeded invoice.payment_failed
  invoice.payment_action_required checkout.session.completed checkout.session.async_payment_succeeded
  checkout.session.async_payment_failed payment_intent.succeeded payment_intent.payment_failed
  charge.succeeded charge.failed charge.captured charge.refunded charge.dispute.created
  refund.created refund.failed payout.paid payout.failed setup_intent.succeeded`.split(/\s+/);

const STATE_CHANGE = /\.(created|updated|deleted|paused|resumed)$/;

function actionTypes(patterns: string[]): string[] {
  const common = COMMON_ACTIONS.filter(
    (type) => matchesAny(patterns, type) || matchesAny(patterns, twinType(type)),
  );
  const named = patterns.filter((type) => !type.includes("*") && !STATE_CHANGE.test(type));
  return [...new Set([...common, ...named.map((type) => mirroredType(type) ?? type)])];
}

export const latestObjects: LatestObjects = {
  snapshotType: (eventType, payload) => (payload === "thin" ? mirroredType(eventType) : eventType),
  actionTypes,
  reader: async () => (await import("./api/objects.js")).objectReader,
};
