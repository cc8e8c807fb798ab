import Stripe from "stripe";

export const SECRET = "whsec_5kQ2mV8xT1bN7cR4yL9dF3hJ6pW0sZaG";

let count = 0;

/** A snapshot event. `object` is merged into `data.object`; anything else into the event. */
export function snapshotEvent({ object = {}, previous = undefined, ...rest } = {}) {
  count++;
  return {
    id: `evt_${process.pid}_${count}`,
    object: "event",
    api_version: "2026-12-16.endive",
    created: 1_790_000_000,
    data: {
      object: { id: `pi_${count}`, object: "payment_intent", customer: "cus_1", ...object },
      previous_attributes: previous,
    },
    livemode: false,
    pending_webhooks: 1,
    request: { id: `req_${count}`, idempotency_key: null },
    type: "payment_intent.succeeded",
    ...rest,
  };
}

export function thinEvent(rest = {}) {
  count++;
  return {
    id: `evt_thin_${process.pid}_${count}`,
    object: "v2.core.event",
    type: "v2.core.account[requirements].updated",
    created: "2026-09-21T14:13:20.123Z",
    livemode: false,
    related_object: { id: "acct_1", type: "v2.core.account", url: "/v2/core/accounts/acct_1" },
    ...rest,
  };
}

/** As Stripe lays it out. A string or Buffer is taken as it is. */
export function bodyOf(event) {
  return typeof event === "string" || Buffer.isBuffer(event)
    ? event
    : JSON.stringify(event, null, 2);
}

/** Signed by Stripe's own SDK. */
export function signature(body, secret = SECRET, now = Date.now()) {
  return Stripe.webhooks.generateTestHeaderString({
    payload: body.toString(),
    secret,
    timestamp: Math.floor(now / 1000),
  });
}
