import { stringify } from "lossless-json";
import { invalid } from "../model/errors.js";
import type { Origin } from "../model/event.js";
import type { JsonObject } from "../model/json.js";
import { Refusal } from "../model/rejection.js";
import type { Source } from "../model/source.js";
import { stripe } from "../providers/stripe.js";
import type { Arrival } from "./event-row.js";

/** A Stripe event that did not come as a webhook, laid out as one. */
export function stripeArrival(source: Source, origin: Origin, event: JsonObject): Arrival {
  const body = Buffer.from(stringify(event, null, 2) ?? "");
  const headers = { "content-type": "application/json; charset=utf-8" };
  const facts = stripe.describe(body, headers);
  if (facts instanceof Refusal) throw invalid(`This is not a Stripe event: ${facts.code}.`);
  return { source, origin, verified: origin === "recovered", facts, headers, body };
}
