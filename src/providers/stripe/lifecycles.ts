import { textAt } from "../../model/json/values.js";

const INTENT = [
  "requires_payment_method",
  "requires_confirmation",
  "requires_action",
  "processing",
  "payment_intent.payment_failed setup_intent.setup_failed",
  "requires_capture",
  "succeeded canceled",
];

/** The stages of Stripe's objects, in order. A stage lists statuses, and event types that outrank them. */
export const LIFECYCLES: Map<string, string[][]> = new Map(
  Object.entries({
    subscription: [
      "incomplete",
      "trialing",
      "active past_due unpaid paused",
      "canceled incomplete_expired",
    ],
    invoice: ["draft", "invoice.finalized", "open", "uncollectible", "paid void"],
    payment_intent: INTENT,
    setup_intent: INTENT.filter((stage) => stage !== "requires_capture"),
    charge: ["pending", "succeeded failed", "charge.captured", "charge.refunded"],
    "checkout.session": [
      "open",
      "complete expired",
      "checkout.session.async_payment_succeeded checkout.session.async_payment_failed",
    ],
    refund: ["requires_action", "pending", "succeeded", "failed canceled"],
    dispute: [
      "warning_needs_response",
      "warning_under_review",
      "needs_response",
      "under_review",
      "appeal_needs_response",
      "appeal_under_review",
      "won lost warning_closed prevented",
    ],
    payout: ["pending", "in_transit", "paid", "failed canceled"],
  }).map(([kind, stages]) => [kind, stages.map((stage) => stage.split(" "))]),
);

/** How far along its lifecycle an event shows its object, where that is known. */
export function stageOf(eventType: string, object: unknown): number | undefined {
  const stages = LIFECYCLES.get(textAt(object, "object") ?? "") ?? [];
  for (const word of [eventType, textAt(object, "status") ?? ""]) {
    const stage = stages.findIndex((words) => words.includes(word));
    if (stage !== -1) return stage;
  }
  return undefined;
}
