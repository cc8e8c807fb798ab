import { z } from "zod";

export const incidentKind = z.enum([
  "destination_failing",
  "hidden_retries",
  "slow_handler",
  "backlog",
  "dead_letters",
  "destination_disabled",
  "signature_failures",
  "source_silent",
  "events_missed",
  "reconcile_failing",
  "provider_endpoint_disabled",
  "monitor_down",
  "certificate_expiring",
  "disk_space_low",
  "store_damaged",
  "read_budget_spent",
  "fetch_failing",
]);
export type IncidentKind = z.infer<typeof incidentKind>;

export const incidentStatus = z.enum(["open", "resolved"]);

export const incidentRecord = z.object({
  id: z.string(),
  kind: incidentKind,
  subject: z.string().describe('The name of a source, destination or monitor, or "disk"'),
  subjectKind: z.enum(["source", "destination", "monitor", "store"]),
  status: incidentStatus,
  since: z.string().describe("When the trouble began"),
  openedAt: z.string(),
  resolvedAt: z.string().nullable(),
  summary: z.string(),
  impact: z.string(),
  advice: z.string(),
});
export type IncidentRecord = z.infer<typeof incidentRecord>;

/** A condition that holds now. */
export interface Finding
  extends Pick<
    IncidentRecord,
    "kind" | "subject" | "subjectKind" | "summary" | "impact" | "advice"
  > {
  projectId: number;
  since: number;
  /** The trouble is only expected. If it then happens, the incident is announced again. */
  isWarning?: boolean;
}

/** What a channel is told. */
export interface Alert {
  id: string;
  type: "incident.opened" | "incident.escalated" | "incident.resolved" | "test";
  project: string;
  incident: IncidentRecord;
}
