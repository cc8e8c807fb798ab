import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { expect, inject, onTestFinished, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { runSql } from "../support/postgres-server.js";
import { startExample } from "./fixtures.js";

/** The example names its own tables and schema, so it gets a whole database. */
async function newDatabaseUrl() {
  const server = inject("postgresUrl");
  const name = `test_${randomBytes(6).toString("hex")}`;
  await runSql(server, `create database ${name}`);
  onTestFinished(() => runSql(server, `drop database ${name} with (force)`));
  return Object.assign(new URL(server), { pathname: name }).href;
}

test("the examples compile against the package's types", () => {
  const args = ["node_modules/typescript/bin/tsc", "--project", "examples"];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

test("an unchanged Express handler accepts what the gateway relays", async () => {
  const example = await startExample("express-behind-gateway", { tsx: true });
  const event = snapshotEvent({ object: { id: "pi_1", amount: 5, currency: "eur" } });
  await example.send(event);
  await example.send(event);
  expect(await example.finish()).toEqual(["pi_1: paid 5 eur"]);
});

test.each([
  ["express", "payment_intent.succeeded"],
  ["fetch-route", "invoice.paid"],
])("%s handles a webhook once, refuses a forged one, and takes a trigger", async (name, type) => {
  const example = await startExample(name, { adminPath: "/hookledger" });
  const object = { id: "ob_1", amount: 5, amount_paid: 5, currency: "eur" };
  const event = snapshotEvent({ type, object });
  expect((await example.webhook(event, "whsec_other")).status).toBe(400);
  expect((await example.webhook(event)).body.duplicate).toBe(false);
  expect((await example.webhook(event)).body.duplicate).toBe(true);
  await example.settled();
  await example.triggerByCommand(`${type} --override data.object.id=ob_2`);
  expect(await example.finish()).toEqual(["ob_1: paid 5 eur", "ob_2: paid 2000 usd"]);
});

test("fulfilment counts a paid session once, through copies, a failed write and a replay", async () => {
  const url = await newDatabaseUrl();
  const env = { DATABASE_URL: url, HOOKLEDGER_ENCRYPTION_KEY: "07".repeat(32) };
  const example = await startExample("fulfilment", { env });
  const orders = () => runSql(url, "select session from orders order by session");
  await example.triggerByCommand(
    "checkout.session.completed --duplicate --override data.object.id=cs_card",
  );
  const debit = { "data.object.id": "cs_debit", amount: 500 };
  await example.trigger("checkout.session.completed", { ...debit, payment_status: "unpaid" });
  const [first] = await example.deliveries("status=delivered", 2);
  await example.ok("POST", `/deliveries/${first.id}/replay`, {});
  await example.settled();

  // The handler's second write fails, and takes the first with it.
  await runSql(url, "alter table sales add constraint cap check (total <= 2000)");
  await example.trigger("checkout.session.async_payment_succeeded", debit);
  const failed = await example.attempted(1, "status=pending");
  expect(await orders()).toEqual([{ session: "cs_card" }]);
  await runSql(url, "alter table sales drop constraint cap");
  await example.api("POST", `/deliveries/${failed.id}/retry`);

  await example.finish();
  expect(await orders()).toEqual([{ session: "cs_card" }, { session: "cs_debit" }]);
  expect(await runSql(url, "select * from sales")).toEqual([{ currency: "usd", total: "2500" }]);
});

test("the success page waits for a webhook that has yet to come", async () => {
  const example = await startExample("success-page", { adminPath: "/hookledger" });
  const page = fetch(`${example.url}/success?session_id=cs_1`);

  await example.triggerByCommand("checkout.session.completed --override data.object.id=cs_1");

  expect(await (await page).text()).toBe("Thank you. Your order is confirmed.");
  const event = snapshotEvent({ type: "checkout.session.completed", object: { id: "cs_2" } });
  expect((await example.webhook(event)).body.handled).toBe(true);
  expect(await example.finish()).toEqual(["cs_1: order written", "cs_2: order written"]);
});
