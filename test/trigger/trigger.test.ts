import { request as httpRequest } from "node:http";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { SECRET, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";

const TRIGGER = "/sources/stripe/trigger";
const CHARGE = { type: "charge.succeeded" };

async function start(settings = {}) {
  const gateway = await startGateway();
  const receiver = await startReceiver();
  await gateway.destination("d", {
    url: receiver.url,
    secret: SECRET,
    payload: "both",
    ...settings,
  });
  const { hostname: host, port } = new URL(gateway.adminUrl);
  return { gateway, receiver, sdk: new Stripe(API_KEY, { host, port, protocol: "http" }) };
}

test("the SDK accepts a sample, and only a sample's signature has a v0", async () => {
  const { gateway, receiver, sdk } = await start({ ordering: { mode: "fifo" } });
  const response = await gateway.ok("POST", TRIGGER, { ...CHARGE, overrides: { amount: 5 } });
  await gateway.ok("POST", TRIGGER, { type: "v2.core.account.created" });
  await gateway.send();
  const [snapshot, thin, real] = await receiver.received(3);
  const signed = ({ body, headers }) => [body, headers["stripe-signature"], SECRET];

  expect(sdk.webhooks.constructEvent(...signed(snapshot))).toMatchObject({
    id: response.sourceId,
    data: { object: { amount: 5, amount_captured: 5 } },
  });
  expect(sdk.parseEventNotification(...signed(thin)).related_object.url).toMatch(
    /^\/v2\/core\/accounts\/acct_/,
  );
  expect(snapshot.headers["stripe-signature"]).toMatch(/^t=\d+,v1=\w{64},v0=\w{64}$/);
  expect(real.headers["stripe-signature"]).not.toContain("v0=");
  expect(await gateway.ok("GET", `/events/${response.id}`)).toMatchObject({
    origin: "triggered",
    livemode: false,
    provider: { verified: false, eventType: response.type, sourceId: response.sourceId },
  });
});

test("a shuffled, doubled scenario reaches the handler as reported, and its seed repeats it", async () => {
  const { gateway, receiver, sdk } = await start({ ordering: { mode: "fifo" } });
  const request = { scenario: "refund", shuffle: true, duplicate: true };
  const { events, seed } = await gateway.ok("POST", TRIGGER, request);
  const times = (await receiver.received(12)).map(({ json }) => json.created);
  expect(receiver.ids()).toEqual(events.map(({ sourceId }) => sourceId));
  expect(new Set(receiver.requests.map(({ body }) => String(body))).size).toBe(6);
  expect(events.filter(({ duplicate }) => duplicate)).toHaveLength(6);
  expect(times).not.toEqual(times.toSorted());
  expect((await gateway.ok("GET", `/events/${events[0].sourceId}`)).id).toBe(events[0].id);
  expect((await sdk.events.list({ limit: 100 })).data).toHaveLength(6);
  const again = await gateway.ok("POST", TRIGGER, { ...request, seed });
  expect(again.events.map(({ type }) => type)).toEqual(events.map(({ type }) => type));
});

test("a thin sample's related object is its sample, until a snapshot of it is stored", async () => {
  const { gateway, receiver, sdk } = await start();
  async function notified(type, overrides = {}) {
    const count = receiver.requests.length;
    await gateway.ok("POST", TRIGGER, { type, overrides });
    const { body, headers } = (await receiver.received(count + 1))[count];
    return sdk.parseEventNotification(body, headers["stripe-signature"], SECRET);
  }
  for (const [type, fields] of [
    ["v1.customer.subscription.past_due", { object: "subscription", status: "past_due" }],
    ["v1.cash_balance.funds_available", { object: "cash_balance" }],
    ["v2.core.account.created", { object: "v2.core.account" }],
  ]) {
    const thin = await notified(type);
    expect((await thin.fetchEvent()).type).toBe(type);
    const object = await thin.fetchRelatedObject();
    expect(object).toMatchObject(fields);
    expect(object.id).toBe(thin.related_object.id);
  }
  const thin = await notified("v1.customer.created", { "related_object.id": "cus_1" });
  expect(await thin.fetchRelatedObject()).toMatchObject({ id: "cus_1", name: "Sample Customer" });
  const overrides = { "customer:id": "cus_1", name: "Stored" };
  await gateway.ok("POST", TRIGGER, { type: "customer.updated", overrides });
  expect((await thin.fetchRelatedObject()).name).toBe("Stored");
  await receiver.received(5);

  const { object, type, created, related_object } = receiver.requests[0].json;
  await gateway.send({ id: "evt_real", object, type, created, related_object, livemode: false });
  const { body, headers } = (await receiver.received(6))[5];
  const real = sdk.parseEventNotification(body, headers["stripe-signature"], SECRET);
  await expect(real.fetchRelatedObject()).rejects.toMatchObject({ statusCode: 404 });
});

test("nothing is stored for a source that is live or not Stripe's, or for a bad request", async () => {
  const gateway = await startGateway();
  const { key } = await gateway.ok("POST", "/keys", { scope: "read" });
  await gateway.ok("PUT", "/sources/prod", { provider: "stripe", secrets: [SECRET], mode: "live" });
  await gateway.ok("PUT", "/sources/git", { provider: "github", secrets: [SECRET] });
  async function refusal(source, body, options = {}) {
    const response = await gateway.api("POST", `/sources/${source}/trigger`, body, options);
    return `${response.status} ${response.body.error?.code}`;
  }
  expect(await refusal("prod", CHARGE)).toBe("409 live_source");
  expect(await refusal("git", CHARGE)).toBe("409 not_stripe");
  expect(await refusal("stripe", CHARGE, { key })).toBe("403 forbidden");
  for (const body of [
    {},
    { ...CHARGE, scenario: "refund" },
    { ...CHARGE, seed: 1 },
    { ...CHARGE, late: true },
    { ...CHARGE, sameSecond: true },
    { ...CHARGE, overrides: { livemode: true } },
    { ...CHARGE, overrides: { id: null } },
    { scenario: "refund", overrides: { id: "evt_1" } },
  ]) {
    expect(await refusal("stripe", body)).toBe("400 invalid_request");
  }
  await gateway.send({ ...snapshotEvent(), livemode: true });
  await gateway.ok("PATCH", "/sources/stripe", { mode: "test" });
  expect(await refusal("stripe", CHARGE)).toBe("409 live_source");
  expect(await gateway.list("/events?origin=triggered")).toEqual([]);
  expect((await gateway.ok("GET", "/event-types", undefined, { key })).data).toContainEqual({
    type: "payout.paid",
    payload: "snapshot",
    object: "payout",
    minimal: true,
  });
});

test("the command triggers, lists, and explains wrong usage", async () => {
  const { gateway, receiver } = await start();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const cli = (line) => runCli(["trigger", ...line.split(" ")], { env });
  const [sent, listed, wrong] = await Promise.all([
    cli("payout.paid --override amount=500 --override metadata.user=42"),
    cli("--list charge.refunded"),
    cli("charge.succeeded --scenario refund"),
  ]);
  expect(sent).toMatchObject({ code: 0, stdout: expect.stringContaining("minimal") });
  const [{ json }] = await receiver.received();
  expect(json.data.object).toMatchObject({ amount: 500, metadata: { user: "42" } });
  expect(listed.stdout).toMatch(/^v1\.charge\.refunded +thin +charge +full$/m);
  expect(wrong).toMatchObject({ code: 2, stderr: expect.stringContaining("either") });
});

test("the command says what came late, what bypassed dedupe, and where the story ends", async () => {
  const { gateway, receiver } = await start();
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const line = "trigger --scenario cancellation --late --same-second --duplicate";
  const { stdout, stderr } = await runCli(line.split(" "), { env });
  expect(stderr).toContain("Keeping one event back");
  expect(stdout).toMatch(/subscription\.updated +evt_\w+ \(late\) \(again\)/);
  expect(stdout).toMatch(/^subscription +sub_\w+ +status=canceled/m);
  expect(stdout).toContain("bypassed dedupe");
  expect(new Set((await receiver.received(8)).map(({ json }) => json.created)).size).toBe(1);
});

test("a caller that hangs up still gets the late event sent", async () => {
  const { gateway } = await start({ ordering: { mode: "key", hold: "5m" } });
  const headers = { authorization: `Bearer ${API_KEY}`, "content-type": "application/json" };
  const call = httpRequest(`${gateway.adminUrl}/api/v1${TRIGGER}`, { method: "POST", headers });
  call.on("error", () => {}).end(JSON.stringify({ scenario: "cancellation", late: true }));
  await gateway.deliveries("status=pending", 3);
  call.destroy();
  expect((await gateway.deliveries("status=pending", 4))[3].provider.eventType).toMatch(/updated$/);
});
