import { expect, test } from "vitest";
import { gate, startReceiver } from "../support/receiver.js";
import { jumpToNextTry, NO_RETRY, setStatus, startRelay, statusOf } from "./fixtures.js";

async function sendAndSettle(gateway, count = 1) {
  for (let sent = 0; sent < count; sent++) {
    await gateway.send();
    await gateway.attempted(1, "destination=app");
  }
}

/** A retry that only a later look at the queue can find, so the gateway has had its chance to act. */
async function letTheQueueBeRead(gateway) {
  const witness = await startReceiver(() => (witness.requests.length < 3 ? 500 : 200));
  const { secret } = await gateway.ok("PUT", "/sources/witness", { provider: "stripe" });
  const retry = { delays: ["10s", "10s"] };
  await gateway.destination("witness", { url: witness.url, sources: ["witness"], retry });
  await gateway.send(undefined, { source: "witness", secret });
  for (const count of [1, 2]) {
    jumpToNextTry(gateway, await gateway.attempted(count, "destination=witness"));
  }
  await gateway.attempted(3, "destination=witness");
  await gateway.ok("DELETE", "/destinations/witness");
  await gateway.ok("DELETE", "/sources/witness");
}

test("a paused destination's deliveries wait, and go when it is enabled", async () => {
  const { gateway, receiver } = await startRelay();
  await sendAndSettle(gateway);
  await setStatus(gateway, "paused");

  expect((await gateway.send()).status).toBe(200);
  gateway.clock.advance("10d");
  await letTheQueueBeRead(gateway);

  expect(await gateway.deliveries("status=pending")).toMatchObject([{ attemptCount: 0 }]);
  expect(receiver.requests).toHaveLength(1);
  await setStatus(gateway, "enabled");
  await gateway.deliveries("destination=app&status=delivered", 2);
});

test("what falls due while disabled is a dead letter, which a retry recovers", async () => {
  const { gateway, receiver } = await startRelay(() => 500, { retry: { delays: ["1h", "1h"] } });
  await sendAndSettle(gateway);
  await setStatus(gateway, "disabled");

  expect((await gateway.send()).status).toBe(200);
  await gateway.deliveries("status=failed&error=destination_disabled", 1);
  await gateway.deliveries("status=pending", 1);
  gateway.clock.advance("1h");
  const dead = await gateway.deliveries("status=failed&error=destination_disabled", 2);
  expect(receiver.requests).toHaveLength(1);

  receiver.respond = () => 200;
  await setStatus(gateway, "enabled");
  for (const { id } of dead) await gateway.ok("POST", `/deliveries/${id}/retry`);
  await gateway.deliveries("status=delivered", 2);
});

test("410 ends the delivery and disables the destination, with the reason", async () => {
  const { gateway, receiver } = await startRelay(() => 410);
  await gateway.send();

  expect(await gateway.attempted()).toMatchObject({ status: "failed", responseStatus: 410 });
  expect(await gateway.ok("GET", "/destinations/app")).toMatchObject({
    status: "disabled",
    disabledReason: expect.stringContaining("410"),
  });
  expect((await gateway.list("/audit"))[0]).toMatchObject({ action: "destination.disable" });

  await gateway.send();
  const [attempt] = (await gateway.attempted()).attempts;
  expect(attempt).toMatchObject({
    error: "destination_disabled",
    hint: expect.stringMatching(/410/),
  });
  expect(receiver.requests).toHaveLength(1);
  expect((await setStatus(gateway, "enabled")).disabledReason).toBeNull();
});

test("410 from a URL that was replaced meanwhile disables nothing", async () => {
  const { passed, open } = gate(410);
  const { gateway, receiver } = await startRelay(() => passed);
  await gateway.send();
  await receiver.received();

  await gateway.ok("PATCH", "/destinations/app", { url: `${receiver.url}/new` });
  open();

  expect((await gateway.attempted()).attempts[0].url).toBe(receiver.url);
  expect(await statusOf(gateway)).toBe("enabled");
});

test("three days of failures disable a destination, and enabling it starts afresh", async () => {
  const { gateway } = await startRelay(() => 500, { retry: NO_RETRY });
  await sendAndSettle(gateway, 3);
  gateway.clock.advance("71h");
  await sendAndSettle(gateway);
  await letTheQueueBeRead(gateway);
  expect(await statusOf(gateway)).toBe("enabled");

  gateway.clock.advance("1h");
  await sendAndSettle(gateway);
  await expect.poll(() => statusOf(gateway)).toBe("disabled");
  const { disabledReason } = await gateway.ok("GET", "/destinations/app");
  expect(disabledReason).toContain("Every delivery has failed since");

  await setStatus(gateway, "enabled");
  await sendAndSettle(gateway, 3);
  await letTheQueueBeRead(gateway);
  expect(await statusOf(gateway)).toBe("enabled");
});

test("one success starts the three days again", async () => {
  const { gateway, receiver } = await startRelay(() => 500, { retry: NO_RETRY });
  await sendAndSettle(gateway, 3);
  gateway.clock.advance("2d");
  receiver.respond = () => 200;
  await sendAndSettle(gateway);

  receiver.respond = () => 500;
  gateway.clock.advance("2d");
  await sendAndSettle(gateway, 3);
  await letTheQueueBeRead(gateway);

  expect(await statusOf(gateway)).toBe("enabled");
});

test("deleting a destination discards what is pending, and keeps its history", async () => {
  const { passed, open } = gate(500);
  const settings = { concurrency: 1, retry: { delays: ["1h"] } };
  const { gateway, receiver } = await startRelay(undefined, settings);
  await sendAndSettle(gateway);
  receiver.respond = () => 500;
  await sendAndSettle(gateway);
  receiver.respond = () => passed;
  await gateway.send();
  await receiver.received(3);
  await gateway.send();

  await gateway.ok("DELETE", "/destinations/app");
  open();

  const discarded = await gateway.deliveries("destination=app&status=discarded", 3);
  expect(discarded.map((delivery) => delivery.attemptCount)).toEqual([1, 1, 0]);
  await gateway.deliveries("destination=app&status=delivered", 1);
  expect(receiver.requests).toHaveLength(3);

  const retry = `/deliveries/${discarded[0].id}/retry`;
  expect((await gateway.api("POST", retry)).body.error.code).toBe("destination_deleted");
  receiver.respond = () => 200;
  await gateway.destination("app", { url: receiver.url });
  await gateway.ok("POST", retry);
  await gateway.deliveries("status=delivered", 2);
});
