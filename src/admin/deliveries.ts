import type { Caller } from "../model/access.js";
import type { DeliveryDetail } from "../model/delivery.js";
import type { Destination } from "../model/destination.js";
import { conflict } from "../model/errors.js";
import type { Admin } from "./context.js";

/** By name, so that a destination that was deleted and made again takes up its old deliveries. */
function destinationOf({ catalog }: Admin, caller: Caller, delivery: DeliveryDetail): Destination {
  const destination = catalog.find("destination", caller.project.id, delivery.destination);
  if (destination !== undefined) return destination;
  throw conflict(
    "destination_deleted",
    `The destination "${delivery.destination}" was deleted. Create it again to send to it.`,
  );
}

export async function retryDelivery(
  admin: Admin,
  caller: Caller,
  id: string,
): Promise<DeliveryDetail> {
  const { store, clock, queue } = admin;
  const projectId = caller.project.id;
  const destination = destinationOf(admin, caller, await store.getDelivery(projectId, id));
  const now = clock.now();
  await store.retryDelivery(id, { projectId, destinationId: destination.id }, now);
  const delivery = await store.getDelivery(projectId, id);
  queue.wake(destination.id, now);
  return delivery;
}

export async function discardDelivery(
  { store, clock }: Admin,
  { project, actor }: Caller,
  id: string,
): Promise<DeliveryDetail> {
  const at = clock.now();
  await store.discardDelivery(project.id, id, at);
  const action = "delivery.discard";
  await store.recordAudit({ project_id: project.id, at, actor, action, subject: id });
  return store.getDelivery(project.id, id);
}
