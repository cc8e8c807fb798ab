import { expect, test, vi } from "vitest";
import { storeUnavailable } from "../../src/model/errors.js";
import { snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate } from "../support/receiver.js";
import { NO_RETRY, setStatus, startRelay, startRelayOver, statusOf } from "./fixtures.js";

const AWAY = storeUnavailable("the test took it away.");

test("a result that the store refuses is written later, with no second request", async () => {
  const { gateway, receiver } = await startRelayOver((store) => ({
    queue: { settle: vi.fn(store.queue.settle).mockRejectedValueOnce(AWAY) },
  }));
  await gateway.send();

  expect((await gateway.attempted()).status).toBe("delivered");
  expect(receiver.requests).toHaveLength(1);
});

test("a claim whose result was lost is found, and delivered", async () => {
  const loseFirstReply = (store) => ({
    queue: {
      claim: vi.fn(store.queue.claim).mockImplementationOnce(async (requests) => {
        await store.queue.claim(requests);
        throw AWAY;
      }),
    },
  });
  const { gateway, receiver } = await startRelayOver(loseFirstReply);
  await gateway.send();

  await expect.poll(() => receiver.requests.length).toBe(1);
  expect((await gateway.attempted()).status).toBe("delivered");
});

test("a body that cannot be read holds up no other delivery, and is not asked for in a loop", async () => {
  let reads = 0;
  let readable = false;
  const unreadable = (store) => ({
    bodies: {
      async readBody(event) {
        reads++;
        if (!readable) throw new Error("no result");
        return store.bodies.readBody(event);
      },
    },
  });
  const settings = { concurrency: 1, status: "paused" };
  const { gateway, receiver } = await startRelayOver(unreadable, undefined, settings);
  const [large, small] = [snapshotEvent({ object: { note: "x".repeat(99_999) } }), snapshotEvent()];
  await gateway.send(large);
  await gateway.send(small);
  await setStatus(gateway, "enabled");

  await gateway.deliveries("status=delivered", 1);
  const [held] = await gateway.deliveries("status=pending", 1);
  await expect
    .poll(async () => (await gateway.ok("GET", `/deliveries/${held.id}`)).error)
    .not.toBeNull();
  expect(reads).toBeLessThan(5);

  readable = true;
  await gateway.ok("POST", `/deliveries/${held.id}/retry`);
  await gateway.deliveries("status=delivered", 2);
  expect(receiver.ids()).toEqual([small.id, large.id]);
});

test("a success still ends a run of failures when its report is refused once", async () => {
  let refused = false;
  let surveys = 0;
  const refuseFirstSuccess = (store) => ({
    queue: {
      async reportHealth(reports, now) {
        if (refused || !reports.some((report) => report.succeeded))
          return store.queue.reportHealth(reports, now);
        refused = true;
        throw AWAY;
      },
      surveyQueue: (now) => store.queue.surveyQueue(now).finally(() => surveys++),
    },
  });
  const relay = await startRelayOver(refuseFirstSuccess, undefined, { retry: NO_RETRY });
  const { gateway, receiver } = relay;
  async function respondNext(...statuses) {
    for (const status of statuses) {
      receiver.respond = () => status;
      await gateway.send();
      await gateway.attempted();
    }
    const enough = surveys + 3;
    await expect.poll(() => surveys).toBeGreaterThanOrEqual(enough);
  }

  await respondNext(500, 500, 500);
  await respondNext(200);
  gateway.clock.advance("4d");
  await respondNext(500);

  expect(refused).toBe(true);
  expect(await statusOf(gateway)).toBe("enabled");
});

test("a restart keeps each delivery's position in its schedule", async () => {
  const { passed, open } = gate(500);
  const { gateway, receiver } = await startRelay(() => passed, { retry: { delays: ["1h"] } });
  await gateway.send();
  await receiver.received();
  const stopped = gateway.stop();
  open();
  await stopped;

  const next = await startGateway({ database: gateway.database, clock: gateway.clock });
  expect((await next.attempted()).status).toBe("pending");
  next.clock.advance("1h");
  expect((await next.attempted(2)).status).toBe("failed");
  expect(receiver.requests).toHaveLength(2);
});
