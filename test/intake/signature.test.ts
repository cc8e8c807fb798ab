import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { bodyOf, SECRET, signature, snapshotEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { diagnosisOf } from "./refusal.js";

const OTHER = "whsec_another0secret0another0secret00";
const WRONG = "0".repeat(64);

function sendWithHeader(gateway, makeHeader) {
  const body = bodyOf(snapshotEvent());
  const [t, v1] = signature(body).split(",");
  const headers = { "stripe-signature": makeHeader(t, v1.slice(3)) };
  return gateway.post("/in/stripe", body, headers);
}

test("accepts a header with one good v1, whatever is beside it", async () => {
  const gateway = await startGateway();
  for (const [name, makeHeader] of [
    ["one v1", (t, good) => `${t},v1=${good}`],
    ["the good v1 among others", (t, good) => `${t},v1=${WRONG},v1=${good},v1=short,v1=`],
    ["other schemes beside it", (t, good) => `v0=${WRONG},v1=${good},${t},payload=1a2b3c4d`],
    ["two timestamps, of which the last counts", (t, good) => `t=1,${t},v1=${good}`],
  ]) {
    expect(await sendWithHeader(gateway, makeHeader), name).toMatchObject({
      status: 200,
      body: { id: expect.stringMatching(/^ev_/), duplicate: false },
    });
  }
});

test("refuses a header with no good v1, and keeps the reason", async () => {
  const gateway = await startGateway();
  for (const [name, makeHeader, code, diagnosis] of [
    ["nothing in it", () => "", "missing_signature", "no Stripe-Signature"],
    ["only v0", (t, good) => `${t},v0=${good}`, "malformed_signature", "no v1"],
    ["an empty v1", (t) => `${t},v1=`, "malformed_signature", "no v1"],
    ["a space before v1", (t, good) => `${t}, v1=${good}`, "malformed_signature", "no spaces"],
    ["no timestamp", (_t, good) => `v1=${good}`, "malformed_signature", "no timestamp"],
    ["junk after the time", (t, good) => `${t}x,v1=${good}`, "malformed_signature", "no timestamp"],
    ["another timestamp", (t, good) => `${t}0,v1=${good}`, "signature_mismatch", "matches none"],
    ["a cut v1", (t, good) => `${t},v1=${good.slice(0, 63)}`, "signature_mismatch", "matches none"],
    ["a v1 that is not ASCII", (t) => `${t},v1=${"é".repeat(64)}`, "signature_mismatch", "none"],
  ]) {
    const response = await sendWithHeader(gateway, makeHeader);
    expect(await diagnosisOf(gateway, response, 400, code), name).toContain(diagnosis);
    expect(await gateway.list("/events")).toEqual([]);
  }
});

test("verifies the bytes, and not their decoding", async () => {
  const gateway = await startGateway();
  const withByte = (byte) => Buffer.from(`{"id":"evt_1","type":"a","x":"${byte}"}`, "latin1");
  const t = Math.floor(Date.now() / 1000);
  const v1 = createHmac("sha256", SECRET).update(`${t}.`).update(withByte("\xff")).digest("hex");
  const headers = { "stripe-signature": `t=${t},v1=${v1}` };
  expect((await gateway.post("/in/stripe", withByte("\xfe"), headers)).status).toBe(400);
  expect((await gateway.post("/in/stripe", withByte("\xff"), headers)).status).toBe(200);
});

test("accepts any of a source's secrets", async () => {
  const gateway = await startGateway();
  await gateway.ok("PATCH", "/sources/stripe", { secrets: [OTHER, SECRET] });
  for (const secret of [SECRET, OTHER]) {
    expect((await gateway.send(snapshotEvent(), { secret })).status).toBe(200);
  }
});

test.each([
  [-1, "in the past"],
  [1, "in the future"],
])("allows 300 seconds of skew and states a greater one (sign %i)", async (sign, direction) => {
  const now = Date.now();
  const gateway = await startGateway({ clock: { now: () => now } });
  const skewed = (seconds) => gateway.send(snapshotEvent(), { at: now + sign * seconds * 1000 });
  expect((await skewed(300)).status).toBe(200);
  const diagnosis = await diagnosisOf(gateway, await skewed(301), 400, "timestamp_out_of_range");
  expect(diagnosis).toContain(`5m 1s (301 seconds) ${direction}`);

  await gateway.ok("PATCH", "/sources/stripe", { tolerance: "10m" });
  expect((await skewed(301)).status).toBe(200);
});

test("states no skew for a timestamp that nobody vouches for", async () => {
  const gateway = await startGateway();
  const response = await gateway.send(snapshotEvent(), {
    secret: OTHER,
    at: Date.now() - 3_600_000,
  });
  expect(await diagnosisOf(gateway, response, 400, "signature_mismatch")).not.toContain("clock");
});

test("refuses a signed body that is no event", async () => {
  const gateway = await startGateway();
  for (const [name, body, diagnosis] of [
    ["not JSON", "id=evt_1", "not a JSON object"],
    ["a list", "[]", "not a JSON object"],
    ["without an id", '{"type":"a"}', 'no "id"'],
    ["without a type", '{"id":"evt_1"}', 'no "type"'],
  ]) {
    const response = await gateway.send(body);
    expect(await diagnosisOf(gateway, response, 400, "invalid_payload"), name).toContain(diagnosis);
  }
});

test("takes 256 levels of nesting, and refuses 257", async () => {
  const gateway = await startGateway();
  const nested = (n) => `{"id":"evt_${n}","type":"a","x":${"[".repeat(n - 1)}${"]".repeat(n - 1)}}`;
  expect((await gateway.send(nested(256))).status).toBe(200);
  const response = await gateway.send(nested(257));
  expect(await diagnosisOf(gateway, response, 400, "too_deep")).toContain("256 levels");
});
