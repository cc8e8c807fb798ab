import type { HandlerOptions, Hookledger } from "hookledger";
import type Stripe from "stripe";
import type { Agent } from "../shared/agent.js";

export type Decision = "close" | "block_card" | "hand_to_person";

export function rules({ reason }: Stripe.Refund): Decision {
  if (reason === "fraudulent") return "block_card";
  return reason === null ? "hand_to_person" : "close";
}

/** Under $100. An amount means nothing without its currency, so any other goes to a person. */
const SMALL = {
  all: [
    { path: "body.data.object.currency", op: "eq", value: "usd" },
    { path: "body.data.object.amount", op: "lt", value: 10_000 },
  ],
} satisfies HandlerOptions["filter"];

/** Each refund is judged alone, so nothing waits. The key keeps two copies from running at once. */
const ordering = { mode: "key", key: "object", hold: "0s" } as const;

export function triageRefunds(
  hookledger: Hookledger,
  { decide, act, journal }: Agent<Stripe.Refund, Decision>,
): void {
  hookledger.on(
    "refund.created",
    ({ data: { object: refund } }, { signal }) =>
      journal.once({
        subject: refund.id,
        step: "triage",
        decide: () => decide(refund, signal),
        act,
      }),
    // The limits keep a wave of refunds inside a model's quota.
    {
      name: "small-refunds",
      filter: SMALL,
      ordering,
      concurrency: 4,
      rateLimit: { count: 10, per: "1s" },
    },
  );

  // Large refunds go to a handler that never calls `decide`, so a model can never close one.
  hookledger.on(
    "refund.created",
    ({ data: { object: refund } }) =>
      journal.once({ subject: refund.id, step: "triage", decide: () => "hand_to_person", act }),
    { name: "large-refunds", filter: { not: SMALL }, ordering },
  );
}
