import { invalid } from "../../../model/errors.js";
import { didYouMean, quoted } from "../../../model/text.js";
import type { Cast } from "./cast.js";
import { SNAPSHOT_TYPES, THIN_TYPES } from "./event-types.generated.js";
import type { EventType } from "./requests.js";
import { billingStates } from "./states/billing.js";
import { impliedStatus, minimalState } from "./states/minimal.js";
import { paymentStates } from "./states/payments.js";
import type { State } from "./states/state.js";

export type FullType = keyof typeof paymentStates | keyof typeof billingStates;

const STATES: Record<FullType, (cast: Cast) => State> = { ...paymentStates, ...billingStates };

/** For each kind that is written in full, the state shown by a thin type with no snapshot twin. */
const USUAL: Record<string, FullType> = {
  charge: "charge.succeeded",
  "checkout.session": "checkout.session.completed",
  customer: "customer.created",
  dispute: "charge.dispute.created",
  invoice: "invoice.created",
  payment_intent: "payment_intent.amount_capturable_updated",
  payment_method: "payment_method.attached",
  refund: "refund.created",
  subscription: "customer.subscription.created",
};

/** What such a type says of its object, beside a status. */
const THIN_CHANGES: Record<string, object> = {
  "v1.charge.disputed": { disputed: true },
  "v1.checkout.session.created": { payment_intent: null, payment_status: "unpaid", status: "open" },
  "v1.customer.delinquent": { delinquent: true },
  "v1.customer.tax_exempt": { tax_exempt: "exempt" },
  "v1.customer.tax_exempt_reverse": { tax_exempt: "reverse" },
};

function listed(payload: EventType["payload"], kinds: Record<string, string | null>): EventType[] {
  return Object.entries(kinds).map(([type, object]) => {
    return { type, payload, object, minimal: USUAL[object ?? ""] === undefined };
  });
}

export const eventTypes = [...listed("snapshot", SNAPSHOT_TYPES), ...listed("thin", THIN_TYPES)];

const byName = new Map(eventTypes.map((known) => [known.type, known]));

export function findType(type: string): EventType | undefined {
  return byName.get(type);
}

export function getType(type: string): EventType {
  const known = byName.get(type);
  if (known !== undefined) return known;
  // `subscription.created` is many edits from `customer.subscription.created`, but plainly means it.
  const longer = eventTypes.find((one) => one.type.endsWith(`.${type}`));
  const advice =
    didYouMean(longer?.type ?? type, byName.keys()) || ' "hookledger trigger --list" shows them.';
  throw invalid(`type: Stripe has no event type ${quoted(type)}.${advice}`, "type");
}

/** The object as an event of this type leaves it. */
export function stateAfter({ type, object: kind }: EventType, cast: Cast): State | undefined {
  if (kind === null) return undefined;
  const usual = USUAL[kind];
  if (usual === undefined) return minimalState(type, kind, cast);
  const twin = type.replace(/^v1\./, "");
  if (SNAPSHOT_TYPES[twin] === kind) return STATES[twin as FullType](cast);
  const { object } = STATES[usual](cast);
  return { object: { ...object, ...impliedStatus(type, kind), ...THIN_CHANGES[type] } };
}
