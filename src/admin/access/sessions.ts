import { HookledgerError } from "../../model/errors.js";
import { cleanSecret, sha256 } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import { DAY, MINUTE } from "../../model/units.js";
import type { Clock } from "../../runtime/clock.js";
import type { Keyring } from "../../store/catalog/keyring.js";
import type { Authenticator } from "./keys.js";

export const SESSION_MS = 7 * DAY;
const CONTEXT = "session";
const FAILURES_A_MINUTE = 10;
const MOST_ADDRESSES = 10_000;

/**
 * Signing in to the dashboard. A token is the key's hash and an expiry, encrypted, so it works on
 * every node, reveals no key, and ends when its key is revoked.
 */
export class Sessions {
  readonly #failures = new Map<string, number>();
  #countedSince = 0;

  constructor(
    private readonly authenticator: Authenticator,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
  ) {}

  open(key: string, address: string): { token: string; caller: Caller } {
    const now = this.clock.now();
    if (now - this.#countedSince >= MINUTE) {
      this.#failures.clear();
      this.#countedSince = now;
    }
    const failures = this.#failures.get(address) ?? 0;
    if (failures >= FAILURES_A_MINUTE) {
      throw new HookledgerError(
        429,
        "too_many_attempts",
        "Too many wrong keys. Wait a minute, and try again.",
      );
    }
    const hash = sha256(cleanSecret(key));
    const caller = this.authenticator.identifyHash(hash);
    if (caller === undefined) {
      // When the table is full, reset the counts. Refusing new addresses instead would let a
      // stranger lock everyone out.
      if (this.#failures.size >= MOST_ADDRESSES) this.#failures.clear();
      this.#failures.set(address, failures + 1);
      throw new HookledgerError(401, "unauthorized", "The API key is unknown, or was revoked.");
    }
    const token = this.keyring.seal(`${hash}/${now + SESSION_MS}`, CONTEXT).toString("base64url");
    return { token, caller };
  }

  identify(token: string): Caller | undefined {
    try {
      const [hash = "", endsAt] = this.keyring
        .open(Buffer.from(token, "base64url"), CONTEXT)
        .split("/");
      return Number(endsAt) > this.clock.now() ? this.authenticator.identifyHash(hash) : undefined;
    } catch {
      return undefined;
    }
  }
}
