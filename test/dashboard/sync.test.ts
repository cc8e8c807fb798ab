import { expect, test } from "vitest";
import { startSyncScene } from "../recovery/sync-scene.js";
import { addSubscriptions } from "../support/stripe-objects.js";
import { sharedBrowser } from "./browser.js";
import { openDashboard } from "./page.js";

const MARKUP = "<img src=x onerror=alert(1)>";

const browser = sharedBrowser();

test("a file is compared from the source's page, and its differences are shown and sent", async () => {
  const { stripe, gateway, handled } = await startSyncScene();
  const lines = addSubscriptions(stripe, 6).map(({ id }) => `${id};active;7`);
  const csv = ["id;status;user_id", `sub_0;${MARKUP};7`, ...lines.slice(2), "sub_x;active;7"];
  const { button, link, field, dialog, sees, visit, faults } = await openDashboard(
    browser(),
    gateway.url,
  );
  await visit("/sources/stripe", "stripe");
  await button("Compare").click();
  const buffer = Buffer.from(`\ufeff${csv.join("\r\n")}`, "utf16le");
  await field("Your export").setInputFiles({ name: "app.csv", mimeType: "text/csv", buffer });
  await button("Compare", dialog).click();
  await sees('have no field "user_id"', dialog);
  await dialog.getByText("Columns, dates and more").click();
  await field("Columns to leave out").fill("user_id");
  await button("Compare", dialog).click();

  await sees(`status: active at Stripe, ${MARKUP} here`);
  await sees("6 listed, 1 differing, 1 missing here, 1 unknown to Stripe");
  expect(await faults()).toEqual([]);
  await button("Send 2 events").click();
  await button("Send", dialog).click();
  await sees("2 of 2 queued");
  expect(await handled(2)).toHaveLength(2);
  await visit("/jobs", "Jobs");
  await sees("object=subscription destination=app");
  await link("Sync").first().click();
  await button("Delete them now").click();
  await sees("The differences have been deleted.");
});
