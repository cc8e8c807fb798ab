import type { JobStep } from "../jobs/steps.js";
import type { Operations } from "../operations.js";
import type { Request } from "./protocol.js";

/**
 * How much of the disk's reserve a write may use. `intake` gets none of it, and `delivery` half.
 * A `result` gets three quarters, since an attempt in flight keeps its event from pruning until it is recorded.
 * `upkeep` gets all: it is what frees room, and the small writes that keep the gateway running.
 */
export type Priority = "intake" | "delivery" | "result" | "upkeep";

const LOWEST_FIRST: Priority[] = ["intake", "delivery", "result"];

type Named = {
  [Subject in keyof Operations]: `${Subject}.${keyof Operations[Subject] & string}`;
}[keyof Operations];

/** Every operation that can add rows without bound belongs here. The rest are upkeep. */
const LIMITED: Partial<Record<string, Priority>> = {
  "events.insertEvents": "intake",
  "events.checkWrite": "intake",
  "history.recordRejections": "intake",
  "bodies.convertStep": "delivery",
  "bodies.replaceOutput": "result",
  "bodies.saveOutputs": "result",
  "jobs.addSyncRows": "intake",
  "jobs.saveSyncStep": "delivery",
  "jobs.stepJob": "delivery",
  "monitoring.addStats": "delivery",
  "monitoring.recordProbe": "delivery",
  "queue.addFirstDelivery": "delivery",
  // It adds nothing, but an attempt should not start while its result cannot be recorded.
  "queue.claim": "delivery",
  "queue.replayDelivery": "delivery",
  "queue.settle": "result",
  "stripeApi.claimKey": "delivery",
} satisfies Partial<Record<Named, Priority>>;

function priorityOf({ name, args }: Request): Priority {
  if (name === "jobs.stepJob" && (args[0] as JobStep).action === "discard") return "upkeep";
  return LIMITED[name] ?? "upkeep";
}

/** Requests that share a transaction get no more room than the least of them would. */
export function lowestPriority(requests: Request[]): Priority {
  const priorities = requests.map(priorityOf);
  return LOWEST_FIRST.find((priority) => priorities.includes(priority)) ?? "upkeep";
}
