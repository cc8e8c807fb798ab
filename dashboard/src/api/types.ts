// From the built declarations, since the server's source does not compile against the DOM's types.
import type { z } from "zod";
import type { keyView } from "../../../dist/admin/access/keys.js";
import type { projectView } from "../../../dist/admin/access/projects.js";
import type { destinationView } from "../../../dist/admin/configuration/destinations.js";
import type { sourceView } from "../../../dist/admin/configuration/sources.js";
import type { previewResult } from "../../../dist/admin/deliveries/preview.js";
import type { deadLetterGroup } from "../../../dist/admin/history/stats.js";

export type { ChannelView as AlertChannel } from "../../../dist/admin/alerting/alert-channels.js";
export type { MonitorView as Monitor } from "../../../dist/admin/alerting/monitors.js";
export type { Page } from "../../../dist/model/paging.js";
export type { AttemptError } from "../../../dist/model/records/attempt.js";
export type { AuditRecord } from "../../../dist/model/records/audit.js";
export type {
  AttemptRecord,
  DeliveryDetail,
  DeliveryRecord,
  DeliveryStatus,
  TimelineEntry,
} from "../../../dist/model/records/delivery.js";
export type { EventRecord, RoutingRecord } from "../../../dist/model/records/event.js";
export type { IncidentRecord } from "../../../dist/model/records/incident.js";
export type { BulkAction, JobRecord } from "../../../dist/model/records/job.js";
export type { RejectionRecord } from "../../../dist/model/records/rejection.js";
export type { Figures, StatsRecord } from "../../../dist/model/records/stats.js";
export type { StoreStatus } from "../../../dist/model/records/store.js";
export type { Difference, SyncJob, SyncRequest } from "../../../dist/model/records/sync.js";
export type { Scope } from "../../../dist/model/settings/access.js";
export type { SendingRecord } from "../../../dist/model/settings/alert-channel.js";
export type { Setting } from "../../../dist/model/settings/describe.js";
export type { ProbeRecord } from "../../../dist/model/settings/monitor.js";
export type { LatestStatus } from "../../../dist/monitor/latest-status.js";
export type { ProviderName } from "../../../dist/providers/registry.js";
export type { ProviderDescription } from "../../../dist/providers/source.js";
export type { ReconcileStatus } from "../../../dist/providers/stripe/reconcile-state.js";
export type { Scenario, Triggered } from "../../../dist/providers/stripe/samples/requests.js";
export type { SessionView } from "../../../dist/server/dashboard.js";

export type Source = z.infer<typeof sourceView>;
export type Destination = z.infer<typeof destinationView>;
export type ApiKey = z.infer<typeof keyView>;
export type Project = z.infer<typeof projectView>;
export type Preview = z.infer<typeof previewResult>;
export type DeadLetterGroup = z.infer<typeof deadLetterGroup>;
