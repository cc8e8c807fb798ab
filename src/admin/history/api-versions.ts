import type { DeliveryRecord } from "../../model/records/delivery.js";
import type { Caller } from "../../model/settings/access.js";
import type { AdminContext } from "../context.js";

/**
 * Adds the destination's current `apiVersion` where the event has another. A thin event has no
 * version, so it suits any, and a fetched object is in the expected one.
 */
export function withExpectedVersion<Delivery extends DeliveryRecord>(
  { catalog }: AdminContext,
  { project }: Caller,
  delivery: Delivery,
): Delivery {
  const destination = catalog.find("destination", project.id, delivery.destination);
  const expected = destination?.document.settings.apiVersion ?? null;
  const actual = delivery.thinTwin || delivery.latest ? null : delivery.provider.apiVersion;
  return {
    ...delivery,
    expectedApiVersion: actual !== null && actual !== expected ? expected : null,
  };
}
