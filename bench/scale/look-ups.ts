import type { Running } from "../contenders.js";
import { median } from "../statistics.js";
import { callAdmin } from "./admin.js";

/** An event that is known to be stored. */
export interface Landmark {
  id: string;
  customer: string;
}

const LOOK_UPS: Record<string, (event: Landmark) => string[]> = {
  "event by id": ({ id }) => [`/events/${id}`],
  "events by customer": ({ customer }) => [`/events?customerId=${customer}`],
  "deliveries by customer": ({ customer }) => [`/deliveries?customerId=${customer}`],
  "pending deliveries": () => ["/deliveries?status=pending"],
  "delivered deliveries": () => ["/deliveries?status=delivered"],
  "failed deliveries": () => ["/deliveries?status=failed"],
  "newest deliveries": () => ["/deliveries"],
  "newest events": () => ["/events"],
  "the overview's requests, together": () => [
    "/stats",
    "/stats?groupBy=destination",
    "/incidents?status=open",
    "/sources",
    "/destinations",
  ],
};

/** Milliseconds through the admin API. Each landmark is asked for once, so no response is cached. */
export async function timeLookUps(
  running: Running,
  landmarks: Landmark[],
): Promise<Record<string, { p50: number; worst: number }>> {
  const figures: Record<string, { p50: number; worst: number }> = {};
  await callAdmin(running, "GET", "/events");
  for (const [name, pathsFor] of Object.entries(LOOK_UPS)) {
    const times: number[] = [];
    for (const landmark of landmarks) {
      const startedAt = performance.now();
      await Promise.all(pathsFor(landmark).map((path) => callAdmin(running, "GET", path)));
      times.push(performance.now() - startedAt);
    }
    figures[name] = { p50: median(times), worst: Math.max(...times) };
  }
  return figures;
}
