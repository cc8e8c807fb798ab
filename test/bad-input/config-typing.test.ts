import { expect, test } from "vitest";
import { matchesFilter } from "../../src/model/rules/filter.js";
import { settingsOf } from "./config-fixtures.js";

const read = (line) =>
  settingsOf(`destinations:\n  shop:\n    url: http://a/\n    sources: [stripe]\n    ${line}\n`)[0];

test.each([
  ["breaker: FALSE  # for now", { breaker: false }],
  ["concurrency: 12.0", { concurrency: 12 }],
  ["apiVersion: 2024-06-20", { apiVersion: "2024-06-20" }],
  ["eventTypes: [Order Created, ' a.b ', ]", { eventTypes: ["Order Created", "a.b"] }],
])("%s is understood", (line, expected) => {
  expect(read(line)).toMatchObject(expected);
});

test.each([
  ['concurrency: "12"', /^concurrency: .*with no quotes/],
  ["concurrency: 1,000", /^concurrency: .*only digits/],
  ["breaker: no", /^breaker: .*true or false/],
  ["description:", /^description: .*Give a value, or leave it out/],
  ["mode: Live", /^mode: .*Did you mean "live"/],
  ["mode: ｌｉｖｅ", /^mode: .*Did you mean "live"/],
  ["eventTypes: invoice.paid", /^eventTypes: .*in a list/],
  ["eventTypes: [invoice.paid charge.*]", /^eventTypes.0: .*item of its own/],
  ["eventTypes:\n      - invoice.paid, charge.*", /^eventTypes.0: .*item of its own/],
  ["eventTypes:\n      - invoice.paid\n        - charge.*", /^eventTypes.0: .*item of its own/],
  ["filter:\n      path: body.n\n      op: gt\n      value: 10,000", /^filter.value: .*separators/],
])("%j is refused, with the fix", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("a filter's number keeps its leading zeros", () => {
  const { filter } = read("filter: {path: body.zip, op: in, value: [02134]}");
  const passes = (zip) => matchesFilter(filter, { body: { zip } });
  expect(["02134", 2134, "2134"].map(passes)).toEqual([true, true, false]);
});
