import { damaged, hasCode, messageOf } from "../model/errors.js";
import type { Headers } from "../model/event.js";
import { type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import type { Destination } from "../model/settings/destination.js";
import { MIB } from "../model/units.js";
import { twinsOf } from "../providers/registry.js";
import { Batcher } from "../runtime/batcher.js";
import type { Received } from "../store/bodies/event-bodies.js";
import type { Output } from "../store/bodies/outputs.js";
import type { Claimed } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { CONTENT } from "../store/tables.js";
import { SharedBodies } from "./shared-bodies.js";
import type { Transformer } from "./transform/transformer.js";

export interface Contents {
  body: Uint8Array;
  /** The event's headers, with the content type of this body. */
  received: Headers;
  isOriginal: boolean;
}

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

/** Decides which bytes a delivery sends. A transform's output is on disk before it is first sent. */
export class ContentMaker {
  readonly #bodies: SharedBodies;
  readonly #outputs = new Batcher<Output, Uint8Array | null>({
    run: (outputs) => this.store.bodies.saveOutputs(outputs),
    weigh: ({ body }) => Math.max(1 / 256, body.length / (8 * MIB)),
  });

  constructor(
    private readonly store: Store,
    private readonly transformer: Transformer,
  ) {
    this.#bodies = new SharedBodies(store);
  }

  /** Returns a failed attempt where there is nothing to send, and null once the attempt is not wanted. */
  async make(
    destination: Destination,
    claimed: Claimed,
    isWanted: () => boolean,
  ): Promise<Contents | AttemptResult | null> {
    let stored: Stored;
    try {
      stored = await this.#read(claimed);
    } catch (error) {
      return unreadable(error);
    }
    const { headers: received, output } = stored;
    function transformed(body: Uint8Array): Contents {
      const headers = { ...received, "content-type": "application/json" };
      return { body, received: headers, isOriginal: false };
    }
    if (output !== null) return transformed(output);

    const { provider, eventId, occurredAt, receivedAt } = claimed;
    const body = claimed.twin
      ? twinsOf(provider).body(eventId, stored.body, occurredAt ?? receivedAt)
      : stored.body;
    const { transform } = destination.document.settings;
    if (!transform || claimed.content === CONTENT.original) {
      return { body, received, isOriginal: true };
    }

    const task = { source: transform, body, headers: received };
    // Demoted deliveries queue apart, since their transforms may each run to the time limit.
    const owner = `destination ${destination.id}${claimed.demoted ? ", demoted" : ""}`;
    const outcome = await this.transformer.run(owner, task, isWanted);
    // The output of a transform that has been replaced must not be kept for the next attempt.
    if (outcome === null || !isWanted()) return null;
    if ("problem" in outcome) {
      const hint = `The transform failed. ${outcome.problem} Correct it, then retry.`;
      return failedAttempt("transform", hint);
    }
    const earlier = await this.#outputs.add({ deliverySeq: claimed.seq, body: outcome.output });
    return transformed(earlier ?? outcome.output);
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
