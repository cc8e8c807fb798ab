import { createHash } from "node:crypto";
import { type ChaosEvent, eventIdOf } from "./events.js";
import type { StreamName } from "./streams.js";

/** A node that wakes finishes the write that it was frozen in within this time. */
const WAKING_MS = 500;

export interface EventRecord extends Omit<ChaosEvent, "body" | "expected"> {
  digest: string;
  /** No node had it before this. */
  sentAt: number;
  acknowledgedAt?: number;
  /** Its discard or erasure was answered, so it need not arrive. */
  withdrawn: boolean;
  /** Each call may have made a replay, and an answered one has. */
  replays: { calls: number; answered: number };
  requests: RequestRecord[];
}

export interface Arrival {
  stream: string;
  body: Buffer;
  webhookId: string;
  isReplay: boolean;
  urlVersion: number;
  /** The oldest of the secrets that signed it. Undefined if a signature is bad or missing. */
  secretVersion: number | undefined;
  /** The receiver is failing every request at this moment. */
  refused: boolean;
  /** The node wrote it no earlier than this. */
  writtenAfter: number;
}

/** The node began it between `begunAfter` and `at`. A check assumes whichever favours the gateway. */
export interface RequestRecord extends Omit<Arrival, "stream" | "body" | "refused"> {
  event: EventRecord;
  begunAfter: number;
  at: number;
  taken: boolean;
  /** When the receiver sent its 200. */
  answeredAt?: number;
}

/** What a fault does to attempts, which decides what it can excuse. */
export type Effect = "crash" | "freeze" | "store" | "link" | "refusal";

export interface FaultRecord {
  effect: Effect;
  from: number;
  until: number;
}

export type Change =
  | { kind: "pause"; stream: StreamName; resumeAskedAt: number }
  | { kind: "url" | "secret"; stream: StreamName; version: number }
  | { kind: "discard" | "erase" | "replay"; events: EventRecord[] }
  /** `ignoredBy` has the nodes that refused the new key, or accepted the revoked one. */
  | { kind: "createKey" | "revokeKey"; ignoredBy: number[] };

export type AnsweredChange = Change & { answeredAt: number };

function digestOf(body: Buffer): string {
  return createHash("sha256").update(body).digest("base64");
}

/**
 * What the sender, the receiver, the operator and the faults did and saw, on one clock, recorded
 * without relying on anything the gateway reports. The files in `checks/` judge it.
 */
export class Ledger {
  acknowledged = 0;
  arrived = 0;
  readonly events = new Map<string, EventRecord>();
  /** In order of arrival. */
  readonly requests: RequestRecord[] = [];
  /** The ids in requests that were no event's bytes, or came to another stream's URL. */
  readonly altered = new Set<string>();
  readonly faults: FaultRecord[] = [];
  readonly changes: AnsweredChange[] = [];
  /** The freezes that have ended, the latest first. */
  readonly #thaws: FaultRecord[] = [];

  constructor(readonly now: () => number = () => performance.now()) {}

  recordEvent({ body: _body, expected, ...facts }: ChaosEvent): EventRecord {
    const event: EventRecord = {
      ...facts,
      digest: digestOf(expected),
      sentAt: this.now(),
      withdrawn: false,
      replays: { calls: 0, answered: 0 },
      requests: [],
    };
    this.events.set(event.id, event);
    return event;
  }

  recordAcknowledgement(event: EventRecord): void {
    if (event.acknowledgedAt !== undefined) return;
    event.acknowledgedAt = this.now();
    this.acknowledged += 1;
  }

  recordArrival(arrival: Arrival): RequestRecord | undefined {
    const { stream, body, refused, ...facts } = arrival;
    const id = eventIdOf(body) ?? `the body of ${facts.webhookId}`;
    const event = this.events.get(id);
    if (event?.digest !== digestOf(body) || event.stream !== stream) {
      this.altered.add(id);
      return undefined;
    }
    const taken = !refused && !event.fails;
    if (taken && !wasTaken(event)) this.arrived += 1;
    const times = { begunAfter: this.#begunAfter(arrival.writtenAfter), at: this.now() };
    const request = { event, taken, ...facts, ...times };
    event.requests.push(request);
    this.requests.push(request);
    return request;
  }

  /** Returns the function that records the fault's end. */
  recordFault(effect: Effect): () => void {
    const fault = { effect, from: this.now(), until: Infinity };
    this.faults.push(fault);
    return () => {
      fault.until = this.now();
      if (effect === "freeze") this.#thaws.unshift(fault);
    };
  }

  recordAnswer<Made extends Change>(change: Made): Made {
    const answered = Object.assign(change, { answeredAt: this.now() });
    this.changes.push(answered);
    if (change.kind === "discard" || change.kind === "erase") {
      for (const event of change.events) event.withdrawn = true;
    }
    if (change.kind === "replay") {
      for (const event of change.events) event.replays.answered += 1;
    }
    return answered;
  }

  requestsTo(stream: StreamName): RequestRecord[] {
    return this.requests.filter(({ event }) => event.stream === stream);
  }

  /** A request that is written just after a thaw may have been begun before the freeze. */
  #begunAfter(writtenAfter: number): number {
    let earliest = writtenAfter;
    for (const { from, until } of this.#thaws) {
      if (earliest > until + WAKING_MS) break;
      earliest = Math.min(earliest, from);
    }
    return earliest;
  }
}

/** The requests of the event's own delivery, without those of its replays. */
export function originals(event: EventRecord): RequestRecord[] {
  return event.requests.filter(({ isReplay }) => !isReplay);
}

export function wasTaken(event: EventRecord): boolean {
  return event.requests.some(({ taken, isReplay }) => taken && !isReplay);
}

/** Whether the gateway still owes the receiver this event. The failing customer's need only a try. */
export function isOwed(event: EventRecord): boolean {
  if (event.acknowledgedAt === undefined || event.withdrawn) return false;
  return event.fails ? event.requests.length === 0 : !wasTaken(event);
}
