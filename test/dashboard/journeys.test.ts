import { once } from "node:events";
import { createServer } from "node:http";
import Stripe from "stripe";
import { expect, onTestFinished, test } from "vitest";
import { mountAdmin } from "../../src/server/mounted-admin.js";
import { API_KEY } from "../support/client.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { sharedBrowser } from "./browser.js";
import { openDashboard, PHONE } from "./page.js";

const MARKUP = "<img src=x onerror=alert(1)><marquee>";
const LARGE = "1152921506151679042";
const NO_RETRIES = { retry: { delays: [] } };

const browser = sharedBrowser();

test("a first run goes from a pasted secret to a delivered event, under a host's path", async () => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  const admin = await mountAdmin(gateway.core, []);
  const host = createServer((request, response) => admin.node("/ops/hooks", request, response));
  await once(host.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => host.close().closeAllConnections());
  const url = `http://127.0.0.1:${host.address().port}/ops/hooks`;
  const { page, button, field, sees, faults } = await openDashboard(browser(), url);
  await expect.poll(() => page.url()).toBe(`${url}/#/setup`);

  await field("Source name").fill("shop");
  await field("Signing secret").fill("whsec_pastedFromTheProvider0123456789");
  await button("Continue").click();
  await sees(`${url}/in/shop`);
  await field("Your handler's URL").fill(receiver.url);
  await field("Sign with").selectOption("source");
  await button("Add the destination").click();
  await page.getByText("No handler yet?").click();
  await button("Go").click();
  await sees("webhook.ConstructEventWithOptions");
  await button("Send a test event").click();
  await sees("Delivered", page.locator(".delivery"));

  const [{ body, headers }] = receiver.requests;
  const secret = "whsec_pastedFromTheProvider0123456789";
  const event = Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret);
  expect(event.type).toBe("payment_intent.succeeded");

  await page.getByText("Or a whole scenario").click();
  await page.getByLabel("One event is late").check();
  await page.getByLabel("All in one second").check();
  await button("Send the scenario").click();
  await sees("status=canceled");
  const story = (await receiver.received(5)).slice(1).map(({ json }) => json);
  expect(story.at(-1).type).toBe("customer.subscription.updated");
  expect(new Set(story.map(({ created }) => created)).size).toBe(1);
  expect(await faults()).toEqual([]);
});

test("an event is found, read exactly, and resent; markup stays text", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver(() => ({ status: 500, body: `Oops ${MARKUP}` }));
  await gateway.destination("app", { url: receiver.url, ...NO_RETRIES });
  await gateway.send(snapshotEvent({ type: `other.${MARKUP}`, object: { customer: "cus_2" } }));
  const { page, button, link, field, sees, visit, faults } = await openDashboard(
    browser(),
    gateway.url,
  );
  await visit("/events", "Events");
  await sees(`other.${MARKUP}`);

  const event = snapshotEvent({
    type: "customer.subscription.updated",
    object: { status: "past_due", description: MARKUP, ledger: "LARGE" },
    previous: { status: "active", ledger: 7 },
  });
  await gateway.send(bodyOf(event).replace('"LARGE"', LARGE));
  await sees(event.type);
  await field("Type, such as invoice.*").fill("customer.*");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect
    .poll(() => page.locator("a.event-row .name").allInnerTexts())
    .toEqual(["customer.subscription.updated"]);

  await page.keyboard.press("/");
  await page.keyboard.type("cus_1\n");
  await sees("This customer's events");
  await link(event.type).click();
  const detail = page.getByRole("article");
  await sees(`Oops ${MARKUP}`, detail);
  await sees(`"ledger": ${LARGE}`, detail);
  expect(await field("What changed").getByRole("listitem").allInnerTexts()).toEqual([
    'status: "active" → "past_due"',
    `ledger: 7 → ${LARGE}`,
  ]);
  expect(await page.locator("main :is(img, marquee)").count()).toBe(0);
  expect(await faults()).toEqual([]);

  receiver.respond = () => 200;
  await button("Resend").click();
  await sees("Delivered", detail);
  expect(receiver.requests.at(-1).body.toString()).toContain(LARGE);
});

