import { z } from "zod";
import { fields } from "../../../model/settings/validation.js";

const scenario = z.enum([
  "new-subscription",
  "cancellation",
  "failed-renewal",
  "refund",
  "dispute",
]);
export type Scenario = z.infer<typeof scenario>;

export const triggerRequest = fields({
  type: z.string().trim().min(1).max(250).optional().describe("One of `GET /event-types`"),
  scenario: scenario.optional().describe("A whole lifecycle, in place of `type`"),
  overrides: z
    .record(z.string().max(500), z.unknown())
    .refine((given) => Object.keys(given).length <= 200, "Give at most 200 overrides.")
    .default({})
    .describe("From a path, such as `data.object.amount`, to its value"),
  shuffle: z.boolean().default(false).describe("Send the events out of order"),
  seed: z.int().min(0).optional().describe("Repeats an earlier shuffle"),
  duplicate: z.boolean().default(false).describe("Deliver each event twice, bypassing dedupe"),
  sameSecond: z.boolean().default(false).describe("Give a scenario's events one `created`"),
  late: z
    .boolean()
    .default(false)
    .describe(
      "Send an earlier event of a scenario after the others are delivered. The response waits for it",
    ),
});
export type TriggerRequest = z.output<typeof triggerRequest>;

const identity = { id: z.string(), sourceId: z.string(), type: z.string() };

export const triggered = z.object({
  ...identity,
  events: z
    .array(
      z.object({
        ...identity,
        objectId: z.string().nullable(),
        minimal: z.boolean().describe("Its object has only the commonest fields"),
        duplicate: z.boolean().describe("It has the id of an earlier event"),
        late: z.boolean().describe("It was kept back"),
      }),
    )
    .describe("In the order of sending. The fields above are the first one's"),
  seed: z.number().nullable().describe("Of the shuffle"),
  late: z
    .object({
      waitedMs: z.int(),
      undelivered: z.int().describe("The others' deliveries that had not succeeded by then"),
    })
    .nullable(),
  finalState: z
    .array(
      z.object({
        object: z.string().nullable(),
        id: z.string().nullable(),
        state: z.record(z.string(), z.union([z.string(), z.number()])),
        lastEvent: z.string().describe("The type of its truly last event"),
      }),
    )
    .describe("Where each object of a scenario truly ends. Empty for a single event"),
});
export type Triggered = z.infer<typeof triggered>;

export const eventType = z.object({
  type: z.string(),
  payload: z.enum(["snapshot", "thin"]),
  object: z.string().nullable().describe("The kind of its object. A few thin events have none"),
  minimal: z.boolean().describe("Its sample has only the commonest fields"),
});
export type EventType = z.infer<typeof eventType>;
