import { z } from "zod";
import { attemptError } from "./attempt.js";
import { eventRecord, providerRecord } from "./event.js";

export const deliveryStatus = z.enum(["pending", "delivered", "failed", "skipped", "discarded"]);
export type DeliveryStatus = z.infer<typeof deliveryStatus>;

export const attemptRecord = z.object({
  number: z.int(),
  at: z.string(),
  url: z.string().nullable(),
  durationMs: z.int(),
  responseStatus: z.int().nullable(),
  responseBody: z.string().nullable(),
  error: attemptError.nullable(),
  hint: z.string().nullable(),
  fetchedAt: z.string().nullish().describe("When its object was fetched, under `latest`"),
});
export type AttemptRecord = z.infer<typeof attemptRecord>;

export const deliveryRecord = z.object({
  id: z.string(),
  eventId: z.string(),
  source: z.string(),
  destination: z.string(),
  destinationDeleted: z.boolean().describe("True also where a new destination has the same name"),
  provider: providerRecord,
  status: deliveryStatus,
  error: attemptError.nullable(),
  responseStatus: z.int().nullable(),
  attemptCount: z.int(),
  nextAttemptAt: z.string().nullable(),
  replayOf: z.string().nullable(),
  stale: z.boolean(),
  thinTwin: z.boolean().describe("It sends the snapshot as a thin event"),
  latest: z.boolean().describe("Its last attempt sent the object as fetched"),
  expectedApiVersion: z
    .string()
    .nullish()
    .describe("The destination's `apiVersion`, where the event has another"),
  orderKey: z.string().nullable(),
  blockedBy: z.string().nullable().describe("The delivery that is first in its partition"),
  createdAt: z.string(),
  finishedAt: z.string().nullable(),
});
export type DeliveryRecord = z.infer<typeof deliveryRecord>;

export const deliveryDetail = deliveryRecord.extend({
  transformed: z.boolean(),
  waitingFor: z.string().nullable().describe("What holds up a pending delivery, in words"),
  skippedFor: z.string().nullable().describe("Why it was skipped, in words"),
  attempts: z.array(attemptRecord),
});
export type DeliveryDetail = z.infer<typeof deliveryDetail>;

export const timelineEntry = eventRecord.extend({ deliveries: z.array(deliveryDetail) });
export type TimelineEntry = z.infer<typeof timelineEntry>;
