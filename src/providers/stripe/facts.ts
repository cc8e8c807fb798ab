import type { EventFacts } from "../../model/event.js";
import { dig, type JsonObject, textAt } from "../../model/json/values.js";
import { Refusal } from "../../model/refusal.js";
import { readJsonObject, readTime } from "../provider.js";

function customerOf(object: unknown): string | null {
  if (dig(object, "object") === "customer") return textAt(object, "id");
  return (
    textAt(object, "customer") ??
    textAt(object, "customer", "id") ??
    textAt(object, "customer_account")
  );
}

function snapshotFacts(event: JsonObject): Omit<EventFacts, CommonFact> {
  const object = dig(event, "data", "object");
  return {
    payload: "snapshot",
    objectId: textAt(object, "id"),
    // A payment method that has been detached names its customer only among the values it had.
    customerId: customerOf(object) ?? customerOf(dig(event, "data", "previous_attributes")),
    // Before API version 2017-05-25, `request` is the id itself.
    requestId: textAt(event, "request", "id") ?? textAt(event, "request"),
    idempotencyKey: textAt(event, "request", "idempotency_key"),
    account: textAt(event, "account"),
    twinOf: null,
  };
}

function thinFacts(event: JsonObject): Omit<EventFacts, CommonFact> {
  const objectId = textAt(event, "related_object", "id");
  return {
    payload: "thin",
    objectId,
    customerId: textAt(event, "related_object", "type") === "customer" ? objectId : null,
    requestId: textAt(event, "reason", "request", "id"),
    idempotencyKey: textAt(event, "reason", "request", "idempotency_key"),
    // A context is a path of accounts, and ends with the one that the event belongs to.
    account: textAt(event, "context")?.split("/").at(-1) || null,
    twinOf: textAt(event, "snapshot_event"),
  };
}

type CommonFact = "providerId" | "eventType" | "apiVersion" | "occurredAt" | "livemode";

export function describe(body: Buffer): EventFacts | Refusal {
  const event = readJsonObject(body);
  if (event instanceof Refusal) return event;
  const providerId = textAt(event, "id");
  const eventType = textAt(event, "type");
  if (providerId === null || eventType === null) {
    return new Refusal(
      "invalid_payload",
      `The signature is good, but the body has no "${providerId === null ? "id" : "type"}", so it is not a Stripe event.`,
    );
  }
  return {
    providerId,
    eventType,
    apiVersion: textAt(event, "api_version"),
    occurredAt: readTime(event.created),
    livemode: typeof event.livemode === "boolean" ? event.livemode : null,
    ...(event.object === "v2.core.event" ? thinFacts(event) : snapshotFacts(event)),
  };
}
