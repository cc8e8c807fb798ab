import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { Webhook } from "standardwebhooks";
import Stripe from "stripe";
import type { Ledger } from "./ledger.js";
import type { Random } from "./random.js";

const FAILURES = ["error", "drop", "hang"] as const;
const FLAP_MS = 150;
/** A handler that takes a moment keeps attempts in flight for a fault to catch. */
const HANDLING_MS = 3;

/** A handler that checks both signatures with the libraries that users have. */
export class Receiver {
  /** Requests that it failed on purpose. */
  refused = 0;
  #flappingSince: number | undefined;
  readonly #standard: Webhook;
  readonly #server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => this.#handle(request, Buffer.concat(chunks), response));
  });

  constructor(
    private readonly ledger: Ledger,
    private readonly secret: string,
    private readonly random: Random,
  ) {
    this.#standard = new Webhook(secret);
  }

  /** Returns the port. */
  async listen(): Promise<number> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return (this.#server.address() as AddressInfo).port;
  }

  flap(): void {
    this.#flappingSince = performance.now();
  }

  steady(): void {
    this.#flappingSince = undefined;
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #isDown(): boolean {
    if (this.#flappingSince === undefined) return false;
    return Math.floor((performance.now() - this.#flappingSince) / FLAP_MS) % 2 === 0;
  }

  #isSigned(request: IncomingMessage, body: Buffer): boolean {
    const headers = request.headers as Record<string, string>;
    try {
      Stripe.webhooks.constructEvent(body, headers["stripe-signature"] ?? "", this.secret);
      this.#standard.verify(body, headers);
      return true;
    } catch {
      return false;
    }
  }

  #handle(request: IncomingMessage, body: Buffer, response: ServerResponse): void {
    const taken = !this.#isDown();
    const webhookId = String(request.headers["webhook-id"]);
    this.ledger.recordArrival({ body, webhookId, signed: this.#isSigned(request, body), taken });
    if (taken) {
      setTimeout(() => response.end(), HANDLING_MS);
      return;
    }
    this.refused += 1;
    const failure = FAILURES[this.random.index(FAILURES.length)];
    if (failure === "error") response.writeHead(500).end();
    if (failure === "drop") response.destroy();
  }
}
