import type { Committer } from "../../intake/committer.js";
import { readsIn30Days } from "../../model/rules/reads.js";
import { DAY, HOUR, MINUTE, millis, SECOND, timestamp } from "../../model/units.js";
import type { HttpTransport } from "../../net/http.js";
import type { Reconciliation } from "../../providers/reconciliation.js";
import {
  type EventLister,
  type Listing,
  ScanError,
  type Span,
} from "../../providers/reconciliation.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileSettings } from "../../providers/stripe/reconcile-settings.js";
import type { ReconcileState, Statement } from "../../providers/stripe/reconcile-state.js";
import type { Clock } from "../../runtime/clock.js";
import type { Store } from "../../store/store.js";
import { countRead } from "./budget.js";
import { type Comparison, compareSpan } from "./comparison.js";

export interface ScanParts {
  store: Store;
  committer: Committer;
  http: HttpTransport;
  clock: Clock;
}

export interface ScanRequest {
  source: Source;
  reconciliation: Reconciliation;
  settings: ReconcileSettings;
  /** Changed as the scan goes. */
  state: ReconcileState;
  /** `resume` goes on from the last scan, and `all` starts where the source did. */
  since: "resume" | "all" | number;
  dryRun: boolean;
  signal: AbortSignal;
  onProgress(): Promise<void>;
}

/** Each scan goes back this far behind the last, for events that Stripe lists late. */
const OVERLAP = HOUR;

function toSecond(ms: number): number {
  return Math.floor(ms / SECOND) * SECOND;
}

/** One comparison of a source with Stripe. */
export class Scan {
  readonly tally: Statement = {
    listed: 0,
    known: 0,
    recovered: 0,
    reads: 0,
    versionMismatches: 0,
    since: null,
    until: null,
    warnings: [],
  };
  /** The reads that even a scan of a quiet account takes. */
  leastReads = 0;

  constructor(
    private readonly parts: ScanParts,
    private readonly request: ScanRequest,
  ) {}

