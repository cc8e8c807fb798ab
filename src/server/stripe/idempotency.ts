import { createHmac } from "node:crypto";
import type { Admin } from "../../admin/context.js";
import { conflict, HookledgerError, messageOf } from "../../model/errors.js";
import { isObject } from "../../model/json/values.js";
import { MINUTE } from "../../model/units.js";
import { Keyring } from "../../store/catalog/keyring.js";
import { KEY_IN_USE, KEY_REUSED } from "./errors.js";

/** After this, a request that never finished is taken to have died with its node. */
const HELD_MS = MINUTE;

export interface Repeatable {
  projectId: number;
  key: string;
  apiKey: string;
  /** All that must be the same in a repeat. */
  request: unknown;
  token: string;
  keptMs: number;
}

function inKeyOrder(_key: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/**
 * Runs `work` unless it has succeeded under this key, and returns its first success. That may hold
 * a signing secret, so it is sealed with a key made from the caller's API key, which the store
 * never has. The gateway's own encryption key can thus be rotated without it.
 */
export async function once(
  { store, clock, log }: Admin,
  { projectId, key, apiKey, request, token, keptMs }: Repeatable,
  work: (token: string) => Promise<string>,
): Promise<{ response: string; repeated: boolean }> {
  const derive = (text: string): string => createHmac("sha256", apiKey).update(text).digest("hex");
  const keyring = new Keyring(derive(`seal ${key}`), "the request");
  const fingerprint = derive(`request ${JSON.stringify(request, inKeyOrder)}`);
  const now = clock.now();
  const hold = { projectId, key, heldUntil: now + HELD_MS };
  const claim = await store.stripeApi.claimKey(
    { ...hold, fingerprint, token, expiresAt: now + keptMs },
    now,
  );
  switch (claim.state) {
    case "different":
      throw new HookledgerError(
        400,
        KEY_REUSED,
        "This Idempotency-Key was first used with another route, other parameters or another API key. Use a new one.",
      );
    case "busy":
      throw conflict(KEY_IN_USE, "A request with this Idempotency-Key is under way. Try again.");
    case "succeeded":
      return { response: keyring.open(claim.response, key), repeated: true };
  }
  try {
    const response = await work(claim.token);
    await store.stripeApi.saveKeyResponse(hold, keyring.seal(response, key));
    return { response, repeated: false };
  } catch (error) {
    // After a fault of ours the work may have committed, so the next try needs the same token.
    const wasRefused = error instanceof HookledgerError && error.status < 500;
    await (wasRefused ? store.stripeApi.forgetKey(hold) : store.stripeApi.releaseKey(hold)).catch(
      (cause) => log.warn({ cause: messageOf(cause) }, "Could not release an Idempotency-Key"),
    );
    throw error;
  }
}
