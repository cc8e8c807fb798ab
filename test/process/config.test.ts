import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { SECRET } from "../support/events.js";
import { scratchFolder } from "../support/folder.js";
import { SERVE_ENV, startServe } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { refusedStart, stop } from "./fixtures.js";

const CONFIG = ["--config", "hookledger.yaml"];

function withConfig(content, cwd = scratchFolder()) {
  writeFileSync(join(cwd, "hookledger.yaml"), content);
  return cwd;
}

function appAt(url, ...fields) {
  const lines = [`url: ${url}`, "sources: [stripe]", ...fields].map((line) => `    ${line}\n`);
  return `destinations:\n  app:\n${lines.join("")}`;
}

const forWindows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;

test.each([
  ["UTF-8 with a BOM and CRLF", (text) => forWindows(text)],
  ["UTF-16", (text) => Buffer.from(forWindows(text), "utf16le")],
])("a file in %s is applied, with its variables", async (_name, encode) => {
  const receiver = await startReceiver();
  const cwd = withConfig(
    encode(appAt(`\${APP_URL}`, "description: Zoë", `secret: \${APP_SECRET}`)),
  );
  const env = { ...SERVE_ENV, APP_URL: receiver.url, APP_SECRET: "whsec_fromTheFile" };
  const gateway = await startServe(CONFIG, { cwd, env });

  await gateway.send();

  const [{ body, headers }] = await receiver.received();
  const event = Stripe.webhooks.constructEvent(body, headers["stripe-signature"], env.APP_SECRET);
  expect(event.object).toBe("event");
  expect((await gateway.ok("GET", "/destinations/app")).description).toBe("Zoë");
});

test.each([
  ["timeout: 30", /hookledger\.yaml:5: destinations\.app\.timeout.*unit/],
  ["concurency: 4", /hookledger\.yaml:5: .*concurency.*"concurrency"/],
  [`secret: \${UNSET}`, /hookledger\.yaml:5: .*secret.*UNSET/],
])("the error for %s names the file, the line and the field", async (line, message) => {
  const cwd = withConfig(appAt((await startReceiver()).url, line));
  expect(await refusedStart(CONFIG, { cwd })).toMatch(message);
});

test("a field set at start is a 409 that names where, and the others stay editable", async () => {
  const { url } = await startReceiver();
  const cwd = withConfig(appAt(url, "timeout: 5s"));
  const gateway = await startServe([...CONFIG, "--forward-to", url], { cwd });

  for (const [method, path, body, setBy] of [
    ["PATCH", "/destinations/app", { timeout: "9s" }, "--config hookledger.yaml"],
    ["DELETE", "/destinations/app", undefined, "--config hookledger.yaml"],
    ["PATCH", "/destinations/default", { url: `${url}/2` }, "--forward-to"],
    ["POST", "/sources/stripe/roll-secret", { overlap: "1h" }, "STRIPE_WEBHOOK_SECRET"],
  ]) {
    const response = await gateway.api(method, path, body);
    expect(response.status, path).toBe(409);
    expect(response.body.error.message).toContain(setBy);
  }
  expect((await gateway.api("PATCH", "/destinations/app", { concurrency: 2 })).status).toBe(200);
});

test("a field removed from the file returns to its default, and API edits stay", async () => {
  const { url } = await startReceiver();
  const cwd = withConfig(appAt(url, "timeout: 5s", "eventTypes: [invoice.*]"));
  const first = await startServe(CONFIG, { cwd });
  await first.ok("PATCH", "/destinations/app", { concurrency: 2 });
  const { secret } = await first.ok("GET", "/destinations/app/secret");
  await stop(first);

  const second = await startServe(CONFIG, { cwd: withConfig(appAt(url, "timeout: 6s"), cwd) });

  expect(await second.ok("GET", "/destinations/app")).toMatchObject({
    timeout: "6s",
    eventTypes: ["*"],
    concurrency: 2,
  });
  expect((await second.ok("GET", "/destinations/app/secret")).secret).toBe(secret);
  await second.ok("PATCH", "/destinations/app", { eventTypes: ["charge.*"] });
});

test("a header removed from the file is no longer sent", async () => {
  const receiver = await startReceiver();
  const cwd = withConfig(appAt(receiver.url, "headers: { X-Token: old }"));
  await stop(await startServe(CONFIG, { cwd }));

  await (await startServe(CONFIG, { cwd: withConfig(appAt(receiver.url), cwd) })).send();

  expect((await receiver.received())[0].headers).not.toHaveProperty("x-token");
});

test("a secret in a variable is rolled by listing the old and the new", async () => {
  const receiver = await startReceiver();
  const secrets = [SECRET, "whsec_theNextOne0123456789abcdefghijkl"];
  const env = { ...SERVE_ENV, STRIPE_WEBHOOK_SECRET: `"${secrets.join(", ")}"\n` };
  const gateway = await startServe(["--forward-to", receiver.url], { env });

  for (const secret of secrets) await gateway.send(undefined, { secret });

  for (const { body, headers } of await receiver.received(2)) {
    for (const secret of secrets) {
      expect(
        Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret),
      ).toBeTruthy();
    }
  }
});
