import { createHash, timingSafeEqual } from "node:crypto";
import { randomToken } from "./ids.js";
import { DAY } from "./units.js";

/** Replaces a stored secret in a response. Sent back in the same field, it keeps that secret. */
export const HIDDEN = "[hidden]";

/** Removes what a clipboard or an .env file adds: white space, zero-width marks and quotes. */
export function cleanSecret(pasted: string): string {
  const trimmed = pasted.replace(/[\u200b-\u200d\u2060]/g, "").trim();
  return /^["'`“‘].*["'`”’]$/s.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed;
}

export function newSecret(): string {
  return `whsec_${randomToken()}`;
}

/**
 * A replaced secret. It works until it expires; after that it is kept only to explain why a request
 * signed with it is rejected.
 */
export interface RetiredSecret {
  secret: string;
  expiresAt: number;
}

const REMEMBERED_FOR = 30 * DAY;
const MOST_RETIRED = 10;

interface SecretChange {
  before: string[];
  after: string[];
  now: number;
  /**
   * Set when rolling: how long the old secret keeps working. Earlier overlaps are cut to this too.
   */
  overlapMs?: number | undefined;
}

export function retireSecrets(retired: RetiredSecret[], change: SecretChange): RetiredSecret[] {
  const { before, after, now, overlapMs } = change;
  const expiresAt = now + (overlapMs ?? 0);
  const earlier = retired.map((old) =>
    overlapMs === undefined ? old : { ...old, expiresAt: Math.min(old.expiresAt, expiresAt) },
  );
  return [...before.map((secret) => ({ secret, expiresAt })), ...earlier]
    .filter((old) => !after.includes(old.secret) && old.expiresAt > now - REMEMBERED_FOR)
    .slice(0, MOST_RETIRED);
}

export function activeSecrets(current: string[], retired: RetiredSecret[], now: number): string[] {
  if (retired.length === 0) return current;
  return [...current, ...retired.filter((old) => old.expiresAt > now).map((old) => old.secret)];
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Takes the same time wherever the two differ, and whatever their lengths. */
export function sameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}
