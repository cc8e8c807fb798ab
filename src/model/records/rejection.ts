import { z } from "zod";

export const rejectionRecord = z.object({
  id: z.string(),
  at: z.string(),
  source: z.string(),
  status: z.int(),
  code: z.string(),
  diagnosis: z.string(),
  address: z.string().nullable(),
  userAgent: z.string().nullable(),
  /** Refusals with this source and code, since the last one kept, that a flood crowded out. */
  omitted: z.int(),
});
export type RejectionRecord = z.infer<typeof rejectionRecord>;
