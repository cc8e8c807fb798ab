/** What the handlers, the senders and the operator saw. The checks judge a history by it. */
import type { AttemptError } from "../../src/model/records/attempt.js";
import type { DeliveryStatus } from "../../src/model/records/delivery.js";
import type { Destination } from "../../src/model/settings/destination.js";
import type { Event } from "./history.js";

export interface Delivery {
  seq: number;
  event: Event;
  createdAt: number;
  status: DeliveryStatus;
  error: AttemptError | null;
  /** When it left the queue, and so stopped holding up its partition. */
  leftAt: number;
  discardAnsweredAt: number;
  requests: Request[];
}

/** A request that reached its handler. */
export interface Request {
  delivery: Delivery;
  /** The settings under which it was made. */
  destination: Destination;
  owner: number;
  /** How many of its attempts in a row had been cut short. */
  interruptions: number;
  sentAt: number;
  arrivedAt: number;
  /** When the handler responded or saw the connection close, or the sender was taken for dead. */
  endedAt: number;
  fails: boolean;
}

/** One revision of a destination. */
export interface Revision {
  /** Undefined for a deletion. */
  destination: Destination | undefined;
  committedAt: number;
  answeredAt: number;
}

export interface DestinationLedger {
  /** Each is at the index of its `revision`. */
  revisions: Revision[];
  deliveries: Delivery[];
  /** In order of arrival. */
  requests: Request[];
  /** The longest run of claims that found nothing, each made at once though nothing had fallen due. */
  mostRepeatedClaims: number;
}

export class Ledger {
  readonly #destinations = new Map<number, DestinationLedger>();
  readonly deliveries: Delivery[] = [];
  /** When each owner was taken for dead. */
  readonly writtenOffAt = new Map<number, number>();

  of(destinationId: number): DestinationLedger {
    let found = this.#destinations.get(destinationId);
    if (found === undefined) {
      found = { revisions: [], deliveries: [], requests: [], mostRepeatedClaims: 0 };
      this.#destinations.set(destinationId, found);
    }
    return found;
  }

  addDelivery(event: Event, createdAt: number): Delivery {
    const delivery: Delivery = {
      seq: this.deliveries.length,
      event,
      createdAt,
      status: "pending",
      error: null,
      leftAt: Infinity,
      discardAnsweredAt: Infinity,
      requests: [],
    };
    this.deliveries.push(delivery);
    this.of(event.destinationId).deliveries.push(delivery);
    return delivery;
  }

  addRequest(request: Request): void {
    request.delivery.requests.push(request);
    this.of(request.destination.id).requests.push(request);
  }

  /** A frozen node cannot close its connections, and no other node can wait for that. */
  writeOff(owner: number, now: number): void {
    this.writtenOffAt.set(owner, now);
    for (const { requests } of this.#destinations.values()) {
      for (const request of requests) {
        if (request.owner === owner) request.endedAt = Math.min(request.endedAt, now);
      }
    }
  }
}

export function orderKeyOf({ document }: Destination, { customerId }: Event): string | null {
  const { mode } = document.settings.ordering;
  if (mode === "none") return null;
  return mode === "fifo" ? "" : customerId;
}
