import { damaged, hasCode, messageOf } from "../model/errors.js";
import type { Headers } from "../model/event.js";
import { asBuffer } from "../model/json/values.js";
import { type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import { Refusal } from "../model/refusal.js";
import type { Destination } from "../model/settings/destination.js";
import { MIB } from "../model/units.js";
import { providerFor, twinsOf } from "../providers/registry.js";
import { isFetchedFor } from "../providers/takes-latest.js";
import { Batcher } from "../runtime/batcher.js";
import type { Received } from "../store/bodies/event-bodies.js";
import type { Output } from "../store/bodies/outputs.js";
import type { Claimed, Postponement } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { CONTENT, isFetched } from "../store/tables.js";
import type { Fetched, Latest, LatestRequest } from "./latest/latest.js";
import { SharedBodies } from "./shared-bodies.js";
import type { Transformer } from "./transform/transformer.js";

export interface Contents {
  body: Uint8Array;
  /** The event's headers, with the content type of this body. */
  received: Headers;
  isOriginal: boolean;
  /** Under `latest`: the fetch that gave its object, or else why there was none. */
  fetched?: Fetched | undefined;
  note?: string | undefined;
}

type ContentRequest = Omit<LatestRequest, "body"> & { isTrial: boolean };

type Made = Contents | AttemptResult | Postponement | null;

type Stored = Received & { output: Uint8Array | null };

/**
 * A store outage is rethrown, and costs the delivery no retry. Any other fault is recorded as a
 * failed attempt, or the delivery would be claimed and released for ever.
 */
function unreadable(error: unknown): AttemptResult {
  if (hasCode(error, "store_unavailable")) throw error;
  if (hasCode(error, "damaged"))
    return failedAttempt("damaged", `Nothing was sent. ${messageOf(error)}`);
  const hint = `Nothing was sent: the event's body could not be read (${messageOf(error)}). Check the store and its disk.`;
  return failedAttempt("connect", hint);
}

function asJson(body: Uint8Array, headers: Headers): Contents {
  return { body, received: { ...headers, "content-type": "application/json" }, isOriginal: false };
}

function ownBytes(
  { twin, provider, eventId, occurredAt, receivedAt }: Claimed,
  body: Uint8Array,
): Uint8Array {
  return twin ? twinsOf(provider).body(eventId, body, occurredAt ?? receivedAt) : body;
}

const LEFT_THIN = failedAttempt(
  "unfetchable",
  'Nothing was sent: this is a thin event, and the destination now takes only snapshots. Set "latest" for its type, and retry. Without that, a retry sends it thin.',
);

/** A thin event that a destination of snapshots took, under a `latest` that no longer covers it. */
function isLeftThin({ document }: Destination, claimed: Claimed): boolean {
  const { payload, manual } = claimed;
  if (manual || payload !== "thin" || document.settings.payload !== "snapshot") return false;
  return isFetchedFor(["*"], claimed);
}

/** The customer that a fetched object names and its event does not. */
function newCustomer(
  { provider, customerId }: Claimed,
  fetched: Fetched | undefined,
): string | null {
  const facts = fetched && providerFor(provider).describe(asBuffer(fetched.body), {});
  if (facts === undefined || facts instanceof Refusal) return null;
  return facts.customerId === customerId ? null : facts.customerId;
}

/** Decides which bytes a delivery sends. Any but the event's own are on disk before they are sent. */
export class ContentMaker {
  readonly #bodies: SharedBodies;
  readonly #outputs = new Batcher<Output, Uint8Array | null>({
    run: (outputs) => this.store.bodies.saveOutputs(outputs),
    weigh: ({ body }) => Math.max(1 / 256, body.length / (8 * MIB)),
  });

  constructor(
    private readonly store: Store,
    private readonly transformer: Transformer,
    private readonly latest: Latest,
  ) {
    this.#bodies = new SharedBodies(store);
  }

  /** Returns a failed attempt where there is nothing to send, and null once the attempt is not wanted. */
  async make(request: ContentRequest): Promise<Made> {
    const { destination, claimed } = request;
    let stored: Stored;
    try {
      stored = await this.#read(claimed);
    } catch (error) {
      return unreadable(error);
    }
    const { transform, latest } = destination.document.settings;
    const fetches = isFetchedFor(latest?.types, claimed, claimed.twin === 1);
    const repeated = fetches && request.isTrial ? await this.#repeat(claimed, stored) : undefined;
    if (repeated !== undefined) return repeated;
    if (!fetches && isLeftThin(destination, claimed)) return LEFT_THIN;
    // Once `latest` is taken away, what it made before is still not sent again.
    if (fetches || isFetched(claimed.content)) return this.#remake(request, stored, fetches);

    const { headers, output } = stored;
    if (output !== null) return asJson(output, headers);
    const body = ownBytes(claimed, stored.body);
    if (!transform || claimed.content === CONTENT.original) {
      return { body, received: headers, isOriginal: true };
    }
    const made = await this.#transform(request, { source: transform, body, headers });
    if (made === null || !("body" in made)) return made;
    const earlier = await this.#outputs.add({ deliverySeq: claimed.seq, body: made.body });
    return asJson(earlier ?? made.body, headers);
  }

  /**
   * An open breaker tries the same deliveries every few seconds, which would use up a month's reads
   * in hours. So a trial sends its last fetch again. Any later change has an event of its own.
   */
  async #repeat(claimed: Claimed, { headers }: Received): Promise<Contents | undefined> {
    if (!isFetched(claimed.content)) return undefined;
    const last = await this.store.bodies.findLastFetch(claimed.seq).catch(() => null);
    if (last === null || last.fetchedAt < (claimed.markedAt ?? 0)) return undefined;
    return { ...asJson(last.body, headers), fetched: { ...last, asOf: null } };
  }

  /** Makes the body anew, whatever an earlier attempt sent. */
  async #remake(request: ContentRequest, stored: Received, fetches: boolean): Promise<Made> {
    const { destination, claimed, isWanted } = request;
    const outcome = fetches
      ? await this.latest.prepare({ ...request, body: stored.body })
      : undefined;
    if (outcome === null || !isWanted()) return null;
    if (outcome !== undefined && ("until" in outcome || "error" in outcome)) return outcome;
    const fetched = outcome && "body" in outcome ? outcome : undefined;
    const note = outcome && "why" in outcome ? `Sent as received. ${outcome.why}` : undefined;

    const { headers } = stored;
    const { transform } = destination.document.settings;
    const body = fetched?.body ?? ownBytes(claimed, stored.body);
    const made = transform
      ? await this.#transform(request, { source: transform, body, headers })
      : { body, received: headers, isOriginal: fetched === undefined };
    if (made === null || !("body" in made)) return made;
    const [plain, transformed] = fetched
      ? [CONTENT.fetched, CONTENT.fetchedAndTransformed]
      : [CONTENT.open, CONTENT.transformed];
    const { seq, owner, claim, destinationId } = claimed;
    const isSaved = await this.store.bodies.replaceOutput({
      ...{ seq, owner, claim, destinationId },
      content: transform ? transformed : plain,
      body: made.isOriginal ? null : made.body,
      customerId: newCustomer(claimed, fetched),
    });
    return isSaved ? { ...made, fetched, note } : null;
  }

  async #transform(
    { destination, claimed, isWanted }: ContentRequest,
    task: Received & { source: string },
  ): Promise<Contents | AttemptResult | null> {
    // Demoted deliveries queue apart, since their transforms may each run to the time limit.
    const owner = `destination ${destination.id}${claimed.demoted ? ", demoted" : ""}`;
    const outcome = await this.transformer.run(owner, task, isWanted);
    // The output of a transform that has been replaced must not be kept for the next attempt.
    if (outcome === null || !isWanted()) return null;
    if (!("problem" in outcome)) return asJson(outcome.output, task.headers);
    const hint = `The transform failed. ${outcome.problem} Correct it, then retry.`;
    return failedAttempt("transform", hint);
  }

  async #read({ seq, content, received, eventSeq, eventId }: Claimed): Promise<Stored> {
    const { bodies } = this.store;
    const event = received ?? (await this.#bodies.read({ seq: eventSeq, id: eventId }));
    if (event === null) throw damaged(`body of ${eventId}`);
    // The output may be gone: a retry with the current transform drops it, also after the claim.
    const output = content === CONTENT.transformed ? await bodies.findOutput(seq) : null;
    return { ...event, output };
  }
}
