/** Which API version goes on an event that Hookledger makes up. Some SDKs refuse any but their own. */

import { z } from "zod";
import type { Arrival } from "../../intake/event-row.js";
import { ownArrival } from "../../intake/own-arrival.js";
import type { JsonObject } from "../../model/json/values.js";
import type { Origin } from "../../model/records/event.js";
import type { Destination } from "../../model/settings/destination.js";
import type { ApiVersions } from "../../providers/api-versions.js";
import { providerFor } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import type { DeliveriesContext, SourcesContext } from "../context.js";
import { destinationsOf } from "./destinations-of.js";

export const handlerVersion = z.object({
  apiVersion: z.string().nullable().describe("Null where the provider's SDKs check none"),
  from: z
    .enum(["destination", "source", "default"])
    .describe("Its `apiVersion`, else its first source's latest webhook, else the SDK's own"),
  webhookVersion: z.string().nullable().describe("That of its first source's latest webhook"),
});
export type HandlerVersion = z.infer<typeof handlerVersion>;

/** The version of a ping to this destination, which is in the format of its first source. */
export async function versionFor(
  { catalog, recorder }: DeliveriesContext,
  { projectId, document }: Destination,
): Promise<HandlerVersion> {
  const { sources, apiVersion } = document.settings;
  const source = catalog.find("source", projectId, sources[0] ?? "");
  const { versions } = providerFor(source?.document.settings.provider ?? "stripe");
  if (versions === undefined) return { apiVersion: null, from: "default", webhookVersion: null };
  const webhookVersion = (source && (await recorder.lastSeenVersion(source))) ?? null;
  if (apiVersion !== null) return { apiVersion, from: "destination", webhookVersion };
  if (webhookVersion !== null)
    return { apiVersion: webhookVersion, from: "source", webhookVersion };
  return { apiVersion: versions.fallback, from: "default", webhookVersion };
}

/**
 * An event has one body, and so one version for all of its destinations. Where they disagree, one
 * that takes the source's real webhooks goes first, and then the newest.
 */
function choose(versions: ApiVersions, expected: string[], seen: string | undefined): string {
  const newestFirst = expected.toSorted().reverse();
  const likeWebhooks = newestFirst.find((one) => seen !== undefined && versions.accepts(one, seen));
  return likeWebhooks ?? newestFirst[0] ?? seen ?? versions.fallback;
}

/** A made-up event, in the version that the destinations which will take it expect. */
export async function versionedArrival(
  admin: SourcesContext,
  source: Source,
  origin: Origin,
  event: JsonObject,
): Promise<Arrival> {
  const { versions } = providerFor(source.document.settings.provider);
  const given = ownArrival(source, origin, event);
  if (versions === undefined || given.facts.apiVersion === null) return given;
  function inVersion(version: string): Arrival {
    if (versions === undefined || version === given.facts.apiVersion) return given;
    return ownArrival(source, origin, versions.relabel(event, version));
  }
  const seen = await admin.recorder.lastSeenVersion(source);
  // A filter may read the version, so the event is routed as a real webhook would look.
  const draft = inVersion(seen ?? versions.fallback);
  const expected = destinationsOf(admin, draft)
    .filter(({ twin }) => !twin)
    .flatMap(({ destination }) => destination.document.settings.apiVersion ?? []);
  const chosen = choose(versions, expected, seen);
  return chosen === draft.facts.apiVersion ? draft : inVersion(chosen);
}
