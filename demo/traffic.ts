import Stripe from "stripe";
import type { Scenario } from "../src/providers/stripe/samples/requests.js";
import { sampleEvents } from "../src/providers/stripe/samples/sample-events.js";
import type { Clock } from "../src/runtime/clock.js";

const STORIES: Scenario[] = ["new-subscription", "refund", "failed-renewal", "new-subscription"];
const AMOUNTS = [900, 1900, 4900, 12_000, 29_900];

/** Stands in for Stripe: signs customers' stories, and now and then sends an event twice. */
export class Traffic {
  #waiting: string[] = [];
  #stories = 0;
  #sent = 0;

  constructor(
    private readonly url: string,
    private readonly secret: string,
    private readonly clock: Clock,
  ) {}

  begin(scenario: Scenario): void {
    const amount = AMOUNTS[this.#stories++ % AMOUNTS.length];
    const now = Math.floor(this.clock.now() / 1000);
    const events = sampleEvents({ scenario }, { "payment_intent:amount": amount }, now);
    this.#waiting.push(...events.map((event) => JSON.stringify(event, null, 2)));
  }

  async send(count: number): Promise<void> {
    while (this.#waiting.length < count) {
      this.begin(STORIES[this.#stories % STORIES.length] as Scenario);
    }
    const bodies = this.#waiting.splice(0, count);
    const copies = bodies.filter(() => ++this.#sent % 20 === 0);
    await Promise.all([...bodies, ...copies].map((body) => this.#post(body, this.secret)));
  }

  /** Sends what is left of the stories that have begun. */
  finish(): Promise<void> {
    return this.send(this.#waiting.length);
  }

  forge(): Promise<void> {
    return this.#post('{"id":"evt_forged","type":"invoice.paid"}', "whsec_notTheSecret");
  }

  async #post(body: string, secret: string): Promise<void> {
    const timestamp = Math.floor(this.clock.now() / 1000);
    const signature = Stripe.webhooks.generateTestHeaderString({
      payload: body,
      secret,
      timestamp,
    });
    const headers = { "content-type": "application/json", "stripe-signature": signature };
    const response = await fetch(this.url, { method: "POST", headers, body });
    await response.arrayBuffer();
  }
}
