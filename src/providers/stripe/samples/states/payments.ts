import type Stripe from "stripe";
import { type Cast, DAY_SECONDS } from "../cast.js";
import { checkoutSession } from "../objects/checkout-session.js";
import { dispute, disputedFunds } from "../objects/dispute.js";
import { APPROVED, charge, paymentIntent, refund } from "../objects/payment.js";
import { type StatesOf, state, TAGGED, update } from "./state.js";

const DECLINED = "Your card was declined.";
const UNCAPTURED = { amount_captured: 0, balance_transaction: null, captured: false };

function confirmed(cast: Cast): Stripe.PaymentIntent {
  const { charge: latest_charge, paymentMethod: payment_method } = cast.ids;
  return { ...paymentIntent(cast), latest_charge, payment_method };
}

function withdrawn(cast: Cast): Stripe.Dispute {
  return { ...dispute(cast), balance_transactions: [disputedFunds(cast, "withdrawn")] };
}

function withEvidence(cast: Cast): { object: Stripe.Dispute; previous_attributes: object } {
  const before = withdrawn(cast);
  return update(before, {
    evidence: { ...before.evidence, product_description: "A sample product" },
    evidence_details: {
      ...before.evidence_details,
      has_evidence: true,
      submission_count: 1,
      submission_method: "manual",
    },
    status: "under_review",
  });
}

export const paymentStates: StatesOf<
  Stripe.PaymentIntent | Stripe.Charge | Stripe.Refund | Stripe.Dispute | Stripe.Checkout.Session
> = {
  "payment_intent.created": (cast) => state(paymentIntent(cast)),
  "payment_intent.processing": (cast) => state(confirmed(cast), { status: "processing" }),
  "payment_intent.succeeded": (cast) =>
    state(confirmed(cast), { amount_received: cast.amount, status: "succeeded" }),
  "payment_intent.amount_capturable_updated": (cast) =>
    state(confirmed(cast), {
      amount_capturable: cast.amount,
      capture_method: "manual",
      status: "requires_capture",
    }),
  "payment_intent.requires_action": (cast) =>
    state(confirmed(cast), {
      latest_charge: null,
      next_action: { type: "use_stripe_sdk", use_stripe_sdk: {} },
      status: "requires_action",
    }),
  "payment_intent.partially_funded": (cast) =>
    state(confirmed(cast), {
      latest_charge: null,
      next_action: {
        type: "display_bank_transfer_instructions",
        display_bank_transfer_instructions: {
          amount_remaining: Math.ceil(cast.amount / 2),
          currency: cast.currency,
          hosted_instructions_url: null,
          reference: "SAMPLE",
          type: "us_bank_transfer",
        },
      },
      payment_method_types: ["customer_balance"],
      status: "requires_action",
    }),
  "payment_intent.payment_failed": (cast) =>
    state(paymentIntent(cast), {
      last_payment_error: {
        type: "card_error",
        charge: cast.ids.charge,
        code: "card_declined",
        decline_code: "generic_decline",
        message: DECLINED,
      },
      latest_charge: cast.ids.charge,
    }),
  "payment_intent.canceled": (cast) =>
    state(paymentIntent(cast), {
      canceled_at: cast.now,
      cancellation_reason: "requested_by_customer",
      status: "canceled",
    }),

  "charge.succeeded": (cast) => state(charge(cast)),
  "charge.updated": (cast) => update(charge(cast), TAGGED),
  "charge.captured": (cast) =>
    update<Stripe.Charge>({ ...charge(cast), ...UNCAPTURED }, charge(cast)),
  "charge.expired": (cast) => state(charge(cast), UNCAPTURED),
  "charge.pending": (cast) =>
    state(charge(cast), { balance_transaction: null, paid: false, status: "pending" }),
  "charge.refunded": (cast) =>
    update(charge(cast), { amount_refunded: cast.amount, refunded: true }),
  "charge.failed": (cast) =>
    state(charge(cast), {
      ...UNCAPTURED,
      failure_code: "card_declined",
      failure_message: DECLINED,
      outcome: {
        ...APPROVED,
        network_status: "declined_by_network",
        reason: "generic_decline",
        seller_message: "The bank declined the payment.",
        type: "issuer_declined",
      },
      paid: false,
      receipt_url: null,
      status: "failed",
    }),

  "refund.created": (cast) => state(refund(cast)),
  "refund.updated": (cast) => update(refund(cast), TAGGED),
  "charge.refund.updated": (cast) => update(refund(cast), TAGGED),
  "refund.failed": (cast) =>
    state(refund(cast), { failure_reason: "expired_or_canceled_card", status: "failed" }),

  "charge.dispute.created": (cast) => state(dispute(cast)),
  "charge.dispute.funds_withdrawn": (cast) => state(withdrawn(cast)),
  "charge.dispute.updated": withEvidence,
  "charge.dispute.closed": (cast) => state(withEvidence(cast).object, { status: "won" }),
  "charge.dispute.funds_reinstated": (cast) =>
    state(withEvidence(cast).object, {
      balance_transactions: [disputedFunds(cast, "withdrawn"), disputedFunds(cast, "reinstated")],
      status: "won",
    }),

  "checkout.session.completed": (cast) => state(checkoutSession(cast)),
  "checkout.session.async_payment_succeeded": (cast) =>
    state(checkoutSession(cast), { payment_method_types: ["us_bank_account"] }),
  "checkout.session.async_payment_failed": (cast) =>
    state(checkoutSession(cast), {
      payment_method_types: ["us_bank_account"],
      payment_status: "unpaid",
    }),
  "checkout.session.expired": (cast) =>
    state(checkoutSession(cast), {
      created: cast.now - DAY_SECONDS,
      customer_details: null,
      expires_at: cast.now,
      payment_intent: null,
      payment_status: "unpaid",
      status: "expired",
    }),
};
