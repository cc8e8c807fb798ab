import { z } from "zod";
import { fields, time, wholeNumber } from "../settings/validation.js";
import { attemptError } from "./attempt.js";
import { deliveryStatus } from "./delivery.js";
import { origin } from "./event.js";

const text = z.string().min(1).max(1000).optional();

export const flag = z.union([z.boolean(), z.stringbool()], { error: "Give true or false." });

export const eventFilter = fields({
  source: text,
  "provider.sourceId": text,
  "provider.eventType": text.describe("`*` matches any run of characters"),
  "provider.verified": flag.optional(),
  about: text.describe("The id of an event, object, customer or request"),
  objectId: text,
  customerId: text,
  account: text,
  requestId: text,
  origin: origin.optional(),
  matched: flag.optional().describe("Whether it has any delivery"),
  since: time.optional().describe("Received at or after this time"),
  until: time.optional().describe("Received at or before this time"),
  q: text.describe("Text in the body, case-sensitive"),
});
export type EventFilter = z.output<typeof eventFilter>;

export const deliveryFilter = fields({
  ...eventFilter.shape,
  destination: text.describe(
    "A name, which also finds the history of deleted destinations that had it",
  ),
  destinationDeleted: flag.optional(),
  eventId: text,
  status: deliveryStatus.optional(),
  error: attemptError.optional(),
  responseStatus: wholeNumber(100, 999).optional(),
});
export type DeliveryFilter = z.output<typeof deliveryFilter>;

export const pageFields = {
  limit: wholeNumber(1, 1000).default(50),
  cursor: z.string().max(100).optional(),
};
