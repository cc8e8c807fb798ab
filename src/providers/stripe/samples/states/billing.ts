import type Stripe from "stripe";
import { type Cast, DAY_SECONDS } from "../cast.js";
import { customer, paymentMethod } from "../objects/customer.js";
import { invoice, NO_TRANSITIONS } from "../objects/invoice.js";
import { NOT_CANCELLED, subscription } from "../objects/subscription.js";
import { type StatesOf, state, TAGGED, update } from "./state.js";

function open(
  cast: Cast,
  transitions: Partial<Stripe.Invoice.StatusTransitions> = {},
): Stripe.Invoice {
  const page = `https://example.com/invoices/${cast.ids.invoice}`;
  return {
    ...invoice(cast),
    effective_at: cast.now,
    ending_balance: 0,
    hosted_invoice_url: page,
    invoice_pdf: `${page}/pdf`,
    number: "SAMPLE-0001",
    status: "open",
    status_transitions: { ...NO_TRANSITIONS, finalized_at: cast.now, ...transitions },
  };
}

function attempted(cast: Cast): Stripe.Invoice {
  return { ...open(cast), attempt_count: 1, attempted: true };
}

function paid(cast: Cast): Stripe.Invoice {
  return {
    ...open(cast, { paid_at: cast.now }),
    amount_paid: cast.amount,
    amount_remaining: 0,
    attempt_count: 1,
    attempted: true,
    auto_advance: false,
    status: "paid",
  };
}

function dueIn(cast: Cast, days: number): Stripe.Invoice {
  return {
    ...open(cast),
    collection_method: "send_invoice",
    due_date: cast.now + days * DAY_SECONDS,
  };
}

export const billingStates: StatesOf<
  Stripe.Customer | Stripe.PaymentMethod | Stripe.Subscription | Stripe.Invoice
> = {
  "customer.created": (cast) => state(customer(cast)),
  "customer.updated": (cast) => update(customer(cast), { email: "changed@example.com" }),
  "customer.deleted": (cast) => state(customer(cast)),

  "payment_method.attached": (cast) => state(paymentMethod(cast)),
  "payment_method.updated": (cast) => update(paymentMethod(cast), TAGGED),
  "payment_method.detached": (cast) => update(paymentMethod(cast), { customer: null }),
  "payment_method.automatically_updated": (cast) => {
    const before = paymentMethod(cast);
    return update(before, { card: { ...before.card, exp_year: before.card.exp_year + 3 } });
  },

  "customer.subscription.created": (cast) => state(subscription(cast)),
  "customer.subscription.updated": (cast) =>
    update<Stripe.Subscription>(
      { ...subscription(cast), status: "incomplete" },
      { status: "active" },
    ),
  "customer.subscription.paused": (cast) => state(subscription(cast), { status: "paused" }),
  "customer.subscription.resumed": (cast) => state(subscription(cast)),
  "customer.subscription.pending_update_applied": (cast) => state(subscription(cast)),
  "customer.subscription.pending_update_expired": (cast) => state(subscription(cast)),
  "customer.subscription.trial_will_end": (cast) =>
    state(subscription(cast), {
      status: "trialing",
      trial_end: cast.now + 3 * DAY_SECONDS,
      trial_start: cast.now,
    }),
  "customer.subscription.deleted": (cast) =>
    state(subscription(cast), {
      canceled_at: cast.now,
      cancellation_details: { ...NOT_CANCELLED, reason: "cancellation_requested" },
      ended_at: cast.now,
      status: "canceled",
    }),

  "invoice.created": (cast) => state(invoice(cast)),
  "invoice.deleted": (cast) => state(invoice(cast), { billing_reason: "manual" }),
  "invoice.updated": (cast) => update(invoice(cast), open(cast)),
  "invoice.finalized": (cast) => state(open(cast)),
  "invoice.paid": (cast) => state(paid(cast)),
  "invoice.payment_succeeded": (cast) => state(paid(cast)),
  "invoice.overpaid": (cast) =>
    state(paid(cast), { amount_overpaid: cast.amount, amount_paid: 2 * cast.amount }),
  "invoice.payment_action_required": (cast) => state(attempted(cast)),
  "invoice.payment_attempt_required": (cast) => state(open(cast)),
  "invoice.payment_failed": (cast) =>
    state(attempted(cast), { next_payment_attempt: cast.now + 3 * DAY_SECONDS }),
  "invoice.sent": (cast) => state(dueIn(cast, 30)),
  "invoice.will_be_due": (cast) => state(dueIn(cast, 3)),
  "invoice.overdue": (cast) => state(dueIn(cast, -1)),
  "invoice.voided": (cast) => state(open(cast, { voided_at: cast.now }), { status: "void" }),
  "invoice.marked_uncollectible": (cast) =>
    state(open(cast, { marked_uncollectible_at: cast.now }), { status: "uncollectible" }),
  "invoice.upcoming": (cast) =>
    state(invoice(cast), { id: `upcoming_${cast.ids.invoice}`, billing_reason: "upcoming" }),
  "invoice.finalization_failed": (cast) =>
    state(invoice(cast), {
      last_finalization_error: {
        type: "invalid_request_error",
        code: "customer_tax_location_invalid",
        message: "The customer's address is not enough to work out the tax.",
      },
    }),
};
