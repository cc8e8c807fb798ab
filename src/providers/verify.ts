import { timingSafeEqual } from "node:crypto";
import type { EventFacts, Headers } from "../model/event.js";
import { Refusal } from "../model/refusal.js";
import { formatDuration } from "../model/units.js";
import type { Provider, Signature } from "./provider.js";

export function isSignedWith(
  provider: Provider,
  signature: Signature,
  body: Uint8Array,
  secret: string,
): boolean {
  const expected = Buffer.from(provider.digest(secret, signature.prefix, body));
  return signature.candidates.some((candidate) => {
    const given = Buffer.from(candidate);
    return given.length === expected.length && timingSafeEqual(given, expected);
  });
}

export interface Verification {
  headers: Headers;
  body: Uint8Array;
  secrets: string[];
  toleranceMs: number;
  now: number;
  /** Explains a signature that matches no secret. */
  diagnose(signature: Signature): string;
}

/**
 * The signature is checked before its age, so that a clock skew is reported only for an authentic
 * timestamp.
 */
export function verifySignature(provider: Provider, request: Verification): Refusal | undefined {
  const signature = provider.readSignature(request.headers);
  if (signature instanceof Refusal) return signature;
  if (!request.secrets.some((secret) => isSignedWith(provider, signature, request.body, secret))) {
    return new Refusal("signature_mismatch", () => request.diagnose(signature));
  }
  if (signature.timestamp === null) return undefined;
  const ageSeconds = Math.floor(request.now / 1000) - signature.timestamp;
  const skewMs = Math.abs(ageSeconds) * 1000;
  if (skewMs <= request.toleranceMs) return undefined;
  const cause =
    ageSeconds > 0
      ? "in the past. Either the sender's clock is behind, this machine's is ahead, or an old request was sent again"
      : "in the future. Either the sender's clock is ahead, or this machine's is behind";
  return new Refusal(
    "timestamp_out_of_range",
    `The signature is good, but its timestamp is ${formatDuration(skewMs)} (${Math.abs(ageSeconds)} seconds) ${cause}. The tolerance is ${formatDuration(request.toleranceMs)}. Check that both clocks are synchronised.`,
  );
}

/** What a verified request says. Where the provider gives no id, `Idempotency-Key` stands in. */
export function describeEvent(
  provider: Provider,
  body: Buffer,
  headers: Headers,
): EventFacts | Refusal {
  const facts = provider.describe(body, headers);
  if (facts instanceof Refusal || facts.providerId !== null) return facts;
  return { ...facts, providerId: headers["idempotency-key"] || null };
}