test("dead letters are grouped by cause, counted, and retried in bulk", async () => {
  const gateway = await startGateway();
  const receiver = await startReceiver(({ json }) => (json.type === "odd.one" ? 404 : 503));
  await gateway.destination("app", { url: receiver.url, ...NO_RETRIES });
  for (const type of ["invoice.paid", "invoice.paid", "invoice.paid", "odd.one"])
    await gateway.send(snapshotEvent({ type }));
  await gateway.deliveries("status=failed", 4);
  receiver.respond = () => 200;
  const { page, button, dialog, sees, visit, faults } = await openDashboard(browser(), gateway.url);
  await visit("/dead-letters", "Dead letters");
  await button("Retry", page.getByRole("row", { name: "503 Server error" })).click();
  await sees("This takes 3 deliveries", dialog);
  expect(receiver.requests).toHaveLength(4);
  expect(await faults()).toEqual([]);
  await button("Retry 3 deliveries").click();
  await sees("3 of 3 queued", dialog);
  await gateway.deliveries("status=delivered", 3);
  expect(await gateway.list("/deliveries?status=failed")).toMatchObject([{ responseStatus: 404 }]);
});

test("a destination is made with a preview, edited, pinged, paused and rolled", async () => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  await gateway.send(snapshotEvent({ object: { amount: 4200 } }));
  const { page, button, link, field, dialog, sees, visit, faults } = await openDashboard(
    browser(),
    gateway.url,
  );
  await visit("/new-destination", "New destination");
  await field("Name").fill("billing");
  await field("URL").fill(receiver.url);
  await field("Find an event type").fill("payment_intent.s");
  await field("payment_intent.succeeded").check();
  const filter = `{"path":"body.data.object.amount","op":"lt","value":${LARGE}}`;
  await field("Filter").fill(filter);
  await field("Transform").fill('{ "cents": data.object.amount }');
  await sees("The filter matches.");
  await sees('"cents": 4200');
  expect(await faults()).toEqual([]);
  await button("Create").click();
  await link("Edit").waitFor();
  const made = await gateway.ok("GET", "/destinations/billing");
  expect(made).toMatchObject({
    sources: ["stripe"],
    eventTypes: ["payment_intent.succeeded"],
    filter: { value: LARGE },
  });

  await gateway.ok("PATCH", "/destinations/billing", { headers: { "x-token": "kept" } });
  await link("Edit").click();
  await page.getByText("Retries, limits and order").click();
  await field("Timeout").fill("5");
  await button("Save").click();
  await page.locator('[aria-invalid="true"]').waitFor();
  await field("Timeout").fill("5s");
  await button("Save").click();
  await button("Send a ping").click();
  await sees("200 OK");
  expect(receiver.requests[0].headers["x-token"]).toBe("kept");
  await button("Pause").click();
  await button("Resume").waitFor();
  expect(await gateway.ok("GET", "/destinations/billing")).toEqual({
    ...made,
    headers: { "x-token": "[hidden]" },
    timeout: "5s",
    status: "paused",
    updatedAt: expect.any(String),
  });

  const secrets = async () => (await gateway.ok("GET", "/destinations/billing/secret")).secrets;
  const [old] = await secrets();
  await button("Reveal").click();
  await sees(old);
  await button("Roll").click();
  await button("Roll the secret").click();
  const rolled = await dialog.locator("code").innerText();
  expect(await secrets()).toEqual([rolled, old]);
});

test("a read key signs in by keyboard on a phone, cannot act, and is out once revoked", async () => {
  const gateway = await startGateway();
  await gateway.destination("app", { url: (await startReceiver()).url });
  const { id, key } = await gateway.ok("POST", "/keys", { scope: "read" });
  const { page, button, link, field, sees, faults } = await openDashboard(browser(), gateway.url, {
    key: null,
    ...PHONE,
  });
  await field("API key").waitFor();
  await page.keyboard.type("wrong\n");
  await sees("The API key is unknown");
  expect(await faults()).toEqual([]);
  await field("API key").fill(key);
  await page.keyboard.press("Enter");
  await button("Menu").click();
  await link("Destinations").click();
  await link("app").click();
  await sees("Signing secret");
  expect(await page.getByText(/^(Pause|Edit|Delete|Reveal|Roll)$/).count()).toBe(0);
  const kept = "document.cookie + JSON.stringify([localStorage, sessionStorage])";
  expect(await page.evaluate(kept)).toBe("[{},{}]");

  await gateway.ok("DELETE", `/keys/${id}`);
  await page.goto(`${gateway.url}/#/deliveries`);
  await sees("The session has ended.");
  await field("API key").fill(API_KEY);
  await page.keyboard.press("Enter");
  await button("Menu").click();
  await button("Sign out").click();
  await field("API key").waitFor();
  expect(await page.context().cookies()).toEqual([]);
});
