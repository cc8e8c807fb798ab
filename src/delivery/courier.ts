import { type AttemptResult, failedAttempt, SUCCEEDED } from "../model/attempt.js";
import { addressOf, type Destination } from "../model/destination.js";
import type { Headers } from "../model/event.js";
import { derived } from "../model/resource.js";
import { twinType } from "../model/thin-twin.js";
import { millis } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog.js";
import type { Claimed, Settlement } from "../store/engine.js";
import { fromFlag } from "../store/tables.js";
import type { Carriers } from "./carrier.js";
import type { ContentMaker, Contents } from "./contents.js";
import { type Message, requestHeaders, signingSecrets } from "./signing.js";
import { judge, tryAgain } from "./verdict.js";

interface CourierParts {
  contents: ContentMaker;
  catalog: Catalog;
  carriers: Carriers;
  clock: Clock;
  random(): number;
}

export interface Sending {
  signal?: AbortSignal | undefined;
  /** Called when the request starts to leave. */
  onSent?: (() => void) | undefined;
  /** The breaker is open, and this attempt tests the handler. */
  probe?: boolean;
  success?: () => Settlement;
}

const timeoutOf = derived(({ document }: Destination) => millis(document.settings.timeout));

function disabled({ document }: Destination): AttemptResult {
  const reason = document.disabledReason ?? "The destination is disabled.";
  return failedAttempt("destination_disabled", `${reason} Enable it, then retry its dead letters.`);
}

/** Makes one attempt, and says what becomes of the delivery. */
export class Courier {
  constructor(private readonly parts: CourierParts) {}

  serves(destination: Destination): boolean {
    const carrier = this.parts.carriers[destination.document.settings.kind];
    return carrier !== undefined && (carrier.serves?.(destination) ?? true);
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
              probe: sending.probe ?? false,
            });
      return {
        seq: claimed.seq,
        owner: claimed.owner,
        attemptCount: claimed.attemptCount,
        inLine: claimed.orderKey !== null,
        sentOriginal: "body" in made && made.isOriginal,
        at,
        url: addressOf(settings),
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
    return conclude(await this.send(destination, claimed.source, message, { ...sending, success }));
  }

  /** Signs and sends, and records nothing. */
  async send(
    destination: Destination,
    sourceName: string,
    message: Message,
    { signal, onSent, success }: Sending = {},
  ): Promise<AttemptResult> {
    const { catalog, clock, carriers } = this.parts;
    const carrier = carriers[destination.document.settings.kind];
    if (carrier === undefined || !this.serves(destination)) {
      return failedAttempt("handler", "This node does not have that handler. Ask one that does.");
    }
    function headers(): Headers {
      const source = catalog.find("source", destination.projectId, sourceName);
      const secrets = signingSecrets(destination, source, clock.now());
      return requestHeaders(destination, secrets, message, source);
    }
    const timeoutMs = timeoutOf(destination);
    return carrier.carry({ destination, message, headers, timeoutMs, signal, onSent, success });
  }
}

function toMessage(claimed: Claimed, { body, received }: Contents, now: number): Message {
  return {
    id: claimed.id,
    timestamp: Math.floor(now / 1000),
    body,
    received,
    eventId: claimed.eventId,
    eventType: claimed.twin ? twinType(claimed.eventType) : claimed.eventType,
    provider: claimed.provider,
    origin: claimed.origin,
    verified: claimed.verified === 1,
    attempt: claimed.attemptCount + 1,
    replayOf: claimed.replayOf,
    stale: claimed.stale === 1,
  };
}
