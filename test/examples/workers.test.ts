import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { triageRefunds } from "../../examples/refund-triage/worker.js";
import { Journal } from "../../examples/shared/journal.js";
import { API_KEY } from "../support/client.js";
import { bodyOf, SECRET, signature, snapshotEvent } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { startExample } from "./fixtures.js";

// Through Node itself, since Vitest would first transform the whole built package.
const { createHookledger } = createRequire(import.meta.url)("hookledger");

const LONG_AGO = 1_700_000_000;

test("payment recovery acts once for each failure, and never after the payment", async () => {
  const worker = await startExample("payment-recovery");
  const invoice = (type, id, fields = {}) =>
    worker.trigger(`invoice.${type}`, { "data.object.id": id, ...fields });
  await worker.together("payment-recovery", async () => {
    await worker.triggerByCommand(
      "--scenario failed-renewal --duplicate --override invoice:id=in_1",
    );
    await invoice("payment_failed", "in_1", { attempt_count: 2 });
    await invoice("payment_failed", "in_1", { attempt_count: 3, next_payment_attempt: null });
    await invoice("paid", "in_1");
    await invoice("paid", "in_2");
    await invoice("payment_failed", "in_3", { collection_method: "send_invoice" });
  });
  await invoice("payment_failed", "in_2", { created: LONG_AGO });
  expect(await worker.finish()).toEqual([
    'in_1/failure-1: "remind"',
    'in_1/failure-2: "ask_for_another_card"',
    'in_1/failure-3: "hand_to_person"',
    'in_1/ended: "stop_reminders"',
  ]);
});

test("subscription changes apply in Stripe's order, and a late one grants nothing", async () => {
  const worker = await startExample("subscription-changes");
  await worker.together("subscription-changes", () =>
    worker.triggerByCommand(
      "--scenario failed-renewal --seed 1 --duplicate --override subscription:id=sub_1",
    ),
  );
  const late = { "data.object.id": "sub_1", created: LONG_AGO };
  await worker.together("subscription-changes", async () => {
    await worker.trigger("customer.subscription.created", late);
    await worker.trigger("customer.subscription.updated", late);
  });
  await worker.deliveries("status=skipped", 1);
  const lines = await worker.finish();
  expect(lines.map((line) => JSON.parse(line.split(": ")[1]).access)).toEqual(["grace", "none"]);
});

test("refund triage sends large and foreign refunds to a person", async () => {
  const worker = await startExample("refund-triage");
  await worker.triggerByCommand(
    "refund.created --duplicate --override amount=10000 --override refund:id=re_1",
  );
  await worker.trigger("refund.created", { "refund:id": "re_2", amount: 9999 });
  await worker.trigger("refund.created", { "refund:id": "re_3", reason: "fraudulent" });
  await worker.trigger("refund.created", { "refund:id": "re_4", currency: "jpy" });
  expect((await worker.finish()).toSorted()).toEqual([
    're_1/triage: "hand_to_person"',
    're_2/triage: "close"',
    're_3/triage: "block_card"',
    're_4/triage: "hand_to_person"',
  ]);
});

test("onboarding takes a shuffled sign-up in order, and ignores a renewal", async () => {
  const worker = await startExample("onboarding");
  await worker.together("onboarding", async () => {
    await worker.triggerByCommand(
      "--scenario new-subscription --seed 1 --duplicate --override customer=cus_1",
    );
    await worker.trigger("invoice.paid", { customer: "cus_1" });
    await worker.trigger("customer.created", { account: "acct_1" });
  });
  expect(await worker.finish()).toEqual([
    'cus_1/signed-up: "welcome"',
    'cus_1/subscribed: "setup_guide"',
    'cus_1/first-payment: "offer_a_call"',
  ]);
});

test("a deciding step is asked once though the action fails, and never sees a large refund", async () => {
  const data = scratchFolder();
  const quiet = { debug() {}, info() {}, warn() {}, error() {} };
  const hookledger = createHookledger({ data, secret: SECRET, apiKey: API_KEY, log: quiet });
  const journal = new Journal(join(data, "journal.db"));
  onTestFinished(() => hookledger.close().then(() => journal.close()));
  const decide = vi.fn().mockResolvedValueOnce("close").mockResolvedValue("block_card");
  const act = vi.fn().mockRejectedValueOnce(new Error("The help desk is down."));
  triageRefunds(hookledger, { decide, act, journal });

  async function refund(id, amount) {
    const object = { id, amount, currency: "usd" };
    const body = bodyOf(snapshotEvent({ type: "refund.created", object }));
    const headers = { "stripe-signature": signature(body) };
    await hookledger.fetch()(new Request("http://127.0.0.1/", { method: "POST", body, headers }));
    await hookledger.drain();
  }
  function admin(method, path) {
    const headers = { authorization: `Bearer ${API_KEY}` };
    const request = new Request(`http://127.0.0.1/api/v1${path}`, { method, headers });
    return hookledger.admin.fetch("/")(request);
  }
  await refund("re_small", 1);
  const [failed] = (await (await admin("GET", "/deliveries")).json()).data;
  await admin("POST", `/deliveries/${failed.id}/retry`);
  await refund("re_small", 1);
  await refund("re_large", 10_000);
  expect(decide).toHaveBeenCalledTimes(1);
  expect(act.mock.calls).toEqual([
    ["close", "re_small/triage"],
    ["close", "re_small/triage"],
    ["hand_to_person", "re_large/triage"],
  ]);
});
