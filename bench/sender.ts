import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { Ledger, Trip } from "./ledger.js";
import { readMessages } from "./wire.js";

export const CONNECTIONS = 64;
const CRASH_REPORT_MS = 250;

interface Connection {
  socket: Socket;
  trip?: Trip;
}

/** Keep-alive connections with one request in flight on each. A sender serves one phase. */
export class Sender {
  private readonly connections: Connection[] = [];
  private readonly idle: Connection[] = [];
  private waiting: Trip[] = [];
  private next = 0;
  private closed = false;

  constructor(
    private readonly ledger: Ledger,
    private readonly fail: (error: Error) => void,
  ) {}

  async open(url: URL): Promise<void> {
    await Promise.all(Array.from({ length: CONNECTIONS }, () => this.connect(url)));
  }

  /** Closed loop: each response releases the next event. */
  burst(trips: Trip[]): void {
    this.waiting = trips;
    this.dispatch();
  }

  /** Open loop: events go out by the clock, and a wait for a free connection counts as latency. */
  async trickle(trips: Trip[], perSecond: number): Promise<void> {
    const start = performance.now();
    for (const [index, trip] of trips.entries()) {
      const early = start + (index * 1000) / perSecond - performance.now();
      if (early > 0) await sleep(early);
      if (this.closed) return;
      trip.sentAt = performance.now();
      this.waiting.push(trip);
      this.dispatch();
    }
  }

  close(): void {
    this.closed = true;
    for (const { socket } of this.connections) socket.destroy();
  }

  private async connect(url: URL): Promise<void> {
    const socket = connect({ host: url.hostname, port: Number(url.port), noDelay: true });
    const connection: Connection = { socket };
    this.connections.push(connection);
    socket.on("error", (error) => this.failSoon(error.message));
    socket.on("close", () => {
      if (this.closed) return;
      if (connection.trip === undefined) this.idle.splice(this.idle.indexOf(connection), 1);
      else this.failSoon(`closed before ${connection.trip.id} got its response`);
    });
    readMessages(socket, (head, body) => this.onResponse(connection, head, body), this.fail);
    this.idle.push(connection);
    await once(socket, "connect");
  }

  /** A crash breaks connections first. The wait lets its own report, with the output, win. */
  private failSoon(cause: string): void {
    setTimeout(() => this.fail(new Error(`a connection broke: ${cause}`)), CRASH_REPORT_MS);
  }

  private onResponse(connection: Connection, head: string, body: Buffer): void {
    if (connection.trip === undefined) {
      this.fail(new Error("a response came that no request asked for"));
      return;
    }
    this.ledger.recordResponse(connection.trip, head, body);
    connection.trip = undefined;
    this.idle.push(connection);
    this.dispatch();
  }

  private dispatch(): void {
    for (let trip = this.waiting[this.next]; trip; trip = this.waiting[this.next]) {
      const connection = this.idle.shift();
      if (connection === undefined) return;
      this.next += 1;
      if (Number.isNaN(trip.sentAt)) trip.sentAt = performance.now();
      connection.trip = trip;
      connection.socket.write(trip.request);
    }
  }
}
