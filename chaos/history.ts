import type { Page } from "../src/model/paging.js";
import type { DeliveryRecord } from "../src/model/records/delivery.js";
import { checkHistory, type HistoryBreaches, isUnfinished, type Listed } from "./checks/history.js";
import type { Rig } from "./rig.js";
import { pause } from "./waiting.js";

/** Well past the 15 s in which a dead node's deliveries are taken over, and a retry's 20 s. */
const STUCK_AFTER_MS = 30_000;

async function listDeliveries({ admin, projectKeys }: Rig, filter = ""): Promise<Listed[]> {
  const listed: Listed[] = [];
  for (const key of projectKeys) {
    let cursor: string | null = "";
    while (cursor !== null) {
      const path: string = `/deliveries?limit=1000${filter}${cursor && `&cursor=${cursor}`}`;
      const { body } = await admin.call<Page<DeliveryRecord>>({ method: "GET", path, key });
      for (const { id, provider, status, error } of body.data) {
        listed.push({ id, eventId: provider.sourceId ?? "", status, error });
      }
      cursor = body.nextCursor;
    }
  }
  return listed;
}

/** Waits while the backlog shrinks. */
export async function drain(rig: Rig, signal: AbortSignal): Promise<void> {
  let least = Infinity;
  let shrankAt = 0;
  for (;;) {
    const pending = await listDeliveries(rig, "&status=pending");
    const left = pending.filter((delivery) => isUnfinished(rig.ledger, delivery)).length;
    if (left < least) shrankAt = performance.now();
    least = Math.min(least, left);
    if (left === 0 || performance.now() - shrankAt > STUCK_AFTER_MS) return;
    await pause(500, signal);
  }
}

export async function auditHistory(rig: Rig): Promise<HistoryBreaches> {
  return checkHistory(rig.ledger, await listDeliveries(rig));
}
