import { BlockList } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeTail, encodeTail } from "../../../src/admin/listeners/cursor.js";
import { decodeCursor, encodeCursor } from "../../../src/model/paging.js";
import { inNetworks, parseNetwork } from "../../../src/model/rules/networks.js";
import { matchesPattern } from "../../../src/model/rules/patterns.js";
import { duration, parse, size } from "../../../src/model/settings/validation.js";
import { parseDuration, parseSize } from "../../../src/model/units.js";
import { v2Step } from "../../../src/server/stripe/paging.js";
import { edited, edits, outcomeOf, property, soup } from "./property.js";

const DURATIONS = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5 };
const SIZES = { B: 1, kB: 1e3, MB: 1e6, GB: 1e9, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30 };
const unitOf = (units) => fc.constantFrom(...Object.keys(units));

property(
  "a duration or a size is its number times its unit",
  { quarters: fc.nat(1e6), gap: fc.constantFrom("", " "), d: unitOf(DURATIONS), s: unitOf(SIZES) },
  ({ quarters, gap, d, s }) => {
    const amount = quarters / 4;
    expect(parseDuration(`${amount}${gap}${d}`)).toBe(Math.round(amount * DURATIONS[d]));
    expect(parseSize(`${amount}${gap}${s}`)).toBe(Math.round(amount * SIZES[s]));
    expect([parseDuration(`${amount}${s}`), parseSize(`${amount}${d}`)]).toEqual([
      undefined,
      undefined,
    ]);
  },
);

property(
  "any other text is a quantity within its bounds, or is refused",
  { text: soup([..."0159.,-+e", "99999999", ...Object.keys({ ...DURATIONS, ...SIZES })], 4) },
  async ({ text }) => {
    for (const [schema, read, most] of [
      [duration("1ms", "7d"), parseDuration, 7 * DURATIONS.d],
      [size("1B", "100MiB"), parseSize, 100 * SIZES.MiB],
    ]) {
      if ((await outcomeOf(() => parse(schema, text))).refusal) continue;
      expect(text).toMatch(/^\s*[\d.]+ ?\p{L}+\s*$/u);
      expect(read(text)).toSatisfy((n) => Number.isInteger(n) && n >= 1 && n <= most);
    }
  },
);

const PATTERN_PIECES = [..."ab*.[]?\\", "ab", "**"];

property(
  "a pattern matches what its stars can be filled to, and what a regular expression would",
  { pattern: soup(PATTERN_PIECES, 6), text: soup(PATTERN_PIECES, 6) },
  ({ pattern, text }) => {
    expect(matchesPattern(pattern, pattern.split("*").join(text))).toBe(true);
    const parts = pattern.split(/\*+/).map((part) => part.replace(/[^\w\s]/g, "\\$&"));
    expect(matchesPattern(pattern, text)).toBe(new RegExp(`^${parts.join(".*")}$`, "s").test(text));
  },
);

const place = fc.integer({ min: 0, max: 1e15 - 1 });
const damage = edits([...'019.-e[]{},"', "1e99", "null"]);
const recoded = (cursor, changes) =>
  Buffer.from(edited(Buffer.from(cursor, "base64url").toString(), changes)).toString("base64url");

property(
  "a page's cursor comes back whole, and a damaged one is a position or a refusal",
  { position: fc.tuple(place, place), toward: fc.constantFrom("older", "newer"), damage },
  async ({ position, toward, damage }) => {
    const cursor = encodeCursor(position);
    expect(decodeCursor(cursor)).toEqual(position);
    expect(v2Step({ limit: 1, page: `${toward}_${cursor}` })).toMatchObject({
      toward,
      from: position,
    });
    for (const given of [edited(cursor, damage), recoded(cursor, damage)]) {
      const { value } = await outcomeOf(() => v2Step({ limit: 1, page: `older_${given}` }).from);
      expect(value ?? []).toSatisfy((read) => read.every((n) => Number.isSafeInteger(n) && n >= 0));
    }
  },
);

property(
  "a listener's cursor comes back whole, and a damaged one is a position or a refusal",
  { seq: place, resent: place, gaps: fc.array(fc.tuple(place, place, place)), damage },
  async ({ damage, ...tail }) => {
    const cursor = encodeTail(tail);
    expect(decodeTail(cursor)).toEqual(tail);
    const { value } = await outcomeOf(() => decodeTail(recoded(cursor, damage)));
    if (value) expect(Object.values(value).flat(2).every(Number.isSafeInteger)).toBe(true);
  },
);

function addressOf(bits, width) {
  const hex = BigInt.asUintN(width, bits)
    .toString(16)
    .padStart(width / 4, "0");
  return width === 32 ? Buffer.from(hex, "hex").join(".") : hex.match(/..../g).join(":");
}

property(
  "a network holds the addresses that Node's own list would",
  { base: fc.bigInt(0n, 2n ** 128n), v4: fc.boolean(), length: fc.nat(128), flip: fc.nat(127) },
  ({ base, v4, length, flip }) => {
    const [width, family] = v4 ? [32, "ipv4"] : [128, "ipv6"];
    // Clear of the IPv4 addresses that IPv6 can spell, which are checked below.
    const bits = v4 ? base : base | (3n << 125n);
    const [start, prefix] = [addressOf(bits, width), length % (width + 1)];
    const address = addressOf(bits ^ (1n << BigInt(flip % width)), width);
    const list = new BlockList();
    list.addSubnet(start, prefix, family);
    const networks = [parseNetwork(`${start}/${prefix}`)];
    const expected = list.check(address, family);
    expect(inNetworks(networks, address)).toBe(expected);
    if (v4) expect(inNetworks(networks, `::ffff:${address}`)).toBe(expected);
  },
);

property(
  "a mistyped network is refused, or is the one that Node reads",
  {
    network: fc.constantFrom(
      "10.1.2.3/8",
      "192.168.0.1",
      "fc00::1/7",
      "::ffff:10.0.0.1/104",
      "::1",
    ),
    changes: edits([..."019f.:/%", "0x", "::", "256", "1.2.3.4"]),
  },
  ({ network, changes }) => {
    const text = edited(network, changes);
    const parsed = parseNetwork(text);
    expect(inNetworks([parseNetwork(network)], text)).toBeTypeOf("boolean");
    if (parsed === undefined) return;
    const [address] = text.trim().split(/[/%]/);
    const list = new BlockList();
    list.addAddress(address, address.includes(":") ? "ipv6" : "ipv4");
    expect(list.check(parsed[0].toString(), parsed[0].kind()), text).toBe(true);
  },
);

test.each(["::10.1.2.3", "::ffff:012.1.2.3", "::ffff:0xa.1.2.3"])("%s is not 10.1.2.3", (text) => {
  expect(parseNetwork(text)).toBeUndefined();
  expect(inNetworks([parseNetwork("10.0.0.0/8")], text)).toBe(false);
});
