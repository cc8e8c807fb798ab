import type { Message, SendRequest } from "../destinations/kind.js";
import { addressOf } from "../destinations/settings.js";
import type { Headers } from "../model/event.js";
import { type AttemptResult, failedAttempt, SUCCEEDED } from "../model/records/attempt.js";
import { MOST_INTERRUPTIONS } from "../model/rules/interruptions.js";
import type { Destination } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { millis, timestamp } from "../model/units.js";
import { providerFor, twinsOf } from "../providers/registry.js";
import type { Source } from "../providers/source.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Claimed, Postponement, Settlement } from "../store/queue/types.js";
import type { SharedTransactions } from "../store/store.js";
import { fromFlag } from "../store/tables.js";
import type { ContentMaker, Contents } from "./contents.js";
import { hintFor } from "./hint.js";
import { arrivedBy } from "./scheduler/rate-window.js";
import type { Senders } from "./senders.js";
import { requestHeaders, signingSecrets } from "./signing.js";
import { termsOf } from "./terms.js";
import { highWaterMarkOf, judge, tryAgain } from "./verdict.js";

interface ExecutorParts {
  contents: ContentMaker;
  catalog: Catalog;
  senders: Senders;
  transactions: SharedTransactions | undefined;
  clock: Clock;
  random(): number;
}

/** How the scheduler follows an attempt. */
export interface Sending {
  signal: AbortSignal;
  /** The breaker is open, and this attempt tests whether the handler has recovered. */
  isTrial: boolean;
  /** False once a change, or the lapse of the lease, has withdrawn the attempt. */
  isWanted(): boolean;
  onSent(): void;
}

const timeoutOf = derived(({ document }: Destination) => millis(document.settings.timeout));

const addressAt = derived(({ document }: Destination) => addressOf(document.settings));

interface SendOptions extends Partial<Pick<SendRequest, "signal" | "beforeSend" | "orderKey">> {
  /** Makes the record of a success, for a transaction that commits it with the handler's own work. */
  success?: () => Settlement;
}

const GIVEN_UP = failedAttempt(
  "interrupted",
  `Nothing was sent this time. Its last ${MOST_INTERRUPTIONS} attempts were cut short, also when it ran alone, so it probably ends the process that handles it. Fix that, then retry.`,
);

/** The result of an attempt that is not to be sent at all. */
function refusal({ document }: Destination, { interruptions }: Claimed): AttemptResult | undefined {
  if (document.settings.status !== "disabled") {
    return interruptions >= MOST_INTERRUPTIONS ? GIVEN_UP : undefined;
  }
  const reason = document.disabledReason ?? "The destination is disabled.";
  return failedAttempt("destination_disabled", `${reason} Enable it, then retry its dead letters.`);
}

/** Makes one attempt, and says what becomes of the delivery. */
export class Executor {
  constructor(private readonly parts: ExecutorParts) {}

  serves(destination: Destination): boolean {
    return this.parts.senders.serves(destination);
  }

  /** Returns null if the attempt was withdrawn before its request left. */
  async attempt(
    destination: Destination,
    claimed: Claimed,
    sending: Sending,
  ): Promise<Settlement | Postponement | null> {
    const { clock, catalog, contents, random } = this.parts;
    const sourceNow = (): Source | undefined =>
      catalog.find("source", destination.projectId, claimed.source);
    // The source's secret may sign the request.
    const source = sourceNow();
    const isWanted = (): boolean => sending.isWanted() && sourceNow() === source;
    const made = await (refusal(destination, claimed) ??
      contents.make({ destination, source, claimed, isWanted, isTrial: sending.isTrial }));
    if (made === null || !isWanted()) return null;
    if ("until" in made) return made;
    const { fetched, note } = "body" in made ? made : {};
    const at = clock.now();
    let sentAt: number | undefined;
    let isWithdrawn = false;

    function beforeSend(): boolean {
      isWithdrawn ||= !isWanted();
      if (isWithdrawn) return false;
      sentAt = clock.now();
      sending.onSent();
      return true;
    }

    const conclude = (result: AttemptResult): Settlement => {
      const endedAt = Math.max(at, clock.now());
      // What becomes of the delivery is for the settings of now to say.
      const current = catalog.byId("destination", destination.id) ?? destination;
      const verdict =
        result.error !== null && sending.signal.aborted
          ? tryAgain(claimed, endedAt)
          : judge(current, claimed, result, {
              startedAt: at,
              endedAt,
              livemode: fromFlag(claimed.livemode),
              retryAfter: result.retryAfter,
              random: random(),
              trial: sending.isTrial,
            });
      const hint = "body" in made ? hintFor(destination, claimed, made.body, result) : result.hint;
      const isDelivered = verdict.status === "delivered";
      const { rate } = termsOf(destination);
      return {
        seq: claimed.seq,
        owner: claimed.owner,
        claim: claimed.claim,
        destinationId: claimed.destinationId,
        attemptCount: claimed.attemptCount,
        isOrdered: claimed.orderKey !== null,
        sentOriginal: "body" in made && made.isOriginal,
        usage: rate && { at: arrivedBy(sentAt, endedAt), perMs: rate.perMs },
        at,
        url: addressAt(destination),
        durationMs: endedAt - at,
        responseStatus: result.responseStatus,
        responseBody: result.responseBody,
        error: result.error,
        hint: [hint, note].filter(Boolean).join(" ") || null,
        fetchedAt: fetched?.fetchedAt,
        highWaterMark: isDelivered ? highWaterMarkOf(current, claimed, fetched) : undefined,
        ...verdict,
      };
    };

    if (!("body" in made)) return conclude(made);
    const result = await this.send(destination, claimed.source, toMessage(claimed, made, at), {
      signal: sending.signal,
      beforeSend,
      orderKey: claimed.orderKey,
      success: () => conclude(SUCCEEDED),
    });
    // A failure to connect under settings that are gone says nothing either.
    const sentNothing = result.error !== null && sentAt === undefined;
    return sentNothing && (isWithdrawn || !isWanted()) ? null : conclude(result);
  }

  /** Signs and sends, and records nothing. */
  async send(
    destination: Destination,
    sourceName: string,
    message: Message,
    { signal, beforeSend = () => true, orderKey = null, success }: SendOptions = {},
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
      beforeSend,
      reserveTransaction,
    });
  }
}

function sentType({ provider, eventType, payload, twin }: Claimed, { fetched }: Contents): string {
  if (fetched) return providerFor(provider).latest?.snapshotType(eventType, payload) ?? eventType;
  return twin ? twinsOf(provider).type(eventType) : eventType;
}

function toMessage(claimed: Claimed, contents: Contents, now: number): Message {
  const { body, received, fetched } = contents;
  return {
    id: claimed.id,
    timestamp: Math.floor(now / 1000),
    body,
    received,
    eventId: claimed.eventId,
    eventType: sentType(claimed, contents),
    provider: claimed.provider,
    origin: claimed.origin,
    verified: claimed.verified === 1,
    attempt: claimed.attemptCount + 1,
    replayOf: claimed.replayOf,
    stale: claimed.stale === 1 && fetched === undefined,
    latest: fetched && timestamp(fetched.fetchedAt),
  };
}
