import fc from "fast-check";
import { expect, test } from "vitest";
import { dig, isTooDeep, mergePatch } from "../../src/model/json/values.js";

test("dig finds own properties only", () => {
  expect(dig({ a: [{ b: 1 }] }, "a", "0", "b")).toBe(1);
  expect(dig({}, "constructor")).toBeUndefined();
  expect(dig({ a: "text" }, "a", "length")).toBeUndefined();
});

test("brackets, quotes and backslashes inside a string do not count as depth", () => {
  const tricky = fc.string({ unit: fc.constantFrom(...'[]{}"\\é') });
  const property = fc.property(tricky, fc.integer({ min: 255, max: 258 }), (text, depth) => {
    const inner = `${"[".repeat(depth - 1)}${JSON.stringify(text)}${"]".repeat(depth - 1)}`;
    expect(isTooDeep(Buffer.from(`{${JSON.stringify(text)}:${inner}}`))).toBe(depth > 256);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [
    { a: 1, b: 2 },
    { a: null, c: 3 },
    { b: 2, c: 3 },
  ],
  [{ a: { b: 1, c: 2 } }, { a: { b: null } }, { a: { c: 2 } }],
  [{ a: [1, 2] }, { a: [3] }, { a: [3] }],
  [{ a: 1 }, { a: { b: null, c: 1 } }, { a: { c: 1 } }],
])("%j patched with %j is %j", (target, patch, expected) => {
  const before = structuredClone(target);
  expect(mergePatch(target, patch)).toEqual(expected);
  expect(target).toEqual(before);
});

test("a patch cannot reach a prototype", () => {
  const merged = mergePatch({}, JSON.parse('{"__proto__":{"admin":true}}'));
  expect([merged.admin, {}.admin]).toEqual([undefined, undefined]);
});
