import { type AttemptResult, failedAttempt } from "../model/attempt.js";
import { messageOf } from "../model/errors.js";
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
  /** Called when the request starts to be written to a connected socket. */
  onSent?: () => void;
}

export interface HttpTransport {
  /** Never rejects. */
  send(request: HttpRequest): Promise<AttemptResult>;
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
  const pool = new ConnectionPool(open);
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

  function start(request: HttpRequest, resolve: (result: AttemptResult) => void): void {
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

  return {
    send: (request) => new Promise((resolve) => start(request, resolve)),
    fetch: guarded.fetch,
    async close() {
      closed = true;
      inFlight.abortAll(CLOSED);
      pool.closeIdle();
      await guarded.close();
    },
  };
}
