import { Agent, request } from "node:http";
import Stripe from "stripe";
import { EventMaker, type EventSpec } from "./events.js";
import type { EventRecord, Ledger } from "./ledger.js";
import type { Random } from "./random.js";
import { streamNamed } from "./streams.js";
import { until } from "./waiting.js";

const CONNECTIONS_PER_NODE = 32;
/** Longer than a node may take to return 503, and shorter than a long freeze. */
const TIMEOUT_MS = 6000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1000;
/** Kept low: a duplicate sent after an event was lost would deliver it, and hide the loss. */
const COPY_CHANCE = 0.05;
const LATEST_COPY_MS = 2000;

export interface Target {
  origin: string;
  inFlight: number;
  /** Requests that got no response. */
  broken: number;
  /** Requests that got a 503. */
  unavailable: number;
}

interface Send {
  record: EventRecord;
  body: Buffer;
  retries: number;
  isReleased: boolean;
}

interface SenderParts {
  origins: string[];
  secret: string;
  ledger: Ledger;
  random: Random;
  signal: AbortSignal;
  fail(error: Error): void;
}

function ingestUrl({ origin }: Target, { stream }: EventRecord): string {
  return `${origin}/in/${streamNamed(stream)?.project}/${stream}`;
}

/** Sends each event until it gets a 200: signed afresh each time, and to any node. */
export class Sender {
  readonly targets: Target[];
  released = 0;
  /** How many of the released events have had a 200. */
  acknowledged = 0;
  copies = 0;
  /** Events and copies that have had no 200 yet. */
  outstanding = 0;
  readonly #agent = new Agent({ keepAlive: true });
  readonly #due: Send[] = [];
  readonly #maker: EventMaker;
  #unmade = 0;
  #closed = false;

  constructor(private readonly parts: SenderParts) {
    this.targets = parts.origins.map((origin) => ({
      origin,
      inFlight: 0,
      broken: 0,
      unavailable: 0,
    }));
    this.#maker = new EventMaker(parts.random);
  }

  /** Lets more events go, until `total` have gone in all. */
  releaseUpTo(total: number): void {
    const count = Math.max(0, Math.round(total) - this.released);
    this.released += count;
    this.outstanding += count;
    this.#unmade += count;
    this.#dispatch();
  }

  /** Sends these ahead of the released events, and on top of them. Resolves when all have a 200. */
  async send(specs: EventSpec[]): Promise<EventRecord[]> {
    const records = this.add(specs);
    await until(() => records.every((it) => it.acknowledgedAt !== undefined), this.parts.signal);
    return records;
  }

  /** The same, without waiting. */
  add(specs: EventSpec[]): EventRecord[] {
    const sends = specs.map((spec) => this.#make(spec));
    this.outstanding += sends.length;
    this.#due.push(...sends);
    this.#dispatch();
    return sends.map(({ record }) => record);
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
      this.#send(target, this.#due.shift() ?? this.#makeReleased()).catch(this.parts.fail);
    }
  }

  /** Returns the first send of a new event. Its copy, if it gets one, is queued here. */
  #make(spec: EventSpec, isReleased = false): Send {
    const { ledger, random } = this.parts;
    const event = this.#maker.make(spec);
    const record = ledger.recordEvent(event);
    const send = { record, body: event.body, retries: 0, isReleased };
    if (random.chance(COPY_CHANCE)) {
      this.copies += 1;
      this.outstanding += 1;
      // Half of the copies race the original.
      if (random.chance(0.5)) this.#due.push(send);
      else this.#sendLater(send, random.between(0, LATEST_COPY_MS));
    }
    return send;
  }

  #makeReleased(): Send {
    this.#unmade -= 1;
    return this.#make(this.#maker.anySpec(), true);
  }

  #sendLater(send: Send, delayMs: number): void {
    setTimeout(() => {
      this.#due.push(send);
      this.#dispatch();
    }, delayMs).unref();
  }

  async #send(target: Target, send: Send): Promise<void> {
    const { record, body, retries } = send;
    target.inFlight += 1;
    const status = await this.#post(ingestUrl(target, record), body);
    target.inFlight -= 1;
    if (status === 200) {
      if (send.isReleased && record.acknowledgedAt === undefined) this.acknowledged += 1;
      this.parts.ledger.recordAcknowledgement(record);
      this.outstanding -= 1;
    } else {
      // A node that was frozen in mid-request takes the sender for too slow.
      if (status === undefined || status === 408) target.broken += 1;
      else if (status === 503) target.unavailable += 1;
      else throw new Error(`${record.id} got ${status}, which is neither 200 nor 503`);
      const delayMs = Math.min(FIRST_RETRY_MS * 2 ** retries, LONGEST_RETRY_MS);
      this.#sendLater({ ...send, retries: retries + 1 }, delayMs);
    }
    this.#dispatch();
  }

  /** Returns the status, or undefined if none came. */
  #post(url: string, body: Buffer): Promise<number | undefined> {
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
