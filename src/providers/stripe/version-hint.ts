import { parseBody } from "../../model/json/body.js";
import { dig, textAt } from "../../model/json/values.js";
import type { Origin } from "../../model/records/event.js";
import { quoted } from "../../model/text.js";
import type { RefusedEvent } from "../api-versions.js";
import { accepts, versionNamedIn } from "./release-trains.js";

/** What handlers return when the SDK throws, which they take for a bad signature. */
const REFUSALS = [400, 401, 403, 422];

const IGNORE =
  'have the SDK ignore the mismatch ("IgnoreAPIVersionMismatch: true" in Go, "throwOnApiVersionMismatch: false" in .NET)';

function otherWaysOut(origin: Origin, expected: string): string {
  const latest = `set the destination's "latest", with "apiVersion": ${quoted(expected)}, which fetches the object at that version`;
  if (origin === "recovered") {
    return `${latest}; or change the account's default version at Stripe, in which it lists the events that are missed from then on`;
  }
  if (origin === "received") {
    return `${latest}; or replace the endpoint at Stripe with one in that version ("stripe connect --api-version")`;
  }
  return `or set "apiVersion": ${quoted(expected)} on every destination that takes this event, and send a new one`;
}

/**
 * A mismatch alone is only a likely cause, since most SDKs do not check, so the usual hint follows
 * it. The SDK's own error in the response is proof, whatever the status.
 */
export function versionHint({ body, origin, result, ...known }: RefusedEvent): string | undefined {
  const { responseStatus, responseBody, hint } = result;
  const named = versionNamedIn(responseBody);
  const expected = named ?? (REFUSALS.includes(responseStatus ?? 0) ? known.expected : null);
  if (expected === null) return undefined;
  const event = parseBody(body, {});
  if (dig(event, "object") !== "event") return undefined;
  const sent = textAt(event, "api_version");
  if (sent === expected || (named === undefined && accepts(expected, sent ?? ""))) return undefined;

  const version = sent === null ? "no API version" : `the API version ${quoted(sent)}`;
  return [
    `This event has ${version}, and the handler expects ${quoted(expected)}.`,
    "Stripe's Go and .NET SDKs refuse such an event, whatever its signature.",
    `Either ${IGNORE}; ${otherWaysOut(origin, expected)}.`,
    ...(named === undefined && hint !== null ? [`If the version is not the cause: ${hint}`] : []),
  ].join(" ");
}
