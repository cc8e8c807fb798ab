import type { Hookledger } from "hookledger";
import type Stripe from "stripe";
import type { Agent } from "../shared/agent.js";

export type Decision = "remind" | "ask_for_another_card" | "hand_to_person" | "stop_reminders";

export function rules(invoice: Stripe.Invoice): Decision {
  if (invoice.next_payment_attempt === null) return "hand_to_person";
  return invoice.attempt_count <= 1 ? "remind" : "ask_for_another_card";
}

export function recoverPayments(
  hookledger: Hookledger,
  { decide, act, journal }: Agent<Stripe.Invoice, Decision>,
): void {
  // One handler takes the failures and the endings, since order holds only within a handler.
  hookledger.on(
    ["invoice.payment_failed", "invoice.paid", "invoice.voided", "invoice.marked_uncollectible"],
    async (event, { stale, signal }) => {
      const invoice = event.data.object;
      const subject = invoice.id;
      const earlier = journal.history(subject);
      if (event.type !== "invoice.payment_failed") {
        if (earlier.length === 0) return;
        return journal.once({ subject, step: "ended", decide: () => "stop_reminders", act });
      }
      // A failure that comes late must not chase someone who has paid since.
      if (stale || earlier.includes("stop_reminders")) return;
      const step = `failure-${invoice.attempt_count}`;
      return journal.once({ subject, step, decide: () => decide(invoice, signal), act });
    },
    {
      name: "payment-recovery",
      filter: {
        path: "body.data.object.collection_method",
        op: "eq",
        value: "charge_automatically",
      },
      ordering: { mode: "key", key: "object", hold: "1s" },
    },
  );
}
