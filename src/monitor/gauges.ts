import type { Backlog } from "../model/records/stats.js";
import type { Destination } from "../model/settings/destination.js";
import type { Clock } from "../runtime/clock.js";
import type { Gauges } from "../store/monitoring/gauges.js";
import type { Store } from "../store/store.js";

/** Counting may take this fraction of the time. A small queue is counted afresh for every read. */
const DUTY = 1 / 50;
const FEW_ROWS = 10_000;
const OLDEST_MS = 20_000;

function rowsIn({ queues, deadLetters }: Gauges): number {
  return [...queues.map(({ pending }) => pending), ...deadLetters.map(({ count }) => count)].reduce(
    (a, b) => a + b,
    0,
  );
}

/** The size of the backlog and of the dead-letter queue, counted as often as their size allows. */
export class GaugeReader {
  #last: { gauges: Gauges; freshUntil: number } | undefined;
  #reading: Promise<Gauges> | undefined;

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  async read(): Promise<Gauges> {
    const last = this.#last;
    if (last === undefined || rowsIn(last.gauges) <= FEW_ROWS) return this.#count();
    const overdueMs = performance.now() - last.freshUntil;
    if (overdueMs < 0) return last.gauges;
    this.#reading ??= this.#count().finally(() => {
      this.#reading = undefined;
    });
    if (overdueMs > OLDEST_MS) return this.#reading;
    // This read returns the old count. A later one gets the new count, or meets the failure itself.
    this.#reading.catch(() => {});
    return last.gauges;
  }

  async #count(): Promise<Gauges> {
    const startedAt = performance.now();
    const gauges = await this.store.monitoring.readGauges(this.clock.now());
    const now = performance.now();
    this.#last = { gauges, freshUntil: now + Math.min((now - startedAt) / DUTY, OLDEST_MS) };
    return gauges;
  }
}

export function backlogOf(gauges: Gauges, { id, projectId, name }: Destination): Backlog {
  const queue = gauges.queues.find(({ destinationId }) => destinationId === id);
  const dead = gauges.deadLetters.filter(
    (group) =>
      group.projectId === projectId && group.destination === name && !group.destinationDeleted,
  );
  return {
    pending: queue?.pending ?? 0,
    ageMs: Math.max(0, gauges.at - (queue?.oldestAt ?? gauges.at)),
    deadLetters: dead.reduce((sum, { count }) => sum + count, 0),
  };
}

/** Counts the dead letters of deleted destinations too. */
export function projectBacklog(
  gauges: Gauges,
  projectId: number,
  destinations: Destination[],
): Backlog {
  const parts = destinations.map((destination) => backlogOf(gauges, destination));
  const dead = gauges.deadLetters.filter((group) => group.projectId === projectId);
  return {
    pending: parts.reduce((sum, { pending }) => sum + pending, 0),
    ageMs: Math.max(0, ...parts.map(({ ageMs }) => ageMs)),
    deadLetters: dead.reduce((sum, { count }) => sum + count, 0),
  };
}
