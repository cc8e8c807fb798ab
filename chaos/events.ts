import { type BenchEvent, signedEvents } from "../bench/events.js";
import type { Random } from "./random.js";
import { FAILING_SHARE, STREAMS, type Stream, type StreamName } from "./streams.js";

const FAILING_CUSTOMER = "cus_AlwaysFails";
const DRAFTS_AT_ONCE = 200;
const EVENTS_PER_KEY = 4;
/** Keeps the transform busy for about a tenth of a second. */
const HEAVY_STEPS = 20_000;

export interface EventSpec {
  stream: StreamName;
  customer?: string;
  /** It is the failing customer's, so the receiver never takes it. */
  fails?: boolean;
  /** It is sent at an easy pace, so any delay is the gateway's own. */
  paced?: boolean;
  /** It is slow to transform. */
  heavy?: boolean;
}

export interface ChaosEvent extends EventSpec {
  id: string;
  objectId: string;
  /** The provider's time, in seconds. */
  created: number;
  body: Buffer;
  /** The bytes that the receiver should get. */
  expected: Buffer;
}

/** Both an event and the transform's output begin with the id. */
export function eventIdOf(body: Buffer): string | undefined {
  return /"id": ?"(evt_\w+)"/.exec(body.toString("latin1", 0, 100))?.[1];
}

/** Makes the benchmark's Stripe events, with the object, customer and time that a stream needs. */
export class EventMaker {
  #drafts: BenchEvent[] = [];
  #key = { objectId: "", times: [] as number[] };

  constructor(private readonly random: Random) {}

  /** Draws a stream by the streams' shares. */
  anySpec(): EventSpec {
    let draw = this.random.between(0, 1);
    if (draw < FAILING_SHARE) return { stream: "plain", fails: true };
    const stream = STREAMS.find(({ share }) => {
      draw -= share;
      return draw < 0;
    });
    return { stream: (stream ?? (STREAMS[0] as Stream)).name };
  }

  make(spec: EventSpec): ChaosEvent {
    const event = JSON.parse(this.#draft().body.toString());
    const invoice = event.data.object;
    invoice.id = event.id.replace("evt_", "in_");
    invoice.customer = spec.fails ? FAILING_CUSTOMER : (spec.customer ?? invoice.customer);
    invoice.attempt_count = spec.heavy ? HEAVY_STEPS : 1;
    if (spec.stream === "keyed") {
      if (this.#key.times.length === 0) this.#startKey(invoice.id, event.created);
      invoice.id = this.#key.objectId;
      event.created = this.#key.times.pop();
    }
    const body = Buffer.from(JSON.stringify(event, null, 2));
    const output = { id: event.id, cents: invoice.amount_due, steps: invoice.attempt_count };
    const expected = spec.stream === "transformed" ? Buffer.from(JSON.stringify(output)) : body;
    return { ...spec, id: event.id, objectId: invoice.id, created: event.created, body, expected };
  }

  /** An object's events leave in a random order, and never share a second, so no tie-break applies. */
  #startKey(objectId: string, now: number): void {
    const times = Array.from({ length: EVENTS_PER_KEY }, (_item, index) => now - index);
    this.#key = { objectId, times: this.random.shuffled(times) };
  }

  #draft(): BenchEvent {
    if (this.#drafts.length === 0) {
      this.#drafts = signedEvents(DRAFTS_AT_ONCE, new URL("http://127.0.0.1"), "unused");
    }
    return this.#drafts.pop() as BenchEvent;
  }
}
