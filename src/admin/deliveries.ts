import type { Caller } from "../model/access.js";
import type { DeliveryDetail } from "../model/delivery.js";
import type { Destination } from "../model/destination.js";
import { conflict } from "../model/errors.js";
import type { PayloadChoice } from "../model/job.js";
import { targetOf } from "../store/target.js";
import { withExpectedVersion } from "./api-versions.js";
import type { Admin } from "./context.js";
import { audit } from "./editing.js";

/** By name, so that a destination that was deleted and made again takes up its old deliveries. */
function destinationOf({ catalog }: Admin, caller: Caller, delivery: DeliveryDetail): Destination {
  const destination = catalog.find("destination", caller.project.id, delivery.destination);
  if (destination !== undefined) return destination;
  throw conflict(
    "destination_deleted",
    `The destination "${delivery.destination}" was deleted. Create it again to send to it.`,
  );
}

/** A resend retries, or replays what is already delivered. Answers the delivery that will go. */
export async function sendAgain(
  admin: Admin,
  caller: Caller,
  id: string,
  { how, payload }: { how: "retry" | "replay" | "resend"; payload: PayloadChoice },
): Promise<DeliveryDetail> {
  const { store, clock, queue } = admin;
  const projectId = caller.project.id;
  const before = await store.getDelivery(projectId, id);
  const to = targetOf(destinationOf(admin, caller, before), payload);
  const now = clock.now();
  let sent = id;
  if (how === "replay" || (how === "resend" && before.status === "delivered")) {
    sent = await store.replayDelivery(id, to, now);
    await audit(admin, caller, "delivery.replay", id, sent);
  } else {
    await store.retryDelivery(id, to, now);
  }
  const delivery = await store.getDelivery(projectId, sent);
  queue.wake(to.destinationId, now);
  return withExpectedVersion(admin, caller, delivery);
}

export async function discardDelivery(
  admin: Admin,
  caller: Caller,
  id: string,
): Promise<DeliveryDetail> {
  const { store, clock } = admin;
  await store.discardDelivery(caller.project.id, id, clock.now());
  await audit(admin, caller, "delivery.discard", id);
  return withExpectedVersion(admin, caller, await store.getDelivery(caller.project.id, id));
}
