import { type Cast, PERIOD_SECONDS } from "./cast.js";
import type { FullType } from "./event-types.js";
import { checkoutSession } from "./objects/checkout-session.js";
import { NOT_CANCELLED, subscription } from "./objects/subscription.js";
import type { Scenario } from "./requests.js";
import { billingStates } from "./states/billing.js";
import { type State, state, update } from "./states/state.js";

/** A type alone stands for its usual sample. */
export type Step = FullType | [FullType, State];

const PAYMENT: Step[] = ["payment_intent.created", "charge.succeeded", "payment_intent.succeeded"];

function newSubscription(cast: Cast): Step[] {
  function first(type: FullType & `invoice.${string}`): Step {
    return [
      type,
      state(billingStates[type](cast).object, { billing_reason: "subscription_create" }),
    ];
  }
  const { invoice, subscription: id } = cast.ids;
  return [
    "customer.created",
    "payment_method.attached",
    ["customer.subscription.created", state(subscription(cast), { status: "incomplete" })],
    first("invoice.created"),
    first("invoice.finalized"),
    ...PAYMENT,
    first("invoice.paid"),
    first("invoice.payment_succeeded"),
    "customer.subscription.updated",
    [
      "checkout.session.completed",
      state(checkoutSession(cast), {
        invoice,
        mode: "subscription",
        payment_intent: null,
        subscription: id,
      }),
    ],
  ];
}

function cancellation(cast: Cast): Step[] {
  return [
    "customer.created",
    ["customer.subscription.created", state(subscription(cast), { status: "incomplete" })],
    "customer.subscription.updated",
    "customer.subscription.deleted",
  ];
}

function failedRenewal(cast: Cast): Step[] {
  const began = cast.now - PERIOD_SECONDS;
  const active = {
    ...subscription(cast),
    billing_cycle_anchor: began,
    created: began,
    start_date: began,
  };
  const { object: canceled } = state(active, {
    canceled_at: cast.now,
    cancellation_details: { ...NOT_CANCELLED, reason: "payment_failed" },
    ended_at: cast.now,
    status: "canceled",
  });
  return [
    "invoice.created",
    "invoice.finalized",
    "payment_intent.created",
    "charge.failed",
    "payment_intent.payment_failed",
    "invoice.payment_failed",
    ["customer.subscription.updated", update(active, { status: "past_due" })],
    ["customer.subscription.deleted", { object: canceled }],
  ];
}

export const scenarios: Record<Scenario, (cast: Cast) => Step[]> = {
  "new-subscription": newSubscription,
  cancellation,
  "failed-renewal": failedRenewal,
  refund: () => [...PAYMENT, "refund.created", "charge.refunded", "refund.updated"],
  dispute: () => [
    ...PAYMENT,
    "charge.dispute.created",
    "charge.dispute.funds_withdrawn",
    "charge.dispute.updated",
    "charge.dispute.closed",
    "charge.dispute.funds_reinstated",
  ],
};

/** Each reports a state that a later event of its scenario replaces. */
const LATE_TYPES: Record<Scenario, FullType> = {
  "new-subscription": "customer.subscription.created",
  cancellation: "customer.subscription.updated",
  "failed-renewal": "customer.subscription.updated",
  refund: "charge.succeeded",
  dispute: "charge.dispute.created",
};

export function lateType(scenario: Scenario): string {
  return LATE_TYPES[scenario];
}
