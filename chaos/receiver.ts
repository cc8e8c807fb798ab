import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Ledger } from "./ledger.js";
import type { Random } from "./random.js";
import { Secrets } from "./secrets.js";
import { streamNamed } from "./streams.js";
import type { Watermark } from "./watermark.js";

const FAILURES = ["error", "drop", "hang"] as const;
const FLAP_MS = 150;
/** Nodes follow this, so they have dropped their half-open idle connections before a calm. */
const KEEP_ALIVE_MS = 10_000;

/** The handler of every destination, at `/STREAM/VERSION`. A change of URL raises the version. */
export class Receiver {
  /** Requests that it failed while flapping. */
  refused = 0;
  connections = 0;
  #flappingSince: number | undefined;
  readonly #secrets = new Map<string, Secrets>();
  readonly #server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => this.#handle(request, Buffer.concat(chunks), response));
  }).on("connection", () => this.connections++);

  constructor(
    private readonly ledger: Ledger,
    private readonly watermark: Watermark,
    private readonly random: Random,
  ) {}

  /** Returns the port. */
  async listen(): Promise<number> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return (this.#server.address() as AddressInfo).port;
  }

  secretsOf(stream: string): Secrets {
    const secrets = this.#secrets.get(stream) ?? new Secrets();
    this.#secrets.set(stream, secrets);
    return secrets;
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

  #handle({ url = "", headers }: IncomingMessage, body: Buffer, response: ServerResponse): void {
    const [, stream = "", version] = url.split("/");
    const refused = this.#isDown();
    const request = this.ledger.recordArrival({
      stream,
      body,
      refused,
      webhookId: String(headers["webhook-id"]),
      isReplay: "hookledger-replay-of" in headers,
      urlVersion: Number(version),
      secretVersion: this.secretsOf(stream).oldestSigner(headers, body),
      writtenAfter: this.watermark.time,
    });
    if (refused) {
      this.#refuse(response);
    } else if (request?.taken === false) {
      response.writeHead(500).end();
    } else {
      setTimeout(() => {
        if (request !== undefined) request.answeredAt = this.ledger.now();
        response.end();
      }, streamNamed(stream)?.handlingMs);
    }
  }

  #refuse(response: ServerResponse): void {
    this.refused += 1;
    const failure = FAILURES[this.random.index(FAILURES.length)];
    if (failure === "error") response.writeHead(500).end();
    if (failure === "drop") response.destroy();
  }
}
