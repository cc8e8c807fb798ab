/**
 * Stripe's Go and .NET SDKs refuse an event from another release train than their own, and one with
 * no version. A version reads `2026-07-29.dahlia`, and the word is its train.
 */

import type { API_VERSION } from "./samples/event-types.generated.js";

/** The generated list is too large to load for one constant, so the compiler keeps the two equal. */
export const SDK_VERSION: typeof API_VERSION = "2026-12-16.endive";

/** One version of each train, newest first. When the SDK moves to a new train, add the one that it left. */
const TRAINS = [
  SDK_VERSION,
  "2026-08-26.dahlia",
  "2026-02-25.clover",
  "2025-08-27.basil",
  "2025-02-24.acacia",
];

const VERSION = String.raw`\d{4}-\d\d-\d\d(?:\.[a-z]+)?`;
export const WHOLE_VERSION = new RegExp(`^${VERSION}$`);
/** Both SDKs put these words in their error. */
const SDK_ERROR = new RegExp(`expects API version (${VERSION})`);

/** An SDK for a preview, or from before the trains, takes only its exact version. */
export function accepts(expected: string, actual: string): boolean {
  const train = expected.split(".")[1];
  if (train === undefined || train === "preview") return expected === actual;
  return train === actual.split(".")[1];
}

/** The SDK's own version, if the handler responded with the SDK's error. */
export function versionNamedIn(responseBody: string | null): string | undefined {
  return SDK_ERROR.exec(responseBody ?? "")?.[1];
}

export function alternatives(refused: string, responseBody: string | null): string[] {
  const named = versionNamedIn(responseBody);
  return named === undefined ? TRAINS.filter((train) => !accepts(train, refused)) : [named];
}
