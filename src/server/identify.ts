import type { IncomingMessage } from "node:http";
import type { Gateway } from "../gateway.js";
import { HookledgerError } from "../model/errors.js";
import type { Caller } from "../model/settings/access.js";

/**
 * Includes the port: browsers share cookies across a host's ports, so two gateways on one machine
 * would sign each other out.
 */
export function cookieName({ host = "" }: IncomingMessage["headers"]): string {
  const port = /:(\d{1,5})$/.exec(host)?.[1];
  return port === undefined ? "hookledger_session" : `hookledger_session_${port}`;
}

/**
 * CSRF check. Another site cannot make a browser send this header, since no response here allows it
 * by CORS.
 */
export function checkNotForged({ headers }: Pick<IncomingMessage, "headers">): void {
  if (
    headers["hookledger-dashboard"] !== undefined &&
    (headers["sec-fetch-site"] ?? "same-origin") === "same-origin"
  )
    return;
  throw new HookledgerError(
    403,
    "forbidden",
    "A session works only from the dashboard. Send an API key instead.",
  );
}

/** By the API key, or failing that the dashboard's cookie. */
export function identify(
  { authenticator, sessions }: Gateway,
  request: Pick<IncomingMessage, "headers">,
): Caller {
  const { authorization = "", cookie = "" } = request.headers;
  const key = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  const token = new RegExp(`(?:^|; *)${cookieName(request.headers)}=([\\w-]+)`).exec(cookie)?.[1];
  let caller: Caller | undefined;
  let problem = 'Send an API key, as "Authorization: Bearer KEY".';
  if (key !== undefined) {
    caller = authenticator.identify(key);
    problem = "The API key is unknown, or was revoked.";
  } else if (token !== undefined) {
    checkNotForged(request);
    caller = sessions.identify(token);
    problem = "The session has ended. Sign in again.";
  }
  if (caller === undefined) throw new HookledgerError(401, "unauthorized", problem);
  return caller;
}
