import axe from "axe-core";
import { expect, onTestFinished } from "vitest";
import { API_KEY } from "../support/client.js";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

/**
 * A tab on the dashboard, signed in by a link unless `key` is null. The test fails if a script
 * throws, the policy refuses anything, or a request leaves the dashboard's own path.
 */
export async function openDashboard(browser, url, { key = API_KEY, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 860 }, ...options });
  context.setDefaultTimeout(30_000);
  // What Chromium reports on a machine with no locale. It is no valid language tag.
  await context.addInitScript(
    `Object.defineProperty(navigator, "language", { value: "en-US@posix", configurable: true })`,
  );
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.text().includes("Failed to load resource"))
      problems.push(message.text());
  });
  page.on("request", (request) => {
    if (!request.url().startsWith(`${url}/`)) problems.push(`Asked for ${request.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(key === null ? `${url}/` : `${url}/#key=${key}`);
  if (key !== null) await page.getByRole("heading", { level: 1 }).waitFor();

  const role =
    (kind) =>
    (name, within = page) =>
      within.getByRole(kind, { name, exact: true });
  return {
    page,
    button: role("button"),
    link: role("link"),
    field: (label) => page.getByLabel(label, { exact: true }),
    dialog: page.getByRole("dialog"),
    /** Waits for the text to be shown. */
    sees: (text, within = page) => within.getByText(text).first().waitFor(),
    async visit(path, title) {
      await page.goto(`${url}/#${path}`);
      await page.getByRole("heading", { level: 1, name: title, exact: true }).waitFor();
      await page.locator(".loading").first().waitFor({ state: "detached" });
    },
    /** What axe finds against WCAG 2.2 AA and its best practices, and a page wider than its window. */
    async faults() {
      if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
      return page.evaluate(`(async () => {
        const { violations } = await axe.run({
          runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
          resultTypes: ["violations"],
          preload: false,
        });
        const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html));
        if (document.documentElement.scrollWidth > innerWidth) found.push("It scrolls sideways");
        return found.map((fault) => location.hash + " " + fault);
      })()`);
    },
  };
}
