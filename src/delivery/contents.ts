import { hasCode, messageOf } from "../model/errors.js";
import type { Headers } from "../model/event.js";
import { type AttemptResult, failedAttempt } from "../model/records/attempt.js";
import type { Destination } from "../model/settings/destination.js";
import { MIB } from "../model/units.js";
import { twinsOf } from "../providers/registry.js";
import { Batcher } from "../runtime/batcher.js";
import type { Output } from "../store/bodies/outputs.js";
import type { Claimed } from "../store/queue/types.js";
import type { Store } from "../store/store.js";
import { CONTENT } from "../store/tables.js";
import type { Transformer } from "./transform/transformer.js";

export interface Contents {
  body: Uint8Array;
  /** The event's headers, with the content type of this body. */
  received: Headers;
  isOriginal: boolean;
}

/** Decides which bytes a delivery sends. A transform's output is on disk before it is first sent. */
export class ContentMaker {
  readonly #outputs = new Batcher<Output, Uint8Array | null>({
    run: (outputs) => this.store.bodies.saveOutputs(outputs),
    weigh: ({ body }) => Math.max(1 / 256, body.length / (8 * MIB)),
  });

  constructor(
    private readonly store: Store,
    private readonly transformer: Transformer,
  ) {}

  /** Answers a failed attempt where there is nothing to send. */
  async make(destination: Destination, claimed: Claimed): Promise<Contents | AttemptResult> {
    const received: Headers = JSON.parse(claimed.headers);
    const { transform } = destination.document.settings;
    function transformed(body: Uint8Array): Contents {
      const headers = { ...received, "content-type": "application/json" };
      return { body, received: headers, isOriginal: false };
    }
    let body: Uint8Array;
    try {
      // A retry with the current transform may have dropped the snapshot since the claim.
      const saved =
        claimed.content === CONTENT.transformed &&
        (await this.store.bodies.findOutput(claimed.seq));
      if (saved) return transformed(saved);
      body = claimed.body ?? (await this.store.bodies.readBody(claimed.eventSeq));
    } catch (error) {
      // An outage costs no retry. A damaged row must, or it would be claimed again without end.
      if (hasCode(error, "store_unavailable")) throw error;
      const hint = `Nothing was sent: the event's body could not be read (${messageOf(error)}). Check the store and its disk.`;
      return failedAttempt("connect", hint);
    }
    if (claimed.twin) {
      body = twinsOf(claimed.provider).body(
        claimed.eventId,
        body,
        claimed.occurredAt ?? claimed.receivedAt,
      );
    }
    if (!transform || claimed.content === CONTENT.original) {
      return { body, received, isOriginal: true };
    }
    const task = { source: transform, body, headers: received };
    const outcome = await this.transformer.run(`destination ${destination.id}`, task);
    if ("problem" in outcome) {
      const hint = `The transform failed. ${outcome.problem} Correct it, then retry.`;
      return failedAttempt("transform", hint);
    }
    const earlier = await this.#outputs.add({ deliverySeq: claimed.seq, body: outcome.output });
    return transformed(earlier ?? outcome.output);
  }
}
