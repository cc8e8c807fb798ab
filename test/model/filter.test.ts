import fc from "fast-check";
import { expect, test } from "vitest";
import { parseBody } from "../../src/model/json/body.js";
import { parseExact, toBigInt } from "../../src/model/json/exact.js";
import { decidingParts, matchesFilter } from "../../src/model/rules/filter.js";
import { filter } from "../../src/model/settings/filter.js";
import { parse } from "../../src/model/settings/validation.js";

const BODY = `{"n":100,"t":"Hello","no":null,"yes":true,"list":["a",2],"big":1152921506151679042}`;
const event = {
  provider: { eventType: "invoice.paid", verified: true },
  headers: { "x-shop": "7" },
  body: parseBody(Buffer.from(BODY), {}),
};

test.each([
  ["body.n", "eq", [100, "100"], [101, null, true, "x"]],
  ["body.n", "ne", [101, null], [100]],
  ["body.n", "gt", [99.5], [100, "x"]],
  ["body.n", "gte", [100], [101]],
  ["body.n", "lt", [101], [100]],
  ["body.n", "lte", [100], [99]],
  ["body.n", "in", [[1, 100]], [[], [1, null]]],
  ["body.t", "eq", ["Hello"], ["hello"]],
  ["body.t", "gt", ["Hell"], ["I", 1]],
  ["body.t", "contains", ["ell"], ["ELL", 1]],
  ["body.t", "startsWith", ["He"], ["lo"]],
  ["body.t", "endsWith", ["lo"], ["He"]],
  ["body.list", "contains", ["a", 2], ["b", "2x"]],
  ["body.list[1]", "eq", [2], ["a"]],
  ["body.list.length", "eq", [2], [3]],
  ["body.yes", "eq", [true], ["true", 1, false]],
  ["body.yes", "exists", [true, undefined], [false]],
  ["body.no", "exists", [false], [true]],
  ["body.constructor", "exists", [false], [true]],
  ["body.missing", "eq", [null], [0, "", false]],
  ["body.missing", "ne", [0], [null]],
  ["body.missing", "lte", [], [0, ""]],
  ["body.big", "eq", ["1152921506151679042"], ["1152921506151679043", "1152921506151679000"]],
  ["body.big", "gt", ["1152921506151679041", 1.5], ["1152921506151679042"]],
  ["body.big", "in", [["1", "1152921506151679042"]], [["1152921506151679041"]]],
  ["headers.X-Shop", "eq", ["7"], [7]],
  ["provider.eventType", "startsWith", ["invoice."], ["charge."]],
])("%s %s passes %j and fails %j", (path, op, passing, failing) => {
  const passes = (value) => matchesFilter(parse(filter, { path, op, value }), event);
  expect([...passing, ...failing].filter(passes)).toEqual(passing);
});

test("a nested filter is explained by the comparisons that decide it", () => {
  const cheap = { path: "body.n", op: "lt", value: 500 };
  const greeting = { path: "body.t", op: "eq", value: "Hi" };
  const condition = { all: [{ any: [cheap, greeting] }, { not: cheap }] };
  expect(matchesFilter(condition, event)).toBe(false);
  expect(decidingParts(condition, event)).toEqual(["body.n is 100, which fails not lt 500"]);
  expect(decidingParts(condition.all[0], event)).toEqual(["body.n is 100, which passes lt 500"]);
});

test.each([
  [{}, /Give one of/],
  [{ all: [] }, /at least one/],
  [{ not: { path: "amount", op: "exists" } }, /not\.path: Start the path/],
  [{ path: "provider.eventTyp", op: "exists" }, /Did you mean "eventType"/],
  [{ path: "headers.X-Session-Id", op: "exists" }, /never kept/],
  [{ any: [{ path: "body.a", op: "eq", value: 2 ** 60 }] }, /any\.0\.value: .*in quotes/],
  [{ path: "body.a", op: "in", value: "a" }, /Give a list/],
  [{ path: "body.a", op: "eq" }, /Give text, a number/],
  [Array.from({ length: 16 }).reduce((not) => ({ not }), {}), /nest 16 deep/],
])("%j is refused", (given, message) => {
  expect(() => parse(filter, given)).toThrow(message);
});

test("a large number is exact wherever it stands, and all else is as JSON.parse has it", () => {
  const past = fc.bigInt({ min: 2n ** 53n, max: 10n ** 30n });
  const text = fc.string({ unit: fc.constantFrom('"', "\\", "1152921506151679042", ",", "\n") });
  const key = fc.oneof(text, fc.constant("__proto__"));
  const property = fc.property(past, key, text, (large, name, words) => {
    const [k, w] = [name, words].map((part) => JSON.stringify(part));
    const json = `[${w},{${k}:1,${k}:-${large}},${large},1.5e3,9007199254740991]`;
    const expected = [words, { [name]: -large }, large, 1500, 9007199254740991];
    expect(parseExact(json, toBigInt)).toEqual(expected);
  });
  fc.assert(property, { seed: 4 });
  expect(parseExact("[123456789012e9]", String)).toEqual(["123456789012e9"]);
  expect(() => parseExact("{1152921506151679042:1}", toBigInt)).toThrow(SyntaxError);
});
