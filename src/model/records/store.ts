import { z } from "zod";

export const storeStatus = z.object({
  format: z.int(),
  upgradeNeeded: z
    .boolean()
    .describe("The store keeps format 1 for older nodes, until `store upgrade`"),
  conversion: z
    .object({
      percent: z.int(),
      done: z.int().optional(),
      total: z
        .int()
        .optional()
        .describe('Events of all projects, so only the project "default" is told'),
    })
    .nullable()
    .describe("Of the events that format 1 stored. Null once none is left in plain text"),
});
export type StoreStatus = z.infer<typeof storeStatus>;
