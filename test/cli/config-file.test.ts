// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config file's own variable syntax
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readConfigFile } from "../../src/cli/config/file.js";
import { HookledgerError } from "../../src/model/errors.js";

const folder = mkdtempSync(join(tmpdir(), "hookledger-config-"));
const path = join(folder, "hookledger.yaml");
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, env = {}) {
  writeFileSync(path, content);
  return readConfigFile(path, env);
}

function refusal(content, env = {}) {
  try {
    read(content, env);
  } catch (error) {
    if (error instanceof HookledgerError) return error.message.replace(`${path}:`, "");
    throw error;
  }
  throw new Error("The file was accepted.");
}

/** A file whose first given line is line 3. */
const shop = (...lines) => `destinations:\n  shop:\n${lines.map((l) => `    ${l}\n`).join("")}`;
const readShop = (line, env = {}) => read(shop(line), env).destinations.shop;

const SAMPLE = `sources:
  stripe:
    secrets: [whsec_1]
destinations:
  shop:
    description: Café 🛒
    retry:
      delays:
        - 1s
        - 5s
`;
const SETTINGS = {
  sources: { stripe: { secrets: ["whsec_1"] } },
  destinations: { shop: { description: "Café 🛒", retry: { delays: ["1s", "5s"] } } },
};

describe("reading", () => {
  test.each([
    ["UTF-8", SAMPLE],
    ["a BOM", `\ufeff${SAMPLE}`],
    ["CRLF", SAMPLE.replaceAll("\n", "\r\n")],
    ["lone CR", SAMPLE.replaceAll("\n", "\r")],
    ["UTF-16 LE", Buffer.from(SAMPLE, "utf16le")],
    ["UTF-16 BE", Buffer.from(SAMPLE, "utf16le").swap16()],
    ["UTF-16 LE and a BOM", Buffer.from(`\ufeff${SAMPLE}`, "utf16le")],
    ["UTF-16 BE and a BOM", Buffer.from(`\ufeff${SAMPLE}`, "utf16le").swap16()],
  ])("a file saved with %s has the same values and lines", (_name, content) => {
    const config = read(content);
    expect(config).toMatchObject(SETTINGS);
    expect(config.locate("destinations.shop.retry.delays.1")).toBe(`${path}:10`);
  });

  test("JSON may be indented with tabs", () => {
    const config = read(JSON.stringify({ $schema: "s.json", ...SETTINGS }, null, "\t"));
    expect(config).toMatchObject(SETTINGS);
    expect(config.locate("sources.stripe.secrets.0")).toBe(`${path}:6`);
  });

  test.each(["", "# none\n", "---\n", "{}", "sources:\ndestinations: {}"])(
    "%j is empty",
    (text) => {
      const { sources, destinations } = read(text);
      expect([sources, destinations]).toEqual([{}, {}]);
    },
  );

  test("a path that the file lacks is located at its deepest parent", () => {
    const { locate } = read(SAMPLE);
    expect(locate("destinations.shop.retry.preset")).toBe(`${path}:7`);
    expect(locate("destinations.shop.url")).toBe(`${path}:5`);
    expect(locate("destinations.other.url")).toBe(`${path}:4`);
  });

  test("merged fields yield to a map's own, and are located at their anchor", () => {
    const anchors = "x-a: &a\n  timeout: 5s\n  concurrency: 1\nx-pin: &pin 007\n";
    const config = read(anchors + shop("concurrency: 2", "<<: [*a]", "secret: *pin"));
    expect(config.destinations.shop).toEqual({ timeout: "5s", concurrency: 2, secret: "007" });
    expect(config.locate("destinations.shop.timeout")).toBe(`${path}:2`);
  });

  test.each([
    ["sources: [0123, 1e5, 0x1F]", { sources: ["0123", "1e5", "0x1F"] }],
    [
      "eventbridge: {credentials: {accessKeyId: 007}}",
      { eventbridge: { credentials: { accessKeyId: "007" } } },
    ],
    ["ordering: {mode: key, hold: 5}", { ordering: { mode: "key", hold: "5" } }],
    ["constructor: {name: 1}", { constructor: { name: 1 } }],
    ["headers: {X-V: 1.10, X-On: True}", { headers: { "X-V": "1.10", "X-On": "True" } }],
    ["apiVersion: null", { apiVersion: null }],
    ["filter: {value: [9007199254740993, 12]}", { filter: { value: ["9007199254740993", 12] } }],
    ["eventTypes: [invoice.*]", { eventTypes: ["invoice.*"] }],
    ["description: Zoë’s “shop”", { description: "Zoë’s “shop”" }],
  ])("%s keeps its meaning", (line, expected) => {
    expect(readShop(line)).toEqual(expected);
  });

  test("a source's fields are typed by its own schema", () => {
    const text =
      "sources:\n  a: {secrets: [0123, 1e5], publish: ${ON}, reconcile: {readBudget: ${N}}}";
    expect(read(text, { ON: "true", N: "8" }).sources.a).toEqual({
      secrets: ["0123", "1e5"],
      publish: true,
      reconcile: { readBudget: 8 },
    });
  });

  test("a name is not mistaken for a field or a number", () => {
    const { destinations } = read("destinations:\n  metadata: {concurrency: 3}\n  007:\n");
    expect(destinations).toEqual({ metadata: { concurrency: 3 }, "007": {} });
  });
});

