import { createHmac, randomBytes, randomInt } from "node:crypto";

export interface BenchEvent {
  id: string;
  /** The whole HTTP request, signed, so that sending it costs one write. */
  request: Buffer;
  /** A view of the end of `request`. */
  body: Buffer;
}

const TYPES = ["invoice.created", "invoice.finalized", "invoice.updated", "invoice.paid"];
const KEYS = 1000;
const EVENTS_A_SECOND = 2000;
const ID_PREFIX = Buffer.from('"id": "evt_');

let letters = "";

function token(length: number): string {
  if (letters.length < length) letters = randomBytes(49_152).toString("base64").replace(/\W/g, "");
  const taken = letters.slice(0, length);
  letters = letters.slice(length);
  return taken;
}

/** Each event is for one of `KEYS` invoices, at random. Most share their second with a sibling. */
export function signedEvents(
  count: number,
  url: URL,
  secret: string,
  types?: number,
): BenchEvent[] {
  const customers = Array.from({ length: KEYS }, () => `cus_${token(14)}`);
  const invoices = Array.from({ length: KEYS }, () => `in_${token(24)}`);
  const now = Math.floor(Date.now() / 1000);
  return Array.from({ length: count }, (_item, index) => {
    const pick = randomInt(invoices.length);
    const event = {
      id: `evt_${token(24)}`,
      object: "event",
      api_version: "2025-09-30.clover",
      created: now + Math.floor(index / EVENTS_A_SECOND),
      data: {
        object: invoice(invoices[pick] ?? "", customers[pick] ?? "", now),
      },
      livemode: false,
      pending_webhooks: 1,
      request: { id: `req_${token(14)}`, idempotency_key: token(32) },
      type: types ? `invoice.kind_${randomInt(types)}` : TYPES[randomInt(TYPES.length)],
    };
    const body = Buffer.from(JSON.stringify(event, null, 2));
    const signature = createHmac("sha256", secret).update(`${now}.`).update(body).digest("hex");
    const head = [
      `POST ${url.pathname} HTTP/1.1`,
      `Host: ${url.host}`,
      "User-Agent: Stripe/1.0 (+https://stripe.com/docs/webhooks)",
      "Content-Type: application/json; charset=utf-8",
      `Content-Length: ${body.length}`,
      `Stripe-Signature: t=${now},v1=${signature}`,
    ];
    const request = Buffer.concat([Buffer.from(`${head.join("\r\n")}\r\n\r\n`), body]);
    return { id: event.id, request, body: request.subarray(-body.length) };
  });
}

/** Finds the id without parsing the JSON. A body that was serialised afresh has none. */
export function eventIdOf(body: Buffer): string | undefined {
  const found = body.indexOf(ID_PREFIX);
  if (found < 0) return undefined;
  const start = found + ID_PREFIX.length - "evt_".length;
  return body.toString("latin1", start, body.indexOf('"', start));
}

function invoice(id: string, customer: string, now: number): object {
  const amount = randomInt(500, 200_000);
  const subscription = `sub_${token(24)}`;
  const period = { start: now, end: now + 30 * 86_400 };
  const line = {
    id: `il_${token(24)}`,
    object: "line_item",
    amount,
    currency: "usd",
    description: "1 × Team plan (monthly)",
    discountable: true,
    discounts: [],
    invoice: id,
    metadata: {},
    parent: {
      type: "subscription_item_details",
      subscription_item_details: { subscription, subscription_item: `si_${token(14)}` },
    },
    period,
    pricing: { price_details: { price: `price_${token(24)}`, product: `prod_${token(14)}` } },
    quantity: 1,
  };
  return {
    id,
    object: "invoice",
    account_country: "US",
    amount_due: amount,
    amount_paid: amount,
    amount_remaining: 0,
    attempt_count: 1,
    automatic_tax: { enabled: false, liability: null, status: null },
    billing_reason: "subscription_cycle",
    collection_method: "charge_automatically",
    created: now,
    currency: "usd",
    customer,
    customer_email: `${token(10).toLowerCase()}@example.com`,
    customer_tax_exempt: "none",
    default_payment_method: `pm_${token(24)}`,
    discounts: [],
    due_date: null,
    hosted_invoice_url: `https://invoice.example.com/i/test_${token(100)}`,
    invoice_pdf: `https://pay.example.com/invoice/test_${token(100)}/pdf`,
    lines: { object: "list", data: [line], has_more: false, url: `/v1/invoices/${id}/lines` },
    livemode: false,
    metadata: { order_id: token(12) },
    number: `${token(8).toUpperCase()}-0001`,
    parent: { type: "subscription_details", subscription_details: { subscription } },
    period_end: period.end,
    period_start: period.start,
    status: "paid",
    status_transitions: { finalized_at: now, paid_at: now, voided_at: null },
    subtotal: amount,
    total: amount,
  };
}
