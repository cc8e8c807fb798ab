import { Authenticator } from "./admin/access/keys.js";
import { Sessions } from "./admin/access/sessions.js";
import { discardAbandoned } from "./admin/configuration/changes.js";
import { disableDestination } from "./admin/configuration/destinations.js";
import type { Change } from "./admin/configuration/editing.js";
import { Pins } from "./admin/configuration/pins.js";
import { applyDeclarations, type Declaration } from "./admin/configuration/startup.js";
import type { Admin } from "./admin/context.js";
import { Barrier } from "./cluster/barrier.js";
import { Lease } from "./cluster/lease.js";
import { ContentMaker } from "./delivery/contents.js";
import { Dispatcher } from "./delivery/dispatcher.js";
import { drain } from "./delivery/drain.js";
import { Executor } from "./delivery/executor.js";
import { Latest } from "./delivery/latest/latest.js";
import { Senders } from "./delivery/senders.js";
import { Transformer } from "./delivery/transform/transformer.js";
import { Waits } from "./delivery/waits.js";
import type { Handlers } from "./destinations/handler/handlers.js";
import { Committer } from "./intake/committer.js";
import { Intake } from "./intake/intake.js";
import { Readiness } from "./intake/readiness.js";
import { RejectionLog } from "./intake/rejection-log.js";
import { Router } from "./intake/routing.js";
import { cannotStart, messageOf } from "./model/errors.js";
import { ROLES, type Role } from "./model/roles.js";
import { UPGRADE_ADVICE, UPGRADE_NEEDED, UPGRADED } from "./model/store-notices.js";
import { millis } from "./model/units.js";
import { Alerter } from "./monitor/alerts/alerter.js";
import { GaugeReader } from "./monitor/gauges.js";
import { Watch } from "./monitor/incidents/watch.js";
import { Prober } from "./monitor/prober.js";
import { Recorder } from "./monitor/recorder.js";
import { createAddressGuard } from "./net/address-guard.js";
import { createHttpTransport, type HttpOptions } from "./net/http.js";
import { createMailer } from "./net/smtp.js";
import { createTcpConnector } from "./net/tcp.js";
import { BacklogTasks } from "./recovery/backlog-tasks.js";
import { Converter } from "./recovery/converter.js";
import { JobRunner } from "./recovery/job-runner.js";
import { Reconciler } from "./recovery/reconcile/reconciler.js";
import { DEFAULT_RETENTION, Retention } from "./recovery/retention.js";
import { Syncer } from "./recovery/sync/syncer.js";
import { type Clock, StoreClock, systemClock } from "./runtime/clock.js";
import { LeaderLeases } from "./runtime/leader-leases.js";
import { type Log, silentLog, withoutFloods } from "./runtime/log.js";
import { Routine } from "./runtime/routine.js";
import { Catalog } from "./store/catalog/catalog.js";
import type { Keyring } from "./store/catalog/keyring.js";
import type { Store } from "./store/store.js";

export interface GatewayOptions {
  /** The gateway closes it, also when the start fails. */
  store: Store;
  keyring: Keyring;
  declarations?: Declaration[];
  roles?: readonly Role[] | undefined;
  /** An admin key to accept. */
  apiKey?: string | undefined;
  allowNetworks?: string[] | undefined;
  /** How long events are kept, as a duration. */
  retention?: string | undefined;
  /** The functions behind destinations of the kind `handler`. */
  handlers?: Handlers;
  network?: Omit<HttpOptions, "guard">;
  clock?: Clock;
  random?: () => number;
  log?: Log;
}

export interface Gateway {
  roles: readonly Role[];
  admin: Admin;
  intake: Intake;
  authenticator: Authenticator;
  readiness: Readiness;
  watch: Watch;
  sessions: Sessions;
  /** What the declarations changed. */
  applied: Change[];
  /** Starts to deliver. */
  start(): Promise<void>;
  /** Waits for the deliveries that are due, and returns whether they ended in time. */
  drain(timeoutMs: number): Promise<boolean>;
  /** Finishes what is in flight, and leaves nothing open. */
  close(): Promise<void>;
}

const COUNT_EVERY_MS = 3000;
const TIDY_EVERY_MS = 2000;

