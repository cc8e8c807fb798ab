import type Stripe from "stripe";
import { messageOf } from "../../../model/errors.js";
import { printable } from "../../../model/text.js";
import type { HttpTransport } from "../../../net/http.js";
import { VERSION } from "../../../runtime/version.js";

export interface StripeAccess {
  apiKey: string;
  apiBase: string;
}

/** Stripe's SDK behind the address guard and the proxy. It retries nothing, so that every read is counted. */
export async function stripeClient(
  http: Pick<HttpTransport, "fetch">,
  { apiKey, apiBase }: StripeAccess,
  signal?: AbortSignal,
): Promise<Stripe> {
  const { default: Sdk } = await import("stripe");
  const url = new URL(apiBase);
  const secure = url.protocol === "https:";
  const abortable: typeof fetch = (input, init) => {
    const signals = [signal, init?.signal].filter((one) => one instanceof AbortSignal);
    return http.fetch(input, { ...init, signal: AbortSignal.any(signals) });
  };
  return new Sdk(apiKey, {
    host: url.hostname,
    port: url.port || (secure ? 443 : 80),
    protocol: secure ? "https" : "http",
    httpClient: Sdk.createFetchHttpClient(abortable),
    maxNetworkRetries: 0,
    timeout: 30_000,
    telemetry: false,
    appInfo: { name: "Hookledger", version: VERSION },
  });
}

/** A metadata key on the endpoints that Hookledger creates. Its value is "self" or "accounts". */
export const ENDPOINT_METADATA_KEY = "hookledger";

/**
 * Stripe does not return an endpoint's `connect` flag, but only a Connect endpoint names an
 * application.
 */
export function isForConnect({ application, metadata }: Stripe.WebhookEndpoint): boolean {
  return Boolean(application) || metadata?.[ENDPOINT_METADATA_KEY] === "accounts";
}

/** The HTTP status that Stripe returned, if it responded. */
export function statusOf(error: unknown): number | undefined {
  return (error as Stripe.errors.StripeError | undefined)?.statusCode;
}

/** Why a request had no response. The SDK wraps a failure to read the body twice. */
export function causeOf(error: unknown): unknown {
  const { detail } = error as Stripe.errors.StripeError;
  return (detail as { exception?: unknown } | undefined)?.exception ?? detail ?? error;
}

/** In words for the user. Stripe's own message can quote part of the key, which is left out. */
export function describeStripeError(
  error: unknown,
  { apiKey }: StripeAccess,
  permission: string,
): string {
  const status = statusOf(error);
  if (status === 401)
    return "Stripe refused the API key (401). It is wrong, expired or revoked: give a new one.";
  const said = printable(messageOf(status === undefined ? causeOf(error) : error))
    .replaceAll(apiKey, "[the key]")
    .replace(/\b[sr]k_[\w*]+/g, "[the key]")
    .slice(0, 500);
  if (status === 403)
    return `Stripe refused the API key (403). Give it the permission "${permission}". Stripe said: ${said}`;
  if (status === 429) return "Stripe keeps returning 429: the account is at its rate limit.";
  return status === undefined
    ? `Could not reach Stripe: ${said}`
    : `Stripe returned ${status}: ${said}`;
}
