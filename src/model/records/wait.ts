import { z } from "zod";
import { duration, fields, name, typePatterns } from "../settings/validation.js";
import { deliveryRecord } from "./delivery.js";

export const waitRequest = fields({
  objectId: z
    .string('Give the id of an object, such as "cs_…".')
    .min(1, 'Give the id of an object, such as "cs_…".')
    .max(1000)
    .describe("Matched exactly"),
  destination: name,
  account: z.string().min(1).max(200).optional().describe("Only this connected account's object"),
  type: z
    .union([typePatterns.element, typePatterns.min(1)])
    .default("*")
    .describe("An event type or a pattern. Repeat it for any of several"),
  timeout: duration("0s", "1m").default("10s"),
});
export type WaitRequest = z.output<typeof waitRequest>;

export const waitResult = z.object({
  handled: z.boolean(),
  delivery: deliveryRecord
    .nullable()
    .describe("The one that succeeded, or else the newest that matches"),
});
export type WaitResult = z.infer<typeof waitResult>;
