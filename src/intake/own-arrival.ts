import { stringify } from "lossless-json";
import { invalid } from "../model/errors.js";
import type { JsonObject } from "../model/json/values.js";
import type { Origin } from "../model/records/event.js";
import { Refusal } from "../model/refusal.js";
import { providerFor } from "../providers/registry.js";
import type { Source } from "../providers/source.js";
import type { Arrival } from "./event-row.js";

/** An event that did not come as a webhook, laid out as the source's provider would have sent it. */
export function ownArrival(source: Source, origin: Origin, event: JsonObject): Arrival {
  const provider = providerFor(source.document.settings.provider);
  const body = Buffer.from(stringify(event, null, provider.jsonIndent) ?? "");
  const headers = { "content-type": "application/json; charset=utf-8" };
  const facts = provider.describe(body, headers);
  if (facts instanceof Refusal)
    throw invalid(`This is not a ${provider.title} event: ${facts.code}.`);
  const isFromApi = origin === "recovered" || origin === "synced";
  return { source, origin, verified: isFromApi, facts, headers, body };
}
