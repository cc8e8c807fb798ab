// A hint names a URL by its host alone: the path, the query and the credentials can be secrets.

import { errorCode, messageOf } from "../model/errors.js";
import { type AttemptError, type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import { printable } from "../model/text.js";
import type { Route } from "./route.js";

/** A failure to connect whose cause is already known. Its message is the hint. */
export class ConnectFailure extends Error {
  constructor(
    readonly kind: AttemptError,
    hint: string,
  ) {
    super(hint);
  }
}

const PROXY_CREDENTIALS = "Check the user and password in HTTPS_PROXY or HTTP_PROXY.";
const TRUST =
  "Use a certificate from a public authority, or name a file that holds yours in NODE_EXTRA_CA_CERTS.";

const STATUS_ADVICE: Record<number, string> = {
  400: 'This is often a failed signature check. The handler must have the secret that signs here: this destination\'s own, unless its "signWith" is "source". It must also verify the raw body before anything parses it.',
  401: "The route wants authentication. Exempt it from login and CSRF checks, or give the destination the header that it needs. A wrong signing secret can also cause this.",
  403: "Exempt the route from CSRF protection and authentication, and check any firewall or IP allow list. A wrong signing secret can also cause this.",
  404: "No route matches. Check the URL's path, and that the handler is deployed.",
  405: "The route does not take this method. Make it accept POST.",
  407: `The proxy wants credentials. ${PROXY_CREDENTIALS}`,
  410: "It says that the endpoint is gone for good. Correct the URL, then enable the destination again.",
  413: "The body is over its size limit. Raise the limit in the app and in any reverse proxy before it.",
  429: "It is limiting requests. Lower the destination's rate or concurrency, or raise the receiver's limit.",
  502: "A reverse proxy or load balancer got no valid response from the app. Check that the app is running, on the port that it expects.",
  503: "It is overloaded, starting or in maintenance. If this lasts, check its health and lower the destination's concurrency.",
  504: "A reverse proxy or load balancer gave up waiting for the app. Make the handler respond first, and do slow work afterwards.",
  508: "The URL leads in a loop, such as back to this gateway through a proxy. Use the handler's own address.",
};

export function statusFailure(
  route: Route,
  status: number,
  location: string | undefined,
): { error: AttemptError; hint: string } {
  const hint = (advice: string): string =>
    withProxy(route, `${route.url.host} returned ${status}. ${STATUS_ADVICE[status] ?? advice}`);
  if (status < 400) return { error: "redirect", hint: hint(redirectAdvice(route.url, location)) };
  if (status < 500) {
    return {
      error: "client_error",
      hint: hint("It refused the request. See its response and logs."),
    };
  }
  return { error: "server_error", hint: hint("The handler failed. See its response and logs.") };
}

function redirectAdvice(from: URL, location: string | undefined): string {
  if (location === undefined || !URL.canParse(location, from.href)) {
    return "It gave no usable Location, and redirects are not followed. Make the handler return 2xx.";
  }
  const { protocol, host, pathname } = new URL(location, from);
  const shown = printable(`${protocol}//${host}${pathname}`.slice(0, 500));
  return `Its Location is ${shown}, and redirects are not followed. Use the final URL, or exempt the route if that is a login page.`;
}

export function timeoutFailure(route: Route, timeoutMs: number, sent: boolean): AttemptResult {
  const { host } = route.url;
  const hint = sent
    ? `${host} took the connection but did not respond within ${timeoutMs} ms; the handler may still be running. Make it respond first and do slow work afterwards, or raise the timeout.`
    : `Timed out after ${timeoutMs} ms while connecting to ${host}, so nothing was sent. Check the host, the port, DNS, and any firewall that drops packets.`;
  return failedAttempt("timeout", withProxy(route, hint));
}

export function dnsFailure(host: string, error: unknown): ConnectFailure {
  const hint =
    codeOf(error) === "EAI_AGAIN"
      ? `The DNS server gave no response for ${host}. Check the name, and this machine's DNS settings.`
      : `DNS has no address for ${host}. Check the spelling, and that the name resolves from where Hookledger runs.`;
  return new ConnectFailure("dns", hint);
}

export function tunnelFailure(target: string, status: number): ConnectFailure {
  const advice = status === 407 ? PROXY_CREDENTIALS : "Check that it allows and reaches this host.";
  const hint = `The proxy returned ${status} when asked to connect to ${target}. ${advice}`;
  return new ConnectFailure("connect", hint);
}

export function tlsFailure(host: string, error: unknown): ConnectFailure {
  return new ConnectFailure("tls", tlsHint(host, error));
}

function tlsHint(host: string, error: unknown): string {
  const code = codeOf(error);
  switch (code) {
    case "CERT_HAS_EXPIRED":
      return `The certificate of ${host} has expired. Renew it.`;
    case "CERT_NOT_YET_VALID":
      return `The certificate of ${host} is not valid yet. Check this machine's clock.`;
    case "DEPTH_ZERO_SELF_SIGNED_CERT":
    case "SELF_SIGNED_CERT_IN_CHAIN":
      return `The certificate of ${host} is self-signed. ${TRUST}`;
    case "UNABLE_TO_VERIFY_LEAF_SIGNATURE":
    case "UNABLE_TO_GET_ISSUER_CERT_LOCALLY":
      return `The certificate of ${host} has an unknown issuer. Check that the server sends its full chain. ${TRUST}`;
    case "ERR_TLS_CERT_ALTNAME_INVALID":
      return `The certificate of ${host} is for another name. Use a name that it lists, or reissue it.`;
    case "ERR_SSL_UNSUPPORTED_PROTOCOL":
    case "ERR_SSL_TLSV1_ALERT_PROTOCOL_VERSION":
      return `${host} offers only an old TLS version. Enable TLS 1.2 or newer on it.`;
    case "ERR_SSL_WRONG_VERSION_NUMBER":
    case "ERR_SSL_PACKET_LENGTH_TOO_LONG":
      return `${host} did not respond in TLS, so this port probably serves plain HTTP. Use http://, or the HTTPS port.`;
    default:
      return `The TLS handshake with ${host} failed (${code || reasonOf(error)}). Check that this port serves HTTPS with TLS 1.2 or newer, and needs no client certificate.`;
  }
}

/** `reused` says that the socket had carried an earlier response. */
export function networkFailure(route: Route, error: unknown, reused: boolean): AttemptResult {
  const failure = codeOf(error).startsWith("ERR_SSL_") ? tlsFailure(route.url.host, error) : error;
  if (failure instanceof ConnectFailure) {
    return failedAttempt(failure.kind, withProxy(route, failure.message));
  }
  return failedAttempt("connect", withProxy(route, socketHint(route, error, reused)));
}

function socketHint(route: Route, error: unknown, reused: boolean): string {
  const { host } = route.url;
  const dialled = route.proxy === undefined ? host : "The proxy";
  if (error instanceof Error && error.name === "HTTPParserError") {
    return `The response from ${host} is not HTTP. Check the port, and whether the URL should start with https://.`;
  }
  switch (codeOf(error)) {
    case "ECONNREFUSED":
      return `${dialled} refused the connection. Check that it is running and listens on that port. Inside a container, localhost is the container itself.`;
    case "EHOSTUNREACH":
    case "ENETUNREACH":
    case "EADDRNOTAVAIL":
    case "ETIMEDOUT":
      return `${dialled} is unreachable from this machine (${codeOf(error)}). Check the address, and the routes, VPN and firewall between them.`;
    case "ECONNRESET":
    case "EPIPE":
    case "UND_ERR_SOCKET": {
      if (reused) {
        return `${host} closed a kept-alive connection without responding. A retry opens a new one. If this is frequent, raise its keep-alive timeout above 5 s, and look for crashes in its logs.`;
      }
      const verb = codeOf(error) === "ECONNRESET" ? "reset" : "closed";
      return `${host} ${verb} the connection without responding. Look for a crash in its logs, and check that the URL's scheme suits the port.`;
    }
    case "UND_ERR_HEADERS_OVERFLOW":
      return `The headers of the response from ${host} are too large. Make the handler send fewer, such as cookies.`;
    case "UND_ERR_INVALID_ARG":
    case "UND_ERR_NOT_SUPPORTED":
    case "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH":
      return `The request cannot be sent: ${reasonOf(error)}. Correct the destination's headers.`;
    default:
      return `The request to ${host} failed: ${reasonOf(error)}. Check the URL and the receiver's logs.`;
  }
}

function withProxy({ proxy }: Route, hint: string): string {
  if (proxy === undefined) return hint;
  return `${hint} This attempt used the proxy ${proxy.origin}; list the host in NO_PROXY to go direct.`;
}

function codeOf(error: unknown): string {
  if (error instanceof AggregateError) {
    // A refusal shows that the host was reached, which says more than a missing IPv6 route.
    const codes = error.errors.map(codeOf);
    return codes.includes("ECONNREFUSED") ? "ECONNREFUSED" : (codes[0] ?? "");
  }
  return errorCode(error);
}

function reasonOf(error: unknown): string {
  return printable(messageOf(error).slice(0, 200));
}