  async run(): Promise<void> {
    const { store, committer, http, clock } = this.parts;
    const { source, settings, state, signal, dryRun, onProgress } = this.request;
    const { tally } = this;
    const { reconciliation } = this.request;
    const reader = await reconciliation.open(http, settings, signal, () => this.#chargeRead());
    await this.#observeWebhooks();
    await this.#readEndpoint(reader);
    const subscribed = reconciliation.listingsFor(settings, state);
    this.leastReads += subscribed.length;
    if (subscribed.length === 0) {
      this.#warn(
        'The endpoint takes only connected accounts\' events, and none has sent one. List them in "reconcile.accounts".',
      );
    }
    const floor = this.#fixFloor();
    const apiVersion = state.endpoint?.apiVersion ?? state.observed.apiVersion;
    const comparison = {
      store,
      committer,
      reader,
      source,
      subscribed,
      apiVersion,
      dryRun,
      tally,
      onProgress,
    };
    const until = toSecond(clock.now() - millis(settings.grace));
    tally.until = timestamp(until + 999);
    let failure: ScanError | undefined;
    for (const listing of subscribed) {
      await this.#compare(comparison, listing, { from: floor, to: until }).catch((error) => {
        // One account that has disconnected, or a key that may not read one format, stops no other list.
        if (!(error instanceof ScanError) || ![400, 403, 404].includes(error.status ?? 0))
          throw error;
        const whose = listing.account === null ? "" : ` of ${listing.account}`;
        const message = `Could not list the ${listing.format} events${whose}. ${error.message}`;
        // Accounts come and go. One that nobody asked for must not fail every scan from now on.
        if (listing.account !== null && settings.accounts.length === 0) this.#warn(message);
        else failure ??= new ScanError(message, true);
      });
    }
    // A gap is usually found by an unattended scan, so later scans repeat the warning for a month.
    if (state.gap !== null && state.gap.to > clock.now() - 2 * this.request.reconciliation.keepsMs)
      this.#warnOfGap(state.gap);
    if (tally.versionMismatches > 0) {
      this.#warn(
        `${tally.versionMismatches} recovered events are not in the endpoint's API version, ${apiVersion}: Stripe lists an event in the account's default version. Each shows "expectedApiVersion".`,
      );
    }
    if (failure !== undefined) throw failure;
  }

  #warn(warning: string): void {
    if (!this.tally.warnings.includes(warning)) this.tally.warnings.push(warning);
  }

  #warnOfGap({ from, to }: Span): void {
    const [first, last] = [from, to].map((time) => timestamp(time).slice(0, 10));
    this.#warn(
      `Stripe keeps events for 30 days, so those from ${first} to ${last} cannot be checked.`,
    );
  }

  #chargeRead(): void {
    const { settings, state } = this.request;
    const now = this.parts.clock.now();
    if (readsIn30Days(state.reads, now) >= settings.readBudget) {
      const message = `The ${settings.readBudget} reads of the last 30 days are used up. Raise "reconcile.readBudget", or wait.`;
      throw new ScanError(message, true);
    }
    countRead(state, settings, now);
    this.tally.reads++;
  }

  async #observeWebhooks(): Promise<void> {
    const { source, settings, state } = this.request;
    const now = this.parts.clock.now();
    // Look a minute further back, because an event's time is set a moment before it commits.
    const since = Math.max(source.createdAt, state.observed.until - MINUTE);
    const sourceKey = { projectId: source.projectId, source: source.name };
    state.observed = this.request.reconciliation.observe(
      state.observed,
      await this.parts.store.events.listSightings(sourceKey, since),
      now,
    );
    for (const warning of this.request.reconciliation.warningsFor(settings, state))
      this.#warn(warning);
  }

  async #readEndpoint(reader: EventLister): Promise<void> {
    const { settings, state } = this.request;
    const id = settings.endpointId;
    if (state.endpoint?.id !== id) state.endpoint = null;
    if (!id) return;
    this.leastReads++;
    try {
      const found = await reader.endpoint(id);
      // What a deleted endpoint subscribed to is still what the source expects.
      state.endpoint =
        found.status === "deleted" && state.endpoint
          ? { ...state.endpoint, status: "deleted" }
          : found;
    } catch (error) {
      if (!(error instanceof ScanError) || error.status !== 403) throw error;
      this.#warn(`Could not read the endpoint ${id}. ${error.message}`);
    }
    const status = state.endpoint?.status ?? "enabled";
    if (status !== "enabled") {
      this.#warn(
        `The endpoint ${id} is ${status} at Stripe, so no webhooks come. Events arrive only by reconciliation.`,
      );
    }
  }

  /**
   * Returns the time from which events are recovered. Call it once the subscribed types are known.
   * The value is saved: otherwise the first webhook of a source that already polls would move it
   * past events that are not yet compared.
   */
  #fixFloor(): number {
    const { source, settings, state } = this.request;
    const setAt = source.document.reconcileSince ?? source.updatedAt;
    if (state.floor?.setAt !== setAt) {
      const connectedAt = Date.parse(state.endpoint?.connectedAt ?? "") || 0;
      const askedAt = Math.max(setAt, connectedAt);
      const firstAt = state.observed.firstAt ?? askedAt;
      // Types that were stated hold from then on, however late the first scan comes.
      const isStated = settings.types.length > 0 || Boolean(state.endpoint?.types.length);
      state.floor = { setAt, at: isStated ? Math.min(askedAt, firstAt) : firstAt };
    }
    return state.floor.at;
  }

  async #compare(
    comparison: Comparison,
    listing: Listing,
    { from: floor, to: until }: Span,
  ): Promise<void> {
    const { state, since, dryRun } = this.request;
    const name = `${listing.format}/${listing.account ?? "self"}`;
    const cursor = Math.max(floor, state.cursors[name] ?? floor);
    const starts = { resume: Math.max(floor, cursor - OVERLAP), all: floor };
    const wanted = typeof since === "number" ? since : starts[since];
    const oldest = this.parts.clock.now() - this.request.reconciliation.keepsMs;
    if (cursor < oldest - MINUTE) state.gap = { from: cursor, to: oldest };
    if (since === wanted && since < oldest - MINUTE) this.#warnOfGap({ from: since, to: oldest });
    let from = toSecond(Math.max(wanted, oldest));
    if (from <= until && timestamp(from) < (this.tally.since ?? "~"))
      this.tally.since = timestamp(from);
    // A scan that starts after the cursor leaves a hole behind it, so it must not move it.
    const advances = !dryRun && wanted <= cursor;
    for (let width = DAY; from <= until; ) {
      const to = Math.min(from + width, until);
      const pages = await compareSpan(comparison, listing, { from, to });
      if (advances) state.cursors[name] = Math.max(cursor, to);
      await this.request.onProgress();
      if (pages === 1) width *= 4;
      from = to + SECOND;
    }
  }
}
