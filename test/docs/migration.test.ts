/** Rehearses docs/migration.md. */
import Stripe from "stripe";
import { expect, test } from "vitest";
import { reconciling } from "../recovery/reconcile-fixtures.js";
import { bodyOf, SECRET, signature } from "../support/events.js";
import { startGateway, testClock } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { READ_KEY, startStripeApi } from "../support/stripe-api.js";

/** An endpoint at Stripe: it signs each try afresh, and keeps an event until it gets a 2xx. */
function endpointAt(url, stripe, clock, retriesGoTo) {
  const endpoint = {
    url,
    emitted: [],
    unacknowledged: new Map(),
    async emit() {
      clock.advance("1m");
      const event = stripe.emit();
      endpoint.emitted.push(event.id);
      await send(event, endpoint.url);
      clock.advance("1m");
      return event.id;
    },
    async retry() {
      for (const [event, first] of endpoint.unacknowledged) {
        await send(event, retriesGoTo === "first" ? first : endpoint.url);
      }
    },
  };
  async function send(event, to) {
    const body = bodyOf(event);
    const headers = { "stripe-signature": signature(body, SECRET, clock.now()) };
    const response = await fetch(to, { method: "POST", body, headers });
    await response.arrayBuffer();
    if (response.ok) endpoint.unacknowledged.delete(event);
    else endpoint.unacknowledged.set(event, to);
  }
  return endpoint;
}

async function startShop(retriesGoTo) {
  const clock = testClock();
  const shop = { isUp: true, handled: [] };
  const handler = await startReceiver(({ body, headers }) => {
    if (!shop.isUp) return 500;
    const event = Stripe.webhooks.constructEvent(body, headers["stripe-signature"], SECRET);
    shop.handled.push(event.id);
    return 200;
  });
  const stripe = await startStripeApi(clock);
  const gateway = await startGateway({ clock });
  const retry = { delays: [] };
  await gateway.destination("default", { url: handler.url, signWith: "source", retry });
  const endpoint = endpointAt(handler.url, stripe, clock, retriesGoTo);
  const setSource = (settings) => gateway.ok("PATCH", "/sources/stripe", settings);
  return { shop, handler, stripe, gateway, endpoint, setSource };
}

test.each(["first", "current"])(
  "moving over and back handles each event once, when retries go to the %s URL",
  async (retriesGoTo) => {
    const { shop, handler, stripe, gateway, endpoint, setSource } = await startShop(retriesGoTo);
    await endpoint.emit();
    shop.isUp = false;
    await endpoint.emit();
    shop.isUp = true;

    endpoint.url = `${gateway.url}/in/stripe`;
    await endpoint.emit();
    expect(endpoint.unacknowledged.size).toBe(1);
    await endpoint.retry();
    const missed = stripe.emit().id;
    gateway.clock.advance("5m");
    await setSource({ reconcile: { apiKey: READ_KEY, apiBase: stripe.url } });
    await reconciling(gateway).job();
    expect(await reconciling(gateway).recovered()).toEqual([missed]);
    await gateway.deliveries("status=pending", 0);

    // Going back, with a dead letter at the gateway and a refused event at Stripe.
    shop.isUp = false;
    await endpoint.emit();
    await gateway.deliveries("status=failed");
    shop.isUp = true;
    await setSource({ reconcile: null });
    await setSource({ secrets: ["whsec_another0secret0another0secret00"] });
    await endpoint.emit();
    await setSource({ secrets: [SECRET] });
    await gateway.ok("POST", "/jobs", { action: "retry", filter: { destination: "default" } });
    await gateway.deliveries("status=failed", 0);

    endpoint.url = handler.url;
    await endpoint.emit();
    expect(endpoint.unacknowledged.size).toBe(1);
    await endpoint.retry();
    await gateway.deliveries("status=pending", 0);

    expect(endpoint.unacknowledged.size).toBe(0);
    expect(shop.handled.toSorted()).toEqual([...endpoint.emitted, missed].toSorted());
  },
);

test("reconciliation that is left on doubles what goes straight to the handler", async () => {
  const { shop, handler, stripe, gateway, endpoint, setSource } = await startShop("current");
  endpoint.url = `${gateway.url}/in/stripe`;
  const through = await endpoint.emit();
  await gateway.deliveries("status=delivered");
  await setSource({ reconcile: { apiKey: READ_KEY, apiBase: stripe.url } });
  endpoint.url = handler.url;
  const direct = await endpoint.emit();
  gateway.clock.advance("5m");
  await reconciling(gateway).job();
  await gateway.deliveries("status=delivered", 2);
  expect(shop.handled).toEqual([through, direct, direct]);
});

test("a delivery that comes back to its own source fails, and can be sent on", async () => {
  const { shop, handler, gateway, endpoint } = await startShop("current");
  endpoint.url = `${gateway.url}/in/stripe`;
  await gateway.ok("PATCH", "/destinations/default", { url: endpoint.url });
  const id = await endpoint.emit();
  const looped = await gateway.attempted();
  expect(looped).toMatchObject({ status: "failed", attempts: [{ responseStatus: 508 }] });
  expect(looped.attempts[0].hint).toContain("back to this gateway");
  expect(await gateway.list("/rejections")).toMatchObject([{ code: "delivery_loop" }]);

  await gateway.ok("PATCH", "/destinations/default", { url: handler.url });
  await gateway.ok("POST", `/deliveries/${looped.id}/retry`);
  await gateway.deliveries("status=delivered");
  expect(shop.handled).toEqual([id]);
});
