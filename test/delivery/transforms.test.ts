import { expect, test } from "vitest";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { gate, startReceiver } from "../support/receiver.js";
import { acceptedBy, BOTH, jumpToNextTry, NO_RETRY, startRelay } from "./fixtures.js";

const setTransform = (gateway, transform) =>
  gateway.ok("PATCH", "/destinations/app", { transform });

const numbered = (digits) => bodyOf(snapshotEvent({ object: { n: "N" } })).replace('"N"', digits);

test("retries and replays send the saved output, unless the current transform is asked for", async () => {
  const { gateway, receiver, secret } = await startRelay(() => 500, {
    transform: "{ 'n': data.object.n, 'luck': $random() }",
    retry: { delays: ["1h"] },
  });
  const event = numbered("1152921506151679042");
  await gateway.send(event);
  const delivery = await gateway.attempted(1);
  const [first] = receiver.requests;
  const snapshot = first.body.toString();
  expect(snapshot).toMatch(/^\{"n":1152921506151679042,"luck":/);
  expect(acceptedBy(first, secret)).toEqual(BOTH);
  expect((await gateway.api("GET", `/deliveries/${delivery.id}/body`)).text).toBe(snapshot);

  await setTransform(gateway, "{ 'v': 2 }");
  jumpToNextTry(gateway, delivery);
  await gateway.attempted(2);
  expect(receiver.requests[1].body.toString()).toBe(snapshot);
  receiver.respond = () => 200;
  async function sent(id, how, payload = undefined) {
    const again = await gateway.ok("POST", `/deliveries/${id}/${how}`, { payload });
    const status = async () => (await gateway.ok("GET", `/deliveries/${again.id}`)).status;
    await expect.poll(status).toBe("delivered");
    return [receiver.requests.at(-1).body.toString(), again.id];
  }
  const [replayed, replay] = await sent(delivery.id, "replay");
  expect(replayed).toBe(snapshot);
  expect(await sent(delivery.id, "retry", "current")).toEqual(['{"v":2}', delivery.id]);
  await setTransform(gateway, null);
  expect((await sent(replay, "replay"))[0]).toBe(snapshot);
  const [original, plain] = await sent(replay, "replay", "current");
  expect(original).toBe(event);
  await setTransform(gateway, "3");
  expect((await sent(plain, "replay"))[0]).toBe(event);
  expect((await sent(plain, "replay", "current"))[0]).toBe("3");
});

test("a failure is a dead letter with its position, and a retry runs the corrected one", async () => {
  const { gateway, receiver } = await startRelay(undefined, { transform: "data.object.n + 1" });
  const refused = await gateway.api("PATCH", "/destinations/app", { transform: "{ 'a': }" });
  expect(refused.body.error).toMatchObject({
    param: "transform",
    message: expect.stringContaining("position 8"),
  });
  await gateway.send(numbered("1152921506151679042"));
  const delivery = await gateway.attempted(1);
  expect(delivery).toMatchObject({ status: "failed", error: "transform" });
  expect(delivery.attempts[0].hint).toMatch(/position 15.*past 2\^53/);
  await setTransform(gateway, "$string(data.object.n)");
  await gateway.ok("POST", `/deliveries/${delivery.id}/retry`);
  expect(await receiver.received()).toMatchObject([{ json: "1152921506151679042" }]);
});

test("a transform that never ends holds up neither ingest nor another's transform", async () => {
  const transform = `$match('${"a".repeat(60)}!', /^(a+)+$/)`;
  const { gateway } = await startRelay(undefined, { transform, retry: NO_RETRY });
  const healthy = await startReceiver();
  await gateway.destination("healthy", { url: healthy.url, transform: "type" });
  for (let count = 0; count < 30; count++) expect((await gateway.send()).status).toBe(200);
  await healthy.received(30);
  // Thirty would take 90 s. A stop leaves those that wait for the next start, with no try used.
  await gateway.stop();
  const restarted = await startGateway({ database: gateway.database });
  const left = await restarted.list("/deliveries?destination=app&status=pending");
  expect(new Set(left.map(({ attemptCount }) => attemptCount))).toEqual(new Set([0]));
});

test("order keys that differ only past 2^53 are two keys", async () => {
  const { passed, open } = gate();
  const ordering = { mode: "key", key: "body.data.object.n", hold: "0s" };
  const { gateway, receiver } = await startRelay(() => passed, { ordering });
  for (const last of "223") await gateway.send(numbered(`115292150615167904${last}`));
  const inFlight = await receiver.received(2);
  expect(inFlight.map(({ body }) => /115292150615167904(\d)/.exec(body)[1]).sort()).toEqual([
    "2",
    "3",
  ]);
  open();
  await gateway.deliveries("status=delivered", 3);
});
