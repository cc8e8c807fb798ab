/** Reads the object of an event from Stripe's v1 API. */

import type Stripe from "stripe";
import { dig, isObject, type JsonObject, textAt } from "../../../model/json/values.js";
import { quoted } from "../../../model/text.js";
import { SECOND } from "../../../model/units.js";
import { ResponseTooLarge } from "../../../net/guarded-fetch.js";
import type { NotFound, ObjectAddress, ObjectReader, Read, ReadRequest } from "../../latest.js";
import { readTime } from "../../provider.js";
import { apiPath } from "../object-path.js";
import { modeOfKey, type ReconcileSettings } from "../reconcile-settings.js";
import { API_VERSION, KINDS } from "../samples/event-types.generated.js";
import { mirroredType } from "../thin-twin.js";
import { causeOf, describeStripeError, statusOf, stripeClient } from "./client.js";

/** Events carry these kinds, but the API has no route that returns one. */
export const UNFETCHABLE_KINDS: string[] =
  `application billing.alert_triggered billing_portal.session
  discount entitlements.active_entitlement_summary financial_connections.authorization reserve.hold
  reserve.plan reserve.release source_mandate_notification source_transaction`.split(/\s+/);

/** Stripe still returns these after they have ended, and a customer after its deletion. */
const KEPT_FOR_GOOD =
  `subscription subscription_schedule customer charge payment_intent setup_intent
  checkout.session refund dispute payout price`.split(/\s+/);

/** Such a part of an id could step out of its path, also once decoded. */
const DOT_SEGMENT = /(\/|%2F)\.{1,2}(\/|%2F|$)/;
/** A value that is anything else cannot be sent, and would pass for an outage. */
const HEADER_VALUE = /^[ -~]*$/;

function isThin(event: unknown): boolean {
  return dig(event, "object") === "v2.core.event";
}

function unfetchable(why: string): NotFound {
  return { outcome: "unfetchable", why };
}

/** A thin event's `related_object.url` is never used: the path is made from its kind and its id. */
function locate(event: unknown, { apiKey }: ReconcileSettings): ObjectAddress | NotFound {
  const related = dig(event, "related_object");
  const object = isThin(event)
    ? { object: dig(related, "type"), id: dig(related, "id") }
    : dig(event, "data", "object");
  const [kind, id] = [textAt(object, "object") ?? "", textAt(object, "id")];
  const fields = Object.hasOwn(KINDS, kind) ? KINDS[kind]?.fields : undefined;
  const isKnown = fields?.includes("id") === (id !== null) && !UNFETCHABLE_KINDS.includes(kind);
  const path = isKnown ? apiPath(object) : undefined;
  const account = textAt(event, "account");
  const context = account === null ? textAt(event, "context") : null;
  if (
    path === undefined ||
    DOT_SEGMENT.test(path) ||
    !HEADER_VALUE.test(account ?? context ?? "")
  ) {
    return unfetchable(
      `Stripe's API cannot return this ${quoted(kind)} from what the event names.`,
    );
  }
  const [keyMode, livemode] = [modeOfKey(apiKey), dig(event, "livemode")];
  if (keyMode !== undefined && livemode === (keyMode === "test")) {
    // A live Connect endpoint also receives its accounts' test events, which is no fault.
    const why = `The source's API key is for ${keyMode} mode, and the event is not.`;
    return { outcome: keyMode === "test" ? "refused" : "unfetchable", why };
  }
  return { kind, id, path, account, context };
}

function failure(error: unknown, { settings, address }: ReadRequest): NotFound {
  if (causeOf(error) instanceof ResponseTooLarge) return unfetchable("The object is too large.");
  const status = statusOf(error);
  const { code } = error as Stripe.errors.StripeError;
  if (status === 404 || code === "resource_missing") {
    const why = "Stripe has no such object: it was deleted, or the API key is another account's.";
    return { outcome: "gone", why, isSuspect: KEPT_FOR_GOOD.includes(address.kind) };
  }
  // An account that has disconnected is no fault of the key's.
  if (code === "account_invalid")
    return unfetchable("The key has no access to the event's account.");
  const why = describeStripeError(error, settings, `Read, for ${address.kind}`);
  if (status === undefined || status < 400 || status >= 500 || [408, 409, 429].includes(status))
    return { outcome: "unavailable", why };
  return { outcome: "refused", why };
}

async function read(request: ReadRequest): Promise<Read> {
  const { http, settings, address, signal } = request;
  const apiVersion = request.apiVersion ?? API_VERSION;
  if (!HEADER_VALUE.test(apiVersion))
    return { outcome: "refused", why: `${quoted(apiVersion)} is not an API version.` };
  const stripe = await stripeClient(http, settings, signal);
  const startedAt = performance.now();
  let object: Stripe.Response<unknown>;
  try {
    object = await stripe.rawRequest("GET", address.path, undefined, {
      apiVersion,
      stripeAccount: address.account ?? undefined,
      stripeContext: address.context ?? undefined,
    });
  } catch (error) {
    return failure(error, request);
  }
  // The SDK takes any JSON without "error" for a success.
  if (!isObject(object) || textAt(object, "id") !== address.id || !textAt(object, "object")) {
    const why = 'The response is not the object that was asked for. Check "reconcile.apiBase".';
    return { outcome: "refused", why };
  }
  if (dig(object, "deleted") === true)
    return { outcome: "gone", why: "The object has been deleted." };
  const respondedAt = readTime(new Headers(object.lastResponse.headers).get("date"));
  const asOf = respondedAt && respondedAt - (performance.now() - startedAt);
  return { outcome: "found", object, asOf: asOf && Math.floor(asOf / SECOND) * SECOND };
}

/** It takes its snapshot twin's id, so that a handler which keeps the ids it has seen knows the two for one. */
function asSnapshot(thin: JsonObject): JsonObject {
  const context = textAt(thin, "context") ?? undefined;
  return {
    id: textAt(thin, "snapshot_event") ?? thin.id,
    object: "event",
    account: context?.split("/").at(-1),
    api_version: null,
    context,
    created: Math.floor((readTime(thin.created) ?? 0) / SECOND),
    data: null,
    livemode: thin.livemode,
    pending_webhooks: 1,
    request: {
      id: textAt(thin, "reason", "request", "id"),
      idempotency_key: textAt(thin, "reason", "request", "idempotency_key"),
    },
    type: mirroredType(textAt(thin, "type") ?? ""),
  };
}

export const objectReader: ObjectReader = {
  locate,
  read,
  withObject: (event, object, apiVersion) => ({
    ...(isThin(event) ? asSnapshot(event) : event),
    api_version: apiVersion ?? API_VERSION,
    data: { object },
  }),
  deletedObject: ({ id, kind }) => ({ id, object: kind, deleted: true }),
};
