import { isIPv6, type Socket } from "node:net";
import { messageOf } from "../model/errors.js";
import { ConnectFailure, networkFailure } from "./hints.js";
import { routeTo } from "./route.js";
import { createSocketOpener, type SocketOptions } from "./sockets.js";

export interface TcpAddress {
  host: string;
  port: number;
  /** Without it, as with plain HTTP, only private and loopback addresses are allowed. */
  tls: boolean;
}

/** Returns a connected socket, which the caller closes. It rejects with a message that names the cause and the fix. */
export type ConnectTcp = (address: TcpAddress, signal: AbortSignal) => Promise<Socket>;

/** For a protocol other than HTTP: the same address guard and trusted certificates, and no proxy. */
export function createTcpConnector(options: SocketOptions): ConnectTcp {
  const open = createSocketOpener(options);
  return async ({ host, port, tls }, signal) => {
    const url = new URL(
      `${tls ? "tls" : "tcp"}://${isIPv6(host) ? `[${host}]` : host.toLowerCase()}:${port}`,
    );
    const route = routeTo(url, undefined);
    try {
      return await open(route, signal);
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      const { error: kind, hint } = networkFailure(route, error, false);
      throw new ConnectFailure(kind ?? "connect", hint ?? messageOf(error));
    }
  };
}
