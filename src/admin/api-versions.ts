import type { Caller } from "../model/access.js";
import type { DeliveryRecord } from "../model/delivery.js";
import type { Admin } from "./context.js";

/** By the destination's setting of today. A thin event has no version, so it suits any. */
export function withExpectedVersion<Delivery extends DeliveryRecord>(
  { catalog }: Pick<Admin, "catalog">,
  { project }: Caller,
  delivery: Delivery,
): Delivery {
  const destination = catalog.find("destination", project.id, delivery.destination);
  const expected = destination?.document.settings.apiVersion ?? null;
  const actual = delivery.thinTwin ? null : delivery.provider.apiVersion;
  return {
    ...delivery,
    expectedApiVersion: actual !== null && actual !== expected ? expected : null,
  };
}
