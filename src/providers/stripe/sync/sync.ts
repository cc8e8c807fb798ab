import { createHash } from "node:crypto";
import type { JsonObject } from "../../../model/json/values.js";
import type { Sync, SyncedEvent } from "../../sync.js";
import { stripeClient } from "../api/client.js";
import { modeOfKey } from "../reconcile-settings.js";
import { kinds } from "./kinds.js";
import { StripeObjectReader } from "./reader.js";

function event(synced: SyncedEvent): JsonObject {
  const { seed, state, at, object, account, apiVersion, livemode } = synced;
  const { standingOf, endedType, updatedType } = kinds[object];
  const type = (standingOf(state) === "ended" && endedType) || updatedType;
  const hash = createHash("sha256").update(`${seed}/${state.id}`).digest("hex");
  return {
    id: `evt_sync_${hash.slice(0, 32)}`,
    object: "event",
    account: account ?? undefined,
    api_version: apiVersion,
    context: account ?? undefined,
    created: Math.floor(at / 1000),
    // Handlers of updates read `previous_attributes` without checking that it is there. It is empty,
    // so that none acts on a change.
    data: { object: state, previous_attributes: type === updatedType ? {} : undefined },
    livemode: state.livemode ?? livemode ?? false,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: null },
    type,
  };
}

export const sync: Sync = {
  kinds,
  defaultVersion: async () => (await import("stripe")).default.API_VERSION,
  isLive({ apiKey }) {
    const mode = modeOfKey(apiKey);
    return mode === undefined ? null : mode === "live";
  },
  async open(context, scope) {
    const stripe = await stripeClient(context.http, context.settings, context.signal);
    return new StripeObjectReader(stripe, context, scope);
  },
  event,
};
