import { type AttemptResult, failedAttempt } from "../model/attempt.js";
import type { Destination } from "../model/destination.js";
import { derived } from "../model/resource.js";
import { millis } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog.js";
import type { Claimed, Settlement } from "../store/engine.js";
import { fromFlag } from "../store/tables.js";
import type { HttpTransport } from "../transports/http.js";
import type { ContentMaker, Contents } from "./contents.js";
import { type Message, requestHeaders, signingSecrets } from "./signing.js";
import { judge, tryAgain } from "./verdict.js";

interface CourierParts {
  contents: ContentMaker;
  catalog: Catalog;
  http: HttpTransport;
  clock: Clock;
  random(): number;
}

export interface Sending {
  signal?: AbortSignal | undefined;
  /** Called when the request starts to leave. */
  onSent?: (() => void) | undefined;
  /** The breaker is open, and this attempt tests the handler. */
  probe?: boolean;
}

const timeoutOf = derived(({ document }: Destination) => millis(document.settings.timeout));

function disabled({ document }: Destination): AttemptResult {
  const reason = document.disabledReason ?? "The destination is disabled.";
  return failedAttempt("destination_disabled", `${reason} Enable it, then retry its dead letters.`);
}

/** Makes one attempt, and says what becomes of the delivery. */
export class Courier {
  constructor(private readonly parts: CourierParts) {}

  async attempt(destination: Destination, claimed: Claimed, sending: Sending): Promise<Settlement> {
    const { clock, contents, random } = this.parts;
    const { settings } = destination.document;
    const made =
      settings.status === "disabled"
        ? disabled(destination)
        : await contents.make(destination, claimed);
    const at = clock.now();
    const result =
      "body" in made
        ? await this.send(destination, claimed.source, toMessage(claimed, made, at), sending)
        : made;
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
      sentOriginal: "body" in made && made.isOriginal,
      at,
      url: settings.url,
      durationMs: endedAt - at,
      responseStatus: result.responseStatus,
      responseBody: result.responseBody,
      error: result.error,
      hint: result.hint,
      ...verdict,
    };
  }

  /** Signs and sends, and records nothing. */
  send(
    destination: Destination,
    sourceName: string,
    message: Message,
    { signal, onSent }: Sending = {},
  ): Promise<AttemptResult> {
    const { catalog, clock, http } = this.parts;
    const source = catalog.find("source", destination.projectId, sourceName);
    const secrets = signingSecrets(destination, source, clock.now());
    return http.send({
      url: destination.document.settings.url,
      headers: requestHeaders(destination, secrets, message, source),
      body: message.body,
      timeoutMs: timeoutOf(destination),
      signal,
      onSent,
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
    provider: claimed.provider,
    origin: claimed.origin,
    verified: claimed.verified === 1,
    attempt: claimed.attemptCount + 1,
    replayOf: claimed.replayOf,
    stale: claimed.stale === 1,
  };
}
