import type { Hookledger } from "hookledger";
import type { Agent } from "../shared/agent.js";

const MILESTONES = {
  "customer.created": "signed-up",
  "customer.subscription.created": "subscribed",
  "invoice.paid": "first-payment",
} as const;

export type Decision = "welcome" | "setup_guide" | "offer_a_call" | "nothing";

export interface Facts {
  customer: string;
  milestone: (typeof MILESTONES)[keyof typeof MILESTONES];
  /** What was decided for this customer so far. */
  earlier: Decision[];
}

export function rules({ milestone, earlier }: Facts): Decision {
  if (milestone === "signed-up") return "welcome";
  // A customer from before this worker is not new.
  if (!earlier.includes("welcome")) return "nothing";
  return milestone === "subscribed" ? "setup_guide" : "offer_a_call";
}

export function onboardCustomers(
  hookledger: Hookledger,
  { decide, act, journal }: Agent<Facts, Decision>,
): void {
  hookledger.on(
    ["customer.created", "customer.subscription.created", "invoice.paid"],
    async (event, { signal }) => {
      const customer =
        event.type === "customer.created" ? event.data.object.id : event.data.object.customer;
      if (typeof customer !== "string") return;
      if (event.type === "invoice.paid" && event.data.object.amount_paid === 0) return;
      const milestone = MILESTONES[event.type];
      const facts = { customer, milestone, earlier: journal.history(customer) };
      await journal.once({
        subject: customer,
        // A step runs once for each customer, so a renewal's invoice does not count as a first
        // payment.
        step: milestone,
        decide: () => decide(facts, signal),
        act,
      });
    },
    {
      name: "onboarding",
      eventsFrom: "self",
      // The steps are about three objects, and each builds on the one before.
      ordering: { mode: "key", key: "customer", hold: "1s", onFailure: "block" },
    },
  );
}
