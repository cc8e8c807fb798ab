import type { JsonObject } from "../../../../model/json/values.js";
import { timestamp } from "../../../../model/units.js";
import type { Cast } from "../cast.js";
import { KINDS } from "../event-types.generated.js";
import { type State, TAGGED, update } from "./state.js";

const PREFIXES: Record<string, string> = {
  account: "acct",
  application: "ca",
  application_fee: "fee",
  bank_account: "ba",
  "billing.meter": "mtr",
  credit_note: "cn",
  discount: "di",
  fee_refund: "fr",
  invoice_payment: "inpay",
  invoiceitem: "ii",
  payment_link: "plink",
  payout: "po",
  product: "prod",
  promotion_code: "promo",
  quote: "qt",
  setup_intent: "seti",
  source: "src",
  subscription_schedule: "sub_sched",
  tax_id: "txi",
  tax_rate: "txr",
  topup: "tu",
  transfer: "tr",
  "v2.core.account": "acct",
  "v2.core.event_destination": "ed",
};

/** Stripe's own prefix for the better-known kinds, and otherwise the kind's last word. */
export function idPrefix(kind: string): string {
  return PREFIXES[kind] ?? kind.slice(kind.lastIndexOf(".") + 1);
}

/** Where a type's last word is not itself the status that it leads to. */
const STATUS_AFTER: Record<string, string> = {
  aborted: "canceled",
  deactivated: "inactive",
  finalized: "open",
  reactivated: "active",
  setup_failed: "requires_payment_method",
  voided: "void",
};

/** The status that a type's name implies, as `payout.failed` does, if it implies one. */
export function impliedStatus(type: string, kind: string): { status?: string } {
  const word = type.slice(type.lastIndexOf(".") + 1);
  const status = [word, STATUS_AFTER[word] ?? ""].find((one) =>
    KINDS[kind]?.statuses.includes(one),
  );
  return status === undefined ? {} : { status };
}

export function minimalState(type: string, kind: string, { ids, now }: Cast): State {
  const created = kind.startsWith("v2.") ? timestamp(now * 1000) : now;
  const common: JsonObject = { id: ids.other, created, livemode: false, metadata: {} };
  const fields = KINDS[kind]?.fields ?? [];
  const object: JsonObject = {
    object: kind,
    ...Object.fromEntries(fields.map((field) => [field, common[field]])),
    ...impliedStatus(type, kind),
  };
  if (!type.endsWith("updated")) return { object };
  return update(object, fields.includes("metadata") ? TAGGED : {});
}
