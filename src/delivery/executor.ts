import type { Message } from "../destinations/kind.js";
import { addressOf } from "../destinations/settings.js";
import type { Headers } from "../model/event.js";
import { type AttemptResult, failedAttempt, SUCCEEDED } from "../model/records/attempt.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { millis } from "../model/units.js";
import { twinsOf } from "../providers/registry.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Claimed, Settlement } from "../store/queue/types.js";
import type { SharedTransactions } from "../store/store.js";
import { fromFlag } from "../store/tables.js";

import type { ContentMaker, Contents } from "./contents.js";
import type { Senders } from "./senders.js";
import { requestHeaders, signingSecrets } from "./signing.js";
import { judge, tryAgain } from "./verdict.js";

interface ExecutorParts {
  contents: ContentMaker;
  catalog: Catalog;
  senders: Senders;
  transactions: SharedTransactions | undefined;
  clock: Clock;
  random(): number;
}

export interface Sending {
  signal?: AbortSignal | undefined;
  /** Called when the request starts to leave. */
  onSent?: (() => void) | undefined;
  /** The breaker is open, and this attempt tests whether the handler has recovered. */
  trial?: boolean;
  orderKey?: string | null;
  /** Makes the record of a success, for a transaction that commits it with the handler's own work. */
  success?: () => Settlement;
}

const timeoutOf = derived(({ document }: Destination) => millis(document.settings.timeout));

const addressAt = derived(({ document }: Destination) => addressOf(document.settings));

function disabled({ document }: Destination): AttemptResult {
  const reason = document.disabledReason ?? "The destination is disabled.";
  return failedAttempt("destination_disabled", `${reason} Enable it, then retry its dead letters.`);
}

/** Makes one attempt, and says what becomes of the delivery. */
export class Executor {
  constructor(private readonly parts: ExecutorParts) {}

  serves(destination: Destination): boolean {
    return this.parts.senders.serves(destination);
  }

  async attempt(destination: Destination, claimed: Claimed, sending: Sending): Promise<Settlement> {
    const { clock, contents, random } = this.parts;
    const { settings } = destination.document;
    const made =
      settings.status === "disabled"
        ? disabled(destination)
        : await contents.make(destination, claimed);
    const at = clock.now();

    function conclude(result: AttemptResult): Settlement {
      const endedAt = Math.max(at, clock.now());
      const verdict =
        result.error !== null && sending.signal?.aborted
          ? tryAgain(claimed, endedAt)
          : judge(destination, claimed, result, {
              startedAt: at,
              endedAt,
              livemode: fromFlag(claimed.livemode),
              retryAfter: result.retryAfter,
              random: random(),
              trial: sending.trial ?? false,
            });
      return {
        seq: claimed.seq,
        owner: claimed.owner,
        attemptCount: claimed.attemptCount,
        isOrdered: claimed.orderKey !== null,
        sentOriginal: "body" in made && made.isOriginal,
        at,
        url: addressAt(destination),
        durationMs: endedAt - at,
        responseStatus: result.responseStatus,
        responseBody: result.responseBody,
        error: result.error,
        hint: result.hint,
        ...verdict,
      };
    }

    if (!("body" in made)) return conclude(made);
    const message = toMessage(claimed, made, at);
    const success = (): Settlement => conclude(SUCCEEDED);
    const terms = { ...sending, orderKey: claimed.orderKey, success };
    return conclude(await this.send(destination, claimed.source, message, terms));
  }

  /** Signs and sends, and records nothing. */
  async send(
    destination: Destination,
    sourceName: string,
    message: Message,
    { signal, onSent, orderKey = null, success }: Sending = {},
  ): Promise<AttemptResult> {
    const { catalog, clock, senders, transactions } = this.parts;
    if (!this.serves(destination)) {
      return failedAttempt("handler", "This node does not have that handler. Ask one that does.");
    }
    function headers(): Headers {
      const source = catalog.find("source", destination.projectId, sourceName);
      const secrets = signingSecrets(destination, source, clock.now());
      return requestHeaders(destination, secrets, message, source);
    }
    const timeoutMs = timeoutOf(destination);
    const reserveTransaction =
      transactions && success && (() => transactions.reserve({ timeoutMs, success }));
    return senders.send({
      destination,
      message,
      headers,
      orderKey,
      timeoutMs,
      signal,
      onSent,
      reserveTransaction,
    });
  }
}

function toMessage(claimed: Claimed, { body, received }: Contents, now: number): Message {
  return {
    id: claimed.id,
    timestamp: Math.floor(now / 1000),
    body,
    received,
    eventId: claimed.eventId,
    eventType: claimed.twin ? twinsOf(claimed.provider).type(claimed.eventType) : claimed.eventType,
    provider: claimed.provider,
    origin: claimed.origin,
    verified: claimed.verified === 1,
    attempt: claimed.attemptCount + 1,
    replayOf: claimed.replayOf,
    stale: claimed.stale === 1,
  };
}
