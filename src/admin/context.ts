import type { Barrier } from "../cluster/barrier.js";
import type { Executor } from "../delivery/executor.js";
import type { Transformer } from "../delivery/transform/transformer.js";
import type { Waits } from "../delivery/waits.js";
import type { Committer, Handoff } from "../intake/committer.js";
import type { RejectionLog } from "../intake/rejection-log.js";
import type { Router } from "../intake/routing.js";
import type { Alerter } from "../monitor/alerts/alerter.js";
import type { GaugeReader } from "../monitor/gauges.js";
import type { Prober } from "../monitor/prober.js";
import type { Recorder } from "../monitor/recorder.js";
import type { AddressGuard } from "../net/address-guard.js";
import type { HttpTransport } from "../net/http.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Store } from "../store/store.js";
import type { Pins } from "./configuration/pins.js";

/** What every action of an operator works on. Each folder here adds only what it needs. */
export interface AdminContext {
  store: Store;
  catalog: Catalog;
  clock: Clock;
  log: Log;
}

/** For the actions that stop deliveries which a node may already hold. */
export interface DiscardContext extends AdminContext {
  barrier: Barrier;
}

export interface ConfigurationContext extends AdminContext {
  pins: Pins;
  guard: AddressGuard;
}

export interface HistoryContext extends AdminContext {
  recorder: Recorder;
  gauges: GaugeReader;
  rejections: RejectionLog;
}

export interface DeliveriesContext extends DiscardContext {
  executor: Executor;
  recorder: Recorder;
  queue: Pick<Handoff, "wake">;
  transformer: Transformer;
  waits: Waits;
  jobs: { soon(): void };
}

/** For the actions that bring events in by other ways than a webhook. */
export interface SourcesContext extends ConfigurationContext {
  committer: Committer;
  router: Router;
  recorder: Recorder;
  http: HttpTransport;
  reconciler: { soon(): void };
  syncer: { soon(): void };
}

export interface AlertingContext extends ConfigurationContext {
  alerter: Alerter;
  prober: Prober;
}

/** All of them, for the server, whose routes reach every action. */
export type Admin = HistoryContext & DeliveriesContext & SourcesContext & AlertingContext;
