import { errorCode, HookledgerError, messageOf } from "../model/errors.js";
import { textAt } from "../model/json/values.js";
import type { Connection } from "./connection.js";

function explain(url: string, error: unknown): string {
  const code = errorCode(error);
  if (code === "ECONNREFUSED") {
    return `No gateway is running at ${url}. Start one with "hookledger serve", or give its address with --url.`;
  }
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return `Cannot find the host of ${url}. Check --url or HOOKLEDGER_URL.`;
  }
  if (code === "EPROTO" || code.startsWith("ERR_SSL_")) {
    return `The TLS handshake with ${url} failed. If the gateway runs without --tls-cert, use http://.`;
  }
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") {
    return `The TLS certificate of ${url} is for another name. Give that name with --url, and the key in HOOKLEDGER_API_KEY.`;
  }
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    const fix = /EXPIRED/.test(code)
      ? "Renew it."
      : "If you made it yourself, set NODE_EXTRA_CA_CERTS to its PEM file.";
    return `The TLS certificate of ${url} is not trusted: ${messageOf(error)}. ${fix}`;
  }
  if (code === "ECONNRESET" || code === "EPIPE" || code.startsWith("HPE_")) {
    const fix = url.startsWith("http:") ? "If it serves TLS, use https://." : "Check its log.";
    return `${url} closed the connection before a whole HTTP response. ${fix}`;
  }
  return `Cannot reach ${url}: ${messageOf(error)}. Check --url, and that the gateway is running.`;
}

export function unreachable({ url }: Connection, error: unknown): HookledgerError {
  return new HookledgerError(503, "unreachable", explain(url, error));
}

export function notHookledger({ url }: Connection, status: number): HookledgerError {
  let fix = "Check --url or HOOKLEDGER_URL.";
  if (status >= 300 && status < 400) fix = "A redirect is not followed: give the final --url.";
  if (status >= 502 && status <= 504) fix = "If it is a proxy, check the gateway behind it.";
  const message = `${url} returned ${status}, but not as Hookledger does. ${fix}`;
  return new HookledgerError(502, "not_hookledger", message);
}

/** The error that a failed response stands for. */
export function refusal(connection: Connection, status: number, body: unknown): HookledgerError {
  const code = textAt(body, "error", "code");
  const message = textAt(body, "error", "message");
  if (code === null || message === null) return notHookledger(connection, status);
  const { url, keyLocation } = connection;
  if (status === 401) {
    const advice = `${url} was sent the key from ${keyLocation}. Set HOOKLEDGER_API_KEY to one of that gateway's keys.`;
    return new HookledgerError(status, code, `${message} ${advice}`);
  }
  if (status === 404 && message.startsWith("Events go to ")) {
    const advice = `${url} only takes events. Give the gateway's --admin-port in --url.`;
    return new HookledgerError(status, "ingest_only", advice);
  }
  return new HookledgerError(status, code, message, textAt(body, "error", "param") ?? undefined);
}
