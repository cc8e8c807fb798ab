import type { Listed } from "../../chaos/checks/history.js";
import type { ChaosEvent } from "../../chaos/events.js";
import {
  type Arrival,
  type Change,
  type Effect,
  type EventRecord,
  Ledger,
} from "../../chaos/ledger.js";
import { verdict } from "../../chaos/verdict.js";

export function bodyOf(id: string, rest = ""): Buffer {
  return Buffer.from(`{"id": "${id}"${rest}}`);
}

/** Writes a ledger at chosen times. It starts as one that passes every check. */
export class Story {
  time = 0;
  readonly ledger = new Ledger(() => this.time);

  constructor() {
    for (const stream of ["plain", "second"] as const) {
      this.arrive(-99_000, this.send(-99_001, { stream, paced: true }));
    }
  }

  /** The 200 comes `ackMs` later. */
  send(at: number, facts: Partial<ChaosEvent> = {}, ackMs = 1): EventRecord {
    const id = `evt_${this.ledger.events.size}`;
    const body = bodyOf(id);
    this.time = at;
    const defaults = { id, stream: "plain" as const, objectId: "in_1", created: 0 };
    const event = this.ledger.recordEvent({ ...defaults, body, expected: body, ...facts });
    this.time = at + ackMs;
    this.ledger.recordAcknowledgement(event);
    return event;
  }

  /** By default the request was written in the millisecond before, and is answered 3 ms later. */
  arrive(at: number, event: EventRecord, facts: Partial<Arrival> = {}): void {
    this.time = at;
    const request = this.ledger.recordArrival({
      stream: event.stream,
      body: bodyOf(event.id),
      webhookId: `dlv_${event.id}`,
      isReplay: false,
      urlVersion: 0,
      secretVersion: 0,
      refused: false,
      writtenAfter: at - 1,
      ...facts,
    });
    if (request?.taken) request.answeredAt = at + 3;
  }

  fault(effect: Effect, from: number, until: number): void {
    this.time = from;
    const recordEnd = this.ledger.recordFault(effect);
    this.time = until;
    recordEnd();
  }

  answer(at: number, change: Change): void {
    this.time = at;
    this.ledger.recordAnswer(change);
  }

  /** The history of a gateway that delivered every event once. */
  history(): Listed[] {
    return [...this.ledger.events.keys()].map((eventId) => ({
      id: `dlv_${eventId}`,
      eventId,
      status: "delivered",
      error: null,
    }));
  }

  /** The violations that the ledger shows, leaving out those at zero. */
  violations(faults: Parameters<typeof verdict>[2] = { asked: 0, outcomes: [] }): object {
    const history = { pending: [], failed: [], miscounted: [] };
    const { passed, violations } = verdict(this.ledger, history, faults);
    const found = Object.entries(violations).filter(([, count]) => count > 0);
    if (passed !== (found.length === 0)) throw new Error("The verdict belies its own counts.");
    return Object.fromEntries(found);
  }
}
