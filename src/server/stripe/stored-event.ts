import { noBody } from "../../model/errors.js";
import { parseBody } from "../../model/json/body.js";
import type { JsonObject } from "../../model/json/values.js";
import { belongsTo, snapshotOf, thinTwin, twinId } from "../../providers/stripe/thin-twin.js";
import type { StripeEvent } from "../../store/stripe-api/events.js";
import { noSuch } from "./errors.js";
import { SOURCE, type StripeCall } from "./route.js";

function bodyOf({ body }: StripeEvent): JsonObject {
  return (body === null ? {} : parseBody(body, {})) as JsonObject;
}

export function asSnapshot(event: StripeEvent): JsonObject {
  return { ...bodyOf(event), pending_webhooks: event.pendingWebhooks };
}

export function asThin(event: StripeEvent): JsonObject {
  const body = bodyOf(event);
  return event.payload === "thin" ? body : thinTwin(event.id, body, event.position[0]);
}

export function lookUp({ admin, caller }: StripeCall, id: string): Promise<StripeEvent | null> {
  return admin.store.stripeApi.findStripeEvent(caller.project.id, id, SOURCE);
}

/** `fetchRelatedObject()` names its event, which may be of any source. */
export async function triggerOf(call: StripeCall): Promise<StripeEvent | null> {
  const id = /^event=(.+)$/.exec(String(call.headers["stripe-request-trigger"]))?.[1];
  return id === undefined ? null : lookUp(call, id);
}

/** The event of the path, in the form that its id names. `account` is left out to take any. */
export async function readEvent(
  call: StripeCall,
  { as, account }: { as?: StripeEvent["payload"]; account?: string | null | undefined },
): Promise<{ event: StripeEvent; shown: JsonObject }> {
  const { id } = call;
  const event = await lookUp(call, id);
  if (event === null) throw noSuch("event", id);
  if (event.erased) throw noSuch("event", id, "It was erased on request.");
  if (event.body === null) throw noBody(event);
  const form = snapshotOf(id) === undefined ? event.payload : "thin";
  if (as === "snapshot" && form === "thin") {
    throw noSuch("event", id, "It is a thin event: read it from /v2/core/events.");
  }
  if (as === "thin" && form === "snapshot") {
    throw noSuch("event", id, `It is a snapshot, whose thin twin is ${twinId(event.id)}.`);
  }
  const shown = form === "thin" ? asThin(event) : asSnapshot(event);
  if (account !== undefined && !belongsTo(bodyOf(event), account)) {
    const advice =
      "It belongs to another account. Name that one in Stripe-Account or Stripe-Context.";
    throw noSuch("event", id, advice);
  }
  return { event, shown };
}
