import { Agent, request } from "node:http";
import Stripe from "stripe";
import { type BenchEvent, signedEvents } from "../bench/events.js";
import type { Ledger } from "./ledger.js";
import type { Random } from "./random.js";

const CONNECTIONS_PER_NODE = 32;
/** Longer than a node may take to return 503, and shorter than a long freeze. */
const TIMEOUT_MS = 6000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1000;
/** Kept low: a duplicate sent after an event was lost would deliver it, and hide the loss. */
const COPY_CHANCE = 0.05;
const LATEST_COPY_MS = 2000;

export interface Target {
  url: URL;
  inFlight: number;
  /** Requests that got no response. */
  broken: number;
  /** Requests that got a 503. */
  unavailable: number;
}

interface Send {
  event: BenchEvent;
  retries: number;
}

interface SenderParts {
  urls: URL[];
  secret: string;
  ledger: Ledger;
  random: Random;
  fail(error: Error): void;
}

/** Sends each event until it gets a 200: signed afresh each time, and to any node. */
export class Sender {
  readonly targets: Target[];
  released = 0;
  copies = 0;
  /** Events and copies that have had no 200 yet. */
  outstanding = 0;
  readonly #agent = new Agent({ keepAlive: true });
  readonly #due: Send[] = [];
  #unmade = 0;
  #closed = false;

  constructor(private readonly parts: SenderParts) {
    this.targets = parts.urls.map((url) => ({ url, inFlight: 0, broken: 0, unavailable: 0 }));
  }

  /** Lets more events go, until `total` have gone in all. */
  releaseUpTo(total: number): void {
    const count = Math.max(0, Math.round(total) - this.released);
    this.released += count;
    this.outstanding += count;
    this.#unmade += count;
    this.#dispatch();
  }

  total(counter: "broken" | "unavailable"): number {
    return this.targets.reduce((sum, target) => sum + target[counter], 0);
  }

  close(): void {
    this.#closed = true;
    this.#agent.destroy();
  }

  #dispatch(): void {
    while (!this.#closed && this.#due.length + this.#unmade > 0) {
      const free = this.targets.filter(({ inFlight }) => inFlight < CONNECTIONS_PER_NODE);
      if (free.length === 0) return;
      const target = free[this.parts.random.index(free.length)] as Target;
      this.#send(target, this.#due.shift() ?? this.#make(target)).catch(this.parts.fail);
    }
  }

  #make(target: Target): Send {
    const { secret, ledger, random } = this.parts;
    const [event] = signedEvents(1, target.url, secret) as [BenchEvent];
    this.#unmade -= 1;
    ledger.recordEvent(event.id, event.body);
    if (random.chance(COPY_CHANCE)) {
      this.copies += 1;
      this.outstanding += 1;
      // Half of the copies race the original.
      if (random.chance(0.5)) this.#due.push({ event, retries: 0 });
      else this.#sendLater({ event, retries: 0 }, random.between(0, LATEST_COPY_MS));
    }
    return { event, retries: 0 };
  }

  #sendLater(send: Send, delayMs: number): void {
    setTimeout(() => {
      this.#due.push(send);
      this.#dispatch();
    }, delayMs).unref();
  }

  async #send(target: Target, { event, retries }: Send): Promise<void> {
    target.inFlight += 1;
    const status = await this.#post(target.url, event.body);
    target.inFlight -= 1;
    if (status === 200) {
      this.parts.ledger.recordAcknowledgement(event.id);
      this.outstanding -= 1;
    } else {
      if (status === undefined) target.broken += 1;
      else if (status === 503) target.unavailable += 1;
      else throw new Error(`${event.id} got ${status}, which is neither 200 nor 503`);
      const delayMs = Math.min(FIRST_RETRY_MS * 2 ** retries, LONGEST_RETRY_MS);
      this.#sendLater({ event, retries: retries + 1 }, delayMs);
    }
    this.#dispatch();
  }

  /** Returns the status, or undefined if none came. */
  #post(url: URL, body: Buffer): Promise<number | undefined> {
    const signing = { payload: body.toString(), secret: this.parts.secret };
    const headers = {
      "content-type": "application/json; charset=utf-8",
      "stripe-signature": Stripe.webhooks.generateTestHeaderString(signing),
    };
    return new Promise((resolve) => {
      const sent = request(url, { method: "POST", headers, agent: this.#agent });
      sent.setTimeout(TIMEOUT_MS, () => sent.destroy());
      sent.on("response", (response) => resolve(response.resume().statusCode));
      sent.on("error", () => resolve(undefined));
      sent.end(body);
    });
  }
}
