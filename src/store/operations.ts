import type { Tx } from "./engine.js";
import { migrate } from "./migrations/migrate.js";
import * as alerts from "./queries/alerts.js";
import { listAudit, recordAudit } from "./queries/audit.js";
import * as breaker from "./queries/breaker.js";
import * as cliSessions from "./queries/cli-sessions.js";
import * as deliveryActions from "./queries/delivery-actions.js";
import * as deliveryHistory from "./queries/delivery-history.js";
import * as eventHistory from "./queries/event-history.js";
import * as firstDelivery from "./queries/first-delivery.js";
import * as forgetting from "./queries/forgetting.js";
import * as gauges from "./queries/gauges.js";
import * as health from "./queries/health.js";
import * as idempotency from "./queries/idempotency.js";
import * as incidents from "./queries/incidents.js";
import * as ingest from "./queries/ingest.js";
import * as jobSelection from "./queries/job-selection.js";
import * as jobSteps from "./queries/job-steps.js";
import * as jobs from "./queries/jobs.js";
import * as leases from "./queries/leases.js";
import * as probes from "./queries/probes.js";
import * as queue from "./queries/queue.js";
import * as received from "./queries/received.js";
import { listRejections, recordRejections } from "./queries/rejections.js";
import { resendToListeners } from "./queries/resends.js";
import * as resources from "./queries/resources.js";
import * as routingHistory from "./queries/routing-history.js";
import * as shares from "./queries/shares.js";
import * as snapshots from "./queries/snapshots.js";
import * as states from "./queries/states.js";
import * as stats from "./queries/stats.js";
import * as stripeEvents from "./queries/stripe-events.js";
import * as tail from "./queries/tail.js";

/** Writes, and the short reads that ingest and delivery wait for. */
export const working = {
  migrate,
  ...resources,
  ...ingest,
  ...queue,
  ...leases,
  ...shares,
  ...health,
  ...deliveryActions,
  ...firstDelivery,
  ...snapshots,
  ...breaker,
  ...jobs,
  ...jobSteps,
  ...forgetting,
  ...idempotency,
  ...states,
  ...stats,
  ...incidents,
  ...alerts,
  ...probes,
  ...cliSessions,
  recordAudit,
  recordRejections,
  resendToListeners,
};

/** Reads that may be slow. They run apart from the others, so that they delay no event. */
export const browsing = {
  ...eventHistory,
  ...deliveryHistory,
  ...routingHistory,
  ...jobSelection,
  ...received,
  ...stripeEvents,
  ...tail,
  ...gauges,
  listAudit,
  listRejections,
};

const all = { ...working, ...browsing };

export function runOperation(tx: Tx, name: keyof typeof all, args: unknown[]): Promise<unknown> {
  const operation = all[name] as (tx: Tx, ...args: unknown[]) => Promise<unknown>;
  return operation(tx, ...args);
}
