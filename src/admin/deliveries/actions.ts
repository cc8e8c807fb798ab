import { conflict } from "../../model/errors.js";
import type { DeliveryDetail } from "../../model/records/delivery.js";
import type { PayloadChoice } from "../../model/records/job.js";
import type { Caller } from "../../model/settings/access.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Target } from "../../store/queue/target.js";
import { targetOf } from "../../store/queue/target.js";
import { audit } from "../audit.js";
import type { DeliveriesContext } from "../context.js";
import { withExpectedVersion } from "../history/api-versions.js";

/** By name, so that a person can send a deleted destination's deliveries to the one that replaced it. */
function destinationOf(
  { catalog }: DeliveriesContext,
  caller: Caller,
  delivery: DeliveryDetail,
): Destination {
  const destination = catalog.find("destination", caller.project.id, delivery.destination);
  if (destination !== undefined) return destination;
  throw conflict(
    "destination_deleted",
    `The destination "${delivery.destination}" was deleted. Create it again to send to it.`,
  );
}

/** A resend retries, or replays what is already delivered. Returns the delivery that will go. */
export async function sendAgain(
  admin: DeliveriesContext,
  caller: Caller,
  id: string,
  { how, payload }: { how: "retry" | "replay" | "resend"; payload: PayloadChoice },
): Promise<DeliveryDetail> {
  const { store, catalog, clock, queue } = admin;
  const projectId = caller.project.id;
  const before = await store.history.getDelivery(projectId, id);
  const target = (): Target => targetOf(destinationOf(admin, caller, before), payload);
  const { destinationId } = target();
  const now = clock.now();
  let sent = id;
  if (how === "replay" || (how === "resend" && before.status === "delivered")) {
    sent = await catalog.retrying(() => store.queue.replayDelivery(id, target(), now));
    await audit(admin, caller, "delivery.replay", id, sent);
  } else {
    await catalog.retrying(() => store.queue.retryDelivery(id, target(), now));
  }
  const delivery = await store.history.getDelivery(projectId, sent);
  queue.wake(destinationId, now);
  return withExpectedVersion(admin, caller, delivery);
}

export async function discardDelivery(
  admin: DeliveriesContext,
  caller: Caller,
  id: string,
): Promise<DeliveryDetail> {
  const { store, clock } = admin;
  await store.queue.discardDelivery(caller.project.id, id, clock.now());
  await audit(admin, caller, "delivery.discard", id);
  await admin.barrier.pass("discard");
  return withExpectedVersion(admin, caller, await store.history.getDelivery(caller.project.id, id));
}
