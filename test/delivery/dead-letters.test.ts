import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../src/model/units.js";
import { gate, startReceiver } from "../support/receiver.js";
import { NO_RETRY, runSchedule, startRelay, waitOf } from "./fixtures.js";

const act = (gateway, { id }, action) => gateway.api("POST", `/deliveries/${id}/${action}`);

async function inFlight(status, settings = {}) {
  const { passed, open } = gate(status);
  const { gateway, receiver } = await startRelay(() => passed, settings);
  await gateway.send();
  await receiver.received();
  const [delivery] = await gateway.deliveries("status=pending");
  return { gateway, receiver, delivery, open };
}

test("a dead letter is listed, inspected, and retried at the current URL under its id", async () => {
  const respond = () => ({ status: 500, body: "no such table" });
  const { gateway, receiver } = await startRelay(respond, { retry: NO_RETRY });
  const event = await gateway.send();
  const [dead] = await gateway.deliveries("status=failed");
  expect(dead).toMatchObject({
    eventId: event.body.id,
    error: "server_error",
    nextAttemptAt: null,
  });

  const fixed = await startReceiver();
  await gateway.ok("PATCH", "/destinations/app", { url: fixed.url });
  expect((await act(gateway, dead, "retry")).status).toBe(200);

  expect((await gateway.attempted(2)).attempts).toMatchObject([
    { url: receiver.url, responseStatus: 500, responseBody: "no such table" },
    { url: fixed.url, responseStatus: 200, error: null, hint: null },
  ]);
  expect(fixed.requests).toMatchObject([
    { headers: { "webhook-id": dead.id, "hookledger-attempt": "2" } },
  ]);
  expect(await gateway.list("/deliveries?status=failed")).toEqual([]);
  for (const action of ["retry", "discard"]) {
    expect((await act(gateway, dead, action)).status).toBe(409);
    expect((await act(gateway, { id: "dlv_unknown" }, action)).status).toBe(404);
  }
});

test("a retried dead letter has its whole schedule again", async () => {
  const { gateway } = await startRelay(() => 500, { retry: { delays: ["1m"] } });
  await gateway.send();
  await act(gateway, await runSchedule(gateway), "retry");
  expect(await runSchedule(gateway, "", 3)).toMatchObject({ status: "failed", attemptCount: 4 });
});

test("a manual retry of a pending delivery costs no retry, and its success ends the rest", async () => {
  const { gateway, receiver } = await startRelay(() => 500, { retry: { delays: ["1m", "1h"] } });
  await gateway.send();
  const pending = await gateway.attempted();

  await act(gateway, pending, "retry");
  expect(waitOf(await gateway.attempted(2))).toBe(MINUTE);

  receiver.respond = () => 200;
  await act(gateway, pending, "retry");
  expect(await gateway.attempted(3)).toMatchObject({ status: "delivered", nextAttemptAt: null });
  gateway.clock.advance("2h");
  await gateway.send();
  await gateway.deliveries("status=delivered", 2);
  expect(receiver.requests).toHaveLength(4);
});

test("many retries at once send a dead letter once", async () => {
  const { passed, open } = gate();
  const { gateway, receiver } = await startRelay(() => 500, { retry: NO_RETRY });
  await gateway.send();
  const dead = await gateway.attempted();
  receiver.respond = () => passed;

  await Promise.all(Array.from({ length: 10 }, () => act(gateway, dead, "retry")));
  open();

  expect((await gateway.attempted(2)).status).toBe("delivered");
  expect(receiver.requests).toHaveLength(2);
});

test("a discarded delivery leaves the queue, is audited, and can still be retried", async () => {
  const { gateway, receiver } = await startRelay(() => 500, { retry: NO_RETRY });
  await gateway.send();
  const dead = await gateway.attempted();

  expect((await act(gateway, dead, "discard")).body.status).toBe("discarded");

  expect(await gateway.list("/deliveries?status=failed")).toEqual([]);
  expect((await gateway.list("/audit"))[0]).toMatchObject({ subject: dead.id });
  receiver.respond = () => 200;
  await act(gateway, dead, "retry");
  expect((await gateway.attempted(2)).status).toBe("delivered");
});

test.each([
  [200, "delivered"],
  [500, "discarded"],
])("discarded in flight, then given a %i, it is recorded as %s", async (responseStatus, status) => {
  const { gateway, delivery, open } = await inFlight(responseStatus);
  expect((await act(gateway, delivery, "discard")).body.status).toBe("discarded");
  open();
  expect(await gateway.attempted()).toMatchObject({
    status,
    nextAttemptAt: null,
    attempts: [{ responseStatus }],
  });
});

test.each([[["retry"]], [["discard", "retry"]]])(
  "%j in flight starts no second attempt, and keeps the schedule",
  async (actions) => {
    const { gateway, receiver, delivery, open } = await inFlight(500, {
      retry: { delays: ["1h"] },
    });
    for (const action of actions) expect((await act(gateway, delivery, action)).status).toBe(200);
    open();

    expect(waitOf(await gateway.attempted())).toBe(HOUR);
    expect(receiver.requests).toHaveLength(1);
  },
);
