import { once } from "node:events";
import { createServer } from "node:https";
import Stripe from "stripe";
import { expect, onTestFinished, test } from "vitest";
import { Doctor } from "../../src/monitor/doctor.js";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { createHttpTransport } from "../../src/net/http.js";
import { systemClock } from "../../src/runtime/clock.js";
import { createCertificate } from "../support/certificates.js";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { BASIL, DAHLIA, pinnedHandler } from "../support/pinned-handler.js";
import { runCli } from "../support/process.js";
import { gate, startReceiver } from "../support/receiver.js";

const stripe = new Stripe("sk_test_dummy", { host: "127.0.0.1", port: 1 });

/** A handler as Stripe's documentation writes one. */
function handler({ secret = SECRET, tolerance = 300, read = (body) => body, thin = false } = {}) {
  return ({ body, headers }) => {
    const given = [read(body), headers["stripe-signature"], secret, tolerance];
    try {
      if (thin) stripe.parseEventNotification(...given);
      else stripe.webhooks.constructEvent(...given);
      return 200;
    } catch (error) {
      return { status: 400, body: `${secret} ${error.message}` };
    }
  };
}

/** What did not pass or get skipped, as `check status: message`. */
async function examine(url, { ca, ...given } = {}) {
  const http = createHttpTransport({ guard: createAddressGuard(), ca });
  onTestFinished(http.close);
  const usual = { provider: "stripe", payload: "snapshot", headers: {}, timeoutMs: 20_000 };
  const doctor = new Doctor(http, systemClock, { url, secrets: [SECRET], ...usual, ...given });
  const found = [];
  for await (const { check, status, message } of doctor.examine()) {
    const isLoad = check === "speed" && status === "warn" && given.timeoutMs === undefined;
    if (/warn|fail/.test(status) && !isLoad) found.push(`${check} ${status}: ${message}`);
  }
  return found;
}

