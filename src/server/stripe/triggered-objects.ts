/** A triggered thin event is about an object that exists nowhere, so its sample stands in. */

import { HookledgerError } from "../../model/errors.js";
import { parseBody } from "../../model/json/body.js";
import { textAt } from "../../model/json/values.js";
import { fields } from "../../model/settings/validation.js";
import { unknownRoute } from "./errors.js";
import { type StripeCall, type StripeRoute, stripeRoute } from "./route.js";
import { triggerOf } from "./stored-event.js";

/**
 * Returns the sample if the call is a triggered event's `fetchRelatedObject()`. Otherwise rethrows
 * `miss`.
 */
export async function sampleAfter(miss: unknown, call: StripeCall): Promise<object> {
  const event =
    miss instanceof HookledgerError && miss.status === 404 ? await triggerOf(call) : null;
  if (event?.origin !== "triggered" || event.body === null) throw miss;
  if (textAt(parseBody(event.body, {}), "related_object", "url") !== call.path) throw miss;
  const { relatedSample } = await import("../../providers/stripe/samples/sample-events.js");
  const sample = relatedSample(event.type, event.objectId, Math.floor(event.position[0] / 1000));
  if (sample === undefined) throw miss;
  return sample;
}

/** No snapshot holds a v2 object, so only samples are served. */
export const v2SampleRoute: StripeRoute = stripeRoute({
  method: "GET",
  path: "/v2/*",
  scope: "read",
  params: fields({}).loose(),
  handle: (call) => sampleAfter(unknownRoute("GET", call.path), call),
});
