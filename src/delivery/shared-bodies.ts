import type { Headers } from "../model/event.js";
import type { EventKey, Received } from "../store/bodies/event-bodies.js";
import type { Store } from "../store/store.js";

/** Reads a large body once for all the attempts that use it at one time, and keeps it no longer than they do. */
export class SharedBodies {
  readonly #reading = new Map<number, Promise<Received | null>>();
  readonly #inUse = new Map<number, { headers: Headers; body: WeakRef<Uint8Array> }>();
  readonly #collected = new FinalizationRegistry<number>((seq) => {
    if (this.#inUse.get(seq)?.body.deref() === undefined) this.#inUse.delete(seq);
  });

  constructor(private readonly store: Store) {}

  async read(event: EventKey): Promise<Received | null> {
    const known = this.#inUse.get(event.seq);
    const body = known?.body.deref();
    if (known !== undefined && body !== undefined) return { headers: known.headers, body };
    const reading =
      this.#reading.get(event.seq) ??
      this.#load(event).finally(() => this.#reading.delete(event.seq));
    this.#reading.set(event.seq, reading);
    return reading;
  }

  async #load(event: EventKey): Promise<Received | null> {
    const received = await this.store.bodies.readBody(event);
    if (received === null) return null;
    this.#inUse.set(event.seq, { headers: received.headers, body: new WeakRef(received.body) });
    this.#collected.register(received.body, event.seq);
    return received;
  }
}
