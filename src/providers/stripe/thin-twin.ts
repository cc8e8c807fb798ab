/** A snapshot's thin twin is never stored: it is made from the snapshot whenever it is needed. */

import { dig, type JsonObject, textAt } from "../../model/json/values.js";
import { timestamp } from "../../model/units.js";
import type { ThinTwins } from "../capabilities.js";
import { kindOf, objectPaths } from "./object-path.js";

const TWIN = "evt_thin_hl_";

export function twinId(eventId: string): string {
  return `${TWIN}${eventId.slice("ev_".length)}`;
}

/** Our id of the snapshot that a twin's id stands for. */
export function snapshotOf(id: string): string | undefined {
  return id.startsWith(TWIN) ? `ev_${id.slice(TWIN.length)}` : undefined;
}

export function twinType(snapshotType: string): string {
  return `v1.${snapshotType}`;
}

/** The reverse, or undefined for a thin type that mirrors no snapshot. */
export function mirroredType(thinType: string): string | undefined {
  const prefix = twinType("");
  return thinType.startsWith(prefix) ? thinType.slice(prefix.length) : undefined;
}

/** The snapshots' types that these thin types or patterns take as twins. */
export function snapshotTypes(thinTypes: string[]): string[] {
  const prefix = twinType("");
  return thinTypes.flatMap((type) => {
    if (type.startsWith(prefix)) return [type.slice(prefix.length)];
    const star = type.indexOf("*");
    return star !== -1 && prefix.startsWith(type.slice(0, star)) ? [type.slice(star)] : [];
  });
}

function contextOf(event: unknown): string | null {
  return textAt(event, "context") ?? textAt(event, "account");
}

/**
 * Whether a request made as `account` may read the event; null is the platform itself. An
 * organisation's snapshot has a context and no account, and is read either way.
 */
export function belongsTo(event: unknown, account: string | null): boolean {
  if (account === (contextOf(event)?.split("/").at(-1) ?? null)) return true;
  return dig(event, "object") !== "v2.core.event" && account === textAt(event, "account");
}

export function thinTwin(eventId: string, snapshot: unknown, at: number): JsonObject {
  const object = dig(snapshot, "data", "object");
  const id = textAt(object, "id") ?? undefined;
  // Before API version 2017-05-25, `request` is the id itself.
  const request = textAt(snapshot, "request", "id") ?? textAt(snapshot, "request");
  const idempotency_key = textAt(snapshot, "request", "idempotency_key");
  return {
    id: twinId(eventId),
    object: "v2.core.event",
    type: twinType(textAt(snapshot, "type") ?? ""),
    created: timestamp(at),
    livemode: dig(snapshot, "livemode") === true,
    context: contextOf(snapshot),
    reason: request && { type: "request", request: { id: request, idempotency_key } },
    related_object: { id, type: kindOf(object), url: objectPaths(object)[0] },
    snapshot_event: textAt(snapshot, "id"),
  };
}

function thinTwinBody(eventId: string, snapshot: Uint8Array, at: number): Buffer {
  const parsed: unknown = JSON.parse(new TextDecoder().decode(snapshot));
  return Buffer.from(JSON.stringify(thinTwin(eventId, parsed, at), null, 2));
}

export const thinTwins: ThinTwins = {
  id: twinId,
  eventId: snapshotOf,
  type: twinType,
  derive: thinTwin,
  body: thinTwinBody,
};
