import { primary, readPool } from "../operation.js";
import { findDestinationId, findNewestState, findStripeEvent, listStripeEvents } from "./events.js";
import { claimKey, forgetKey, pruneKeys, releaseKey, saveKeyResponse } from "./idempotency.js";

export const stripeApi = {
  findStripeEvent: readPool(findStripeEvent),
  listStripeEvents: readPool(listStripeEvents),
  findNewestState: readPool(findNewestState),
  findDestinationId: readPool(findDestinationId),
  claimKey: primary(claimKey),
  saveKeyResponse: primary(saveKeyResponse),
  releaseKey: primary(releaseKey),
  forgetKey: primary(forgetKey),
  pruneKeys: primary(pruneKeys),
};
