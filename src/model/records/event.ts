import { z } from "zod";

export const origin = z.enum(["received", "recovered", "triggered", "published", "synced"]);
export type Origin = z.infer<typeof origin>;

export const providerRecord = z.object({
  name: z.string().describe("The source's `provider`"),
  eventType: z.string(),
  sourceId: z.string().nullable(),
  verified: z.boolean(),
  apiVersion: z.string().nullable(),
  occurredAt: z.string().nullable(),
});
export type ProviderRecord = z.infer<typeof providerRecord>;

export const withheld = z.enum(["mode", "duplicateObjects"]);
export type Withheld = z.infer<typeof withheld>;

export const eventRecord = z.object({
  id: z.string(),
  source: z.string(),
  origin,
  receivedAt: z.string(),
  duplicates: z.int(),
  duplicateBodyDiffers: z.boolean(),
  objectId: z.string().nullable(),
  customerId: z.string().nullable(),
  account: z.string().nullable(),
  livemode: z.boolean().nullable(),
  requestId: z.string().nullable(),
  idempotencyKey: z.string().nullable(),
  payload: z.enum(["snapshot", "thin"]).nullable(),
  size: z.int(),
  withheld: withheld.nullable().describe("The source's setting that kept it from all destinations"),
  duplicateOf: z.string().nullable(),
  expectedApiVersion: z
    .string()
    .nullable()
    .describe("The endpoint's API version, where a recovered event has another"),
  erased: z.boolean(),
  provider: providerRecord,
});
export type EventRecord = z.infer<typeof eventRecord>;

export const routingRecord = z.object({
  destination: z.string(),
  routed: z.boolean(),
  destinationDeleted: z
    .boolean()
    .describe("It was routed to a destination of this name that is now deleted"),
  /** `matched`, the field that turned the event away, or `did_not_exist`. */
  reason: z.string(),
  explanation: z.string(),
  deliveries: z.array(z.string()),
});
export type RoutingRecord = z.infer<typeof routingRecord>;
