import fc from "fast-check";
import { expect } from "vitest";
import { parseBody } from "../../../src/model/json/body.js";
import { dig, isTooDeep } from "../../../src/model/json/values.js";
import { decidingParts, matchesFilter } from "../../../src/model/rules/filter.js";
import { readPath } from "../../../src/model/rules/paths.js";
import { filter } from "../../../src/model/settings/filter.js";
import { pathOr } from "../../../src/model/settings/path.js";
import { parse } from "../../../src/model/settings/validation.js";
import { sampleEvents } from "../../../src/providers/stripe/samples/sample-events.js";
import { edited, edits, json, outcomeOf, property, soup } from "./property.js";

const OPS = "eq ne gt gte lt lte in contains startsWith endsWith exists".split(" ");
const eventWith = (body) => ({ provider: { name: "stripe" }, headers: { a: "1" }, body });

const path = fc.constantFrom("body.a", "body.b", "body.a[0]", "headers.A", "provider.name");
const { rule } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 3 },
    fc.record({ path, op: fc.constantFrom(...OPS), value: fc.oneof(fc.string(), fc.nat(), json) }),
    fc.record({ all: fc.array(tie("rule"), { maxLength: 2 }) }),
    fc.record({ any: fc.array(tie("rule"), { maxLength: 2 }) }),
    fc.record({ not: tie("rule") }),
    fc.dictionary(fc.constantFrom("all", "not", "path", "op", "value", "__proto__"), json),
  ),
}));

property(
  "a filter is refused when saved, or has a verdict and a reason for any event",
  { rule, body: fc.oneof(fc.record({ a: json, b: fc.bigInt() }), json) },
  async ({ rule, body }) => {
    const { value } = await outcomeOf(() => parse(filter, JSON.parse(JSON.stringify(rule))));
    if (value === undefined) return;
    const event = eventWith(body);
    const verdict = matchesFilter(value, event);
    expect(matchesFilter({ not: value }, event)).toBe(!verdict);
    const reasons = decidingParts(value, event);
    expect(reasons).not.toEqual([]);
    for (const reason of reasons) expect(reason).toContain(verdict ? "passes" : "fails");
  },
);

property(
  "whole numbers of any size compare exactly",
  {
    found: fc.oneof(fc.bigInt(), fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n)),
    by: fc.bigInt(-2n, 2n),
  },
  ({ found, by }) => {
    const event = eventWith(parseBody(Buffer.from(`{"n":${found}}`), {}));
    const passes = (op) => matchesFilter({ path: "body.n", op, value: `${found + by}` }, event);
    expect(["lt", "eq", "gt"].map(passes)).toEqual([by > 0n, by === 0n, by < 0n]);
  },
);

const key = soup([..."ab-_é", "toString"], 2).filter((text) => /^[^.[\s]+$/.test(text));

property(
  "a path finds what was put there, in either spelling of an index",
  { steps: fc.array(fc.oneof(key, fc.nat(3)), { minLength: 1 }), leaf: json },
  ({ steps, leaf }) => {
    const wrap = (inner, step) =>
      typeof step === "number" ? [...Array(step).fill(0), inner] : { [step]: inner };
    const event = eventWith(steps.reduceRight(wrap, leaf));
    const bracketed = steps.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
    for (const text of [`body.${steps.join(".")}`, `body${bracketed.join("")}`]) {
      expect(readPath(event, parse(pathOr(), text))).toBe(leaf);
    }
  },
);

property(
  "any other path is refused, or reaches nothing that the event does not hold",
  {
    root: fc.constantFrom("body.", "headers.", "provider.", ""),
    rest: soup([..."a.[]0", "name", "toString", "prototype", "authorization"], 4),
  },
  async ({ root, rest }) => {
    const { value } = await outcomeOf(() => parse(pathOr(), root + rest));
    if (value === undefined) return;
    const found = readPath(eventWith({ a: ["x"] }), value);
    expect([undefined, "stripe", "1", "x", ["x"]]).toContainEqual(found);
  },
);

property(
  "depth is counted by brackets outside strings, and damaged JSON reads as JSON.parse has it",
  {
    text: soup([...'[]{}"\\']),
    depth: fc.integer({ min: 250, max: 260 }),
    json,
    changes: edits([...'[]{}"\\,']),
  },
  ({ text, depth, json, changes }) => {
    const nested = `${`[${JSON.stringify(text)},`.repeat(depth)}0${"]".repeat(depth)}`;
    expect(isTooDeep(Buffer.from(nested))).toBe(depth > 256);
    const body = Buffer.from(` ${edited(JSON.stringify(json), changes)}`);
    const read = parseBody(body, {}, Number);
    if (read === undefined) expect(() => JSON.parse(body.toString())).toThrow(SyntaxError);
    else expect(JSON.stringify(read)).toBe(JSON.stringify(JSON.parse(body.toString())));
  },
);

const subject = fc.oneof(
  fc.record({ type: fc.constantFrom("invoice.paid", "payout.paid", "v2.core.account.updated") }),
  fc.record({ scenario: fc.constantFrom("new-subscription", "refund") }),
);
const WORDS = "data object id amount currency livemode type lines metadata customer 0 9 length";
const overridePath = fc.oneof(
  fc
    .array(fc.constantFrom(...WORDS.split(" "), "__proto__"), { minLength: 1, maxLength: 3 })
    .map((steps) => steps.join(".")),
  soup([...WORDS.split(" "), ...".:[]", "customer:", "data.object."], 5),
);

property(
  "overrides are refused, or give events that are never live and leave the samples alone",
  { subject, overrides: fc.dictionary(overridePath, fc.oneof(json, soup(["a"])), { maxKeys: 2 }) },
  async ({ subject, overrides }) => {
    const shape = () => JSON.stringify(sampleEvents(subject, {}, 1e9)).length;
    const before = shape();
    const { value = [] } = await outcomeOf(() => sampleEvents(subject, overrides, 1e9));
    for (const event of value) {
      expect([event.livemode, dig(event, "data", "object", "livemode") ?? false]).toEqual([
        false,
        false,
      ]);
    }
    expect([shape(), Object.keys(Object.prototype)]).toEqual([before, []]);
  },
);

property("an override lands where its path says", { subject, key, json }, (drawn) => {
  const events = sampleEvents(drawn.subject, { [`data.extra.${drawn.key}`]: drawn.json }, 1e9);
  for (const event of events) expect(dig(event, "data", "extra", drawn.key)).toBe(drawn.json);
});
