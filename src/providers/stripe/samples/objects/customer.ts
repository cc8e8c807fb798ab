import type Stripe from "stripe";
import { BUYER, type Cast } from "../cast.js";

export function customer({ ids, now }: Cast): Stripe.Customer {
  return {
    id: ids.customer,
    object: "customer",
    ...BUYER,
    balance: 0,
    created: now,
    delinquent: false,
    invoice_prefix: "SAMPLE",
    invoice_settings: {
      custom_fields: null,
      default_payment_method: null,
      footer: null,
      rendering_options: null,
    },
    livemode: false,
    metadata: {},
    next_invoice_sequence: 1,
    preferred_locales: [],
    tax_exempt: "none",
    address: null,
    currency: null,
    default_source: null,
    description: null,
    phone: null,
    shipping: null,
    test_clock: null,
  };
}

export const ADDRESS = {
  country: "US",
  postal_code: "10001",
  city: null,
  line1: null,
  line2: null,
  state: null,
} satisfies Stripe.Address;

export const BILLING_DETAILS = { ...BUYER, address: ADDRESS, phone: null, tax_id: null };

/** What a payment method and a charge both say of the card. */
type Card = Pick<
  Stripe.PaymentMethod.Card,
  "brand" | "checks" | "country" | "exp_month" | "exp_year" | "funding" | "last4"
> & { fingerprint: string; regulated_status: "unregulated"; wallet: null };

export function card({ now }: Cast): Card {
  return {
    brand: "visa",
    checks: { address_line1_check: null, address_postal_code_check: "pass", cvc_check: "pass" },
    country: "US",
    exp_month: 12,
    exp_year: new Date(now * 1000).getUTCFullYear() + 3,
    fingerprint: "sampleFingerprint",
    funding: "credit",
    last4: "4242",
    regulated_status: "unregulated",
    wallet: null,
  };
}

export function paymentMethod(
  cast: Cast,
): Stripe.PaymentMethod & { card: Stripe.PaymentMethod.Card } {
  return {
    id: cast.ids.paymentMethod,
    object: "payment_method",
    allow_redisplay: "unspecified",
    billing_details: BILLING_DETAILS,
    card: {
      ...card(cast),
      display_brand: "visa",
      generated_from: null,
      networks: { available: ["visa"], preferred: null },
      three_d_secure_usage: { supported: true },
    },
    created: cast.now,
    customer: cast.ids.customer,
    customer_account: null,
    livemode: false,
    metadata: {},
    type: "card",
  };
}