const matching = (patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const page = (status, body) => () => ({ status, body });
const reparsed = (body) => JSON.stringify(JSON.parse(body));

test.each([
  ["a sound handler", handler(), []],
  ["no verification", () => 200, [/^bad_signature fail/, /^no_signature fail/, /^old_sig/]],
  ["no time limit", handler({ tolerance: 1e9 }), [/^old_signature fail.*replayed/]],
  [
    "verifying only what is signed",
    (request) => (request.headers["stripe-signature"] ? handler()(request) : 200),
    [/^no_signature fail/],
  ],
  [
    "an uncaught refusal",
    (request) => (handler()(request) === 200 ? 200 : 500),
    [/^bad_signature warn.*return 400/, /^no_signature warn/, /^old_signature warn/],
  ],
  ["another secret", handler({ secret: "whsec_x" }), [/^good_signature fail.*said: \[hidden] No/]],
  ["a parsed body", handler({ read: reparsed }), [/^good_signature fail.*raw bytes/]],
  ["a thin handler", handler({ thin: true }), [/^good_signature fail.*--payload thin/]],
  [
    "an SDK of another train",
    pinnedHandler(DAHLIA),
    [/^good_signature warn: The secret is.*dahlia/],
  ],
  [
    "its uncaught error",
    pinnedHandler("2023-10-16", { talks: true, status: 500 }),
    [
      /^good_signature warn.*accepts 2023-10-16/,
      /^bad_sig.*warn/,
      /^no_sig.*warn/,
      /^old_sig.*warn/,
    ],
  ],
  [
    "that SDK with no time limit",
    pinnedHandler(BASIL, { tolerance: 1e9 }),
    [/^good_signature warn/, /^old_signature fail/],
  ],
  ["a redirect", () => ({ status: 308, headers: { location: "/a/" } }), [/^redirect fail.*\/a\//]],
  ["a wrong path", () => 404, [/^route fail/]],
  ["Django's CSRF page", page(403, "CSRF verification failed."), [/^csrf fail.*exempt/]],
  ["Laravel's CSRF page", page(419, "Page Expired"), [/^csrf fail/]],
  ["a bare 403", () => 403, [/^csrf warn/, /^good_signature fail/]],
  ["a token in an error page", page(500, '<meta name="csrf-token">'), [/^good_signature fail/]],
])("doctor explains %s", async (_name, respond, patterns) => {
  const app = await startReceiver(respond);
  expect(await examine(app.url)).toEqual(matching(patterns));
  expect(new Set(app.ids()).size).toBe(app.requests.length);
  const types = new Set(app.requests.map(({ json }) => json.type));
  expect([...types]).toEqual(["v2.core.event_destination.ping"]);
});

test("doctor fails a handler that refuses the version which it will be sent", async () => {
  const app = await startReceiver(pinnedHandler(DAHLIA));
  expect(await examine(app.url, { payload: "thin" })).toEqual(matching([/--payload snapshot/]));
  const gateway = await startGateway();
  await gateway.destination("app", { url: app.url, secret: SECRET, apiVersion: BASIL });
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const [stored, given] = await Promise.all([
    runCli(["doctor", "--destination", "app"], { env }),
    runCli(["doctor", app.url, "--secret", SECRET, "--api-version", DAHLIA]),
  ]);
  expect(stored.code).toBe(1);
  expect(stored.stdout).toMatch(/FAIL +good signature +The secret is right.*basil.*dahlia/);
  expect(given).toMatchObject({ code: 0, stdout: expect.stringMatching(/pass +good signature/) });
});

test("doctor tells a slow handler, a closed port and a bad certificate apart", async () => {
  const app = await startReceiver(() => gate().passed);
  expect(await examine(app.url, { timeoutMs: 500 })).toEqual(matching([/^speed fail: Too slow/]));
  app.close();
  expect(await examine(app.url)).toEqual(matching([/^reachable fail.*refused/]));
  const pems = await createCertificate();
  const server = createServer(pems, (_request, response) => response.writeHead(400).end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `https://127.0.0.1:${server.address().port}/`;
  expect(await examine(url)).toEqual(matching([/^tls fail.*self-signed/]));
  expect(await examine(url, { ca: pems.cert, secrets: [] })).toEqual(
    matching([/^tls warn.*Renew/]),
  );
});

test("the command needs no gateway with --secret, and otherwise finds the destination", async () => {
  const app = await startReceiver(handler());
  const alone = await runCli(["doctor", app.url, "--secret", "-"], { input: SECRET });
  expect(alone).toMatchObject({ code: 0, stdout: expect.stringMatching(/pass {2}old signature/) });
  expect((await runCli(["doctor"])).code).toBe(2);

  const gateway = await startGateway();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const { secret } = await gateway.destination("app", { url: app.url, payload: "thin" });
  app.respond = handler({ secret, thin: true, tolerance: 1e9 });
  const run = await runCli(["doctor", app.url, "--json"], { env });
  expect(run.code).toBe(1);
  const failed = JSON.parse(run.stdout).findings.filter(({ status }) => status === "fail");
  expect(failed).toMatchObject([{ check: "old_signature" }]);
  expect(run.stdout + run.stderr).not.toContain(secret);
});

test("channels and monitors are made, tried and listed from the command line", async () => {
  const gateway = await startGateway();
  const app = await startReceiver(page(404, "no_service"));
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const cli = async (line, input = undefined) => {
    const { code, stdout, stderr } = await runCli(line.split(" "), { env, input });
    return `${code} ${stdout}${stderr}`;
  };
  expect(await cli("alert-channels create ops --slack -", app.url)).toMatch(/^0 .*url +\[hidden]/s);
  expect(await cli("alert-channels test ops")).toMatch(/^1 .*not sent.*404 \(no_service\)/s);
  expect(await cli(`monitors create app --to ${app.url} --expect 2xx,404`)).toMatch(/^0 Created/);
  await expect.poll(() => gateway.list("/monitors")).toMatchObject([{ health: "up" }]);
  expect(await cli("monitors probes app")).toMatch(/^0 .*ok +404/s);
});

test("doctor fails a handler that takes its destination's version, but not that of the webhooks", async () => {
  const app = await startReceiver(pinnedHandler(BASIL));
  const gateway = await startGateway();
  await gateway.send(snapshotEvent({ api_version: DAHLIA }));
  await gateway.destination("app", { url: app.url, secret: SECRET, apiVersion: BASIL });
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };

  const { code, stdout } = await runCli(["doctor", "--destination", "app"], { env });

  expect([code, stdout]).toEqual([1, expect.stringMatching(/FAIL +good signature.*dahlia.*basil/)]);
});
