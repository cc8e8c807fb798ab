import { expect, inject, test } from "vitest";
import { declarationsOf } from "../../src/cli/declarations.js";
import { API_KEY } from "../support/client.js";
import { SECRET } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { READ_KEY, startStripeApi, stripeError, WRITE_KEY } from "../support/stripe-api.js";
import { reconciling, start, TYPE } from "./reconcile-fixtures.js";

const url = "https://hooks.example.com";
const connecting = (gateway) => (body) =>
  gateway.api("POST", "/sources/stripe/connect", { url, ...body });

test("the variable pins only the key, which goes to no new host and into no response", async () => {
  const { clock, stripe, gateway: first, set } = await start();
  await set({ apiKey: WRITE_KEY });
  await first.stop();
  const declarations = await declarationsOf({}, { HOOKLEDGER_STRIPE_API_KEY: READ_KEY });
  const gateway = await startGateway({ clock, database: first.database, declarations });
  const patch = (reconcile) => gateway.api("PATCH", "/sources/stripe", { reconcile });
  expect((await patch({ types: [TYPE], every: "1h" })).status).toBe(200);
  for (const change of [{ apiKey: WRITE_KEY }, null]) {
    expect((await patch(change)).body.error.message).toContain("HOOKLEDGER_STRIPE_API_KEY");
  }
  const other = await startStripeApi(clock);
  expect((await patch({ apiBase: other.url })).body.error.message).toContain(
    "needs the API key again",
  );
  expect((await connecting(gateway)({ apiBase: other.url })).status).toBe(400);
  const shown = await gateway.ok("GET", "/sources/stripe");
  expect((await gateway.api("PUT", "/sources/stripe", shown)).status).toBe(200);

  clock.advance("5m");
  stripe.intercept = ({ key }) => stripeError(403, `The key ${key} may not.`);
  const job = await reconciling(gateway).job();
  expect(job.error).toContain('Give it the permission "Events: Read"');
  expect(stripe.requests.at(-1).key).toBe(READ_KEY);
  expect(other.requests).toEqual([]);
  const paths = [
    "/sources",
    "/sources/stripe/reconcile",
    "/sources/stripe/secret",
    "/audit",
    "/jobs",
  ];
  const responses = await Promise.all(paths.map((path) => gateway.ok("GET", path)));
  expect(JSON.stringify([responses, gateway.logs])).not.toMatch(/standIn\w+Key/);
  expect((await patch({ apiBase: other.url, apiKey: READ_KEY })).status).toBe(200);
});

test("a PUT or an apply that leaves reconcile out keeps a pinned key, and its host", async () => {
  const { clock, stripe, gateway: first, set } = await start();
  const source = { provider: "stripe" };
  await set();
  expect((await first.ok("PUT", "/sources/stripe", source)).reconcile).toBeNull();
  await set({ apiKey: WRITE_KEY, every: "1h" });
  await first.stop();
  const declarations = await declarationsOf({}, { HOOKLEDGER_STRIPE_API_KEY: READ_KEY });
  const gateway = await startGateway({ clock, database: first.database, declarations });

  const { reconcile } = await gateway.ok("PUT", "/sources/stripe", source);
  expect(reconcile).toMatchObject({ apiBase: stripe.url, every: "10m" });
  const { changes } = await gateway.ok("POST", "/apply", { sources: { stripe: source } });
  expect(changes).toMatchObject([{ action: "none" }]);
  const off = await gateway.api("PUT", "/sources/stripe", { ...source, reconcile: null });
  expect(off.status).toBe(409);
  await gateway.ok("PATCH", "/sources/stripe", { reconcile: { types: [TYPE] } });
  clock.advance("5m");
  await reconciling(gateway).job();
  expect(stripe.requests.at(-1).key).toBe(READ_KEY);
});

test("calls to Stripe go through the outbound proxy", async () => {
  // The stand-in reads a whole URL as its path, so it serves as a proxy that responds by itself.
  const proxy = await startStripeApi({ now: () => Date.now() + 660_000 });
  const { set, after } = await start({ network: { env: { HTTP_PROXY: proxy.url } } });
  await set({ apiBase: "http://stripe.test", types: [TYPE] });
  proxy.emit({ at: Date.now() });
  expect((await after("11m")).last.recovered).toBe(1);
  expect(proxy.requests[0]).toMatchObject({ path: "/v1/events", headers: { host: "stripe.test" } });
});

