// An ordinary Stripe handler. It knows nothing of Hookledger.
import express from "express";
import Stripe from "stripe";

export const app = express();

app.post("/webhook", express.raw({ type: "application/json" }), (request, response) => {
  let event: Stripe.Event;
  try {
    event = Stripe.webhooks.constructEvent(
      request.body,
      request.header("stripe-signature") ?? "",
      process.env.STRIPE_WEBHOOK_SECRET ?? "",
    );
  } catch {
    response.sendStatus(400);
    return;
  }
  if (event.type === "payment_intent.succeeded") {
    const { id, amount, currency } = event.data.object;
    console.log(`${id}: paid ${amount} ${currency}`);
  }
  response.sendStatus(200);
});
