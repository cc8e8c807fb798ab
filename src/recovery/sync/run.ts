import type { Committer } from "../../intake/committer.js";
import type { Arrival } from "../../intake/event-row.js";
import { ownArrival } from "../../intake/own-arrival.js";
import { conflict } from "../../model/errors.js";
import type { Destination } from "../../model/settings/destination.js";
import { figure } from "../../model/text.js";
import type { HttpTransport } from "../../net/http.js";
import { providerFor } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileSettings } from "../../providers/stripe/reconcile-settings.js";
import type {
  ObjectKind,
  ObjectReader,
  ProviderObject,
  Reading,
  Sync,
  SyncScope,
} from "../../providers/sync.js";
import type { Clock } from "../../runtime/clock.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { StoredSync, SyncStep } from "../../store/jobs/sync.js";
import type { Store } from "../../store/store.js";

export interface RunParts {
  store: Store;
  catalog: Catalog;
  committer: Committer;
  http: HttpTransport;
  clock: Clock;
}

/** How many ids of a list are kept as its position, in case the last are deleted before the next read. */
const CURSORS = 5;

export async function syncOf(source: Source): Promise<{ sync: Sync; settings: ReconcileSettings }> {
  const { provider, reconcile: settings } = source.document.settings;
  const { title, sync } = providerFor(provider);
  if (sync === undefined)
    throw conflict("sync_not_supported", `A ${title} source cannot list its objects.`);
  if (settings) return { sync: await sync(), settings };
  throw conflict(
    "reconcile_not_set",
    `The source "${source.name}" has no API key to read with. Set its "reconcile.apiKey", or HOOKLEDGER_STRIPE_API_KEY.`,
  );
}

function sourceOf({ catalog }: RunParts, { checkpoint, terms }: StoredSync): Source {
  const source = catalog.byId("source", checkpoint.sourceId);
  if (source !== undefined) return source;
  throw conflict("source_deleted", `The source "${terms.source}" was deleted.`);
}

/** One node's turn at a sync job: its state in memory, and what every step needs. */
export class Run {
  readonly kind: ObjectKind;
  #reader: Promise<ObjectReader> | undefined;

  private constructor(
    readonly parts: RunParts,
    readonly job: StoredSync,
    private readonly stop: AbortController,
    private readonly sync: Sync,
    private readonly settings: ReconcileSettings,
  ) {
    this.kind = sync.kinds[job.terms.object];
  }

  static async open(parts: RunParts, job: StoredSync, stop: AbortController): Promise<Run> {
    const { sync, settings } = await syncOf(sourceOf(parts, job));
    if (sync.isLive(settings) !== job.checkpoint.livemode) {
      const message = "The source's API key is now for another mode. Start a new sync.";
      throw conflict("mode_changed", message);
    }
    return new Run(parts, job, stop, sync, settings);
  }

  get signal(): AbortSignal {
    return this.stop.signal;
  }

  get source(): Source {
    return sourceOf(this.parts, this.job);
  }

  /** As it is now. Undefined for a comparison that names none. */
  get destination(): Destination | undefined {
    const { checkpoint, terms } = this.job;
    if (checkpoint.destinationId === null) return undefined;
    const destination = this.parts.catalog.byId("destination", checkpoint.destinationId);
    if (destination !== undefined) return destination;
    throw conflict("destination_deleted", `The destination "${terms.destination}" was deleted.`);
  }

  get #scope(): SyncScope {
    const { terms, result } = this.job;
    return { object: terms.object, account: terms.account ?? null, apiVersion: result.apiVersion };
  }

  #open(): Promise<ObjectReader> {
    const { http, clock } = this.parts;
    const { settings, signal } = this;
    const beforeRead = (): Promise<void> => this.#chargeRead();
    this.#reader ??= this.sync.open(
      { http, settings, signal, now: () => clock.now(), beforeRead },
      this.#scope,
    );
    return this.#reader;
  }

  async readPage(list: string): Promise<Reading> {
    return (await this.#open()).page(list, this.job.checkpoint.after);
  }

  async readFirstPage(list: string): Promise<Reading> {
    return (await this.#open()).page(list, []);
  }

  async readOne(id: string): Promise<Reading> {
    return (await this.#open()).one(id);
  }

  async #chargeRead(): Promise<void> {
    const { store, catalog, clock } = this.parts;
    const { projectId, checkpoint, terms, result } = this.job;
    await catalog.confirm();
    // No read is made with a key that has been replaced. The next run opens the new one.
    const { apiKey, apiBase } = this.source.document.settings.reconcile ?? {};
    if (apiKey !== this.settings.apiKey || apiBase !== this.settings.apiBase) this.abandon();
    const account = { projectId, name: `sync/${checkpoint.sourceId}` };
    if (!(await store.cluster.spendRead(account, terms.readBudget, clock.now()))) {
      throw conflict(
        "read_budget_spent",
        `This source's syncs have used their ${figure(terms.readBudget)} reads of the last 30 days. Allow more with --read-budget ("readBudget"), or wait.`,
      );
    }
    result.reads++;
  }

  /** `after` is the id of the object whose event this one is sent again to follow. */
  arrivalOf(state: ProviderObject, at: number, after?: string): Arrival {
    const { comparison, livemode } = this.job.checkpoint;
    const seed = after === undefined ? comparison.id : `${comparison.id}/${after}`;
    const event = this.sync.event({ ...this.#scope, seed, state, at, livemode });
    return ownArrival(this.source, "synced", event);
  }

  warn(warning: string): void {
    const { warnings } = this.job.result;
    if (!warnings.includes(warning)) warnings.push(warning);
  }

  /** Moves the position in a list past these objects. */
  pass(objects: ProviderObject[]): void {
    const { checkpoint } = this.job;
    checkpoint.after = [...checkpoint.after, ...objects.map(({ id }) => id)].slice(-CURSORS);
  }

  endPass(): void {
    this.job.checkpoint.passes.shift();
    this.job.checkpoint.after = [];
  }

  /** Ends this run at once, and leaves the job as it is stored. */
  abandon(): never {
    this.stop.abort();
    throw this.signal.reason;
  }

  /** Stores the state as it stands. It aborts the run if the job was cancelled, or another node has it. */
  async save(step: Pick<SyncStep, "update" | "matched" | "findings"> = {}): Promise<void> {
    const { seq, result, checkpoint } = this.job;
    const { outage } = checkpoint;
    result.warnings = result.warnings.filter((warning) => warning !== outage?.warning);
    checkpoint.outage = null;
    checkpoint.savedAt = this.parts.clock.now();
    const update = { ...progressOf(this.job), ...step.update };
    if (await this.parts.store.jobs.saveSyncStep({ seq, result, checkpoint, ...step, update }))
      checkpoint.step++;
    else this.stop.abort();
    this.signal.throwIfAborted();
  }
}

/** Stripe does not say how long a list is, so a comparison's progress is counted in the rows. */
function progressOf({ terms, result, checkpoint }: StoredSync): { total: number; done: number } {
  const { stage, sent, toSend, listed, agreeing, differing, unknownToStripe } = result;
  if (stage === "sending" || stage === "sent") return { total: Math.max(toSend, sent), done: sent };
  if (!terms.hasRows) return { total: listed, done: listed };
  return { total: checkpoint.distinctRows, done: agreeing + differing + unknownToStripe };
}
