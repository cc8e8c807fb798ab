import { type BenchEvent, eventIdOf } from "./events.js";

/** One event's passage, in `performance.now()` milliseconds. NaN means not yet. */
export interface Trip extends BenchEvent {
  sentAt: number;
  acknowledgedAt: number;
  arrivedAt: number;
}

export interface Phase {
  trips: Trip[];
  /** Settles once every event is both acknowledged and delivered. */
  done: Promise<void>;
}

/** Accounts for every event of a run. Phases follow one another and never overlap. */
export class Ledger {
  duplicates = 0;
  private readonly trips = new Map<string, Trip>();
  private total = 0;
  private acknowledged = 0;
  private arrived = 0;
  private finish = (): void => {};

  constructor(private readonly fail: (error: Error) => void) {}

  begin(events: BenchEvent[]): Phase {
    const trips = events.map((event) => ({
      ...event,
      sentAt: Number.NaN,
      acknowledgedAt: Number.NaN,
      arrivedAt: Number.NaN,
    }));
    for (const trip of trips) this.trips.set(trip.id, trip);
    this.total = trips.length;
    this.acknowledged = 0;
    this.arrived = 0;
    const done = new Promise<void>((resolve) => {
      this.finish = resolve;
    });
    return { trips, done };
  }

  /** For a run too long to keep. A repeat of a forgotten event fails the run. */
  forget(): void {
    this.trips.clear();
  }

  recordResponse(trip: Trip, head: string, body: Buffer): void {
    if (!head.startsWith("HTTP/1.1 200")) {
      const status = head.split("\r\n", 1)[0];
      this.fail(
        new Error(`${trip.id} got the response ${status}: ${body.toString("utf8", 0, 300)}`),
      );
      return;
    }
    trip.acknowledgedAt = performance.now();
    this.acknowledged += 1;
    this.finishIfComplete();
  }

  recordArrival(body: Buffer): void {
    const now = performance.now();
    const trip = this.trips.get(eventIdOf(body) ?? "");
    if (trip === undefined || !trip.body.equals(body)) {
      this.fail(new Error(`${trip?.id ?? "an event"} arrived with other bytes than were sent`));
    } else if (Number.isNaN(trip.arrivedAt)) {
      trip.arrivedAt = now;
      this.arrived += 1;
      this.finishIfComplete();
    } else {
      this.duplicates += 1;
    }
  }

  progress(): string {
    return `${this.acknowledged} acknowledged and ${this.arrived} delivered of ${this.total}`;
  }

  private finishIfComplete(): void {
    if (this.acknowledged === this.total && this.arrived === this.total) this.finish();
  }
}
