import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { providerName } from "../../src/providers/source.js";
import { diagnosisOf } from "../intake/refusal.js";
import { startGateway } from "../support/gateway.js";
import { accepts, connect, SECRET, secretOf } from "./fixtures.js";
import { senders } from "./senders.js";

const OTHER = secretOf("other");
const NEWER = secretOf("newer");

const withHeader = (request, name, value) => {
  const { [name]: _old, ...headers } = request.headers;
  return { ...request, headers: value === undefined ? headers : { ...headers, [name]: value } };
};

/** Each spoils a good request. The SDK must refuse it too. */
const FORGERIES = [
  {
    spoil: (good, sender) => withHeader(good, sender.header, undefined),
    code: "missing_signature",
    says: /has no \S+ header/,
  },
  {
    spoil: (good) => ({ ...good, body: good.body.replace("naïve", "naive") }),
    code: "signature_mismatch",
    says: /matches none of this source's secrets/,
  },
  {
    spoil: (good) => ({ ...good, body: `${good.body}\n` }),
    code: "signature_mismatch",
    says: /The secret is right, but the body was rewritten/,
  },
  {
    spoil: (good, { header }) => withHeader(good, header, good.headers[header].slice(0, -4)),
    code: "signature_mismatch",
    says: /matches none|not as long as/,
  },
  { options: { secret: OTHER }, code: "signature_mismatch", says: /matches none/ },
  {
    timed: true,
    spoil: (good, sender) => withHeader(good, sender.header, "nonsense"),
    code: "malformed_signature",
    says: /should read/,
  },
  {
    timed: true,
    options: { age: 400 },
    code: "timestamp_out_of_range",
    says: /\(4\d\d seconds\) in the past/,
  },
];

test("every signing provider has a row", () => {
  const covered = Object.entries(senders).map(([name, { settings }]) => settings?.provider ?? name);
  expect(new Set([...covered, "none"])).toEqual(new Set(providerName.options));
});

test.each(Object.entries(senders))("%s agrees with its SDK, in and out", async (name, sender) => {
  const gateway = await startGateway();
  const { receiver, request, post, send, relayed } = await connect(gateway, name);
  const { eventType, occurredAt = null, apiVersion = null, ...ids } = sender.facts;

  // What the SDK takes for the provider's, we take, describe, and relay in a form that it takes.
  const good = await request("evt_1", { headers: { "hookledger-origin": "x", "x-other": "x" } });
  await sender.check(good, SECRET);
  const response = await post(good);
  expect(response.body).toEqual({ id: expect.stringMatching(/^ev_/), duplicate: false });
  expect(await gateway.ok("GET", `/events/${response.body.id}`)).toMatchObject({
    ...{ objectId: null, customerId: null, account: null, ...ids },
    provider: { sourceId: "evt_1", verified: true, eventType, occurredAt, apiVersion },
  });
  const first = await relayed(1);
  await sender.check(first, SECRET);
  expect(await accepts(sender, first, OTHER)).toBe(false);
  expect(first.body).toBe(good.body);
  expect(first.headers["hookledger-origin"]).toBe("received");
  expect(first.headers["webhook-id"]).toMatch(/^dlv_/);
  expect(first.headers["x-other"]).toBeUndefined();
  for (const header of sender.relayed ?? [])
    expect(first.headers[header]).toBe(good.headers[header]);
  new Webhook(SECRET).verify(first.body, first.headers);

  // The provider's id makes a copy, whatever Idempotency-Key says.
  const copy = await send("evt_1", { age: 200, headers: { "idempotency-key": "new" } });
  expect(copy.body).toEqual({ id: response.body.id, duplicate: true });

  for (const { timed, options, spoil = (same) => same, code, says } of FORGERIES) {
    if (timed && !sender.timed) continue;
    const forged = spoil(await request("evt_forged", options), sender);
    expect(await accepts(sender, forged, SECRET), String(says)).toBe(false);
    expect(await diagnosisOf(gateway, await post(forged), 400, code)).toMatch(says);
  }
  if (sender.timed) {
    const early = await send("evt_forged", { age: -400 });
    expect(await diagnosisOf(gateway, early, 400, "timestamp_out_of_range")).toMatch(/future/);
  }
  const deep = await send("evt_deep", { body: `${'{"a":'.repeat(257)}1${"}".repeat(257)}` });
  await diagnosisOf(gateway, deep, 400, "too_deep");

  // During an overlap both secrets get in, and a handler that still has the old one works.
  // These are too old for Paddle's SDK, which passes them only if they were signed afresh.
  const roll = (overlap) =>
    gateway.ok("POST", `/sources/${name}/roll-secret`, { secret: NEWER, overlap });
  await roll("1h");
  for (const [index, secret] of [SECRET, NEWER].entries()) {
    expect((await send(`evt_overlap${index}`, { secret, age: 200 })).body.duplicate).toBe(false);
    const during = await relayed(2 + index);
    await sender.check(during, SECRET);
    expect(await accepts(sender, during, NEWER)).toBe(sender.many ?? false);
  }
  await roll("0s");
  const late = await diagnosisOf(gateway, await send("evt_4"), 400, "signature_mismatch");
  expect(late).toMatch(/an old secret of this source/);
  await send("evt_4", { secret: NEWER });
  await sender.check(await relayed(4), NEWER);
  expect(await accepts(sender, await relayed(4), SECRET)).toBe(false);

  // With the destination's own secret, the sender's signature is not what passes.
  await gateway.ok("PATCH", `/destinations/${name}`, { signWith: "own", secret: OTHER });
  await send("evt_5", { secret: NEWER });
  await sender.check(await relayed(5), OTHER);
  expect(await accepts(sender, await relayed(5), NEWER)).toBe(false);

  expect((await gateway.ok("POST", `/destinations/${name}/ping`)).responseStatus).toBe(200);
  await sender.check(await relayed(6), OTHER);

  expect(await gateway.list("/events")).toHaveLength(5);
  expect(receiver.requests).toHaveLength(6);
});
