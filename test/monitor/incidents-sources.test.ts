import { expect, test } from "vitest";
import { start, TYPE } from "../recovery/reconcile-fixtures.js";
import { startGateway } from "../support/gateway.js";
import { nextMinute, openAfter, opens, resolves, sendMany } from "./watching.js";

test("a wrong secret is an incident with its diagnosis, until good events come", async () => {
  const gateway = await startGateway();
  await sendMany(gateway, 2, { secret: "whsec_wrong" });
  expect(await openAfter(gateway)).toEqual([]);
  await sendMany(gateway, 1, { secret: "whsec_wrong" });
  await expect.poll(() => gateway.list("/rejections")).not.toEqual([]);
  expect(await opens(gateway, "signature_failures")).toMatchObject({
    subject: "stripe",
    summary: '3 of the last 3 requests to "stripe" had a bad signature.',
    advice: (await gateway.list("/rejections"))[0].diagnosis,
  });
  await nextMinute(gateway);
  await sendMany(gateway, 5);
  await resolves(gateway);
});

test("silence is an incident only where events are expected, and a sample does not end it", async () => {
  const gateway = await startGateway();
  expect(await openAfter(gateway, "1d")).toEqual([]);
  await gateway.send();
  await gateway.ok("PATCH", "/sources/stripe", { expectEvery: "6h" });
  expect(await openAfter(gateway, "359m")).toEqual([]);
  const [event] = await gateway.list("/events");
  expect((await opens(gateway, "source_silent", "61s")).since).toBe(event.receivedAt);
  await gateway.ok("POST", "/sources/stripe/trigger", { type: "invoice.paid" });
  await openAfter(gateway);
  await opens(gateway, "source_silent", "1m");
  await gateway.send();
  await resolves(gateway);
});

test("reconciliation reports missed events, its own failure and a disabled endpoint", async () => {
  const { gateway, stripe, set, after } = await start();
  const endpoint = stripe.addEndpoint({ enabled_events: [TYPE] });
  await set({ endpointId: endpoint.id, readBudget: 1_000_000 });
  await gateway.send(stripe.emit());
  await after("11m");
  expect(await openAfter(gateway)).toEqual([]);

  stripe.emit();
  await after("11m");
  await gateway.deliveries("status=delivered", 2);
  expect((await opens(gateway, "events_missed")).summary).toContain("recovered 1 event ");
  await after("11m");
  await resolves(gateway);

  stripe.intercept = () => ({ status: 401, body: { error: { message: "Invalid API Key" } } });
  await after("11m");
  expect((await opens(gateway, "reconcile_failing")).summary).toContain("cannot be compared");
  stripe.intercept = () => undefined;
  await after("11m");
  await resolves(gateway);

  endpoint.status = "disabled";
  await after("11m");
  expect((await opens(gateway, "provider_endpoint_disabled")).summary).toContain(endpoint.id);
  endpoint.status = "enabled";
  await after("11m");
  await resolves(gateway);
});
