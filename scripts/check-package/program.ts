// A user's program. It is compiled and run beside the installed package, and must end by itself.
import assert from "node:assert/strict";
import { createHookledger } from "hookledger";
import { sign, verify } from "hookledger/verify";

const secret = "whsec_checkThePackage0123456789";
const amounts: number[] = [];

const hookledger = createHookledger({ secret, data: "./library-data" });
hookledger.on("invoice.paid", (event) => {
  amounts.push(event.data.object.amount_paid);
  // @ts-expect-error An invoice has no such field, which shows that the event is not `any`.
  event.data.object.amount_refunded;
});

const data = { object: { id: "in_1", object: "invoice", amount_paid: 4200 } };
const body = JSON.stringify({ id: "evt_1", object: "event", type: "invoice.paid", data });
const headers = sign({ provider: "stripe", secret, body });
assert.equal(verify({ provider: "stripe", secret, body, headers }).id, "evt_1");

const request = new Request("http://localhost/stripe", { method: "POST", body, headers });
assert.equal((await hookledger.fetch()(request)).status, 200);
assert.equal(await hookledger.drain(), true);
await hookledger.close();
assert.deepEqual(amounts, [4200]);