describe("variables", () => {
  const env = { A: "one", B: "x\ny: [${A}] $&", N: "8", ON: "true", EMPTY: "" };

  test.each([
    ["url: http://${A}:${N}/in", { url: "http://one:8/in" }],
    ["secrets: [${A}, ${B}, ${C:-a,b}]", { secrets: ["one", env.B, "a,b"] }],
    ["url: ${EMPTY:-http://h:1}${C:-}", { url: "http://h:1" }],
    ["secrets: [$${A}, '$${', a$b]", { secrets: ["${A}", "${", "a$b"] }],
    ["transform: '$sum($$.a) & ${type: id}'", { transform: "$sum($$.a) & ${type: id}" }],
    ["rateLimit: {count: ${N}, per: ${N}}", { rateLimit: { count: 8, per: "8" } }],
    ["breaker: ${ON}", { breaker: true }],
    ["fallback: ${C:-false}", { fallback: false }],
    ['concurrency: "${N}"', { concurrency: "8" }],
    ["metadata: {count: ${N}}", { metadata: { count: "8" } }],
    ["url: a # ${UNSET}", { url: "a" }],
  ])("%s", (line, expected) => {
    expect(readShop(line, env)).toEqual(expected);
  });

  test.each([
    ["secret: ${C}", "secret: the variable C is not set"],
    ["secret: ${constructor}", "secret: the variable constructor is not set"],
    ["secrets: [${A}, ${EMPTY}]", "secrets.1: the variable EMPTY is empty"],
    ["secret: ${MY-SECRET}", "secret: a variable is written ${NAME}"],
    ["secret: ${C:-${A}}", "secret: a variable is written ${NAME}"],
    ["concurrency: ${A}", "concurrency: the variable A is not a whole number"],
    ["breaker: ${N}", "breaker: the variable N is not a boolean"],
  ])("%s is refused", (line, message) => {
    expect(refusal(shop(line), env)).toContain(`3: destinations.shop.${message}`);
  });
});

describe("refusals", () => {
  const fanOut = Array.from({ length: 30 }, (_, n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`);

  test.each([
    ["a misspelt section", "\ndestination: {}", /^2: destination: .*mean "destinations"/],
    ["a secret as a key", "whsec_hush: 1", /^1: unknown top-level key/],
    ["an env file", "SECRET=hush\n", /^1: this is a single value/],
    ["a list of sources", "sources:\n  - hush", /^1: sources: this is a list/],
    ["a value for settings", "sources:\n  a: hush", /^2: sources.a: this is a single value/],
    ["a duplicate", shop("secret: hush", "secret: hush"), /^4: .*shop.secret: duplicate.*line 3/],
    ["a tab", "sources:\n\ta: hush", /^2: .*Indent with spaces/],
    ["two documents", "sources:\n---\nhush: 1", /^2: a second document/],
    ["a Markdown fence", "```yaml\nsources:\n```", /^1: .*Markdown fence/],
    ["a comment in JSON", '{\n  // hush\n  "sources": {}\n}', /^2: .*no comment/],
    ["a bare star", shop("eventTypes: [*]"), /^3: .*Quote it/],
    ["a leading star", shop("eventTypes:", "  - *.hush"), /^4: .*Quote it/],
    ["a tag", shop("secret: !hush"), /^3: .*Quote it/],
    ["a bad escape", shop('secret: "\\hush"'), /^3: a backslash/],
    ["an open quote", shop('secret: "hush', "url: a", "timeout: 1s"), /^3: .*quote/],
    ["no space after a colon", shop("headers: {a:hush}"), /^3: .*headers: .*with the space/],
    ["Latin-1", Buffer.from(shop("secret: hushé"), "latin1"), /^3: .*not valid UTF-8/],
    ["a NUL", shop("secret: hush\0"), /^3: .*not text/],
    ["a non-breaking indent", "sources:\n\u00a0\u00a0a: {}", /^2: .*non-breaking/],
    ["a non-breaking gap", shop("secret:\u00a0hush"), /^3: .*non-breaking/],
    ["an invisible tail", shop("secret: hush\u200b"), /^3: .*invisible/],
    ["typographic quotes", shop("secret: “hush”"), /^3: .*typographic/],
    ["a typographic closing quote", shop('secret: "hush”', "url: a"), /^3: .*typographic/],
    ["an alias loop", shop("filter: &f {not: *f}"), /^3: .*aliases that loop/],
    ["a merge loop", shop("filter: &f {<<: *f}"), /^3: .*aliases that loop/],
    ["an alias bomb", `x-0: &a0 a\n${fanOut.join("")}${shop("a: *a30")}`, /too many/],
    ["endless nesting", shop(`a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`), /^3: .*too deeply/],
    ["a huge file", "#".repeat(5 * 1024 * 1024 + 1), /over 5 MiB/],
  ])("%s is explained without the file's values", (_name, content, expected) => {
    const message = refusal(content);
    expect(message).toMatch(expected);
    expect(message).not.toContain("hush");
  });

  test("a missing file and a folder are told apart", () => {
    expect(() => readConfigFile(join(folder, "none.yaml"), {})).toThrow(/none.yaml: .*no such/);
    expect(() => readConfigFile(folder, {})).toThrow(/is a folder/);
  });
});
