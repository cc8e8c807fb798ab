import { setImmediate as nextTurn } from "node:timers/promises";
import { newId } from "../model/ids.js";
import { queuePositionOf } from "../model/rules/ordering.js";
import type { Destination } from "../model/settings/destination.js";
import { MIB, millis } from "../model/units.js";
import type { Recorder } from "../monitor/recorder.js";
import { Batcher } from "../runtime/batcher.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Routing } from "../store/engine.js";
import { RoutableEvent } from "../store/events/routable.js";
import type { Inserted, NewDelivery, NewEvent } from "../store/events/types.js";
import { type Claimed, HANDOFF_CLAIM, INLINE_BODY } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { CONTENT, toFlag, UNRANKED } from "../store/tables.js";
import { type Arrival, sameObjectSince, toEventRow } from "./event-row.js";
import type { Router } from "./routing.js";

export interface Accepted {
  id: string;
  duplicate: boolean;
}

/** How a fresh delivery reaches a free slot on this node with no claim, and no read of its body. */
export interface Handoff {
  /** Returns the owner to store it under, or null to leave it in the queue. */
  reserve(destination: Destination): number | null;
  /** Ends a reservation: with the committed delivery, or with null if there is none. */
  redeem(destinationId: number, delivery: Claimed | null): void;
  /** Says that the queue has new work. */
  wake(destinationId: number, dueAt: number): void;
}

interface CommitterParts {
  store: Store;
  catalog: Catalog;
  clock: Clock;
  router: Router;
  recorder: Recorder;
  handoff: Handoff;
}

/** Under the five seconds within which a failing store must produce a 503. */
const COMMIT_DEADLINE_MS = 4000;
/** While the store keeps committing, an event may wait this long behind others of its source. */
const LONGEST_WAIT_MS = 20_000;
/** After this many, only a new ordering makes a routing void, so that constant edits cannot keep events out. */
const MOST_ROUTINGS = 5;
/** A full batch has this many events, bytes or deliveries, and so takes well under a second. */
const A_BATCH = { events: 512, bytes: 8 * MIB, deliveries: 2048 };

function toClaimed(event: NewEvent, eventSeq: number, delivery: NewDelivery, seq: number): Claimed {
  const { row } = event;
  return {
    seq,
    owner: delivery.owner as number,
    claim: HANDOFF_CLAIM,
    attemptCount: 0,
    interruptions: 0,
    postponements: 0,
    demoted: 0,
    retries: 0,
    expiresAt: null,
    destinationId: delivery.destinationId,
    id: delivery.id,
    replayOf: null,
    stale: 0,
    content: CONTENT.open,
    twin: delivery.twin,
    manual: 0,
    orderKey: null,
    rank: UNRANKED,
    createdAt: row.received_at,
    receivedAt: row.received_at,
    eventType: row.event_type,
    objectId: row.object_id,
    customerId: row.customer_id,
    account: row.account,
    occurredAt: row.occurred_at,
    payload: row.payload,
    eventSeq,
    eventId: row.id,
    source: row.source,
    provider: row.provider,
    origin: row.origin,
    verified: row.verified,
    livemode: row.livemode,
    size: row.size,
    apiVersion: row.api_version,
    expectedVersion: row.expected_version,
    received:
      row.size <= INLINE_BODY ? { headers: JSON.parse(event.headers), body: event.body } : null,
  };
}

/** The one way into the store: routes an event, and commits it together with its deliveries. */
export class Committer {
  /** When a commit last failed, on the monotonic clock. */
  failedAt = -Infinity;

