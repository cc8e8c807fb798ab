import { type AttemptResult, failedAttempt } from "../model/attempt.js";
import type { Destination } from "../model/destination.js";
import { hasCode, messageOf } from "../model/errors.js";
import { derived } from "../model/resource.js";
import { planRetry } from "../model/retry-schedule.js";
import { millis } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog.js";
import type { Claimed, Settlement } from "../store/engine.js";
import type { Store } from "../store/store.js";
import { fromFlag } from "../store/tables.js";
import type { HttpTransport } from "../transports/http.js";
import { type Message, requestHeaders, signingSecrets } from "./signing.js";

interface CourierParts {
  store: Store;
  catalog: Catalog;
  http: HttpTransport;
  clock: Clock;
  random(): number;
}

export const GONE = 410;

const timeoutOf = derived(({ document }: Destination) => millis(document.settings.timeout));

type Verdict = Pick<Settlement, "status" | "dueAt" | "retries" | "expiresAt">;

/** Makes one attempt, and says what becomes of the delivery. */
export class Courier {
  constructor(private readonly parts: CourierParts) {}

  async attempt(
    destination: Destination,
    claimed: Claimed,
    signal: AbortSignal,
  ): Promise<Settlement> {
    const { clock } = this.parts;
    const { settings, disabledReason } = destination.document;
    const at = clock.now();
    const result =
      settings.status === "disabled"
        ? failedAttempt(
            "destination_disabled",
            `${disabledReason ?? "The destination is disabled."} Enable it, then retry its dead letters.`,
          )
        : await this.#deliver(destination, claimed, signal);
    const endedAt = Math.max(at, clock.now());
    const { status, dueAt, retries, expiresAt } =
      result.error !== null && signal.aborted
        ? // The fault is this node's, so it costs the delivery no retry.
          { ...claimed, status: "pending" as const, dueAt: endedAt }
        : this.#judge(destination, claimed, result, [at, endedAt]);
    return {
      seq: claimed.seq,
      owner: claimed.owner,
      attemptCount: claimed.attemptCount,
      status,
      dueAt,
      retries,
      expiresAt,
      at,
      url: settings.url,
      durationMs: endedAt - at,
      responseStatus: result.responseStatus,
      responseBody: result.responseBody,
      error: result.error,
      hint: result.hint,
    };
  }

  /** Signs and sends, and records nothing. */
  send(
    destination: Destination,
    sourceName: string,
    message: Message,
    signal?: AbortSignal,
  ): Promise<AttemptResult> {
    const { catalog, clock, http } = this.parts;
    const source = catalog.find("source", destination.projectId, sourceName);
    const secrets = signingSecrets(destination, source, clock.now());
    return http.send({
      url: destination.document.settings.url,
      headers: requestHeaders(destination, secrets, message),
      body: message.body,
      timeoutMs: timeoutOf(destination),
      signal,
    });
  }

  async #deliver(
    destination: Destination,
    claimed: Claimed,
    signal: AbortSignal,
  ): Promise<AttemptResult> {
    let body: Uint8Array;
    try {
      body = claimed.body ?? (await this.parts.store.readBody(claimed.eventSeq));
    } catch (error) {
      // An outage costs no retry. A damaged row must, or it would be claimed again without end.
      if (hasCode(error, "store_unavailable")) throw error;
      const hint = `Nothing was sent: the event's body could not be read (${messageOf(error)}). Check the store and its disk.`;
      return failedAttempt("connect", hint);
    }
    const message: Message = {
      id: claimed.id,
      timestamp: Math.floor(this.parts.clock.now() / 1000),
      body,
      received: JSON.parse(claimed.headers),
      eventId: claimed.eventId,
      provider: claimed.provider,
      origin: claimed.origin,
      verified: claimed.verified === 1,
      attempt: claimed.attemptCount + 1,
      replayOf: claimed.replayOf,
      stale: claimed.stale === 1,
    };
    return this.send(destination, claimed.source, message, signal);
  }

  #judge(
    destination: Destination,
    claimed: Claimed,
    result: AttemptResult,
    [startedAt, endedAt]: [number, number],
  ): Verdict {
    const ended = { dueAt: null, retries: claimed.retries, expiresAt: claimed.expiresAt };
    if (result.error === null) return { status: "delivered", ...ended };
    if (result.error === "destination_disabled" || result.responseStatus === GONE) {
      return { status: "failed", ...ended };
    }
    const next = planRetry(destination.document.settings.retry, claimed, {
      startedAt,
      endedAt,
      livemode: fromFlag(claimed.livemode),
      retryAfter: result.retryAfter,
      random: this.parts.random(),
    });
    return next === null ? { status: "failed", ...ended } : { status: "pending", ...next };
  }
}
