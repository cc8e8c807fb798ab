import Stripe from "stripe";

export const LIVE = { livemode: true };

/** The event in a request, if Stripe's SDK takes its signature. */
export function verified({ body, headers }, secret) {
  const signature = headers["stripe-signature"];
  return JSON.parse(body.toString()).object === "event"
    ? Stripe.webhooks.constructEvent(body, signature, secret)
    : new Stripe("sk_test_dummy", { host: "127.0.0.1", port: 9 }).parseEventNotification(
        body,
        signature,
        secret,
      );
}

export const secretIn = (text) => /whsec_\w+/.exec(text)?.[0];