  readonly #batcher = new Batcher<Arrival, Accepted>({
    run: (arrivals) => this.#commitAll(arrivals),
    weigh: ({ source, facts, body }) =>
      Math.max(
        1 / A_BATCH.events,
        body.length / A_BATCH.bytes,
        this.parts.router.mostMatches(source, facts.eventType) / A_BATCH.deliveries,
      ),
    groupOf: ({ source }) => source.id,
    deadlineMs: COMMIT_DEADLINE_MS,
    longestWaitMs: LONGEST_WAIT_MS,
    enough: 32,
  });

  /** Sources that the store knows to have had a live event. */
  readonly #live = new Set<number>();
  #handedOver: Promise<void> | undefined;

  constructor(private readonly parts: CommitterParts) {}

  /** Resolves only once the event is on disk. */
  async commit(arrival: Arrival): Promise<Accepted> {
    try {
      return await this.#batcher.add(arrival);
    } catch (error) {
      this.failedAt = performance.now();
      throw error;
    }
  }

  async idle(): Promise<void> {
    await this.#batcher.idle();
    await this.#handedOver;
  }

  async #commitAll(arrivals: Arrival[]): Promise<Accepted[]> {
    const { catalog } = this.parts;
    for (let tries = 1; ; tries++) {
      const voidedBy = tries < MOST_ROUTINGS ? "settings" : "ordering";
      const current = arrivals.map((arrival) => this.#withCurrentSource(arrival));
      const accepted = await this.#insert(current, { revision: catalog.revision, voidedBy });
      if (accepted !== undefined) return accepted;
      // The configuration changed since the routing. Route again, so that a destination saved
      // before the event arrived gets it, whichever node saved it.
      await catalog.refresh();
    }
  }

  /** The source's `mode` and other settings may have changed since the event was verified. */
  #withCurrentSource(arrival: Arrival): Arrival {
    const source = this.parts.catalog.byId("source", arrival.source.id) ?? arrival.source;
    return source === arrival.source ? arrival : { ...arrival, source };
  }

  async #insert(arrivals: Arrival[], routing: Routing): Promise<Accepted[] | undefined> {
    const now = this.parts.clock.now();
    const events: NewEvent[] = [];
    let results: Inserted[] | null = null;
    try {
      for (const arrival of arrivals) events.push(this.#route(arrival, now));
      const isNews = ({ facts, source }: Arrival): boolean =>
        facts.livemode === true && !this.#live.has(source.id);
      const live = [...new Set(arrivals.filter(isNews).map(({ source }) => source))];
      const named = live.map(({ projectId, name }) => ({ projectId, source: name }));
      results = await this.parts.store.events.insertEvents(events, routing, named);
      for (const { id } of results === null ? [] : live) this.#live.add(id);
    } finally {
      // The handoff waits one event-loop turn, so that the responses go out first. Senders and the
      // store then work on the next batch while the attempts start.
      this.#handedOver = nextTurn().then(() => {
        for (const [index, event] of events.entries()) this.#handOver(event, results?.[index]);
      });
    }
    return results?.map((result, index) => {
      const { row } = events[index] as NewEvent;
      this.parts.recorder.event((arrivals[index] as Arrival).source, row, result.duplicate);
      return { id: result.duplicate ? result.id : row.id, duplicate: result.duplicate };
    });
  }

  #route(arrival: Arrival, now: number): NewEvent {
    const { router, handoff, catalog } = this.parts;
    const { source, headers, body, only } = arrival;
    const row = toEventRow(arrival, now, catalog.revision);
    const event = new RoutableEvent(row, headers, body);
    const matches = row.withheld === null ? router.route(source, event, only?.destinationId) : [];
    const deliveries = matches.map(({ destination, twin }) => {
      const { ordering } = destination.document.settings;
      const { orderKey, orderAt } = queuePositionOf(ordering, event, event.at);
      return {
        id: newId("dlv"),
        destination: destination.name,
        destinationId: destination.id,
        dueAt: ordering.mode === "key" && orderKey !== null ? now + millis(ordering.hold) : now,
        owner: only ? null : handoff.reserve(destination),
        orderKey,
        orderAt,
        twin: toFlag(twin),
        // A synced delivery always goes by a claim, which is where it is judged against real events.
        ...(only && { dueAt: now, jobSeq: only.jobSeq }),
      };
    });
    const since = sameObjectSince(source, row);
    return { row, headers: JSON.stringify(headers), body, deliveries, sameObjectSince: since };
  }

  #handOver(event: NewEvent, result: Inserted | undefined): void {
    const { handoff } = this.parts;
    const stored = result?.duplicate === false ? result : undefined;
    for (const [index, delivery] of event.deliveries.entries()) {
      const seq = stored?.deliverySeqs[index];
      if (stored === undefined || seq === undefined) {
        if (delivery.owner !== null) handoff.redeem(delivery.destinationId, null);
      } else if (delivery.owner === null) {
        handoff.wake(delivery.destinationId, delivery.dueAt);
      } else {
        handoff.redeem(delivery.destinationId, toClaimed(event, stored.eventSeq, delivery, seq));
      }
    }
  }
}