async function assemble(options: GatewayOptions): Promise<Gateway> {
  const { store, keyring, random = Math.random, roles = ROLES } = options;
  const log = withoutFloods(options.log ?? silentLog);
  // At once, since the start can still fail for another reason.
  if (store.wasUpgraded) log.warn({}, UPGRADED);
  const clock = new StoreClock(options.clock ?? systemClock);
  const catalog = new Catalog(store, keyring, clock);
  // Reading the configuration proves the key, before the store makes anything with it.
  await catalog.refresh();
  await store.unlock(keyring);
  const guard = createAddressGuard(options.allowNetworks);
  const http = createHttpTransport({ ...options.network, guard });
  const recorder = new Recorder(store, clock);
  const shared = { store, catalog, clock, log, recorder };

  const leaders = new LeaderLeases(store.cluster);
  const transformer = new Transformer();
  const contents = new ContentMaker(store, transformer, new Latest({ ...shared, http }));
  const connect = createTcpConnector({ ...options.network, guard });
  const senders = new Senders({ http, connect, handlers: options.handlers }, catalog, log);
  const { transactions } = store;
  const executor = new Executor({ ...shared, contents, senders, transactions, random });
  const lease = new Lease(store, catalog, log);
  const barrier = new Barrier(store, lease);
  const dispatcher = new Dispatcher({
    ...shared,
    executor,
    lease,
    tasks: { soon: () => tasks.routine.soon() },
    onRecorded: (delivery) => waits.onRecorded(delivery),
    disable: (destination, reason) => disableDestination(shared, destination, reason),
  });
  const tasks: BacklogTasks = new BacklogTasks({ ...shared, queue: dispatcher });
  const waits: Waits = new Waits({ ...shared, queue: dispatcher });
  const router = new Router(catalog);
  const committer = new Committer({ ...shared, router, handoff: dispatcher });
  const rejections = new RejectionLog(store, clock, log);
  const jobs = new JobRunner({ ...shared, barrier, queue: dispatcher });
  const retentionMs = millis(options.retention ?? DEFAULT_RETENTION);
  const reconciler = new Reconciler({ ...shared, committer, http, leaders });
  const syncer = new Syncer({ ...shared, committer, http, leaders });
  const gauges = new GaugeReader(store, clock);
  const watch = new Watch({ ...shared, gauges, leaders });
  const mail = createMailer({ ...options.network, guard });
  const alerter = new Alerter({ ...shared, http, mail });
  const prober = new Prober({ ...shared, http, leaders });
  const admin: Admin = {
    ...shared,
    barrier,
    pins: new Pins(),
    guard,
    executor,
    queue: dispatcher,
    transformer,
    waits,
    jobs,
    reconciler: reconciler.routine,
    syncer: syncer.routine,
    gauges,
    alerter,
    prober,
    committer,
    router,
    http,
    rejections,
  };
  const routines = [
    tasks.routine,
    new Routine("tidy the queue", TIDY_EVERY_MS, log, () => discardAbandoned(admin)),
    jobs.routine,
    reconciler.routine,
    syncer.routine,
    watch.routine,
    alerter.routine,
    prober.routine,
    new Routine("store the statistics", COUNT_EVERY_MS, log, () => recorder.flush()),
    new Retention({ ...shared, leaders, retentionMs }).routine,
    new Converter({ ...shared, leaders }).routine,
  ];

  const authenticator = new Authenticator(catalog, options.apiKey);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    await Promise.all([waits.stop(), reconciler.stop(), syncer.stop()]);
    await Promise.all([committer.idle(), rejections.written()]);
    transformer.refuseWaiting();
    await Promise.all([dispatcher.stop(), alerter.stop(), prober.stop()]);
    await Promise.all(routines.map((routine) => routine.stop()));
    await Promise.all([
      leaders.end(),
      lease.end().catch((error) => {
        log.warn({ cause: messageOf(error) }, "Could not end the lease; it will run out instead");
      }),
      senders.close(),
      transformer.close(),
      recorder.flush().catch(() => {}),
    ]);
    await Promise.all([http.close(), store.close()]);
  }

  const applied = await applyDeclarations(admin, options.declarations ?? []);
  // Only now, since a start answers nobody, and must not wait for the lease of the node that it replaces.
  catalog.afterEdit = async (writes) => {
    await Promise.all([barrier.pass("settings"), tasks.rekeyFor(writes)]);
  };

  return {
    roles,
    admin,
    intake: new Intake({ ...shared, committer, waits, rejections }),
    authenticator,
    sessions: new Sessions(authenticator, keyring, clock),
    watch,
    readiness: new Readiness(store, committer, log),
    applied,
    async start() {
      if (!catalog.isUpgraded) log.warn({}, `${UPGRADE_NEEDED} ${UPGRADE_ADVICE}`);
      await lease.start();
      for (const routine of routines) routine.start();
      if (roles.includes("deliver")) dispatcher.start();
    },
    async drain(timeoutMs) {
      if (!roles.includes("deliver"))
        throw cannotStart('Only a node with the role "deliver" can drain.');
      const isQuiet = async (): Promise<boolean> =>
        (await reconciler.isUpToDate()) && (await store.jobs.runningJobs()).length === 0;
      return drain({ ...shared, executor, dispatcher, isQuiet }, timeoutMs);
    },
    close: () => (closing ??= close()),
  };
}

/** The one place that wires the parts together. */
export async function createGateway(options: GatewayOptions): Promise<Gateway> {
  try {
    return await assemble(options);
  } catch (error) {
    await options.store.close();
    throw error;
  }
}
