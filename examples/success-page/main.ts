// A Checkout success page that does not show before its order has been written.
import express from "express";
import { createHookledger } from "hookledger";
import { listen } from "../shared/listen.js";

// Stripe holds the redirect until the webhook is answered, and the answer waits for the handler.
const answerAfter = { types: ["checkout.session.completed"], destination: "orders" };
const hookledger = createHookledger({ sources: { stripe: { answerAfter } } });

// Stands for your database.
const orders = new Map<string, string>();

hookledger.on(
  "checkout.session.completed",
  (event) => {
    const { id, payment_status } = event.data.object;
    orders.set(id, payment_status);
    console.log(`${id}: order written`);
  },
  { name: "orders" },
);

const app = express();
app.post("/webhook", hookledger.node());
app.use("/hookledger", hookledger.admin.node("/hookledger"));

// The session's success_url is https://shop.example/success?session_id={CHECKOUT_SESSION_ID}
app.get("/success", async (request, response) => {
  const id = request.query.session_id;
  if (typeof id !== "string" || !/^cs_\w{1,250}$/.test(id)) {
    response.sendStatus(400);
    return;
  }
  // The webhook may be late, or may not have been answered in time. Only the server waits for it.
  const { handled } = await hookledger.waitFor({
    objectId: id,
    destination: "orders",
    type: "checkout.session.completed",
  });
  response.type("text");
  if (!handled)
    response.status(202).send("We are still confirming your order. Reload in a moment.");
  else if (orders.get(id) === "unpaid")
    response.send("Thank you. We will write when your payment clears.");
  else response.send("Thank you. Your order is confirmed.");
});

await listen(hookledger, app);
