import type { IncomingHttpHeaders } from "node:http";
import type { Gateway } from "../../gateway.js";
import { HookledgerError } from "../../model/errors.js";
import type { Caller } from "../../model/settings/access.js";

/** As a bearer token, or as the user name that `curl -u KEY:` sends. */
export function keyIn({ authorization = "" }: IncomingHttpHeaders): string | undefined {
  const [, scheme = "", value] = /^(Bearer|Basic) +(\S+)$/i.exec(authorization) ?? [];
  if (value === undefined || scheme.toLowerCase() === "bearer") return value;
  return Buffer.from(value, "base64").toString().split(":", 1)[0];
}

export function authenticate(
  { authenticator }: Gateway,
  headers: IncomingHttpHeaders,
): { caller: Caller; apiKey: string } {
  const apiKey = keyIn(headers);
  if (!apiKey) {
    const message = 'Send an API key, as "Authorization: Bearer KEY".';
    throw new HookledgerError(401, "unauthorized", message);
  }
  const caller = authenticator.identify(apiKey);
  if (caller !== undefined) return { caller, apiKey };
  const message = /^[srp]k_(test|live)_/.test(apiKey)
    ? "This is Hookledger, and that key is Stripe's. Send one of this gateway's API keys."
    : "The API key is unknown, or was revoked.";
  throw new HookledgerError(401, "unauthorized", message);
}
