import { createHash } from "node:crypto";
import { eventIdOf } from "../bench/events.js";

interface Entry {
  digest: string;
  acknowledged: boolean;
  /** How often the receiver took it with a 200. */
  taken: number;
  webhookId?: string;
}

export interface Arrival {
  body: Buffer;
  webhookId: string;
  signed: boolean;
  /** False if the receiver is about to fail the request. */
  taken: boolean;
}

/** The providers' ids of the events that broke each promise. */
export interface Breaches {
  lost: string[];
  altered: string[];
  badlySigned: string[];
  wrongWebhookId: string[];
}

function digestOf(body: Buffer): string {
  return createHash("sha256").update(body).digest("base64");
}

/**
 * What the sender and the receiver saw, recorded without relying on anything the gateway reports.
 */
export class Ledger {
  acknowledged = 0;
  arrived = 0;
  repeats = 0;
  readonly #entries = new Map<string, Entry>();
  readonly #eventOfWebhookId = new Map<string, string>();
  readonly #altered = new Set<string>();
  readonly #badlySigned = new Set<string>();
  readonly #wrongWebhookId = new Set<string>();

  recordEvent(id: string, body: Buffer): void {
    this.#entries.set(id, { digest: digestOf(body), acknowledged: false, taken: 0 });
  }

  recordAcknowledgement(id: string): void {
    const entry = this.#entries.get(id);
    if (entry === undefined || entry.acknowledged) return;
    entry.acknowledged = true;
    this.acknowledged += 1;
  }

  recordArrival({ body, webhookId, signed, taken }: Arrival): void {
    const id = eventIdOf(body) ?? `the body of ${webhookId}`;
    const entry = this.#entries.get(id);
    if (!signed) this.#badlySigned.add(id);
    if (entry?.digest !== digestOf(body)) {
      this.#altered.add(id);
      return;
    }
    entry.webhookId ??= webhookId;
    // A handler that dedupes by webhook-id would drop the second of two events that share one.
    const owner = this.#eventOfWebhookId.get(webhookId) ?? id;
    this.#eventOfWebhookId.set(webhookId, owner);
    if (entry.webhookId !== webhookId || owner !== id) this.#wrongWebhookId.add(id);
    if (!taken) return;
    entry.taken += 1;
    if (entry.taken === 1) this.arrived += 1;
    else this.repeats += 1;
  }

  breaches(): Breaches {
    const lost = [...this.#entries].filter(([, entry]) => entry.acknowledged && entry.taken === 0);
    return {
      lost: lost.map(([id]) => id),
      altered: [...this.#altered],
      badlySigned: [...this.#badlySigned],
      wrongWebhookId: [...this.#wrongWebhookId],
    };
  }
}
