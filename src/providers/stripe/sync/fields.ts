/** The fields of Stripe's objects, and the names that applications give them. */

import { dig, textAt } from "../../../model/json/values.js";
import { looseGet, looseName } from "../../../model/names.js";
import type { SyncObject } from "../../../model/records/sync.js";
import type { FieldForm, ProviderObject } from "../../sync.js";

function names(text: string): string[] {
  return `object created livemode metadata ${text}`.trim().split(/\s+/);
}

/** What a list returns without `expand`, and the fields that older API versions had. */
export const FIELDS: Record<SyncObject, string[]> = {
  subscription: names(`
    application application_fee_percent automatic_tax billing_cycle_anchor
    billing_cycle_anchor_config billing_mode billing_schedules billing_thresholds cancel_at
    cancel_at_period_end canceled_at cancellation_details collection_details collection_method
    currency customer customer_account days_until_due default_payment_method default_source
    default_tax_rates description discounts ended_at invoice_settings items latest_invoice
    managed_payments next_pending_invoice_item_invoice on_behalf_of pause_collection
    payment_settings pending_invoice_item_interval pending_setup_intent pending_update
    presentment_details schedule start_date status status_details test_clock transfer_data
    trial_end trial_settings trial_start
    current_period_end current_period_start discount interval plan price product quantity`),
  customer: names(`
    address balance business_name currency customer_account default_source deleted delinquent
    description discount email individual_name invoice_prefix invoice_settings name
    next_invoice_sequence phone preferred_locales shipping tax_exempt test_clock`),
  invoice: names(`
    account_country account_name account_tax_ids amount_due amount_overpaid amount_paid
    amount_paid_off_stripe amount_remaining amount_shipping application attempt_count attempted
    auto_advance automatic_tax automatically_finalizes_at billing_reason collection_method currency
    custom_fields customer customer_account customer_address customer_email customer_name
    customer_phone customer_shipping customer_tax_exempt customer_tax_ids default_payment_method
    default_source default_tax_rates description discounts due_date effective_at ending_balance
    footer from_invoice hosted_invoice_url invoice_pdf issuer last_finalization_error
    latest_revision lines next_payment_attempt number on_behalf_of parent payment_settings
    period_end period_start post_payment_credit_notes_amount pre_payment_credit_notes_amount
    receipt_number rendering shipping_cost shipping_details starting_balance statement_descriptor
    status status_details status_transitions subtotal subtotal_excluding_tax test_clock
    threshold_reason total total_discount_amounts total_excluding_tax total_pretax_credit_amounts
    total_taxes webhooks_delivered_at
    charge discount paid paid_at payment_intent subscription tax`),
  product: names(`
    active default_price description images marketing_features name package_dimensions shippable
    statement_descriptor tax_code tax_details type unit_label updated url`),
  price: names(`
    active billing_scheme currency custom_unit_amount lookup_key nickname product recurring
    tax_behavior tiers_mode transform_quantity type unit_amount unit_amount_decimal
    interval interval_count`),
};

type Finder = (object: ProviderObject) => unknown[];

function inItems(...path: string[]): Finder {
  return (subscription) => {
    const items = dig(subscription, "items", "data");
    return Array.isArray(items) ? items.map((item) => dig(item, ...path)) : [];
  };
}

function at(...path: string[]): Finder {
  return (object) => [dig(object, ...path)];
}

/** Where to look for a field that the object lacks: later API versions moved it, or it was always nested. */
const ELSEWHERE: Partial<Record<`${SyncObject}.${string}`, Finder>> = {
  "subscription.current_period_end": inItems("current_period_end"),
  "subscription.current_period_start": inItems("current_period_start"),
  "subscription.quantity": inItems("quantity"),
  "subscription.plan": inItems("price", "id"),
  "subscription.price": inItems("price", "id"),
  "subscription.product": inItems("price", "product"),
  "subscription.interval": inItems("price", "recurring", "interval"),
  "customer.deleted": () => [false],
  "invoice.subscription": at("parent", "subscription_details", "subscription"),
  "invoice.paid": (invoice) => [invoice.status === "paid"],
  "invoice.paid_at": at("status_transitions", "paid_at"),
  "price.interval": at("recurring", "interval"),
  "price.interval_count": at("recurring", "interval_count"),
};

/** "stripePriceId", "price_id" and "Price" all hold the field "price". */
export function fieldFor(kind: SyncObject, column: string): string | undefined {
  const [head = "", ...rest] = column.trim().split(".");
  const written = looseName(head);
  const bare = written.replace(/^stripe/, "");
  for (const name of [written, bare, bare.replace(/id$/, ""), bare.replace(kind, "")]) {
    const field = FIELDS[kind].find((one) => looseName(one) === name);
    if (field !== undefined) return [field, ...rest].join(".");
  }
  return undefined;
}

const TIME =
  /(_at|_date|period_start|period_end|^trial_start|^trial_end|^created|^updated|_anchor|^next_payment_attempt|_item_invoice)$/;
const WORD =
  /(status|currency|country|type|interval|reason|behavior|_scheme|_mode|_exempt|^collection_method|^object)$/;

export function formOf(field: string): FieldForm {
  if (field === "metadata") return "map";
  if (field.includes("metadata.") || field === "cancel_at_period_end") return "plain";
  const last = field.slice(field.lastIndexOf(".") + 1);
  const name = last.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
  if (TIME.test(name)) return "time";
  if (WORD.test(name)) return "word";
  return name.endsWith("email") ? "email" : "plain";
}

export function valuesOf(kind: SyncObject, object: ProviderObject, field: string): unknown[] {
  // A metadata key may itself hold dots.
  const path = field.startsWith("metadata.") ? field.split(/(?<=^metadata)\./) : field.split(".");
  const own = path.reduce<unknown>(looseGet, object);
  const elsewhere = (own ?? null) === null ? ELSEWHERE[`${kind}.${field}`]?.(object) : undefined;
  return elsewhere?.length ? elsewhere : [own];
}

export function customerOf(kind: SyncObject, object: ProviderObject): string | null {
  if (kind === "customer") return object.id;
  return textAt(object, "customer") ?? textAt(object, "customer_account");
}
