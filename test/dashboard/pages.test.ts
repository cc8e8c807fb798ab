import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { sharedBrowser } from "./browser.js";
import { openDashboard, PHONE } from "./page.js";

const browser = sharedBrowser();

/** Each page's path and title, and a text that only its data can show. */
const PAGES = [
  ["/overview", "Overview", "Dead letters: app"],
  ["/events", "Events", "payment_intent.succeeded"],
  ["/deliveries", "Deliveries", "500 Server error"],
  ["/timeline/cus_1", "cus_1", "1 attempt"],
  ["/incidents", "Incidents", "Dead letters: app"],
  ["/dead-letters", "Dead letters", "The database is down"],
  ["/rejections", "Rejections", "400 Signature mismatch"],
  ["/jobs", "Jobs", "1 match"],
  ["/sources", "Sources", "/in/stripe"],
  ["/sources/stripe", "stripe", "Requests refused"],
  ["/sources/stripe/edit", "Edit stripe", "Stripe API key"],
  ["/destinations/app", "app", "Nothing waits"],
  ["/monitors", "Monitors", "500 Server error"],
  ["/monitors/shop", "shop", "500 Server error"],
  ["/alert-channels", "Alert channels", "Signed webhook"],
  ["/keys", "API keys", "Support"],
  ["/projects", "Projects", "Keys"],
  ["/audit", "Audit", "destination.create"],
];

test.for([
  ["light, on a desktop", { colorScheme: "light" }],
  ["dark, on a phone", { colorScheme: "dark", ...PHONE }],
])("every page shows its data and passes axe: %s", async ([, options]) => {
  const gateway = await startGateway();
  const { url } = await startReceiver(() => ({ status: 500, body: "The database is down" }));
  await gateway.destination("app", { url, retry: { delays: [] } });
  await gateway.ok("PUT", "/monitors/shop", { url });
  await gateway.ok("PUT", "/alert-channels/ops", { kind: "webhook", url });
  await gateway.ok("POST", "/keys", { name: "Support", scope: "read" });
  await gateway.send();
  await gateway.send(snapshotEvent(), { secret: "whsec_another" });
  await gateway.deliveries("status=failed");
  await gateway.ok("POST", "/jobs", {
    action: "retry",
    filter: { status: "failed" },
    dryRun: true,
  });
  await gateway.core.watch.look();

  const { page, sees, visit, faults } = await openDashboard(browser(), gateway.url, options);
  expect(await page.locator("html").getAttribute("data-theme")).toBe(options.colorScheme);
  const found = [];
  for (const [path, title, text] of PAGES) {
    await visit(path, title);
    await sees(text, page.getByRole("main"));
    found.push(...(await faults()));
  }
  expect(found).toEqual([]);
});

test("an alert channel and a monitor are made and tried; an outage is said", async () => {
  const [gateway, receiver] = [await startGateway(), await startReceiver()];
  const { page, button, link, field, sees, visit } = await openDashboard(browser(), gateway.url);
  await visit("/alert-channels", "Alert channels");
  await sees("Nobody is told of incidents yet");
  await link("New channel").click();
  await field("Name").fill("ops");
  await field("Kind").selectOption("webhook");
  await field("URL").fill(receiver.url);
  await field("Slow handler").check();
  await button("Create").click();
  const secret = await page.locator(".copyable code").innerText();
  await link("Done").click();
  await link("Edit").click();
  await field("Backlog").check();
  await button("Save").click();
  await button("Test").click();
  await sees("Sent a test alert to ops.");
  const [{ body, headers }] = receiver.requests;
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: "test" });
  const { incidents } = await gateway.ok("GET", "/alert-channels/ops");
  expect(incidents).toEqual(["slow_handler", "backlog"]);

  await visit("/new-monitor", "New monitor");
  await field("Name").fill("shop");
  await field("URL").fill(receiver.url);
  await button("Create").click();
  await sees("200, as expected");

  await gateway.stop();
  await link("Events").click();
  await sees("The gateway does not respond.", page.getByRole("alert"));
});
