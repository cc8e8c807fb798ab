import type { SyncObject } from "../../../model/records/sync.js";
import type { Standing } from "../../../model/sync-state.js";
import type { ObjectKind, ProviderObject } from "../../sync.js";
import { customerOf, FIELDS, fieldFor, formOf, valuesOf } from "./fields.js";

/** The ids of other objects, which no product or price has although its owner may choose its id. */
const FOREIGN_ID = /^(sub|si|cus|in|prod|price|pi|ch|cs|evt|acct|pm)_[A-Za-z0-9]{8,}/;

const UNFILTERED = { all: [""], ended: [], lapsed: [], live: [""] };
/** The list of prices leaves archived ones out unless it is asked for them. That of products does not. */
const BOTH_PRICES = ["active=true", "active=false"];

const BY_STATUS = new Map<unknown, Standing>([
  ["canceled", "ended"],
  ["incomplete_expired", "ended"],
  ["incomplete", "lapsed"],
  ["unpaid", "lapsed"],
  ["paused", "lapsed"],
]);

function isDeleted(object: ProviderObject): boolean {
  return object.deleted === true;
}

function kindOf(kind: SyncObject, idPrefix: string, own: Partial<ObjectKind> = {}): ObjectKind {
  const couldBeId = own.couldBeId ?? ((text: string) => text.startsWith(idPrefix));
  return {
    updatedType: `${kind}.updated`,
    endedType: null,
    samples: [{ id: idPrefix }],
    lists: UNFILTERED,
    idPrefix,
    couldBeId,
    // Lists leave out deleted customers, inline prices, and whatever belongs to a test clock.
    mayBeUnlisted: (id) => couldBeId(id) && /^\w[\w-]*$/.test(id),
    idColumns: [`stripe_${kind}_id`, "stripe_id", `${kind}_id`, "id"],
    fields: FIELDS[kind],
    fieldFor: (column) => fieldFor(kind, column),
    formOf,
    valuesOf: (object, field) => valuesOf(kind, object, field),
    standingOf: () => "live",
    isDeleted,
    customerOf: (object) => customerOf(kind, object),
    ...own,
  };
}

function chosenOr(idPrefix: string): ObjectKind["couldBeId"] {
  return (text) => text.startsWith(idPrefix) || !FOREIGN_ID.test(text);
}

/**
 * A void invoice and an archived product or price still exist, and Stripe reports them as updated.
 * A deleted one is a 404, which a wrong id also gives, so that is never taken for an end.
 */
export const kinds: Record<SyncObject, ObjectKind> = {
  subscription: kindOf("subscription", "sub_", {
    updatedType: "customer.subscription.updated",
    endedType: "customer.subscription.deleted",
    samples: [{ id: "sub_" }, { id: "sub_", status: "canceled" }],
    // With no status, the list leaves out those that are canceled.
    lists: { all: ["status=all"], ended: ["status=ended"], lapsed: [""], live: [""] },
    listOf: (customer) => String(new URLSearchParams({ customer })),
    standingOf: ({ status }) => BY_STATUS.get(status) ?? "live",
  }),
  customer: kindOf("customer", "cus_", {
    endedType: "customer.deleted",
    samples: [{ id: "cus_" }, { id: "cus_", deleted: true }],
    standingOf: (object) => (isDeleted(object) ? "ended" : "live"),
  }),
  invoice: kindOf("invoice", "in_"),
  product: kindOf("product", "prod_", { couldBeId: chosenOr("prod_"), mayBeUnlisted: () => false }),
  price: kindOf("price", "price_", {
    couldBeId: chosenOr("price_"),
    lists: { all: BOTH_PRICES, ended: [], lapsed: [], live: BOTH_PRICES },
  }),
};
