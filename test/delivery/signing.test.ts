import { expect, test } from "vitest";
import { SECRET, snapshotEvent } from "../support/events.js";
import { testClock } from "../support/gateway.js";
import { acceptedBy, BOTH, NEITHER, runSchedule, setStatus, startRelay } from "./fixtures.js";

/** The libraries read the real time, so a test that jumps starts in the past and jumps to now. */
function clockBehindBy(hours) {
  const clock = testClock();
  clock.advance(-hours * 3_600_000);
  return clock;
}

async function relayed({ gateway, receiver }, options = {}) {
  const count = receiver.requests.length + 1;
  expect((await gateway.send(snapshotEvent(), options)).status).toBe(200);
  return (await receiver.received(count)).at(-1);
}

test("each attempt has the same bytes and id, signed with the destination's secret", async () => {
  const { gateway, receiver, secret } = await startRelay(undefined, { retry: { delays: ["0s"] } });
  receiver.respond = () => (receiver.requests.length === 1 ? 500 : 200);
  const body = `{ "id":"evt_1",\r\n\t"object":"event","type":"a.b","n":1152921506151679042,"f":1.0,
    "data":{"object":{"id":"x","name":"Zoë 🧾 \\u00e9 \\u0000 \\/"}}}\n\n`;

  const accepted = await gateway.send(body);

  const delivery = await gateway.attempted(2);
  expect(receiver.requests).toHaveLength(2);
  for (const [index, request] of receiver.requests.entries()) {
    expect(request.body).toEqual(Buffer.from(body));
    expect(acceptedBy(request, secret)).toEqual(BOTH);
    expect(acceptedBy(request, SECRET)).toEqual(NEITHER);
    expect(request.headers).toMatchObject({
      "content-type": "application/json; charset=utf-8",
      "webhook-id": delivery.id,
      "hookledger-event-id": accepted.body.id,
      "hookledger-attempt": String(index + 1),
      "hookledger-origin": "received",
    });
  }
});

test("a secret that is not base64 is used as raw bytes", async () => {
  const relay = await startRelay(undefined, { secret: "whsec_not-base64!" });
  expect(acceptedBy(await relayed(relay), "whsec_not-base64!", { format: "raw" })).toEqual(BOTH);
});

test("a delivery an hour after receipt passes both libraries' time checks", async () => {
  const options = { clock: clockBehindBy(1) };
  const { gateway, receiver, secret } = await startRelay(undefined, {}, options);
  await gateway.ok("PATCH", "/destinations/app", { retry: { delays: ["1h"] } });
  receiver.respond = () => (receiver.requests.length === 1 ? 500 : 200);
  await gateway.send();

  expect((await runSchedule(gateway)).status).toBe("delivered");
  expect(receiver.requests.map((request) => acceptedBy(request, secret))).toEqual([NEITHER, BOTH]);
});

test("the destination's headers are sent, and the sender's are not", async () => {
  const headers = { Authorization: "Bearer ours", "X-Tenant": "7" };
  const relay = await startRelay(undefined, { headers });
  const names = [
    ...["id", "timestamp", "signature"].map((name) => `webhook-${name}`),
    ...["event-id", "attempt", "origin", "replay-of", "stale"].map((name) => `hookledger-${name}`),
    ...["authorization", "cookie", "x-tenant", "svix-signature"],
  ];

  const request = await relayed(relay, {
    headers: Object.fromEntries(names.map((name) => [name, "from-the-sender"])),
  });

  expect(Object.values(request.headers)).not.toContain("from-the-sender");
  expect(request.headers).toMatchObject({ authorization: "Bearer ours", "x-tenant": "7" });
  expect(request.headers).not.toHaveProperty("hookledger-stale");
  expect(request.headers).not.toHaveProperty("hookledger-replay-of");
  expect(acceptedBy(request, relay.secret)).toEqual(BOTH);
});

test("a destination cannot set a signature header or one of ours", async () => {
  const { gateway } = await startRelay();
  for (const name of ["Stripe-Signature", "webhook-id", "Hookledger-Stale", "content-length"]) {
    const response = await gateway.api("PATCH", "/destinations/app", { headers: { [name]: "1" } });
    expect(response.status, name).toBe(400);
  }
});

test("a rolled destination secret signs beside the new one until the overlap ends", async () => {
  const relay = await startRelay(undefined, {}, { clock: clockBehindBy(24) });
  const roll = async (overlap) =>
    (await relay.gateway.ok("POST", "/destinations/app/roll-secret", { overlap })).secret;
  const second = await roll("24h");
  relay.gateway.clock.advance(24 * 3_600_000 - 120_000);

  const during = await relayed(relay);
  expect([relay.secret, second].map((secret) => acceptedBy(during, secret))).toEqual([BOTH, BOTH]);

  relay.gateway.clock.advance("2m");
  const after = await relayed(relay);
  expect(acceptedBy(after, relay.secret)).toEqual(NEITHER);
  expect(acceptedBy(after, second)).toEqual(BOTH);

  const third = await roll("0s");
  const cut = await relayed(relay);
  expect([second, third].map((secret) => acceptedBy(cut, secret))).toEqual([NEITHER, BOTH]);
});

test("an overlap of more than a day is refused", async () => {
  const { gateway } = await startRelay();
  const response = await gateway.api("POST", "/destinations/app/roll-secret", { overlap: "25h" });
  expect(response).toMatchObject({ status: 400, body: { error: { param: "overlap" } } });
});

test("signWith source follows the source's rolls, also for an event that waited", async () => {
  const relay = await startRelay(undefined, { signWith: "source" }, { clock: clockBehindBy(1) });
  const { gateway, receiver } = relay;
  const { secret } = await gateway.ok("POST", "/sources/stripe/roll-secret", { overlap: "1h" });
  gateway.clock.advance("58m");

  const during = await relayed(relay);
  const verdicts = [SECRET, secret, relay.secret].map((each) => acceptedBy(during, each));
  expect(verdicts).toEqual([BOTH, BOTH, NEITHER]);

  await setStatus(gateway, "paused");
  await gateway.send();
  gateway.clock.advance("2m");
  await setStatus(gateway, "enabled");
  const [, after] = await receiver.received(2);
  expect([SECRET, secret].map((each) => acceptedBy(after, each))).toEqual([NEITHER, BOTH]);
});

test("signWith source uses the secret of the source that each event came from", async () => {
  const relay = await startRelay(undefined, { signWith: "source" });
  const { secret } = await relay.gateway.ok("PUT", "/sources/connect", { provider: "stripe" });
  await relay.gateway.ok("PATCH", "/destinations/app", { sources: ["stripe", "connect"] });

  const request = await relayed(relay, { source: "connect", secret });

  expect([SECRET, secret].map((each) => acceptedBy(request, each))).toEqual([NEITHER, BOTH]);
});
