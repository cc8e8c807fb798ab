import type { Page } from "../src/model/paging.js";
import type { DeliveryStatus } from "../src/model/records/delivery.js";
import type { Rig } from "./rig.js";
import { pause } from "./waiting.js";

/** Well past the 15 s in which a dead node's deliveries are taken over. */
const STUCK_AFTER_MS = 30_000;

async function readPage(rig: Rig, query: string, signal: AbortSignal): Promise<Page<unknown>> {
  const url = new URL(`/api/v1/deliveries?${query}`, rig.sender.targets[0]?.url);
  const headers = { authorization: `Bearer ${rig.apiKey}` };
  for (;;) {
    const response = await fetch(url, { headers, signal });
    const text = await response.text();
    if (response.ok) return JSON.parse(text);
    if (response.status !== 503) throw new Error(`${url} returned ${response.status}: ${text}`);
    await pause(250, signal);
  }
}

export async function countDeliveries(
  rig: Rig,
  status: DeliveryStatus,
  signal: AbortSignal,
): Promise<number> {
  let count = 0;
  let cursor = "";
  for (;;) {
    const page = await readPage(rig, `status=${status}&limit=1000${cursor}`, signal);
    count += page.data.length;
    if (page.nextCursor === null) return count;
    cursor = `&cursor=${page.nextCursor}`;
  }
}

/** Waits while the backlog shrinks, and returns how many deliveries are stuck in it. */
export async function drain(rig: Rig, signal: AbortSignal): Promise<number> {
  let least = Infinity;
  let shrankAt = 0;
  for (;;) {
    const pending = await countDeliveries(rig, "pending", signal);
    if (pending < least) shrankAt = performance.now();
    least = Math.min(least, pending);
    if (pending === 0 || performance.now() - shrankAt > STUCK_AFTER_MS) return pending;
    await pause(500, signal);
  }
}