test("connect creates the endpoint once, keeps the read key, and recovers nothing older", async () => {
  const { clock, stripe, gateway, set, after, recovered } = await start();
  const connect = connecting(gateway);
  await set();
  stripe.emit();
  clock.advance("7d");
  const rival = stripe.addEndpoint({ enabled_events: [TYPE] });
  stripe.addEndpoint({ status: "disabled" });
  stripe.addEndpoint({ enabled_events: ["charge.failed"] });
  const refused = await connect({});
  expect([refused.status, refused.text]).toEqual([
    424,
    expect.stringContaining("Endpoints: Write"),
  ]);

  const { body } = await connect({ apiKey: WRITE_KEY, events: [TYPE] });
  const warnings = [expect.stringContaining(rival.id)];
  expect(body).toMatchObject({ created: true, url: `${url}/in/stripe`, events: [TYPE], warnings });
  const missed = stripe.emit();
  await expect.poll(async () => (await reconciling(gateway).status()).error).toBeNull();
  await after("15m");
  expect(await recovered()).toEqual([missed.id]);
  expect(stripe.requests.at(-1).key).toBe(READ_KEY);
  for (const secret of [SECRET, stripe.secretOf(body.endpointId)]) {
    expect((await gateway.send(undefined, { secret })).status).toBe(200);
  }

  const stored = () => Promise.all([gateway.ok("GET", "/sources/stripe"), gateway.list("/audit")]);
  const before = await stored();
  expect((await connect({})).body).toEqual({ ...body, created: false });
  expect(await stored()).toEqual(before);
  expect(before[1].filter(({ detail }) => detail === "secrets, reconcile")).toHaveLength(1);
  for (const created of [true, false]) {
    expect((await connect({ apiKey: WRITE_KEY, connect: true })).body.created).toBe(created);
  }
  expect(stripe.endpoints).toHaveLength(5);
  expect((await stored())[0]).toMatchObject({
    secretCount: 3,
    reconcile: { endpointId: body.endpointId },
  });
});

test("connect leaves no endpoint whose secret it cannot store", async () => {
  const { stripe, gateway } = await start();
  const access = { apiKey: WRITE_KEY, apiBase: stripe.url };
  const declarations = await declarationsOf({}, { STRIPE_WEBHOOK_SECRET: SECRET });
  const pinned = await connecting(await startGateway({ declarations }))(access);
  expect(pinned.body.error.message).toMatch(/^Nothing was created.*STRIPE_WEBHOOK_SECRET/);
  const connect = connecting(gateway);
  for (const [bad, param] of [
    [{ apiKey: undefined }, "apiKey"],
    [{ apiKey: "sk_live_dummy0123456789" }, "apiKey"],
    [{ url: "http://hooks.example.com" }, "url"],
    [{ events: ["invoice.*"] }, "events.0"],
  ]) {
    expect((await connect({ ...access, ...bad })).body.error.param).toBe(param);
  }
  expect(stripe.requests.map(({ method }) => method)).toEqual(["GET"]);

  const secrets = Array.from({ length: 10 }, (_, index) => `${SECRET}${index}`);
  stripe.intercept = async ({ method }) => {
    if (method === "POST") await gateway.ok("PATCH", "/sources/stripe", { secrets });
  };
  expect((await connect(access)).body.error.message).toContain("deleted again");
  expect(stripe.endpoints).toEqual([]);

  const { id } = stripe.addEndpoint({ url: `${url}/in/stripe` });
  const adopted = (await connect(access)).body;
  expect(adopted).toMatchObject({ created: false, endpointId: id });
  expect(adopted.warnings[0]).toContain("only in its Dashboard");
});

test.runIf(inject("engine") === "sqlite")(
  "the commands connect, and end with a statement",
  async () => {
    const { clock, stripe, gateway } = await start();
    const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
    const cli = (line, input = undefined) => runCli(line.split(" "), { env, input });
    const connected = await cli(
      `stripe connect --url ${url} --api-base ${stripe.url} --api-key -`,
      WRITE_KEY,
    );
    expect(connected.stdout).toMatch(/^Created we_/);
    expect(connected.stderr).toContain("keeps this key");
    expect(JSON.stringify(connected)).not.toContain("standIn");

    await expect.poll(async () => (await reconciling(gateway).status()).ranAt).not.toBeNull();
    await gateway.send(stripe.emit());
    stripe.emit();
    await gateway.deliveries("status=delivered");
    clock.advance("3m");
    const dry = await cli("reconcile --dry-run --since 40d");
    expect(dry.stdout).toMatch(
      /listed +2\nAlready held +1\nWould recover +1\nDeliveries +1 delivered, 0 pending, 0 failed/,
    );
    expect(dry.stderr).toMatch(/reconcile \[.*for 30 days/s);
    expect(await cli("reconcile")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Recovered +1\n/),
    });
    stripe.faults.push(401);
    expect(await cli("reconcile")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("refused the API key"),
    });
  },
);
