import { expect, test } from "vitest";
import { formatMinute } from "../../src/model/units.js";
import { NO_RETRY, setStatus, startRelay, statusOf } from "../delivery/fixtures.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import {
  attemptsMade,
  failFirst,
  failingRun,
  nextMinute,
  openAfter,
  opens,
  resolves,
  sendMany,
} from "./watching.js";

const MUCH_LATER = { delays: ["20d"] };
const AT_ONCE = { delays: ["1ms"] };

test("healthy traffic opens nothing, with its copies, scanners and odd retry", async () => {
  const { gateway, receiver } = await startRelay(failFirst, { retry: AT_ONCE });
  await nextMinute(gateway);
  await sendMany(gateway, 2);
  await gateway.deliveries("status=delivered", 2);
  receiver.respond = () => 200;
  await sendMany(gateway, 30);
  const event = snapshotEvent();
  for (let copy = 0; copy < 3; copy++) await gateway.send(event);
  for (let scan = 0; scan < 10; scan++) await gateway.post("/in/stripe", "{}");
  await sendMany(gateway, 3, { secret: "whsec_forged" });
  await gateway.deliveries("status=delivered", 33);
  await failingRun(gateway, 0);
  for (const duration of ["0s", "30s", "5m", "1d"]) await openAfter(gateway, duration);
  expect(await gateway.list("/incidents")).toEqual([]);
});

test("an outage is one incident, which a return of the trouble makes slower to resolve", async () => {
  const { gateway, receiver } = await startRelay(() => 503, { retry: MUCH_LATER });
  async function respondOne(status: number, run: number): Promise<void> {
    receiver.respond = () => status;
    await sendMany(gateway, Math.max(run, 1));
    await failingRun(gateway, run);
  }
  await respondOne(503, 3);
  await attemptsMade(gateway, 3);
  const incident = await opens(gateway, "destination_failing", "10s");
  expect(incident).toMatchObject({
    subject: "app",
    subjectKind: "destination",
    resolvedAt: null,
    summary: expect.stringContaining("(HTTP 503)"),
    impact: expect.stringContaining("3 deliveries are waiting"),
  });
  const first = (await gateway.list("/deliveries")).at(-1);
  const { attempts } = await gateway.ok("GET", `/deliveries/${first.id}`);
  expect(Math.abs(Date.parse(incident.since) - Date.parse(attempts[0].at))).toBeLessThan(5000);

  // One success among the failures does not end it.
  await respondOne(200, 0);
  await opens(gateway, "destination_failing");
  await respondOne(503, 1);
  expect((await opens(gateway, "destination_failing", "1m")).id).toBe(incident.id);

  await respondOne(200, 0);
  await resolves(gateway);
  expect(await gateway.ok("GET", `/incidents/${incident.id}`)).toMatchObject({
    status: "resolved",
    resolvedAt: expect.any(String),
  });

  await respondOne(503, 3);
  await opens(gateway, "destination_failing", "10s");
  await respondOne(200, 0);
  await openAfter(gateway);
  await opens(gateway, "destination_failing", "10s");
  expect(await openAfter(gateway, "30s")).toEqual([]);
  expect(await gateway.list("/incidents")).toHaveLength(2);
});

test.each([
  ["quick retries", ["1ms", "1ms", "20d"], 3, "20s"],
  ["slow retries", ["1ms", "20d"], 2, "1m"],
])("one event is enough for a quiet destination with %s", async (_name, delays, tries, wait) => {
  const { gateway } = await startRelay(() => 500, { retry: { delays } });
  await gateway.send();
  await gateway.attempted(tries);
  await failingRun(gateway, 1);
  expect(await openAfter(gateway)).toEqual([]);
  await opens(gateway, "destination_failing", wait);
});

test("hidden retries show through a busy, healthy past, and end with good traffic", async () => {
  const { gateway, receiver } = await startRelay(undefined, { retry: AT_ONCE });
  await sendMany(gateway, 50);
  await gateway.deliveries("status=delivered", 50);
  await openAfter(gateway, "2m");
  await nextMinute(gateway);
  receiver.respond = failFirst;
  await sendMany(gateway, 5);
  await gateway.deliveries("status=delivered", 55);
  await failingRun(gateway, 0);
  expect((await opens(gateway, "hidden_retries")).summary).toContain("5 of the last 5 deliveries");
  await opens(gateway, "hidden_retries", "5m");

  receiver.respond = () => 200;
  await sendMany(gateway, 5);
  await gateway.deliveries("status=delivered", 60);
  await resolves(gateway);

  receiver.respond = failFirst;
  await sendMany(gateway, 2);
  await gateway.deliveries("status=delivered", 62);
  await failingRun(gateway, 0);
  expect(await openAfter(gateway)).toEqual([]);
});

