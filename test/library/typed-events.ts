// Compiled against the built package by types.test.ts, and never run.
import { createHookledger, type EventOf } from "hookledger";
import type pg from "pg";
import type Stripe from "stripe";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

const hookledger = createHookledger();

hookledger.on("invoice.paid", (event, context) => {
  same<typeof event, Stripe.InvoicePaidEvent>(true);
  same<typeof context.attempt, number>(true);
  // @ts-expect-error Only a transaction has a connection.
  context.db;
});
hookledger.on("customer.subscription.*", (event) => {
  same<typeof event.data.object, Stripe.Subscription>(true);
});
hookledger.on(["charge.refunded", "invoice.paid"], (event) => {
  same<typeof event.type, "charge.refunded" | "invoice.paid">(true);
  if (event.type === "charge.refunded") same<typeof event.data.object, Stripe.Charge>(true);
});
hookledger.on("*", (event) => same<typeof event.type, Stripe.Event["type"]>(true));
hookledger.on("v2.core.account[requirements].updated", async (event) => {
  same<typeof event.type, "v2.core.account[requirements].updated">(true);
  const account = await event.fetchRelatedObject();
  same<typeof account, Stripe.V2.Core.Account>(true);
  // @ts-expect-error A thin event has no snapshot.
  event.data;
});
hookledger.on("v1.billing.meter.*", (event) => {
  const type: `v1.billing.meter.${string}` = event.type;
  same<[typeof event] extends [never] ? true : false, false>(true);
  return type;
});
hookledger.on("invoice.paid", (_event, { db }) => same<typeof db, pg.PoolClient>(true), {
  transaction: true,
});
hookledger.on("push", (event) => same<typeof event, unknown>(true), { source: "github" });
hookledger.on<EventOf<"payout.paid">>("payout.paid", (event) => event.data.object.amount, {
  source: "connect",
});

// @ts-expect-error No event has this type.
hookledger.on("invoice.payed", () => {});
// @ts-expect-error A handler has no URL.
hookledger.on("invoice.paid", () => {}, { url: "http://localhost" });
// @ts-expect-error A duration has a unit.
hookledger.on("invoice.paid", () => {}, { timeout: 5000 });
