import type { Courier } from "../delivery/courier.js";
import type { Transformer } from "../delivery/transform/transformer.js";
import type { Committer, Handoff } from "../intake/committer.js";
import type { RejectionLog } from "../intake/rejection-log.js";
import type { Alerter } from "../monitor/alerts/alerter.js";
import type { GaugeReader } from "../monitor/gauges.js";
import type { Prober } from "../monitor/prober.js";
import type { Recorder } from "../monitor/recorder.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { Catalog } from "../store/catalog.js";
import type { Store } from "../store/store.js";
import type { AddressGuard } from "../transports/address-guard.js";
import type { HttpTransport } from "../transports/http.js";
import type { Pins } from "./pins.js";

/** What an operator's actions work on. */
export interface Admin {
  store: Store;
  catalog: Catalog;
  pins: Pins;
  guard: AddressGuard;
  courier: Courier;
  queue: Pick<Handoff, "wake">;
  transformer: Transformer;
  jobs: { soon(): void };
  reconciler: { soon(): void };
  committer: Committer;
  http: HttpTransport;
  recorder: Recorder;
  gauges: GaugeReader;
  alerter: Alerter;
  prober: Prober;
  rejections: RejectionLog;
  clock: Clock;
  log: Log;
}
