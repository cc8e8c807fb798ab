import type { JsonObject } from "../model/json/values.js";
import type { AttemptResult } from "../model/records/attempt.js";
import type { Origin } from "../model/records/event.js";

/** An attempt that failed, with what is known of the version that its handler reads. */
export interface RefusedEvent {
  /** The bytes that were sent, which a transform may have made. */
  body: Uint8Array;
  origin: Origin;
  expected: string | null;
  result: Pick<AttemptResult, "responseStatus" | "responseBody" | "hint">;
}

/** The capability of a provider whose SDKs refuse an event in an API version that they were not built for. */
export interface ApiVersions {
  /** For a made-up event, when nothing says what its handler reads. */
  fallback: string;
  /** Whether an SDK that was built for `expected` takes an event in `actual`. */
  accepts(expected: string, actual: string): boolean;
  /** The same event, saying that it is in `version`. Its object is not converted. */
  relabel(event: JsonObject, version: string): JsonObject;
  /** The versions to try on a handler that refused `refused` with this response, likeliest first. */
  alternatives(refused: string, responseBody: string | null): string[];
  /** The hint for a failure that a version probably caused, and otherwise undefined. */
  explain(refused: RefusedEvent): string | undefined;
}
