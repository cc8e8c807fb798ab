import fc from "fast-check";
import Stripe from "stripe";
import { expect } from "vitest";
import { z } from "zod";
import { parse } from "../../../src/model/settings/validation.js";
import { formList, readForm } from "../../../src/server/stripe/form.js";
import { outcomeOf, property, soup } from "./property.js";

const list = formList(z.array(z.string()));
const text = soup([..."a&=%+[],é", "%5B"], 4).map((given) => given.toWellFormed());
// Stripe allows no brackets in a metadata key.
const key = soup([..."ab0&=%+.é", "toString", "21"], 3)
  .map((given) => given.toWellFormed())
  .filter((given) => /^[^[\]]+$/.test(given) && given !== "__proto__");

/** The body that the SDK would send. Nothing leaves the process. */
async function encoded(params) {
  let sent = "";
  const httpClient = Stripe.createFetchHttpClient(async (_url, { body }) => {
    sent = String(body);
    return Response.json({});
  });
  await new Stripe("sk_test_dummy", { host: "127.0.0.1", httpClient }).webhookEndpoints.create(
    params,
  );
  return sent;
}

property(
  "a form from Stripe's SDK is read as it was given",
  {
    url: text,
    enabled_events: fc.array(text, { minLength: 1, maxLength: 30, size: "max" }),
    metadata: fc.dictionary(key, text, { minKeys: 1, noNullPrototype: true }),
  },
  async (params) => {
    const form = await readForm(await encoded({ ...params }));
    const read = { ...form, enabled_events: parse(list, form.enabled_events) };
    expect(JSON.parse(JSON.stringify(read))).toEqual(JSON.parse(JSON.stringify(params)));
  },
);

property(
  "a list reads the same with indexes, empty brackets or a repeated name",
  { items: fc.array(text.filter(Boolean), { minLength: 1, maxLength: 30, size: "max" }) },
  async ({ items }) => {
    for (const name of [(index) => `a[${index}]`, () => "a[]", () => "a"]) {
      const form = new URLSearchParams(items.map((item, index) => [name(index), item]));
      expect(parse(list, (await readForm(`${form}`)).a)).toEqual(items);
    }
  },
);

property(
  "any other form is read or refused, and reaches no prototype",
  {
    form: soup([..."a&=%[]0{", "a[", "]=", "[]", "[__proto__]", "[prototype]", "%ff", "9999"], 16),
  },
  async ({ form }) => {
    const { value, refusal } = await outcomeOf(() => readForm(form));
    if (refusal) return void expect(refusal).toContain("not JSON");
    await outcomeOf(() => parse(list, value.a));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect([Object.keys(Object.prototype), Object.keys(Object)]).toEqual([[], []]);
  },
);
