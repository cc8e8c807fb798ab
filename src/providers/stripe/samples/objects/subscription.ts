import type Stripe from "stripe";
import { type Cast, PERIOD_SECONDS } from "../cast.js";

/** The SDK types a decimal as a class. On the wire it is text. */
export function decimal(value: number): Stripe.Decimal {
  return String(value) as unknown as Stripe.Decimal;
}

export function listOf<Item>(item: Item, url: string): Stripe.ApiList<Item> {
  return { object: "list", data: [item], has_more: false, url };
}

function item({ ids, now, amount, currency }: Cast): Stripe.SubscriptionItem {
  const monthly = {
    interval: "month",
    interval_count: 1,
    meter: null,
    trial_period_days: null,
    usage_type: "licensed",
  } satisfies Stripe.Price.Recurring;
  const shared = {
    active: true,
    billing_scheme: "per_unit",
    created: now,
    currency,
    livemode: false,
    metadata: {},
    product: ids.product,
    nickname: null,
    tiers_mode: null,
  } satisfies Partial<Stripe.Price>;
  return {
    id: ids.subscriptionItem,
    object: "subscription_item",
    created: now,
    current_period_end: now + PERIOD_SECONDS,
    current_period_start: now,
    discounts: [],
    metadata: {},
    plan: {
      id: ids.price,
      object: "plan",
      ...shared,
      ...monthly,
      amount,
      amount_decimal: decimal(amount),
      transform_usage: null,
    },
    price: {
      id: ids.price,
      object: "price",
      ...shared,
      recurring: monthly,
      tax_behavior: "unspecified",
      type: "recurring",
      unit_amount: amount,
      unit_amount_decimal: decimal(amount),
      custom_unit_amount: null,
      lookup_key: null,
      transform_quantity: null,
    },
    quantity: 1,
    subscription: ids.subscription,
    tax_rates: [],
    billing_thresholds: null,
    current_trial: null,
  };
}

export const NOT_CANCELLED = { comment: null, feedback: null, feedback_option: null, reason: null };

/** Active, and monthly. */
export function subscription(cast: Cast): Stripe.Subscription {
  const { ids, now, currency } = cast;
  return {
    id: ids.subscription,
    object: "subscription",
    automatic_tax: { disabled_reason: null, enabled: false, liability: null },
    billing_cycle_anchor: now,
    billing_mode: { flexible: null, type: "classic" },
    billing_schedules: [],
    cancel_at_period_end: false,
    cancellation_details: NOT_CANCELLED,
    collection_method: "charge_automatically",
    created: now,
    currency,
    customer: ids.customer,
    default_payment_method: ids.paymentMethod,
    default_tax_rates: [],
    discounts: [],
    invoice_settings: {
      issuer: { type: "self" },
      account_tax_ids: null,
      custom_fields: null,
      description: null,
      footer: null,
    },
    items: listOf(item(cast), `/v1/subscription_items?subscription=${ids.subscription}`),
    latest_invoice: ids.invoice,
    livemode: false,
    metadata: {},
    start_date: now,
    status: "active",
    application: null,
    application_fee_percent: null,
    billing_cycle_anchor_config: null,
    billing_thresholds: null,
    cancel_at: null,
    canceled_at: null,
    customer_account: null,
    days_until_due: null,
    default_source: null,
    description: null,
    ended_at: null,
    managed_payments: null,
    next_pending_invoice_item_invoice: null,
    on_behalf_of: null,
    pause_collection: null,
    payment_settings: null,
    pending_invoice_item_interval: null,
    pending_setup_intent: null,
    pending_update: null,
    schedule: null,
    test_clock: null,
    transfer_data: null,
    trial_end: null,
    trial_settings: null,
    trial_start: null,
  };
}
