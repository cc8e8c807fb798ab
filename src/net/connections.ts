import { Client } from "undici";
import type { Route } from "./route.js";
import type { OpenSocket } from "./sockets.js";

/** One kept-alive socket, which carries one request at a time. */
export class Connection {
  readonly client: Client;
  /** How many responses the current socket has carried. */
  responses = 0;
  private opening: AbortController | undefined;

  constructor(
    readonly origin: string,
    open: (signal: AbortSignal) => ReturnType<OpenSocket>,
  ) {
    this.client = new Client(origin, {
      // The attempt's own deadline is the only one.
      headersTimeout: 0,
      bodyTimeout: 0,
      connect: (_options, done) => {
        this.responses = 0;
        this.opening = new AbortController();
        open(this.opening.signal).then(
          (socket) => done(null, socket),
          (error: Error) => done(error, null),
        );
      },
    });
  }

  destroy(): void {
    this.opening?.abort();
    this.client.destroy(() => {});
  }
}

/**
 * Lends each attempt a connection of its own. undici's Pool cannot cancel a request that is still
 * connecting, so a host that drops packets would hold a socket long after each timeout.
 */
export class ConnectionPool {
  private readonly idle = new Map<string, Connection[]>();

  constructor(private readonly open: OpenSocket) {}

  /** The most recently used comes first, so that the spare ones expire. */
  take(route: Route): Connection {
    const kept = this.idle.get(route.origin)?.pop();
    if (kept !== undefined) return kept;
    const connection = new Connection(route.origin, (signal) => this.open(route, signal));
    connection.client.on("disconnect", () => this.remove(connection));
    return connection;
  }

  release(connection: Connection): void {
    connection.responses += 1;
    const idle = this.idle.get(connection.origin);
    if (idle === undefined) this.idle.set(connection.origin, [connection]);
    else idle.push(connection);
  }

  closeIdle(): void {
    const connections = [...this.idle.values()].flat();
    this.idle.clear();
    for (const connection of connections) connection.destroy();
  }

  private remove(connection: Connection): void {
    const idle = this.idle.get(connection.origin);
    if (idle === undefined) return;
    const index = idle.indexOf(connection);
    if (index >= 0) idle.splice(index, 1);
    if (idle.length === 0) this.idle.delete(connection.origin);
  }
}