test("a slow handler is an incident until its slow attempts are old", async () => {
  const slow = gate();
  const { gateway, receiver } = await startRelay(() => slow.passed);
  await sendMany(gateway, 5);
  await receiver.received(5);
  gateway.clock.advance("6s");
  slow.open();
  await gateway.deliveries("status=delivered", 5);
  expect((await opens(gateway, "slow_handler")).summary).toContain(
    '5 of the last 5 attempts to "app" took over 5s',
  );
  await resolves(gateway, "6m");
});

test("a backlog that no node works on is an incident, and a pause is given an hour", async () => {
  const { gateway } = await startRelay(undefined, {}, { roles: ["ingest"] });
  await sendMany(gateway, 2);
  expect(await openAfter(gateway, "30s")).toEqual([]);
  expect((await opens(gateway, "backlog", "30s")).summary).toContain("2 pending deliveries");
  await setStatus(gateway, "paused");
  await resolves(gateway);
  expect(await openAfter(gateway, "58m")).toEqual([]);
  expect((await opens(gateway, "backlog", "2m")).advice).toContain("It is paused");

  // It outlives the node, and the next one resolves it.
  await setStatus(gateway, "enabled");
  await gateway.stop();
  const next = await startGateway({ database: gateway.database, clock: gateway.clock });
  await next.deliveries("status=delivered", 2);
  await resolves(next, "1h");
  expect(await next.list("/incidents")).toHaveLength(2);
});

test("dead letters are an incident until they are dealt with, in their own project", async () => {
  const { gateway, receiver } = await startRelay(() => 422, { retry: NO_RETRY });
  await sendMany(gateway, 2);
  const [first, second] = await gateway.deliveries("status=failed", 2);
  const incident = await opens(gateway, "dead_letters");
  expect(incident.summary).toBe('"app" has 2 dead letters; the commonest cause is HTTP 422.');

  await gateway.ok("PUT", "/projects/other", {});
  const { key } = await gateway.ok("POST", "/keys", { scope: "read", project: "other" });
  expect((await gateway.ok("GET", "/incidents", undefined, { key })).data).toEqual([]);
  const hidden = await gateway.api("GET", `/incidents/${incident.id}`, undefined, { key });
  expect(hidden.status).toBe(404);
  expect(await gateway.list("/incidents?kind=backlog")).toEqual([]);
  expect((await gateway.api("GET", "/incidents?kind=dead")).status).toBe(400);

  receiver.respond = () => 200;
  await gateway.ok("POST", `/deliveries/${first.id}/retry`);
  await gateway.deliveries("status=delivered");
  await failingRun(gateway, 0);
  expect(await opens(gateway, "dead_letters", "1d")).toMatchObject({
    id: incident.id,
    summary: expect.stringContaining("1 dead letter;"),
  });
  await gateway.ok("POST", `/deliveries/${second.id}/discard`);
  await resolves(gateway);
});

test("a disabling is foretold with its date, and stays one incident when it comes", async () => {
  const { gateway } = await startRelay(() => 500, { retry: MUCH_LATER });
  await sendMany(gateway, 3);
  await failingRun(gateway, 3);
  await attemptsMade(gateway, 3);
  await opens(gateway, "destination_failing", "23h");
  expect(await openAfter(gateway, "1h")).toEqual(["destination_disabled", "destination_failing"]);
  const [warning] = await gateway.list("/incidents?kind=destination_disabled");
  expect(warning.summary).toContain(formatMinute(Date.parse(warning.since) + 3 * 86_400_000));

  await openAfter(gateway, "2d");
  await gateway.send();
  await expect.poll(() => statusOf(gateway)).toBe("disabled");
  await openAfter(gateway);
  expect(await opens(gateway, "destination_disabled", "10s")).toMatchObject({
    id: warning.id,
    summary: expect.stringContaining('"app" was disabled. Every delivery has failed'),
  });
  await setStatus(gateway, "enabled");
  await resolves(gateway);

  await setStatus(gateway, "disabled");
  expect(await openAfter(gateway, "1m")).toEqual([]);
});
