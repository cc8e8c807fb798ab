import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "../../src/model/units.js";
import { snapshotEvent } from "../support/events.js";
import { gate } from "../support/receiver.js";
import {
  endOf,
  jumpToNextTry,
  reachOf,
  runSchedule,
  setStatus,
  startRelay,
  waitOf,
} from "./fixtures.js";

const NO_JITTER = { random: () => 0.5 };
const retryAfter = (value) => ({ status: 429, headers: { "retry-after": value } });

/** Every wait that the schedule announced, each checked against when the try really came. */
async function waitsUntilDead(gateway) {
  const waits = [];
  let dueAt = 0;
  for (;;) {
    const delivery = await gateway.attempted(waits.length + 1);
    expect(Date.parse(delivery.attempts.at(-1).at)).toBeGreaterThanOrEqual(dueAt);
    if (delivery.status === "failed") return { waits, delivery };
    waits.push(waitOf(delivery));
    dueAt = Date.parse(delivery.nextAttemptAt);
    jumpToNextTry(gateway, delivery);
  }
}

test("a lasting 403 backs off over three days, and ends in the dead-letter queue", async () => {
  const { gateway, receiver } = await startRelay(() => 403, {}, NO_JITTER);
  await gateway.send();

  const { waits, delivery } = await waitsUntilDead(gateway);

  expect(waits.slice(0, 4)).toEqual([5, 10, 20, 40].map((seconds) => seconds * SECOND));
  expect(Math.max(...waits)).toBe(6 * HOUR);
  expect(waits.reduce((sum, wait) => sum + wait)).toBe(3 * DAY);
  expect(delivery).toMatchObject({ attemptCount: 25, error: "client_error", nextAttemptAt: null });
  const ids = receiver.requests.map(({ headers }) => headers["webhook-id"]);
  expect(ids).toEqual(Array(25).fill(delivery.id));
  expect((await gateway.ok("GET", "/destinations/app")).status).toBe("enabled");
});

test("sandbox is three retries over a few hours", async () => {
  const { gateway } = await startRelay(() => 500, { retry: { preset: "sandbox" } }, NO_JITTER);
  await gateway.send(snapshotEvent({ livemode: true }));
  expect((await waitsUntilDead(gateway)).waits).toEqual([MINUTE, 30 * MINUTE, 3 * HOUR]);
});

test.each([
  [true, 5 * SECOND],
  [false, MINUTE],
])("auto follows livemode %s", async (livemode, wait) => {
  const { gateway } = await startRelay(() => 500, { retry: { preset: "auto" } }, NO_JITTER);
  await gateway.send(snapshotEvent({ livemode }));
  expect(waitOf(await gateway.attempted())).toBe(wait);
});

test("a preset is spread by a tenth either way, and the user's own delays are exact", async () => {
  let draw = 0;
  const options = { random: () => draw };
  const { gateway } = await startRelay(() => 500, { retry: { preset: "sandbox" } }, options);
  async function firstWait() {
    await gateway.send();
    return waitOf(await gateway.attempted());
  }

  expect(await firstWait()).toBe(54 * SECOND);
  draw = 1;
  expect(await firstWait()).toBe(66 * SECOND);
  await gateway.ok("PATCH", "/destinations/app", { retry: { delays: ["7m"] } });
  expect(await firstWait()).toBe(7 * MINUTE);
});

test("a short retry comes by itself, and a success ends the schedule", async () => {
  const retry = { delays: ["50ms", "100ms", "1ms"] };
  const { gateway, receiver } = await startRelay(undefined, { retry });
  receiver.respond = () => (receiver.requests.length < 3 ? 503 : 204);
  await gateway.send();

  const { attempts, ...delivery } = await gateway.attempted(3);

  expect(delivery).toMatchObject({ status: "delivered", error: null, nextAttemptAt: null });
  expect(attempts.map((attempt) => attempt.responseStatus)).toEqual([503, 503, 204]);
  expect(Date.parse(attempts[2].at) - endOf(attempts[1])).toBeGreaterThanOrEqual(100);
});

test("Retry-After can lengthen a wait, and nothing else", async () => {
  const { gateway, receiver } = await startRelay(undefined, { retry: { delays: ["1m", "1d"] } });
  async function afterResponse(value) {
    receiver.respond = () => retryAfter(value);
    await gateway.send();
    return gateway.attempted();
  }

  expect(waitOf(await afterResponse("600"))).toBe(10 * MINUTE);
  for (const value of ["1", "-5", "soon", "Thu, 01 Jan 1970 00:00:00 GMT"]) {
    expect(waitOf(await afterResponse(value)), value).toBe(MINUTE);
  }
  const date = new Date(Date.now() + 2 * HOUR).toUTCString();
  expect(Date.parse((await afterResponse(date)).nextAttemptAt)).toBe(Date.parse(date));
});

test.each(["86400", "9".repeat(400)])(
  "Retry-After past the horizon gets one last try there (%#)",
  async (value) => {
    const retry = { delays: ["1m", "1m", "1h"] };
    const { gateway } = await startRelay(() => retryAfter(value), { retry });
    await gateway.send();

    expect(reachOf(await gateway.attempted())).toBe(62 * MINUTE);
    expect(await runSchedule(gateway)).toMatchObject({ status: "failed", attemptCount: 2 });
  },
);

test("a schedule starts at the first attempt, not at receipt", async () => {
  const settings = { status: "paused", retry: { delays: ["1m", "1h"] } };
  const { gateway } = await startRelay(() => retryAfter("86400"), settings);
  await gateway.send();
  gateway.clock.advance("5d");
  await setStatus(gateway, "enabled");

  expect(reachOf(await gateway.attempted())).toBe(61 * MINUTE);
});

test("the horizon waits while the destination is paused", async () => {
  const { gateway, receiver } = await startRelay(() => 500, {
    retry: { delays: ["1m", "1m", "1h"] },
  });
  await gateway.send();
  await gateway.attempted();

  await setStatus(gateway, "paused");
  gateway.clock.advance("5d");
  receiver.respond = () => retryAfter("86400");
  await setStatus(gateway, "enabled");

  const past = reachOf(await gateway.attempted(2)) - 5 * DAY - 62 * MINUTE;
  expect(past).toBeGreaterThanOrEqual(0);
  expect(past).toBeLessThan(30 * SECOND);
});

test("a wait counts from the end of a slow attempt", async () => {
  const { passed, open } = gate(500);
  const { gateway, receiver } = await startRelay(() => passed, { retry: { delays: ["1m"] } });
  await gateway.send();
  await receiver.received();
  gateway.clock.advance("10m");
  open();

  const delivery = await gateway.attempted();
  expect(waitOf(delivery)).toBe(MINUTE);
  expect(reachOf(delivery)).toBeGreaterThanOrEqual(11 * MINUTE);
});
