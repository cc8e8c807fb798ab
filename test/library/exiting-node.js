// An application with two handlers, one of which ends the process on one customer's event.
import { createHookledger } from "hookledger";

const options = JSON.parse(process.argv[2]);
const settings = { retry: { delays: [] } };
const pause = () => new Promise((resolve) => setTimeout(resolve, 30));

async function fulfil(event) {
  if (event.data.object.customer === "cus_fatal") process.exit(9);
  await pause();
}

const hookledger = createHookledger(options)
  .on("payment_intent.succeeded", fulfil, { name: "fulfil", ...settings })
  .on("payment_intent.succeeded", pause, { name: "analytics", ...settings });
await hookledger.start();
await hookledger.drain();
await hookledger.close();
