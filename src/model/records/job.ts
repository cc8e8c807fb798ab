import { z } from "zod";
import { fields, name } from "../settings/validation.js";
import type { DeliveryStatus } from "./delivery.js";
import { deliveryFilter } from "./history-filter.js";

export const payloadChoice = z
  .enum(["snapshot", "current"])
  .default("snapshot")
  .describe("What was sent before, or the output of the current transform");
export type PayloadChoice = z.output<typeof payloadChoice>;

const bulkAction = z.enum(["retry", "replay", "discard", "backfill"]);
export type BulkAction = z.infer<typeof bulkAction>;

export const jobRequest = fields({
  action: bulkAction,
  filter: deliveryFilter.refine(
    (given) => Object.keys(given).length > 0,
    'Give at least one filter, such as {"status": "failed"} or "since".',
  ),
  payload: payloadChoice,
  destination: name.optional().describe("Where a backfill goes"),
  dryRun: z.boolean().default(false),
});
export type JobRequest = z.output<typeof jobRequest>;

export const jobStatus = z.enum(["running", "done", "failed", "cancelled"]);
export type JobStatus = z.infer<typeof jobStatus>;

export const jobRecord = z.object({
  id: z.string(),
  action: z.enum([...bulkAction.options, "reconcile", "sync"]),
  status: jobStatus,
  dryRun: z.boolean(),
  total: z.int(),
  done: z.int(),
  request: z.record(z.string(), z.unknown()),
  result: z.record(z.string(), z.unknown()).nullable(),
  error: z.string().nullable(),
  createdAt: z.string(),
  finishedAt: z.string().nullable(),
});
export type JobRecord = z.infer<typeof jobRecord>;

/**
 * For each action: the statuses that it takes by default, and those that it takes only if the
 * filter names them.
 */
const TAKES: Record<BulkAction, [DeliveryStatus[], DeliveryStatus[]]> = {
  retry: [
    ["failed", "pending"],
    ["skipped", "discarded"],
  ],
  replay: [
    ["delivered", "failed", "skipped"],
    ["pending", "discarded"],
  ],
  discard: [["failed", "pending"], ["skipped"]],
  backfill: [[], []],
};

export function statusesFor({ action, filter: { status } }: JobRequest): DeliveryStatus[] {
  const [unasked, asked] = TAKES[action];
  return status === undefined ? unasked : [...unasked, ...asked].filter((one) => one === status);
}

export const MOST_A_JOB = 1_000_000;
