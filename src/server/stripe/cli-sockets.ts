import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { WebSocket } from "ws";
import { type OpenSession, resumeCliSession } from "../../admin/listeners/cli-sessions.js";
import type { Gateway } from "../../gateway.js";
import { messageOf } from "../../model/errors.js";
import { MIB } from "../../model/units.js";
import type { Upgrades } from "../upgrade.js";
import { relay } from "./cli-relay.js";

export const CLI_SOCKET_PATH = "/v1/stripecli/socket";
/** On this exact text, the CLI asks for a new session. */
const UNKNOWN = "Unknown WebSocket ID.";
/**
 * The CLI reports each handler's response with the whole event in it, so its messages can be large.
 */
const LARGEST_MESSAGE = 32 * MIB;

function refuse(socket: Duplex, status: number, message: string): void {
  const body = JSON.stringify({ error: { message } });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "connection: close",
    "content-type: application/json",
    `content-length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}

/** The WebSockets of `stripe listen`. */
export class CliSockets implements Upgrades {
  readonly path = CLI_SOCKET_PATH;
  readonly #sockets = new Set<Duplex>();
  readonly #relays = new Set<Promise<void>>();
  #closed = false;

  constructor(private readonly gateway: Gateway) {}

  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    if (this.#closed) return void socket.destroy();
    this.#sockets.add(socket);
    socket.on("error", () => socket.destroy()).on("close", () => this.#sockets.delete(socket));
    this.#open(request, socket, head).catch((error) => {
      this.gateway.admin.log.warn({ cause: messageOf(error) }, "The Stripe CLI could not connect");
      refuse(socket, 503, "The gateway cannot serve the CLI now. Its log has the cause.");
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const socket of this.#sockets) socket.destroy();
    await Promise.all(this.#relays);
  }

  async #open(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const { admin, authenticator } = this.gateway;
    const id = String(request.headers["websocket-id"]);
    const session = await resumeCliSession(admin, authenticator, id);
    if (session === undefined) return refuse(socket, 401, UNKNOWN);
    const { WebSocketServer } = await import("ws");
    const server = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
    server.handleUpgrade(request, socket, head, (opened) => {
      const running = this.#relay(session, opened).finally(() => this.#relays.delete(running));
      this.#relays.add(running);
    });
  }

  async #relay(session: OpenSession, socket: WebSocket): Promise<void> {
    const { admin } = this.gateway;
    const ended = new AbortController();
    socket.on("error", () => ended.abort()).on("close", () => ended.abort());
    try {
      await relay(admin, session, socket, ended.signal);
    } catch (error) {
      const cause = messageOf(error);
      if (!ended.signal.aborted) admin.log.warn({ cause }, "The Stripe CLI was disconnected");
    }
    socket.terminate();
  }
}
