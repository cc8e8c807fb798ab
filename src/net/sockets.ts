import { once } from "node:events";
import { request } from "node:http";
import net, { type Socket } from "node:net";
import tls from "node:tls";
import { type AddressGuard, bareHost } from "./address-guard.js";
import { ConnectFailure, dnsFailure, tlsFailure, tunnelFailure } from "./hints.js";
import { systemLookup } from "./lookup.js";
import { credentialsHeader, portOf } from "./proxy.js";
import type { Route } from "./route.js";

/** Returns every IP address of a host name. */
export type Lookup = (hostname: string) => Promise<string[]>;

/** Starts a TCP connection to one of `addresses`, and returns before it is made. */
export type Connect = (addresses: string[], port: number) => Socket;

export interface SocketOptions {
  guard: AddressGuard;
  lookup?: Lookup | undefined;
  connect?: Connect | undefined;
  /** PEM certificates to trust as well as Node's bundled ones. */
  ca?: string | undefined;
}

/** Returns a socket that is ready for HTTP. `signal` gives up, and frees whatever is half open. */
export type OpenSocket = (route: Route, signal: AbortSignal) => Promise<Socket>;

/** Node drops an address that has not responded by then; its 250 ms is too short for far hosts. */
const NEXT_ADDRESS_AFTER_MS = 1500;

export function createSocketOpener(options: SocketOptions): OpenSocket {
  const { guard, ca, lookup = systemLookup, connect = connectToAny } = options;
  let secureContext: tls.SecureContext | undefined;

  async function resolve(url: URL): Promise<string[]> {
    const host = bareHost(url);
    if (net.isIP(host) !== 0) return [host];
    try {
      const addresses = await lookup(host);
      if (addresses.length > 0) return addresses;
    } catch (error) {
      throw dnsFailure(host, error);
    }
    throw dnsFailure(host, undefined);
  }

  async function allowedAddresses(url: URL): Promise<string[]> {
    const addresses = await resolve(url);
    const protocol = usesTls(url) ? "https:" : url.protocol;
    const refusals = addresses.map((address) => guard.refusal(address, protocol));
    const allowed = addresses.filter((_, index) => refusals[index] === undefined);
    if (allowed.length === 0) throw blocked(url, refusals[0]);
    return allowed;
  }

  async function dial(url: URL, addresses: string[], signal: AbortSignal): Promise<Socket> {
    signal.throwIfAborted();
    const socket = connect(addresses, portOf(url));
    await ready(socket, "connect", signal);
    socket.setNoDelay(true).setKeepAlive(true, 60_000);
    return secureIfTls(url, socket, signal);
  }

  async function secureIfTls(url: URL, plain: Socket, signal: AbortSignal): Promise<Socket> {
    if (!usesTls(url)) return plain;
    secureContext ??= tls.createSecureContext({
      minVersion: "TLSv1.2",
      ca: ca === undefined ? undefined : [...tls.rootCertificates, ca],
    });
    const host = bareHost(url);
    const socket = tls.connect({
      socket: plain,
      host,
      servername: net.isIP(host) === 0 ? host : undefined,
      secureContext,
      rejectUnauthorized: true,
      ALPNProtocols: url.protocol === "https:" ? ["http/1.1"] : undefined,
    });
    try {
      await ready(socket, "secureConnect", signal);
    } catch (error) {
      throw signal.aborted ? error : tlsFailure(url.host, error);
    }
    return socket;
  }

  return async ({ url, proxy }, signal) => {
    if (proxy === undefined) return dial(url, await allowedAddresses(url), signal);
    const refusal = guard.urlRefusal(url);
    if (refusal !== undefined) throw blocked(url, refusal);
    // The operator chose the proxy, so the guard does not judge its address.
    const socket = await dial(proxy, await resolve(proxy), signal);
    if (url.protocol === "http:") return socket;
    await tunnel(socket, url, proxy, signal);
    return secureIfTls(url, socket, signal);
  };
}

function usesTls({ protocol }: URL): boolean {
  return protocol === "https:" || protocol === "tls:";
}

function blocked(url: URL, refusal: string | undefined): ConnectFailure {
  return new ConnectFailure("blocked_address", `Nothing was sent to ${url.host}: ${refusal}`);
}

async function ready(socket: Socket, event: string, signal: AbortSignal): Promise<void> {
  // No other listener is attached between connection steps, and an unhandled error would end the
  // process.
  socket.on("error", () => {});
  try {
    await once(socket, event, { signal });
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

async function tunnel(socket: Socket, url: URL, proxy: URL, signal: AbortSignal): Promise<void> {
  const target = `${url.hostname}:${portOf(url)}`;
  const asking = request({
    method: "CONNECT",
    path: target,
    headers: { host: target, ...credentialsHeader("proxy-authorization", proxy) },
    createConnection: () => socket,
  });
  asking.on("error", () => {}).end();
  try {
    const [{ statusCode }] = await once(asking, "connect", { signal });
    if (statusCode < 200 || statusCode > 299) throw tunnelFailure(target, statusCode);
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

function connectToAny(addresses: string[], port: number): Socket {
  if (addresses.length === 1) return net.connect({ host: addresses[0], port });
  const checked = addresses.map((address) => ({ address, family: net.isIP(address) }));
  // Node tries several addresses only when given a host name, so it gets a dummy name whose
  // `lookup` returns the addresses that the guard checked.
  return net.connect({
    host: "checked.invalid",
    port,
    autoSelectFamily: true,
    autoSelectFamilyAttemptTimeout: NEXT_ADDRESS_AFTER_MS,
    lookup: (_host, _options, callback) => process.nextTick(callback, null, checked),
  });
}
