import { credentialsHeader } from "./proxy.js";

/** How a request reaches a URL. */
export interface Route {
  url: URL;
  origin: string;
  proxy: URL | undefined;
  /** The request line's target. */
  path: string;
  /** The headers that the route itself needs, if any. */
  headers: Record<string, string> | undefined;
}

export function routeTo(url: URL, proxy: URL | undefined): Route {
  const headers = credentialsHeader("authorization", url);
  let path = url.pathname + url.search;
  // Proxies commonly refuse a tunnel to any port but 443, so plain HTTP is forwarded instead.
  if (proxy !== undefined && url.protocol === "http:") {
    path = url.origin + path;
    Object.assign(headers, credentialsHeader("proxy-authorization", proxy));
  }
  const needed = Object.keys(headers).length > 0;
  return { url, origin: url.origin, proxy, path, headers: needed ? headers : undefined };
}

/** The caller's headers win over the route's, whatever their case. */
export function headersFor(route: Route, given: Record<string, string>): Record<string, string> {
  if (route.headers === undefined) return given;
  const headers = { ...route.headers };
  for (const name of Object.keys(given)) delete headers[name.toLowerCase()];
  return Object.assign(headers, given);
}
