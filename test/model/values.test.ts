import fc from "fast-check";
import { expect, test } from "vitest";
import { indexable } from "../../src/model/event.js";
import { inNetworks, parseNetwork } from "../../src/model/rules/networks.js";
import { matchesPattern } from "../../src/model/rules/patterns.js";
import { withScheme } from "../../src/model/settings/url.js";
import { didYouMean, printable, quoted } from "../../src/model/text.js";
import { formatDuration, parseDuration, parseSize } from "../../src/model/units.js";

test("a pattern matches what the same regular expression would", () => {
  const over = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
  const property = fc.property(over("a.[**"), over("a.["), (pattern, text) => {
    const expression = new RegExp(`^${pattern.replace(/[.[]/g, "\\$&").replaceAll("*", ".*")}$`);
    expect(matchesPattern(pattern, text)).toBe(expression.test(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("durations and sizes need a unit", () => {
  expect(["250ms", "1.5s", "5m", "3d"].map(parseDuration)).toEqual([250, 1500, 3e5, 2.592e8]);
  expect(["1KiB", "1kb", "10 MiB"].map(parseSize)).toEqual([1024, 1000, 10_485_760]);
  for (const text of ["", "5", "-1s", "1e3s", "5w", "1h30m"]) {
    expect([parseDuration(text), parseSize(text)], text).toEqual([undefined, undefined]);
  }
  expect([250, 59_999, 7_530_000].map(formatDuration)).toEqual(["250ms", "1m", "2h 5m"]);
});

test.each([
  ["10.0.0.0/8", "10.255.0.1", true],
  ["10.0.0.0/8", "11.0.0.1", false],
  ["10.0.0.1", "::ffff:10.0.0.1", true],
  ["::ffff:10.0.0.1", "::ffff:10.0.0.1", true],
  ["::ffff:10.0.0.0/104", "10.9.9.9", true],
  ["2001:db8::/32", "2001:db8::1", true],
  ["::/0", "10.0.0.1", false],
  ["0.0.0.0/0", "", false],
])("whether %s holds %j: %s", (network, address, expected) => {
  expect(inNetworks([parseNetwork(network)], address)).toBe(expected);
});

test.each(["10", "10.1", "0x7f.0.0.1", "10.0.0.0/", "10.0.0.0/33", "10.0.0.0/8/8", "example.com"])(
  "%j is no network",
  (text) => expect(parseNetwork(text)).toBeUndefined(),
);

test("an indexed value is short and well formed, and long ones stay apart", () => {
  const long = `a${"😀".repeat(200)}`;
  const entries = [`${long}1`, `${long}2`, "\ud800"].map(indexable);
  expect(new Set(entries).size).toBe(3);
  for (const entry of entries) expect(entry.length <= 255 && entry.isWellFormed()).toBe(true);
});

test("someone else's text is made harmless for a terminal", () => {
  expect(printable("é\u001b[2J\n\u202e")).toBe("é\\u001b[2J\\u000a\\u202e");
  expect(quoted("x".repeat(500))).toBe(`"${"x".repeat(80)}…"`);
});

test("only a near miss gets a suggestion", () => {
  expect(didYouMean("timout", ["url", "timeout"])).toBe(' Did you mean "timeout"?');
  expect(didYouMean("elephant", ["url", "timeout"])).toBe("");
});

test("a URL without a scheme is http", () => {
  expect(["localhost:4242/hook", "4242/hook", "https://example.com"].map(withScheme)).toEqual([
    "http://localhost:4242/hook",
    "http://localhost:4242/hook",
    "https://example.com",
  ]);
});
