import type { AttemptResult } from "../model/records/attempt.js";
import { DAY, formatDuration } from "../model/units.js";
import type { Inspection } from "../net/http.js";

export type Check =
  | "reachable"
  | "tls"
  | "redirect"
  | "route"
  | "csrf"
  | "speed"
  | "good_signature"
  | "bad_signature"
  | "no_signature"
  | "old_signature"
  | "disk";

export interface Verdict {
  status: "pass" | "warn" | "fail" | "skip";
  message: string;
}

export const pass = (message: string): Verdict => ({ status: "pass", message });
export const warn = (message: string): Verdict => ({ status: "warn", message });
export const fail = (message: string): Verdict => ({ status: "fail", message });
export const skip = (message: string): Verdict => ({ status: "skip", message });

const CERTIFICATE_WARNING_MS = 14 * DAY;
/**
 * Matches the CSRF error pages of Django, Rails, Laravel, Spring, ASP.NET and the Express
 * middlewares.
 */
const CSRF_REFUSAL = /csrf|xsrf|authenticity.?token|anti.?forgery|change you wanted was rejected/i;
/**
 * Many sites put a CSRF token in every page, so these tags are removed before `CSRF_REFUSAL` is
 * tested.
 */
const TOKEN_IN_PAGE = /<(meta|input)\b[^>]*>/gi;

export function judgeReach({ result }: Inspection, wasSent: boolean, url: URL): Verdict {
  const { error, responseStatus, hint } = result;
  if (responseStatus !== null) return pass(`${url.host} responds.`);
  if (error === "tls" || (error === "timeout" && wasSent)) {
    return pass(`${url.host} takes the connection.`);
  }
  return fail(hint ?? "There was no response.");
}

export function judgeTls({ result, certificate }: Inspection, now: number): Verdict {
  if (result.error === "tls") return fail(result.hint ?? "The handshake failed.");
  if (certificate === null) {
    return skip("Plain HTTP will do on a private network. A provider needs an https:// URL.");
  }
  const day = certificate.expiresAt.slice(0, 10);
  const left = Date.parse(certificate.expiresAt) - now;
  return left < CERTIFICATE_WARNING_MS
    ? warn(`The certificate expires in ${formatDuration(left)}, on ${day}. Renew it.`)
    : pass(`The certificate is trusted, and valid until ${day}.`);
}

export function judgeSpeed({ result, durationMs }: Inspection, slowMs: number): Verdict {
  const advice = "Make it respond first, and do slow work afterwards.";
  const took = formatDuration(durationMs);
  if (result.error === "timeout") return fail(`Too slow: no response within ${took}. ${advice}`);
  if (durationMs < slowMs) return pass(`It responded in ${took}.`);
  return warn(`Too slow: it took ${took} over a ping, so a real event may time out. ${advice}`);
}

export function judgeRedirect({ error, hint }: AttemptResult): Verdict {
  return error === "redirect" ? fail(hint ?? "It redirects.") : pass("It does not redirect.");
}

export function judgeRoute({ responseStatus, hint }: AttemptResult): Verdict {
  const isMissing = [404, 405, 410, 501, 502, 503, 504].includes(responseStatus ?? 0);
  return isMissing ? fail(hint ?? "No route takes it.") : pass("A route takes POST.");
}

export function judgeCsrf({ error, responseStatus, responseBody }: AttemptResult): Verdict {
  const advice =
    "A provider cannot send a token: exempt this route, and let the signature guard it.";
  const words = (responseBody ?? "").replace(TOKEN_IN_PAGE, "");
  if (responseStatus === 419 || (error !== null && CSRF_REFUSAL.test(words))) {
    return fail(`CSRF protection refused the request with ${responseStatus}. ${advice}`);
  }
  if (responseStatus === 403 || responseStatus === 422) {
    return warn(
      `It returned ${responseStatus}, as CSRF protection does. If that is why: ${advice}`,
    );
  }
  return pass("No CSRF check is in the way.");
}

/**
 * For a handler that refused a good signature on an event in one API version, and took it in
 * another. That is a fault only if the refused version is known to be the one that it will be sent.
 */
export function judgeVersion(refused: string, accepted: string, isKnown: boolean): Verdict {
  const finding = `The secret is right, but it refuses an event in the API version ${refused}, and accepts ${accepted}. Stripe's Go and .NET SDKs take only their own release train.`;
  if (!isKnown) {
    return warn(
      `${finding} Make sure that the endpoint at Stripe is on that train, and give its version as --api-version, or as the destination's "apiVersion".`,
    );
  }
  return fail(
    `${finding} Use an SDK, an endpoint and an "apiVersion" of one train, or have the SDK ignore the mismatch.`,
  );
}

/** For a request that must be refused. `danger` says what follows if it is not. */
export function judgeRefusal(result: AttemptResult, what: string, danger: string): Verdict {
  const { error, responseStatus, hint } = result;
  if (error === null) return fail(`It returned ${responseStatus} to ${what}. ${danger}`);
  if (responseStatus === null) {
    return warn(`It gave no response to ${what}; it may have crashed. ${hint}`);
  }
  if (error === "server_error") {
    return warn(`It returned ${responseStatus} to ${what}. Catch the error, and return 400.`);
  }
  return pass(`It refuses ${what} with ${responseStatus}.`);
}
