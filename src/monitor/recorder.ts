import { reachedHandler } from "../model/records/attempt.js";
import type { Scope } from "../model/records/stats.js";
import type { RejectionCode } from "../model/refusal.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { addTo, count, observe, type Tally } from "../model/tally.js";
import { millis, SECOND } from "../model/units.js";
import { providerFor } from "../providers/registry.js";
import type { Source } from "../providers/source.js";
import type { Clock } from "../runtime/clock.js";
import type { EventRow } from "../store/events/types.js";
import type { Heard, Reading } from "../store/monitoring/stats.js";
import type { Expired } from "../store/queue/expiry.js";
import type { Claimed, Settlement } from "../store/queue/types.js";
import type { Store } from "../store/store.js";

interface Cell {
  projectId: number;
  destinationId: number | undefined;
  names: Partial<Record<Scope, string>>;
  tally: Tally;
}

/** Past this many, a node counts a project's further event types together. */
const MOST_TYPES = 1000;
const OTHER_TYPES = "(other)";

/** A missing signature is left out: scanners send those all day. */
const BAD_SIGNATURE: RejectionCode[] = [
  "signature_mismatch",
  "malformed_signature",
  "timestamp_out_of_range",
];

export const slowAfterMs = derived(({ document }: Destination) =>
  Math.min(5 * SECOND, millis(document.settings.timeout) / 2),
);

/**
 * The version that the source's handlers are being sent. A recovered event is in the account's
 * version rather than the endpoint's, and a made-up one would only repeat our own choice.
 */
function webhookVersion(row: EventRow, isCopy: boolean): string | undefined {
  const isSentOn = row.origin === "received" && !isCopy && row.withheld === null;
  return (isSentOn && providerFor(row.provider).versions && row.api_version) || undefined;
}

function addReading(readings: Map<string, Reading>, reading: Reading): void {
  const key = `${reading.projectId}/${reading.scope}/${reading.name}/${reading.destinationId}`;
  const sum = readings.get(key) ?? { ...reading, tally: {} };
  readings.set(key, sum);
  addTo(sum.tally, reading.tally);
}

/** Counts in memory, and adds to the store's roll-ups every few seconds, so that no event waits for it. */
export class Recorder {
  #cells = new Map<string, Cell>();
  #unwritten = new Map<string, Reading>();
  readonly #sinceStart = new Map<string, Reading>();
  readonly #heard = new Map<number, Heard>();
  readonly #types = new Map<number, Set<string>>();
  #flushing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  event(source: Source, row: EventRow, isCopy: boolean): void {
    const { id: sourceId, projectId } = source;
    const tally = this.#cell(projectId, source.name, undefined, row.event_type);
    count(tally, isCopy ? "copies" : "events");
    if (row.origin === "recovered" && !isCopy) count(tally, "recovered");
    // Recovered and published events also show that a source is alive, since some sources get no
    // webhooks. Triggered and synced events, and recovered copies, do not.
    const isOurs = row.origin === "triggered" || row.origin === "synced";
    const speaks = !isOurs && !(row.origin === "recovered" && isCopy);
    if (!speaks) return;
    const apiVersion = webhookVersion(row, isCopy) ?? this.#heard.get(sourceId)?.apiVersion;
    this.#heard.set(sourceId, { projectId, sourceId, at: row.received_at, apiVersion });
  }

  /** The API version of the source's latest webhook. One that another node took shows after its next flush. */
  async lastSeenVersion({ id }: Source): Promise<string | undefined> {
    return this.#heard.get(id)?.apiVersion ?? this.store.monitoring.readSeenVersion(id);
  }

  /** An unknown source counts for its project alone, since anyone can invent names. */
  rejection(projectId: number, source: string | undefined, code: RejectionCode): void {
    const tally = this.#cell(projectId, source, undefined, undefined);
    count(tally, "rejections");
    if (BAD_SIGNATURE.includes(code)) count(tally, "badSignatures");
  }

  attempt(destination: Destination, claimed: Claimed, result: Settlement): void {
    const tally = this.#cell(destination.projectId, claimed.source, destination, claimed.eventType);
    const isFirst = claimed.attemptCount === claimed.interruptions;
    count(tally, "attempts");
    count(tally, isFirst ? "firstAttempts" : "retries");
    if (reachedHandler(result.error)) {
      observe(tally, "handlerMs", result.durationMs);
      if (result.durationMs > slowAfterMs(destination)) count(tally, "slowAttempts");
    }
    if (result.error !== null) {
      count(tally, "failedAttempts");
      if (result.status === "failed") count(tally, "failed");
      return;
    }
    count(tally, "delivered");
    observe(tally, "deliveryMs", result.at + result.durationMs - claimed.createdAt);
    if (isFirst) count(tally, "firstAttemptSuccesses");
    else if (!claimed.manual) count(tally, "lateSuccesses");
  }

  /** Counts a delivery whose schedule ran out while the breaker kept it from being tried. */
  expired(destination: Destination, { source, eventType }: Expired): void {
    count(this.#cell(destination.projectId, source, destination, eventType), "failed");
  }

  gauge(reading: Reading): void {
    addReading(this.#unwritten, reading);
  }

  /** What this node has counted for a project's sources and destinations since it started. */
  sinceStart(projectId: number): Reading[] {
    this.#gather();
    return [...this.#sinceStart.values()].filter((reading) => reading.projectId === projectId);
  }

  /** Resolves when all that was counted before the call is stored. */
  flush(): Promise<void> {
    const flushed = this.#flushing.then(() => this.#write());
    this.#flushing = flushed.catch(() => {});
    return flushed;
  }

  async #write(): Promise<void> {
    this.#gather();
    const readings = [...this.#unwritten.values()];
    const heard = [...this.#heard.values()];
    if (readings.length === 0) return;
    this.#unwritten = new Map();
    try {
      await this.store.monitoring.addStats(readings, heard, this.clock.now());
    } catch (error) {
      for (const reading of readings) addReading(this.#unwritten, reading);
      throw error;
    }
    for (const one of heard)
      if (this.#heard.get(one.sourceId) === one) this.#heard.delete(one.sourceId);
  }

  #gather(): void {
    for (const { projectId, destinationId, names, tally } of this.#cells.values()) {
      for (const [scope, name] of Object.entries(names) as [Scope, string | undefined][]) {
        if (name === undefined || (name === "" && scope !== "all")) continue;
        const own = scope === "destination" ? { destinationId } : {};
        addReading(this.#unwritten, { projectId, scope, name, tally, ...own });
        if (scope !== "eventType")
          addReading(this.#sinceStart, { projectId, scope, name, tally, ...own });
      }
    }
    this.#cells = new Map();
  }

  #bounded(projectId: number, type: string): string {
    const known = this.#types.get(projectId) ?? new Set();
    if (known.has(type)) return type;
    if (known.size >= MOST_TYPES) return OTHER_TYPES;
    this.#types.set(projectId, known.add(type));
    return type;
  }

  #cell(
    projectId: number,
    source: string | undefined,
    destination: Destination | undefined,
    type: string | undefined,
  ): Tally {
    const eventType = type === undefined ? undefined : this.#bounded(projectId, type);
    const key = `${projectId}/${source ?? ""}/${destination?.id ?? ""}/${eventType ?? ""}`;
    let cell = this.#cells.get(key);
    if (cell === undefined) {
      const names = { all: "", source, destination: destination?.name, eventType };
      cell = { projectId, destinationId: destination?.id, names, tally: {} };
      this.#cells.set(key, cell);
    }
    return cell.tally;
  }
}
