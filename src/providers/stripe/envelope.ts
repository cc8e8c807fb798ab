import type { JsonObject } from "../../model/json/values.js";
import type { OwnEvent } from "../capabilities.js";
import { SDK_VERSION } from "./release-trains.js";

/** The user's own event, as the snapshot that Stripe's SDK reads. */
export function envelope(event: OwnEvent): JsonObject {
  const { id, type, at, object, previousAttributes, account, livemode, idempotencyKey } = event;
  return {
    id,
    object: "event",
    account,
    api_version: SDK_VERSION,
    context: account,
    created: Math.floor(at / 1000),
    data: { object, previous_attributes: previousAttributes },
    livemode,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: idempotencyKey },
    type,
  };
}
