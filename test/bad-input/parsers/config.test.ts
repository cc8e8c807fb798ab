// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the config file's own variable syntax
import fc from "fast-check";
import { expect } from "vitest";
import { stringify } from "yaml";
import { destinationSettings } from "../../../src/destinations/settings.js";
import { parse } from "../../../src/model/settings/validation.js";
import { sourceSettings } from "../../../src/providers/source.js";
import { readConfig, settingsOf } from "../config-fixtures.js";
import { edited, edits, json, outcomeOf, property, soup } from "./property.js";

const PIECES = [
  ...":-#&*!|>'\"[]{},?%@\\\t\n$",
  "  ",
  ": ",
  "- ",
  "<<: ",
  "&a ",
  "*a",
  "---",
  "${A}",
];

const text = fc
  .array(fc.constantFrom(...PIECES, ..."a0é🛒", "true", "null", "1e3", "${"), { maxLength: 5 })
  .map((parts) => parts.join(""));

const SAVINGS = {
  plain: (file) => file,
  bom: (file) => `\ufeff${file}`,
  crlf: (file) => file.replaceAll("\n", "\r\n"),
  utf16: (file) => Buffer.from(`\ufeff${file}`, "utf16le"),
};

property(
  "settings come back from YAML or JSON however it is saved, written out or in a variable",
  {
    text,
    concurrency: fc.nat(),
    asJson: fc.boolean(),
    saving: fc.constantFrom(...Object.keys(SAVINGS)),
  },
  ({ text, concurrency, asJson, saving }) => {
    const written = { description: text.split("${").join("$${"), secret: "${A}", concurrency };
    const config = { destinations: { shop: written } };
    const file = asJson ? JSON.stringify(config, null, 2) : stringify(config);
    const { shop } = readConfig(SAVINGS[saving](file), { A: `a${text}` }).destinations;
    expect(shop).toEqual({ description: text, secret: `a${text}`, concurrency });
  },
);

const FILE = `sources:
  stripe:
    provider: stripe
    secrets: [whsec_hush, "\${A}"]
destinations:
  shop: &shop
    url: http://localhost:4242/
    sources:
      - stripe
    filter: {path: body.amount, op: gte, value: 100}
  copy:
    <<: *shop
`;

property(
  "a damaged file is read, or refused without a variable's value",
  { changes: edits(PIECES) },
  async ({ changes }) => {
    const read = () => settingsOf(edited(FILE, changes), { A: "whsec_private" });
    expect((await outcomeOf(read)).refusal ?? "").not.toContain("private");
  },
);

const LEAST = [
  [sourceSettings, { provider: "hmac" }],
  [destinationSettings, { url: "http://localhost/", sources: ["stripe"] }],
];
const INNER = "mode key hold delays preset count per types window signed header id apiKey region";
const word = soup(["key", "fifo", "5s", "body.a", "{body}", "{id}", "http://", "[", "live"], 2);
const loose = fc.oneof(json, word, fc.array(word));

property(
  "any value in any field is refused by that field's name, or is stable once saved",
  {
    kind: fc.nat(1),
    which: fc.nat(),
    given: fc.oneof(
      loose,
      fc.dictionary(fc.constantFrom(...INNER.split(" ")), loose, { maxKeys: 2 }),
    ),
  },
  async ({ kind, which, given }) => {
    const [schema, least] = LEAST[kind];
    const names = Object.keys(schema.shape);
    const field = names[which % names.length];
    const stored = (value) => JSON.parse(JSON.stringify(value));
    const { value, refusal } = await outcomeOf(() =>
      parse(schema, stored({ ...least, [field]: given })),
    );
    if (refusal) expect(refusal).toMatch(new RegExp(`^${field}[.:]`));
    else expect(stored(parse(schema, stored(value)))).toEqual(stored(value));
  },
);
