/** Milliseconds since the epoch. */
export interface Clock {
  now(): number;
}

export const systemClock: Clock = { now: () => Date.now() };

/** The time by the database's clock, which all nodes share. It dates records and signatures alike. */
export class StoreClock implements Clock {
  #offset = 0;

  constructor(private readonly host: Clock) {}

  now(): number {
    return this.host.now() + this.#offset;
  }

  /** The store read `storeTime` at some moment between the two system times. */
  observe(storeTime: number, sentAt: number, receivedAt: number): void {
    // The true offset lies between these two bounds. Change it only if it is outside them, so that
    // a slow response cannot drag the clock.
    this.#offset = Math.min(Math.max(this.#offset, storeTime - receivedAt), storeTime - sentAt);
  }
}
