import { messageOf } from "../model/errors.js";
import { type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import type { CertificateRecord } from "../model/settings/monitor.js";
import { certificateOf } from "./certificate.js";
import { ConnectionPool } from "./connections.js";
import { Exchange } from "./exchange.js";
import { createGuardedFetch } from "./guarded-fetch.js";
import { InFlight } from "./in-flight.js";
import { createProxyChooser, type Environment } from "./proxy.js";
import { headersFor, type Route, routeTo } from "./route.js";
import { createSocketOpener, type SocketOptions } from "./sockets.js";

export interface HttpRequest {
  url: string;
  /** POST by default. */
  method?: "POST" | "GET" | "HEAD";
  headers: Record<string, string>;
  body?: Uint8Array;
  /** Covers the whole attempt, from DNS to the last byte. */
  timeoutMs: number;
  signal?: AbortSignal;
  /** Called just before the request is written to a connected socket. If it returns false, nothing is. */
  beforeSend?: () => boolean;
}

export interface Inspection {
  result: AttemptResult;
  durationMs: number;
  certificate: CertificateRecord | null;
}

export interface HttpTransport {
  /** Never rejects. */
  send(request: HttpRequest): Promise<AttemptResult>;
  /** Sends on a new connection, so that DNS and the certificate are as they are now. */
  inspect(request: HttpRequest): Promise<Inspection>;
  /** For SDKs: the same guard and proxy, and redirects are not followed. */
  fetch: typeof globalThis.fetch;
  /** Ends the attempts that are still running, and closes every socket. */
  close(): Promise<void>;
}

export interface HttpOptions extends SocketOptions {
  /** Read for `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`, in either case. */
  env?: Environment | undefined;
}

const CACHED_ROUTES = 1000;
const CLOSED = "Hookledger was stopping, so the attempt did not finish.";
const BAD_URL = "The URL is not valid. Write it like https://example.com/webhooks.";

export function createHttpTransport(options: HttpOptions): HttpTransport {
  const proxyFor = createProxyChooser(options.env ?? {});
  const routeOf = (url: URL): Route => routeTo(url, proxyFor(url));
  const open = createSocketOpener(options);
  const shared = new ConnectionPool(open);
  const guarded = createGuardedFetch(routeOf, open);
  const inFlight = new InFlight();
  const routes = new Map<string, Route>();
  let closed = false;

  function cachedRoute(text: string): Route | undefined {
    const cached = routes.get(text);
    if (cached !== undefined || !URL.canParse(text)) return cached;
    const url = new URL(text);
    if (url.protocol !== "http:" && url.protocol !== "https:") return undefined;
    if (routes.size >= CACHED_ROUTES) routes.clear();
    const route = routeOf(url);
    routes.set(text, route);
    return route;
  }

  function start(
    request: HttpRequest,
    resolve: (result: AttemptResult) => void,
    pool = shared,
  ): void {
    const { signal, method = "POST", body } = request;
    const route = cachedRoute(request.url);
    if (route === undefined || closed || signal?.aborted) {
      const obstacle = closed ? CLOSED : BAD_URL;
      resolve(failedAttempt("connect", signal?.aborted ? messageOf(signal.reason) : obstacle));
      return;
    }
    const connection = pool.take(route);
    const exchange = new Exchange(route, connection, request, (result, reusable) => {
      inFlight.delete(exchange, signal);
      if (reusable) pool.release(connection);
      else connection.destroy();
      resolve(result);
    });
    inFlight.add(exchange, signal);
    const headers = headersFor(route, request.headers);
    connection.client.dispatch({ path: route.path, method, headers, body }, exchange);
  }

  async function inspect(request: HttpRequest): Promise<Inspection> {
    let certificate: CertificateRecord | null = null;
    const own = new ConnectionPool(async (route, signal) => {
      const socket = await open(route, signal);
      if (route.url.protocol === "https:") certificate = certificateOf(socket, route.url);
      return socket;
    });
    const startedAt = performance.now();
    const result = await new Promise<AttemptResult>((resolve) => start(request, resolve, own));
    own.closeIdle();
    return { result, durationMs: Math.round(performance.now() - startedAt), certificate };
  }

  return {
    inspect,
    send: (request) => new Promise((resolve) => start(request, resolve)),
    fetch: guarded.fetch,
    async close() {
      closed = true;
      inFlight.abortAll(CLOSED);
      shared.closeIdle();
      await guarded.close();
    },
  };
}
