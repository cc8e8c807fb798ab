import express from "express";
import { createHookledger } from "hookledger";
import { listen } from "../shared/listen.js";

const hookledger = createHookledger();

hookledger.on("payment_intent.succeeded", (event) => {
  const { id, amount, currency } = event.data.object;
  console.log(`${id}: paid ${amount} ${currency}`);
});

const app = express();
// Before any body parser: the signature covers the raw bytes.
app.post("/webhook", hookledger.node());
app.use("/hookledger", hookledger.admin.node("/hookledger"));
app.use(express.json());

await listen(hookledger, app);
