/** A snapshot's thin twin is never stored: it is made from the snapshot whenever it is needed. */
import { dig, type JsonObject, textAt } from "./json.js";
import { timestamp } from "./units.js";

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

/** `checkout.session` is at `/v1/checkout/sessions/{id}`. An object with no id is the only one of its kind. */
export function objectPath(kind: string, id: string | null): string {
  const path = `/v1/${kind.split(".").map(encodeURIComponent).join("/")}`;
  if (id === null) return path;
  const plural = /[^aeiou]y$/.test(path) ? `${path.slice(0, -1)}ies` : path.replace(/s?$/, "s");
  return `${plural}/${encodeURIComponent(id)}`;
}

export function thinTwin(eventId: string, snapshot: unknown, at: number): JsonObject {
  const id = textAt(snapshot, "data", "object", "id");
  const kind = textAt(snapshot, "data", "object", "object") ?? "object";
  const request = textAt(snapshot, "request", "id");
  const idempotency_key = textAt(snapshot, "request", "idempotency_key");
  return {
    id: twinId(eventId),
    object: "v2.core.event",
    type: twinType(textAt(snapshot, "type") ?? ""),
    created: timestamp(at),
    livemode: dig(snapshot, "livemode") === true,
    context: textAt(snapshot, "context") ?? textAt(snapshot, "account"),
    reason: request && { type: "request", request: { id: request, idempotency_key } },
    related_object: { id: id ?? undefined, type: kind, url: objectPath(kind, id) },
    snapshot_event: textAt(snapshot, "id"),
  };
}

export function thinTwinBody(eventId: string, snapshot: Uint8Array, at: number): Buffer {
  const parsed: unknown = JSON.parse(new TextDecoder().decode(snapshot));
  return Buffer.from(JSON.stringify(thinTwin(eventId, parsed, at), null, 2));
}
