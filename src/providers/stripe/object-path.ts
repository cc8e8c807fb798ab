/** Where Stripe's v1 API serves an object. */
import { textAt } from "../../model/json/values.js";

/** `{field}` is read from the object. */
const IRREGULAR = new Map([
  ["apple_pay_domain", ["apple_pay/domains/{id}"]],
  [
    "bank_account",
    ["customers/{customer}/sources/{id}", "accounts/{account}/external_accounts/{id}"],
  ],
  ["capability", ["accounts/{account}/capabilities/{id}"]],
  ["card", ["customers/{customer}/sources/{id}", "accounts/{account}/external_accounts/{id}"]],
  ["cash_balance", ["customers/{customer}/cash_balance"]],
  ["customer_cash_balance_transaction", ["customers/{customer}/cash_balance_transactions/{id}"]],
  ["fee_refund", ["application_fees/{fee}/refunds/{id}"]],
  ["person", ["accounts/{account}/persons/{id}"]],
  ["scheduled_query_run", ["sigma/scheduled_query_runs/{id}"]],
  ["tax_id", ["customers/{customer}/tax_ids/{id}"]],
]);

const FIELD = /\{(\w+)\}/g;

function segment(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

export function kindOf(object: unknown): string {
  return textAt(object, "object") ?? "object";
}

/** `checkout.session` is at `checkout/sessions/{id}`. One with no id is the only one of its kind. */
function regular(object: unknown): string {
  const path = kindOf(object).split(".").map(segment).join("/");
  if (textAt(object, "id") === null) return path;
  const plural = /[^aeiou]y$/.test(path) ? `${path.slice(0, -1)}ies` : path.replace(/s?$/, "s");
  return `${plural}/{id}`;
}

/** The path at which Stripe itself serves the object. Undefined if that needs a parent which it does not name. */
export function apiPath(object: unknown): string | undefined {
  const paths = objectPaths(object);
  return IRREGULAR.has(kindOf(object)) && paths.length === 1 ? undefined : paths[0];
}

/** Every path of the object. The first is the one that a thin event names. */
export function objectPaths(object: unknown): string[] {
  return [...(IRREGULAR.get(kindOf(object)) ?? []), regular(object)]
    .filter((path) => [...path.matchAll(FIELD)].every(([, field = ""]) => textAt(object, field)))
    .map(
      (path) => `/v1/${path.replace(FIELD, (_, field) => segment(textAt(object, field) ?? ""))}`,
    );
}
