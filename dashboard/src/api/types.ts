// From the built declarations, since the server's source does not compile against the DOM's types.
import type { z } from "zod";
import type { destinationView } from "../../../dist/admin/destinations.js";
import type { keyView } from "../../../dist/admin/keys.js";
import type { previewResult } from "../../../dist/admin/preview.js";
import type { projectView } from "../../../dist/admin/projects.js";
import type { sourceView } from "../../../dist/admin/sources.js";
import type { deadLetterGroup } from "../../../dist/admin/stats.js";

export type { ChannelView as AlertChannel } from "../../../dist/admin/alert-channels.js";
export type { MonitorView as Monitor } from "../../../dist/admin/monitors.js";
export type { Scope } from "../../../dist/model/access.js";
export type { SendingRecord } from "../../../dist/model/alert-channel.js";
export type { AttemptError } from "../../../dist/model/attempt.js";
export type { AuditRecord } from "../../../dist/model/audit.js";
export type {
  AttemptRecord,
  DeliveryDetail,
  DeliveryRecord,
  DeliveryStatus,
  TimelineEntry,
} from "../../../dist/model/delivery.js";
export type { EventRecord } from "../../../dist/model/event.js";
export type { IncidentRecord } from "../../../dist/model/incident.js";
export type { BulkAction, JobRecord } from "../../../dist/model/job.js";
export type { ProbeRecord } from "../../../dist/model/monitor.js";
export type { Page } from "../../../dist/model/paging.js";
export type { ReconcileStatus } from "../../../dist/model/reconcile.js";
export type { RejectionRecord } from "../../../dist/model/rejection.js";
export type { RoutingRecord } from "../../../dist/model/routing.js";
export type { ProviderName } from "../../../dist/model/source.js";
export type { Figures, StatsRecord } from "../../../dist/model/stats.js";
export type { SessionView } from "../../../dist/server/dashboard.js";

export type Source = z.infer<typeof sourceView>;
export type Destination = z.infer<typeof destinationView>;
export type ApiKey = z.infer<typeof keyView>;
export type Project = z.infer<typeof projectView>;
export type Preview = z.infer<typeof previewResult>;
export type DeadLetterGroup = z.infer<typeof deadLetterGroup>;
