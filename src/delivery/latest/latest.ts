/** Decides what an attempt sends when its destination wants the object as it is now. */

import { stringify } from "lossless-json";
import { parseBody } from "../../model/json/body.js";
import type { JsonObject } from "../../model/json/values.js";
import { type AttemptResult, failedAttempt } from "../../model/records/attempt.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Recorder } from "../../monitor/recorder.js";
import type { NotFound } from "../../providers/latest.js";
import { providerFor } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import { edgeOf } from "../../store/queue/order/subjects.js";
import { postponementAfter } from "../../store/queue/postponements.js";
import type { Claimed, Postponement } from "../../store/queue/types.js";
import type { PostponedFor } from "../../store/tables.js";
import { Fetcher, type FetcherParts } from "./fetcher.js";

/** A body whose object is as the provider had it a moment ago. */
export interface Fetched {
  body: Uint8Array;
  /** When the fetch began. */
  fetchedAt: number;
  /** The provider's time for the object's state, if it gave one. */
  asOf: number | null;
}

/** The event goes as it came, for this reason. */
export interface AsReceived {
  why: string;
}

export interface LatestRequest {
  destination: Destination;
  source: Source | undefined;
  claimed: Claimed;
  /** The stored event's. */
  body: Uint8Array;
  isWanted(): boolean;
}

type Outcome = Fetched | AsReceived | Postponement | AttemptResult;

const NO_KEY: NotFound = {
  outcome: "refused",
  why: 'The source has no API key. Set its "reconcile.apiKey".',
};

/** A retry, or what a person asked for, gets a fetch of its own. */
function earliestUseful({ attemptCount, manual, createdAt, markedAt = 0 }: Claimed): number {
  return attemptCount > 0 || manual ? Infinity : Math.max(createdAt + 1, markedAt);
}

export class Latest {
  readonly #fetcher: Fetcher;

  constructor(private readonly parts: FetcherParts & { recorder: Recorder }) {
    this.#fetcher = new Fetcher(parts);
  }

  /** Returns null once the attempt is not wanted. */
  async prepare(request: LatestRequest): Promise<Outcome | null> {
    const { destination, source, claimed, isWanted } = request;
    const provider = providerFor(claimed.provider);
    const reader = await provider.latest?.reader();
    const settings = source?.document.settings.reconcile;
    const { latest, payload, apiVersion: ownVersion } = destination.document.settings;
    if (!reader || !latest || !source || !settings) return this.#unread(request, NO_KEY);
    const event = parseBody(request.body, {}) as JsonObject;
    const address = reader.locate(event, settings);
    if ("outcome" in address) return this.#unread(request, address);

    const apiVersion = ownVersion ?? (await this.#webhookVersion(source, claimed));
    const { startedAt: fetchedAt, result } = await this.#fetcher.fetch({
      ...{ destination, source, reader, settings, address, apiVersion, isWanted },
      budget: latest.readBudget,
      notBefore: earliestUseful(claimed),
    });
    const holding = (object: JsonObject): Buffer =>
      Buffer.from(
        stringify(reader.withObject(event, object, apiVersion), null, provider.jsonIndent) ?? "",
      );
    if (result === "withdrawn") return null;
    if (result === "spent") {
      const why = `The ${latest.readBudget} fetches of the last 30 days are used up.`;
      return claimed.payload === "thin" ? this.#postponed(claimed, "budget") : { why };
    }
    if (result.outcome === "found")
      return { body: holding(result.object), fetchedAt, asOf: result.asOf };
    // A handler of snapshots must hear of a deletion too, and cannot read the thin event.
    const isThinDeletion = claimed.payload === "thin" && edgeOf(claimed) > 0;
    if (result.outcome === "gone" && isThinDeletion && payload === "snapshot") {
      return { body: holding(reader.deletedObject(address)), fetchedAt, asOf: null };
    }
    return this.#without(request, result);
  }

  /** The version of the source's webhooks, which a recovered event or a thin one does not give. */
  async #webhookVersion(source: Source, claimed: Claimed): Promise<string | null> {
    const { origin, apiVersion, expectedVersion } = claimed;
    const own = origin === "received" ? apiVersion : expectedVersion;
    return own ?? (await this.parts.recorder.lastSeenVersion(source)) ?? apiVersion;
  }

  /** For an object that is not even asked for. */
  async #unread(request: LatestRequest, cause: NotFound): Promise<Outcome> {
    if (cause.outcome === "refused") await this.#fetcher.report(request.destination, "", cause);
    return this.#without(request, cause);
  }

  #without({ destination, claimed }: LatestRequest, { outcome, why }: NotFound): Outcome {
    if (outcome === "unavailable") return this.#postponed(claimed, "provider");
    if (claimed.payload !== "thin") return { why };
    if (outcome === "refused") return this.#postponed(claimed, "key");
    if (destination.document.settings.payload !== "snapshot") return { why };
    const hint = `Nothing was sent: this is a thin event, and the destination takes only snapshots. ${why}`;
    return failedAttempt("unfetchable", hint);
  }

  #postponed({ postponements }: Claimed, reason: PostponedFor): Postponement {
    return postponementAfter(postponements, reason, this.parts.clock.now());
  }
}
