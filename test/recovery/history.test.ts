import { expect, test } from "vitest";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { sendEach, startScene } from "./scene.js";

test("a timeline is found by a customer, object, request or event id", async () => {
  const { gateway } = await startScene({ responseStatus: 500 });
  const event = snapshotEvent({ object: { customer: "cus_2" } });
  const { id } = (await gateway.send(event)).body;
  await sendEach(gateway, 1);
  await gateway.deliveries("status=failed", 2);
  for (const about of ["cus_2", event.data.object.id, event.request.id, event.id, id]) {
    expect(await gateway.list(`/timeline/${about}`)).toMatchObject([
      { id, deliveries: [{ status: "failed", attempts: [{ responseStatus: 500 }] }] },
    ]);
  }
  expect(await gateway.list("/timeline/cus_none")).toEqual([]);
});

test("an export holds each event once, oldest first, with its exact bytes", async () => {
  const gateway = await startGateway();
  const body = bodyOf(snapshotEvent({ type: "odd", note: "é\u2028" })).replace(
    '"pending_webhooks": 1',
    '"pending_webhooks": 9007199254740993',
  );
  await gateway.send(body);
  // More than the export reads in one step.
  const many = await sendEach(gateway, 7, { object: { note: "x".repeat(1_000_000) } });
  async function exported(query) {
    const { text } = await gateway.api("GET", `/events/export?${query}`);
    return text
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }
  const [first, ...rest] = await exported("");
  expect(first.body).toBe(body);
  expect(rest.map(({ provider }) => provider.sourceId)).toEqual(many);
  expect(await exported("provider.eventType=odd")).toEqual([first]);
  expect(await exported("source=none")).toEqual([]);
});
