import { z } from "zod";

const signedForm = z.object({
  id: z.string().describe("The provider's id, or ours if there is none"),
  type: z.string(),
  thin: z.boolean(),
  headers: z.record(z.string(), z.string()),
  body: z.string().describe("Base64"),
});
export type SignedForm = z.infer<typeof signedForm>;

const heardEvent = z.object({
  id: z.string(),
  account: z.string().nullable(),
  livemode: z.boolean().nullable(),
  forms: z.array(signedForm).describe("The event, its thin twin, or both"),
  cursor: z.string().describe("The position after this event"),
});
export type HeardEvent = z.infer<typeof heardEvent>;

export const listenerPage = z.object({
  data: z.array(heardEvent),
  cursor: z.string(),
  damaged: z
    .array(z.string())
    .optional()
    .describe("Events that are left out, since their stored bodies fail their check"),
  behind: z.int().optional().describe("With count: how many events follow the given cursor"),
});
export type ListenerPage = z.infer<typeof listenerPage>;

export const listenerStart = z.object({ secret: z.string(), cursor: z.string() });
export type ListenerStart = z.infer<typeof listenerStart>;
