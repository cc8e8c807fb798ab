import type { Hookledger } from "hookledger";
import type Stripe from "stripe";
import type { Agent } from "../shared/agent.js";

/** A whole state and not a change, so that skipping an old event loses nothing. */
export interface Decision {
  access: "full" | "grace" | "none";
  prices: string[];
}

export function rules({ status, items }: Stripe.Subscription): Decision {
  const prices = items.data.map((item) => item.price.id);
  if (status === "active" || status === "trialing") return { access: "full", prices };
  if (status === "past_due") return { access: "grace", prices };
  return { access: "none", prices: [] };
}

export function followSubscriptions(
  hookledger: Hookledger,
  { decide, act, journal }: Agent<Stripe.Subscription, Decision>,
): void {
  hookledger.on(
    "customer.subscription.*",
    async (event, { stale, signal }) => {
      // `onStale` drops only updates. A late `created` or `resumed` is as much out of date.
      if (stale) return;
      const subscription = event.data.object;
      await journal.once({
        subject: subscription.id,
        // A subscription can return to an earlier state, so only the event tells changes apart.
        step: event.id,
        decide: () => decide(subscription, signal),
        act,
      });
    },
    {
      name: "subscription-changes",
      ordering: { mode: "key", key: "object", hold: "1s", onStale: "skip" },
    },
  );
}
