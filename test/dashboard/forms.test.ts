import { expect, test } from "vitest";
import { z } from "zod";
import { fieldsOf } from "../../dashboard/src/settings/fields.js";
import { hidden, shown } from "../../src/destinations/kind.js";
import { describeSetting } from "../../src/model/settings/describe.js";
import { startRelay } from "../delivery/fixtures.js";
import { serveObjects } from "../delivery/latest-fixtures.js";
import { CREDENTIALS, startWithBus } from "../destinations/eventbridge/stand-in.js";
import { sharedBrowser } from "./browser.js";
import { openDashboard } from "./page.js";

const browser = sharedBrowser();

test("a field's control, default and secrecy follow from its schema", () => {
  const queue = z.object({
    host: shown(z.string(), { title: "Host" }),
    port: z.int().default(5672),
    durable: z.boolean().default(true),
    format: z.enum(["text", "json"]).default("json"),
    password: hidden(z.string().nullable().default(null), { title: "Password" }),
  });
  const fields = fieldsOf(describeSetting(z.object({ queue })));
  expect(fields).toMatchObject([
    { path: "queue.host", label: "Host", kind: undefined, required: true },
    { label: "port", kind: "number", placeholder: "5672", required: false },
    { kind: "check", initial: "true" },
    { options: { json: "json", text: "text" }, initial: "json" },
    { kind: "secret", empty: null },
  ]);
});

test("a kind's secret is shown masked, kept if untouched, and removed if emptied", async () => {
  const { gateway, aws, ping } = await startWithBus();
  const { button, link, field, visit, faults } = await openDashboard(browser(), gateway.url);
  async function save() {
    await button("Save").click();
    await link("Edit").waitFor();
    return (await gateway.ok("GET", "/destinations/bus")).eventbridge;
  }
  await visit("/destinations/bus/edit", "Edit bus");
  expect(await field("Secret access key").inputValue()).toBe("[hidden]");
  expect(await faults()).toEqual([]);
  await field("Event source").fill("shop");
  expect(await save()).toMatchObject({ source: "shop" });
  await ping();
  expect(aws.requests[0].headers["x-amz-security-token"]).toBe(CREDENTIALS.sessionToken);

  await link("Edit").click();
  for (const label of ["Endpoint", "Access key id", "Secret access key"])
    await field(label).fill("");
  expect(await save()).toMatchObject({ endpoint: null, credentials: null });
});

test("latest and answerAfter are set in the forms, and their pages show them with their warnings", async () => {
  const { gateway } = await startRelay();
  await serveObjects(gateway);
  const { page, button, field, visit, faults } = await openDashboard(browser(), gateway.url);

  await visit("/destinations/app/edit", "Edit app");
  await page.getByText("Stripe", { exact: true }).last().click();
  await field("Send the object as it is now for").fill("invoice.*");
  await button("Save").click();
  await page.getByText("0 of 1500 fetches used").waitFor();
  await page.getByText("types that report an action").waitFor();
  expect(await faults()).toEqual([]);

  await visit("/sources/stripe/edit", "Edit stripe");
  await page.getByText("Wait for the handler").click();
  await field("Answer only once handled").fill("checkout.session.completed");
  await field("Handled by").fill("shop");
  await button("Save").click();
  await page.getByText("shop has handled checkout.session.completed, or 8s").waitFor();
  await page.getByText('There is no destination "shop"').waitFor();
  expect(await faults()).toEqual([]);
});
