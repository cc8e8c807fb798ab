import { z } from "zod";

export const auditRecord = z.object({
  id: z.string(),
  at: z.string(),
  actor: z.string(),
  action: z.string(),
  subject: z.string(),
  detail: z.string().nullable(),
});
export type AuditRecord = z.infer<typeof auditRecord>;
