import type { Headers } from "../model/event.js";
import { hmac, type Outgoing } from "./provider.js";

const BASE64 = /^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=|[A-Za-z0-9+/]{4})$/;

/** The base64 after `whsec_`, decoded; or the whole secret as it is, if that is not base64. */
function keyOf(secret: string): Buffer {
  const encoded = secret.startsWith("whsec_") ? secret.slice("whsec_".length) : secret;
  return BASE64.test(encoded) ? Buffer.from(encoded, "base64") : Buffer.from(secret);
}

export function standardDigest(secret: string, prefix: string, body: Uint8Array): string {
  return hmac(keyOf(secret), prefix, body, "base64");
}

/** The Standard Webhooks headers. */
export function signStandard(
  secrets: string[],
  { id, timestamp, body }: Outgoing,
  family: "webhook" | "svix" = "webhook",
): Headers {
  const prefix = `${id}.${timestamp}.`;
  const signatures = secrets.map((secret) => `v1,${standardDigest(secret, prefix, body)}`);
  return {
    [`${family}-id`]: id,
    [`${family}-timestamp`]: String(timestamp),
    [`${family}-signature`]: signatures.join(" "),
  };
}
