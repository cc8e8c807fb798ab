import { createHookledger } from "hookledger";

export const hookledger = createHookledger();

hookledger.on("invoice.paid", (event) => {
  const { id, amount_paid, currency } = event.data.object;
  console.log(`${id}: paid ${amount_paid} ${currency}`);
});

/** In Next.js, export it from app/webhook/route.ts. In Hono, call it with `c.req.raw`. */
export const POST = hookledger.fetch();

export const admin = hookledger.admin.fetch("/hookledger");
