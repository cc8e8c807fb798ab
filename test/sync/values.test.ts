import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { kinds } from "../../src/providers/stripe/sync/kinds.js";
import { RowReader } from "../../src/recovery/sync/rows.js";
import { agrees } from "../../src/recovery/sync/values.js";

/** 2027-01-02T15:04:05Z */
const END = 1_798_902_245;
const SUBSCRIPTION = {
  id: "sub_1",
  status: "past_due",
  customer: "cus_1",
  cancel_at_period_end: true,
  canceled_at: null,
  description: "Team",
  discounts: ["di_1", "di_2"],
  metadata: { user_id: "42", "a.b": "c" },
  items: { data: [{ price: { id: "price_1" }, quantity: 1500, current_period_end: END }] },
};

/** The fields in which a row differs from the object. */
function differing(row, terms = {}, object = SUBSCRIPTION) {
  const kind = kinds.subscription;
  const reader = new RowReader(kind, { object: "subscription", ...terms }, []);
  const [{ id, cells }] = reader.read([{ id: "sub_1", ...row }], 0);
  expect(id).toBe("sub_1");
  const isSame = (cell) =>
    kind.valuesOf(object, cell.field).some((value) => agrees(value, cell, kind.formOf(cell.field)));
  return cells.filter((cell) => !isSame(cell)).map(({ field }) => field);
}

test.for([
  ["Status", ["past_due", "PAST_DUE", "Past\u00a0Due", "pastDue"], ["active", "", null]],
  ["cancelAtPeriodEnd", [true, "t", "TRUE", 1, "yes", "WAHR"], [false, "f", 0, "", "maybe"]],
  ["cancelled_at", [null, "", "NULL", "\\N", 0], [END, "2027-01-02"]],
  ["stripe_customer_id", ["cus_1", " cus_1 "], ["CUS_1", "cus_2"]],
  ["price_id", ["price_1"], ["price_2"]],
  [
    "quantity",
    [1500, "1500", "1,500", "1.500", "1500.00", "1.5E+03", "1.500,00"],
    ["15.00", "1,5", "x", true],
  ],
  ["description", ["Team"], ["team", "NULL"]],
  ["discounts", [["di_1", "di_2"], "{di_1,di_2}", '["di_1","di_2"]'], [["di_1"], "{}"]],
  ["metadata.userId", ["42", 42], ["43", null]],
  ["metadata.a.b", ["c"], ["d"]],
  ["metadata", [SUBSCRIPTION.metadata, JSON.stringify(SUBSCRIPTION.metadata)], [{ user_id: "42" }]],
  [
    "currentPeriodEnd",
    [
      ...[END, String(END), END * 1000 + 250, `${END}.000000`, "1,798,902,245"],
      ...["2027-01-02 15:04:05+00", "2027-01-02T16:04:05.123+01:00", "2027-01-02 15:04:05 UTC"],
      ...["2027-01-02", "2027-01-02 15:04", "02.01.2027 15:04", "Jan 2, 2027, 3:04 PM", "2-Jan-27"],
      "Sat Jan 02 2027 10:04:05 GMT-0500 (Eastern Standard Time)",
    ],
    [END + 1, "2027-01-02 15:04:05+01", "2027-01-03", "2027-01-02 15:05", "13/01/2027", null],
  ],
])("%s agrees in each spelling of its value, and in no other", ([column, same, other]) => {
  const verdicts = (values) =>
    values.filter((value) => differing({ [column]: value }).length === 0);
  expect(verdicts([...same, ...other])).toEqual(same);
});

test("options settle the order of a date, the time zone and what a column holds", () => {
  const end = (current_period_end, terms) => differing({ current_period_end }, terms).length;
  expect([
    end("02/01/2027", { dateOrder: "dmy" }),
    end("02/01/2027", { dateOrder: "mdy" }),
  ]).toEqual([0, 1]);
  expect([
    end("2027-01-03 00:04:05", { timeZone: "Asia/Tokyo" }),
    end("2027-01-03 00:04:05"),
  ]).toEqual([0, 1]);
  const columns = { Tier: "price", owner: null };
  expect(differing({ tier: "price_2", owner: "a" }, { columns })).toEqual(["price"]);
  expect(differing({ id: 7, stripe_id: "sub_1", stripe_status: "active" })).toEqual(["status"]);
  const older = { id: "sub_1", current_period_end: END, plan: { id: "price_1" } };
  expect(differing({ current_period_end: END, plan: "price_1" }, {}, older)).toEqual([]);
});

test.for([
  ["01/02/2027", "day or the month first"],
  ["1.7989E+09", "rounded by a spreadsheet"],
  ["46389.6", "day number"],
  ["2027-01-02 15:04 CST", "several zones share"],
  ["2027-02-30", "is not a time"],
])("the time %s is refused", ([trial_end, words]) => {
  expect(() => differing({ trial_end })).toThrow(words);
});

test.for(Object.keys(kinds))("each field that the SDK declares for a %s is known", (object) => {
  const name = `${object[0].toUpperCase()}${object.slice(1)}`;
  const types = readFileSync(`node_modules/stripe/esm/resources/${name}s.d.ts`, "utf8");
  const [body] = new RegExp(`^export interface ${name} \\{.*?^\\}`, "ms").exec(types);
  const declared = [...body.matchAll(/^ {4}(\w+)\??:/gm)].map(([, field]) => field);
  const onlyExpanded =
    /^(id|deleted|cash_balance|invoice_credit_balance|sources|subscriptions|tax|tax_ids|confirmation_secret|payments|currency_options|tiers)$/;
  const unknown = declared.filter((field) => kinds[object].fieldFor(field) !== field);
  expect(declared.length).toBeGreaterThan(15);
  expect(unknown.filter((field) => !onlyExpanded.test(field))).toEqual([]);
});
