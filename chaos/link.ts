import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** The server's keep-alive would end a silent connection at last. Until then it holds a slot. */
const SERVER_GIVES_UP_MS = 30_000;

interface Pair {
  client: Socket;
  server: Socket;
  silent: boolean;
  /** The client spoke last, so it is waiting for a response. */
  busy: boolean;
}

/** A TCP proxy between two loopback ports, whose connections can be cut or left half-open. */
export class Link {
  port = 0;
  /** Busy or new connections that the present fault reset, and writes that it swallowed. */
  harmed = 0;
  connections = 0;
  #state: "open" | "cut" | "silent" = "open";
  readonly #pairs = new Set<Pair>();
  readonly #silencedNow = new Set<Pair>();
  readonly #listener = createServer({ noDelay: true, allowHalfOpen: true }, (client) =>
    this.#accept(client),
  );

  constructor(private readonly serverPort: number) {}

  async listen(): Promise<this> {
    await once(this.#listener.listen(0, "127.0.0.1"), "listening");
    this.port = (this.#listener.address() as AddressInfo).port;
    return this;
  }

  /** Resets every connection, and each new one until `restore`. */
  cut(): void {
    this.#state = "cut";
    for (const pair of this.#pairs) {
      if (pair.silent) continue;
      if (pair.busy) this.harmed += 1;
      pair.client.resetAndDestroy();
      pair.server.destroy();
    }
  }

  /**
   * Leaves connections half-open: any that exists before `restore` never passes a byte or a close
   * again.
   */
  silence(): void {
    this.#state = "silent";
    for (const pair of this.#pairs) this.#silence(pair);
  }

  restore(): void {
    this.#state = "open";
    this.#silencedNow.clear();
    this.harmed = 0;
  }

  close(): void {
    this.#listener.close();
    for (const { client, server } of this.#pairs) {
      client.destroy();
      server.destroy();
    }
  }

  #silence(pair: Pair): void {
    if (pair.silent) return;
    pair.silent = true;
    this.#silencedNow.add(pair);
    setTimeout(() => pair.server.destroy(), SERVER_GIVES_UP_MS).unref();
  }

  #accept(client: Socket): void {
    this.connections += 1;
    if (this.#state === "cut") {
      this.harmed += 1;
      client.on("error", () => {}).resetAndDestroy();
      return;
    }
    const server = connect({ host: "127.0.0.1", port: this.serverPort, noDelay: true });
    const pair = { client, server, silent: false, busy: false };
    this.#pairs.add(pair);
    if (this.#state === "silent") this.#silence(pair);
    this.#forward(pair, client, server);
    this.#forward(pair, server, client);
  }

  #forward(pair: Pair, from: Socket, to: Socket): void {
    from.on("data", (chunk: Buffer) => {
      pair.busy = from === pair.client;
      if (!pair.silent) to.write(chunk);
      else if (this.#silencedNow.has(pair)) this.harmed += 1;
    });
    from.on("end", () => {
      if (!pair.silent) from.destroySoon();
    });
    from.on("error", () => from.destroy());
    from.on("close", () => {
      if (to.destroyed) this.#pairs.delete(pair);
      else if (!pair.silent) to.destroySoon();
    });
  }
}
