/** Reads of Stripe's objects, served from the snapshot events in the store. */

import { invalid } from "../../model/errors.js";
import { parseBody } from "../../model/json/body.js";
import { dig, type JsonObject } from "../../model/json/values.js";
import { fields } from "../../model/settings/validation.js";
import { kindOf } from "../../providers/stripe/object-path.js";
import type { ObjectSought } from "../../store/stripe-api/events.js";
import { noSuch, unknownRoute } from "./errors.js";
import { expand } from "./form.js";
import { SOURCE, type StripeCall, type StripeRoute, stripeRoute } from "./route.js";
import { triggerOf } from "./stored-event.js";
import { sampleAfter } from "./triggered-objects.js";

/** The objects that have no id, by the type of event that shows each. */
const SINGLETONS: [RegExp, string][] = [
  [/^balance$/, "balance.available"],
  [/^balance_settings$/, "balance_settings.updated"],
  [/^tax\/settings$/, "tax.settings.updated"],
  [/^customers\/([^/]+)\/cash_balance$/, "cash_balance.funds_available"],
];

function namedBy(segments: string[]): ObjectSought["by"] | undefined {
  for (const [pattern, type] of SINGLETONS) {
    const found = pattern.exec(segments.join("/"));
    if (found !== null) return { type, customerId: found[1] ?? null };
  }
  return segments.length > 1 ? { id: segments.at(-1) as string } : undefined;
}

async function seek(call: StripeCall): Promise<ObjectSought> {
  const segments = call.path.split("/").filter(Boolean).slice(1).map(decodeURIComponent);
  const named = await triggerOf(call);
  const event = named?.payload === "snapshot" ? named : undefined;
  const by =
    event?.objectId === null
      ? { type: event.type, customerId: event.customerId }
      : namedBy(segments);
  if (by === undefined) throw unknownRoute("GET", call.path);
  const path = `/v1/${segments.map(encodeURIComponent).join("/")}`;
  return { source: event?.source ?? SOURCE, account: call.account, path, by };
}

async function stored(call: StripeCall, expanding: boolean): Promise<JsonObject> {
  const { store } = call.admin;
  const projectId = call.caller.project.id;
  const sought = await seek(call);
  const id = "id" in sought.by ? sought.by.id : sought.path;
  let state = await store.stripeApi.findNewestState(projectId, sought);
  // A platform reads a connected account without acting as it.
  const owner = /^\/v1\/accounts\/(\w+)/.exec(sought.path)?.[1];
  if (state === null && owner !== undefined && sought.account === null) {
    state = await store.stripeApi.findNewestState(projectId, { ...sought, account: owner });
  }
  if (state === null) {
    const advice =
      "Hookledger knows only the objects in its stored snapshot events, and a connected account's only with Stripe-Account.";
    throw noSuch("object", id, advice);
  }
  if (expanding) {
    throw invalid("expand: A stored object cannot be expanded. Read it from Stripe.", "expand");
  }
  const object = dig(parseBody(state.body, {}), "data", "object") as JsonObject;
  return state.type === `${kindOf(object)}.deleted` ? { ...object, deleted: true } : object;
}

export const objectRoute: StripeRoute = stripeRoute({
  method: "GET",
  path: "/v1/*",
  scope: "read",
  params: fields({ expand }).loose(),
  handle: (call) =>
    stored(call, Boolean(call.params.expand?.length)).catch((miss) => sampleAfter(miss, call)),
});
