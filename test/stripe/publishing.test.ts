import { expect, test } from "vitest";
import { API_KEY } from "../support/client.js";
import { runCli } from "../support/process.js";
import { startReceiver } from "../support/receiver.js";
import { notificationIn, startWithSdk } from "./fixtures.js";

const order = { type: "order.paid", object: { object: "order", id: "ord_1", amount: 2000 } };

test("a published event is signed, has a twin, and is published once under one key", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver();
  const publish = (body, key, source = "shop") =>
    gateway.api("POST", `/sources/${source}/events`, body, { headers: { "idempotency-key": key } });
  expect((await publish(order, "k", "stripe")).body.error.code).toBe("publish_not_set");
  await gateway.ok("PUT", "/sources/shop", { provider: "stripe", publish: true });
  const settings = { url: receiver.url, sources: ["shop"], payload: "both", deriveThin: true };
  const { secret } = await gateway.destination("app", settings);

  const { body: first } = await publish(order, "k");
  await gateway.deliveries("status=delivered", 2);
  const [snapshot, thin] = ["event", "v2.core.event"].map((form) =>
    receiver.requests.find(({ json }) => json.object === form),
  );
  expect(
    stripe.webhooks.constructEvent(snapshot.body, snapshot.headers["stripe-signature"], secret),
  ).toMatchObject({ id: first.sourceId, livemode: false, data: { object: order.object } });
  expect(await notificationIn(stripe, thin, secret).fetchRelatedObject()).toEqual(order.object);

  gateway.clock.advance("1m");
  expect((await publish(order, "k")).body).toEqual({ ...first, duplicate: true });
  expect((await gateway.ok("GET", `/events/${first.id}`)).duplicateBodyDiffers).toBe(false);
  const rivals = await Promise.all(["a.b", "c.d"].map((type) => publish({ ...order, type }, "r")));
  expect(rivals.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await publish({ ...order, type: "order *" }, "n")).body.error.param).toBe("type");
});

test("the commands publish exact numbers, and resend", async () => {
  const { gateway } = await startWithSdk();
  const receiver = await startReceiver();
  await gateway.ok("PATCH", "/sources/stripe", { publish: true });
  await gateway.destination("app", { url: receiver.url });
  const env = { HOOKLEDGER_URL: gateway.adminUrl, HOOKLEDGER_API_KEY: API_KEY };
  const published = await runCli(
    ["events", "publish", "order.updated", "--file=-", "--set=id=ord_1", '--previous={"n":1}'],
    { env, input: '{"n": 9007199254740993}' },
  );
  const [{ body, json }] = await receiver.received();
  expect(published.stdout).toContain(`${json.id} is published`);
  expect(body.toString()).toContain('"n": 9007199254740993');
  expect(json.data).toMatchObject({ object: { id: "ord_1" }, previous_attributes: { n: 1 } });
  const headers = { authorization: `Bearer ${API_KEY}` };
  const read = await fetch(`${gateway.adminUrl}/v1/events/${json.id}`, { headers });
  expect(await read.text()).toContain('"n": 9007199254740993');

  await gateway.deliveries("status=delivered");
  const resent = await runCli(["events", "resend", json.id, "--webhook-endpoint", "app"], { env });
  expect(resent.stdout).toMatch(/^dlv_\w+ is queued for app\.\n$/);
  expect((await receiver.received(2))[1].body).toEqual(body);
});
