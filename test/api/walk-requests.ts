/** Writes an example as a request, whole or with one part spoilt. */
import { createHash } from "node:crypto";
import qs from "qs";
import { isObject } from "../../src/model/json/values.js";
import { fieldsOf, type Operation, type Schema } from "../support/routes.js";
import type { Example } from "./walk-examples.js";
import type { Sent } from "./walk-scene.js";

/** Text that JSON or a URL can carry, and their encoders will not write. */
const SPELLINGS = { HUGE: "1e999", LONG_NUMBER: "9".repeat(25), LONE: "\\ud800" };

/** Too long for a PostgreSQL index, also when compressed. */
const LONG = createHash("shake256", { outputLength: 2000 }).update("walk").digest("hex");
const cursor = (text: string): string => Buffer.from(text).toString("base64url");
const FAR = cursor("999999999999999.999999999999999");

const TEXTS = ["a\0b", "a<LONE>", "__proto__", LONG];
const NUMBERS = ["<HUGE>", "<LONG_NUMBER>", Number.MAX_SAFE_INTEGER, -1e15];
const WRONG_TYPES = [null, { toString: 1 }, [[]], "<HUGE>", "", true, -1.5];
const TIMES = ["0000-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "2026-02-30T00:00:00Z"];
const CURSORS = [FAR, `newer_${FAR}`, cursor("-1.x"), cursor("[1e999]"), cursor("\0")];
const KEYS = ["constructor", "a\0b", "a<LONE>"];
/** Just within the limit on nesting, so that it gets past the parser. */
const DEEP = JSON.parse(`${'{"not":'.repeat(250)}1${"}".repeat(250)}`);

const BAD_JSON = '{"password":"s3cr3t",';
const NOT_OBJECTS = ["null", "[]", "1e999", Buffer.from([0xff, 0xfe, 0x00, 0x7b])];
const TOO_DEEP = [`${'{"a":'.repeat(5000)}1${"}".repeat(5000)}`, `a${"[a]".repeat(5000)}=1`];
const SEGMENTS = ["%00", "__proto__"];
const MORE_SEGMENTS = ["%ED%A0%80", "%", "..%2F..", "9".repeat(25), LONG.slice(0, 1900), LONG];
const QUERIES = ["limit=1&limit=2", "__proto__[polluted]=1&constructor=1", "%=%"];
const HEADERS = ["idempotency-key", "stripe-account", "stripe-request-trigger", "cookie"];

function asJson(value: unknown): string {
  return JSON.stringify(value)
    .replace(/"<(HUGE|LONG_NUMBER)>"/g, (_, word) => SPELLINGS[word])
    .replaceAll("<LONE>", SPELLINGS.LONE);
}

function asForm(value: unknown): string {
  return qs
    .stringify(value)
    .replaceAll("%3CLONE%3E", "%ED%A0%80")
    .replace(/%3C(HUGE|LONG_NUMBER)%3E/g, (_, word) => SPELLINGS[word]);
}

export function written({ method, path }: Operation, example: Example, key?: string): Sent {
  const params = [...example.params];
  const query = asForm(example.query);
  const encode = path.startsWith("/v1/") ? asForm : asJson;
  return {
    method,
    url: path.replace(/\{\w+\}|\*/g, () => params.shift()) + (query && `?${query}`),
    headers: { "hookledger-dashboard": "1", ...(key && { authorization: `Bearer ${key}` }) },
    body: example.body && encode(example.body),
  };
}

/** These say where the gateway sends, so no value of theirs may name another address, or the default one. */
const ADDRESSES = {
  url: (valid: string) => [7, `${valid}/\0`, `${valid}/<LONE>`, valid.replace("//", "//a:s3cr3t@")],
  apiBase: (valid: string) => ADDRESSES.url(valid),
  endpoint: (valid: string) => ADDRESSES.url(valid),
  host: (valid: string) => [7, `${valid}\0`],
  port: () => NUMBERS,
};

/**
 * Values that validation refuses before the store sees them are spread over the fields, so that
 * each field gets some.
 */
function inTurn<Item>(items: Item[], turn: number): Item {
  return items[turn % items.length];
}

function badValues(name: string, valid: unknown, schemas: Schema[], turn: number): unknown[] {
  if (Object.hasOwn(ADDRESSES, name)) return valid === undefined ? [7] : ADDRESSES[name](valid);
  const forms = schemas.flatMap((schema) => [schema, ...(schema.anyOf ?? [])]);
  const types = new Set([typeof valid, ...forms.map((form) => (form.enum ? "enum" : form.type))]);
  const values: unknown[] = [inTurn(WRONG_TYPES, turn)];
  if (/^(since|until|[gl]te?)$/.test(name)) return [...values, ...TIMES, ...NUMBERS];
  if (/^(cursor|page)$/.test(name)) return [...values, ...CURSORS];
  if (types.has("enum")) return [...values, "__proto__"];
  if (types.has("number") || types.has("integer")) values.push(...NUMBERS);
  if (types.has("string")) values.push(...TEXTS);
  if (/^(filter|object|previousAttributes|metadata|data)$/.test(name)) values.push(DEEP);
  if (types.has("array") && valid === undefined) values.push(...TEXTS.map((text) => [text]));
  return values;
}

/** The value with each field in turn spoilt: its own, and those that only its schema has. */
function* spoilt(value: unknown, schemas: Schema[], turn: number): Generator<unknown> {
  if (Array.isArray(value)) {
    for (const item of badValues("", value[0], [], turn)) yield [item];
  }
  if (!isObject(value)) return;
  // A computed key makes a field even of `__proto__`.
  yield { ...value, ["__proto__"]: { polluted: 1 } };
  yield { ...value, [inTurn(KEYS, turn)]: "a" };
  const known = schemas.flatMap((schema) => fieldsOf(schema));
  const names = new Set([...Object.keys(value), ...known.map(([name]) => name)]);
  for (const [index, name] of [...names].entries()) {
    const inner = known.filter(([one]) => one === name).map(([, schema]) => schema);
    const bad = badValues(name, value[name], inner, turn + index);
    for (const other of [...bad, ...spoilt(value[name], inner, turn + index)]) {
      yield { ...value, [name]: other };
    }
  }
}

/** A later example of a route adds only its own fields, since the first has had the schema's. */
function ownPart(schema: Schema = {}, value: object, isFirst: boolean): Schema[] {
  if (isFirst) return [schema];
  return [{ properties: Object.fromEntries(fieldsOf(schema).filter(([name]) => name in value)) }];
}

export function* malformed(
  operation: Operation,
  examples: Example[],
  key: string,
  shift: number,
): Generator<Sent> {
  const write = (example: Example): Sent => written(operation, example, key);
  const turn = operation.name.length + shift;
  const [first] = examples;
  const sent = write(first);
  for (const index of first.params.keys()) {
    for (const bad of [...SEGMENTS, inTurn(MORE_SEGMENTS, turn)])
      yield write({ ...first, params: first.params.with(index, bad) });
  }
  yield { ...sent, url: `${sent.url.split("?")[0]}?${inTurn(QUERIES, turn)}` };
  const headers = Object.fromEntries(HEADERS.map((name) => [name, "%00\xff/\t;="]));
  yield {
    ...sent,
    headers: { ...sent.headers, ...headers, "content-type": inTurn(["text/plain", ";"], turn) },
  };
  if (fieldsOf(operation.query).length > 0) {
    for (const query of spoilt(first.query, [operation.query], turn))
      yield write({ ...first, query });
  }
  if (first.body === undefined) return;
  const tooDeep = TOO_DEEP[Number(operation.path.startsWith("/v1/"))];
  for (const body of [BAD_JSON, tooDeep, inTurn(NOT_OBJECTS, turn)]) yield { ...sent, body };
  const seen = new Set<string>();
  for (const example of examples) {
    if (seen.has(asJson(example.body))) continue;
    seen.add(asJson(example.body));
    const schemas = ownPart(operation.body, example.body, example === first);
    let count = 0;
    for (const body of spoilt(example.body, schemas, turn)) {
      // A copy of an event would never be stored.
      if (operation.path.startsWith("/in/") && body.id === example.body.id)
        body.id += `_${count++}`;
      yield write({ ...example, body });
    }
  }
}
