import { createHash, createSecretKey, randomBytes } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { signedEvents } from "../../bench/events.js";
import { DICTIONARY_1 } from "../../src/store/bodies/dictionary.js";
import { decode, encode } from "../../src/store/bodies/encoding.js";

const KEYS = [1, 2].map((fill) => createSecretKey(Buffer.alloc(32, fill)));

test("the dictionary that stored bodies depend on has not changed", () => {
  expect(createHash("sha256").update(DICTIONARY_1).digest("hex")).toBe(
    "55700cce2b4283bc14c9df33b0fb75efc3d7289ed55a5a97314088e07ad11eb0",
  );
});

test("any bytes come back the same", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "\n", "é", '"id": '), maxLength: 300 });
  const bodies = fc.oneof(
    fc.uint8Array({ maxLength: 400 }),
    text.map((one) => Buffer.from(one)),
  );
  const property = fc.asyncProperty(bodies, async (bytes) => {
    expect(await decode(KEYS, "row", await encode(KEYS, "row", bytes))).toEqual(Buffer.from(bytes));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["repetitive", Buffer.alloc(3_000_000, "abc"), 30_000],
  ["random", randomBytes(3_000_000), 3_000_031],
])(
  "a large %s body comes back, and grows by no more than its envelope",
  async (_kind, bytes, most) => {
    const sealed = await encode(KEYS, "row", bytes);
    expect(sealed.length).toBeLessThanOrEqual(most);
    expect((await decode(KEYS, "row", sealed)).equals(bytes)).toBe(true);
  },
);

test("the benchmark's event shrinks to under a quarter", async () => {
  const [{ body }] = signedEvents(1, new URL("http://localhost/in"), "secret");
  expect((await encode(KEYS, "row", body)).length).toBeLessThan(body.length / 4);
});

test("no altered byte, cut, other row or other key opens", async () => {
  const sealed = await encode(KEYS, "row", Buffer.from("paid ".repeat(50)));
  for (let at = 0; at < sealed.length; at++) {
    const altered = Buffer.from(sealed);
    altered[at] ^= 1;
    expect(await decode(KEYS, "row", altered), `byte ${at}`).toBeUndefined();
    expect(await decode(KEYS, "row", sealed.subarray(0, at)), `cut at ${at}`).toBeUndefined();
  }
  expect(await decode(KEYS, "another row", sealed)).toBeUndefined();
  expect(await decode(KEYS.toReversed(), "row", sealed)).toBeUndefined();
  expect(
    await decode(KEYS, "row", "text that someone typed in its place".repeat(3)),
  ).toBeUndefined();
});
