import type Stripe from "stripe";
import { type Cast, DAY_SECONDS } from "../cast.js";

/** Just opened. */
export function dispute({ ids, now, amount, currency }: Cast): Stripe.Dispute {
  return {
    id: ids.dispute,
    object: "dispute",
    amount,
    balance_transactions: [],
    charge: ids.charge,
    created: now,
    currency,
    enhanced_eligibility_types: [],
    evidence: {
      enhanced_evidence: {},
      access_activity_log: null,
      appeal: null,
      billing_address: null,
      cancellation_policy: null,
      cancellation_policy_disclosure: null,
      cancellation_rebuttal: null,
      customer_communication: null,
      customer_email_address: null,
      customer_name: null,
      customer_purchase_ip: null,
      customer_signature: null,
      duplicate_charge_documentation: null,
      duplicate_charge_explanation: null,
      duplicate_charge_id: null,
      product_description: null,
      receipt: null,
      refund_policy: null,
      refund_policy_disclosure: null,
      refund_refusal_explanation: null,
      service_date: null,
      service_documentation: null,
      shipping_address: null,
      shipping_carrier: null,
      shipping_date: null,
      shipping_documentation: null,
      shipping_tracking_number: null,
      uncategorized_file: null,
      uncategorized_text: null,
    },
    evidence_details: {
      due_by: now + 7 * DAY_SECONDS,
      enhanced_eligibility: {},
      has_evidence: false,
      past_due: false,
      submission_count: 0,
      submission_method: "not_submitted",
    },
    intended_submission_method: null,
    is_charge_refundable: false,
    livemode: false,
    metadata: {},
    payment_intent: ids.paymentIntent,
    reason: "fraudulent",
    status: "needs_response",
  };
}

export function disputedFunds(
  cast: Cast,
  move: "withdrawn" | "reinstated",
): Stripe.BalanceTransaction {
  const amount = move === "withdrawn" ? -cast.amount : cast.amount;
  return {
    id: `${cast.ids.balanceTransaction}${move.charAt(0)}d`,
    object: "balance_transaction",
    amount,
    available_on: cast.now,
    balance_type: "payments",
    created: cast.now,
    currency: cast.currency,
    description: `Funds ${move} for ${cast.ids.charge}`,
    exchange_rate: null,
    fee: 0,
    fee_details: [],
    net: amount,
    reporting_category: move === "withdrawn" ? "dispute" : "dispute_reversal",
    source: cast.ids.dispute,
    status: "available",
    type: "adjustment",
  };
}
