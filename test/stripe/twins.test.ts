import { expect, test } from "vitest";
import { snapshotEvent } from "../support/events.js";
import { startReceiver } from "../support/receiver.js";
import { notificationIn, startWithSdk, thinDestination } from "./fixtures.js";

test("every kind of twin verifies, and fetches its event and its object", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver();
  const made = await stripe.v2.core.eventDestinations.create(
    thinDestination(receiver.url, ["v1.*"], { events_from: ["@self", "@accounts"] }),
  );
  const cases = [
    ["checkout/sessions/cs_1", { object: "checkout.session", id: "cs_1" }],
    ["coupons/50%25%2F%C3%A9", { object: "coupon", id: "50%/é" }],
    ["balance", { object: "balance" }],
    [
      "customers/cus_1/cash_balance",
      { object: "cash_balance", customer: "cus_1" },
      { type: "cash_balance.funds_available" },
    ],
    ["accounts/acct_1/persons/p_1", { object: "person", id: "p_1", account: "acct_1" }],
    ["charges/ch_1", { object: "charge", id: "ch_1" }, { account: "acct_1" }],
    ["charges/ch_2", { object: "charge", id: "ch_2" }, { context: "acct_org/acct_2" }],
  ];
  for (const [index, [path, object, rest]] of cases.entries()) {
    const event = snapshotEvent({ type: `${object.object}.updated`, data: { object }, ...rest });
    await gateway.send(event);
    const request = (await receiver.received(index + 1))[index];
    const twin = notificationIn(stripe, request, made.webhook_endpoint.signing_secret);
    expect(request.json).toMatchObject({
      type: `v1.${event.type}`,
      snapshot_event: event.id,
      reason: { request: { id: event.request.id } },
      related_object: { type: object.object, url: `/v1/${path}` },
    });
    expect(JSON.parse(JSON.stringify(await twin.fetchEvent()))).toEqual(request.json);
    expect(await twin.fetchRelatedObject()).toEqual(object);
  }
  expect((await stripe.customers.retrieveCashBalance("cus_1")).customer).toBe("cus_1");
  await expect(stripe.charges.retrieve("ch_1")).rejects.toMatchObject({ statusCode: 404 });
  await expect(stripe.charges.retrieve("ch_2", {}, { stripeAccount: "acct_1" })).rejects.toThrow(
    "No such object",
  );
  await expect(stripe.invoices.retrieve("cs_1")).rejects.toMatchObject({
    code: "resource_missing",
  });
  await expect(stripe.checkout.sessions.retrieve("cs_1", { expand: ["customer"] })).rejects.toThrow(
    "cannot be expanded",
  );

  await gateway.send(snapshotEvent({ object: { id: "pi_\ud800" } }));
  expect((await receiver.received(8))[7].json.related_object.url).toContain("pi_%EF%BF%BD");
});

test("a destination that takes both forms is resent the one that is named", async () => {
  const { gateway, stripe } = await startWithSdk();
  const receiver = await startReceiver();
  await gateway.destination("both", { url: receiver.url, payload: "both", deriveThin: true });
  const event = snapshotEvent();
  await gateway.send(event);
  await gateway.deliveries("status=delivered", 2);
  const twin = receiver.requests.find(({ json }) => json.object === "v2.core.event");
  await expect(stripe.events.retrieve(twin.json.id)).rejects.toThrow("thin event");
  await expect(stripe.v2.core.events.retrieve(event.id)).rejects.toThrow(twin.json.id);

  await gateway.ok("POST", `/events/${twin.json.id}/resend`);
  expect((await receiver.received(3))[2].body).toEqual(twin.body);
  await gateway.ok("POST", `/events/${event.id}/resend`);
  expect((await receiver.received(4))[3].json).toEqual(event);
  await gateway.deliveries("status=delivered", 4);
});
