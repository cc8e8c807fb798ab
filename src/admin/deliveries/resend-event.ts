import { conflict } from "../../model/errors.js";
import type { DeliveryDetail, DeliveryRecord } from "../../model/records/delivery.js";
import { rulesOf } from "../../model/rules/routing.js";
import type { Caller } from "../../model/settings/access.js";
import { eventIdOfTwin } from "../../providers/registry.js";
import { targetOf } from "../../store/queue/target.js";
import { audit } from "../audit.js";
import type { DeliveriesContext } from "../context.js";
import { withExpectedVersion } from "../history/api-versions.js";
import { sendAgain } from "./actions.js";

const MOST_READ = 20_000;

export interface Resend {
  /** Ours, the provider's, or a thin twin's. */
  id: string;
  source?: string | undefined;
  destination?: string | undefined;
}

/** Each destination's newest delivery of the form that was named, or else of the twin. */
function newestOfEach(newestFirst: DeliveryRecord[], onlyTwin: boolean): DeliveryRecord[] {
  const twins = newestFirst.filter(({ thinTwin }) => thinTwin);
  const own = onlyTwin ? [] : newestFirst.filter(({ thinTwin }) => !thinTwin);
  return [...new Map([...own, ...twins].reverse().map((one) => [one.destination, one])).values()];
}

async function sendFirst(
  admin: DeliveriesContext,
  caller: Caller,
  event: { eventId: string; onlyTwin: boolean },
  name: string,
): Promise<DeliveryDetail> {
  const { store, catalog, clock, queue } = admin;
  const destination = catalog.get("destination", caller.project.id, name);
  const rules = rulesOf(destination.document.settings);
  const now = clock.now();
  const id = await store.queue.addFirstDelivery(
    { ...event, rules },
    targetOf(destination, "current"),
    now,
  );
  await audit(admin, caller, "event.resend", event.eventId, id);
  const delivery = await store.history.getDelivery(caller.project.id, id);
  queue.wake(destination.id, now);
  return withExpectedVersion(admin, caller, delivery);
}

/** To one destination, or to each that has had the event. Returns the deliveries that will go. */
export async function resendEvent(
  admin: DeliveriesContext,
  caller: Caller,
  { id, source, destination }: Resend,
): Promise<DeliveryDetail[]> {
  const { store, catalog } = admin;
  const projectId = caller.project.id;
  const named =
    destination === undefined ? undefined : catalog.get("destination", projectId, destination);
  const onlyTwin = eventIdOfTwin(id) !== undefined;
  const eventId = (await store.history.getEvent({ projectId, id, source })).record.id;
  const { data } = await store.history.listDeliveries(projectId, {
    eventId,
    destination,
    destinationDeleted: false,
    limit: MOST_READ,
  });
  const earlier = newestOfEach(data, onlyTwin);
  if (earlier.length === 0) {
    if (named !== undefined) {
      return [
        await catalog.retrying(() => sendFirst(admin, caller, { eventId, onlyTwin }, named.name)),
      ];
    }
    throw conflict("never_sent", `No destination has had ${id}. Name the one to send it to.`);
  }
  const sent: DeliveryDetail[] = [];
  for (const delivery of earlier) {
    sent.push(await sendAgain(admin, caller, delivery.id, { how: "resend", payload: "snapshot" }));
  }
  return sent;
}
