import type { AttemptResult } from "../model/records/attempt.js";
import type { Destination } from "../model/settings/destination.js";
import { providerFor } from "../providers/registry.js";
import type { Claimed } from "../store/queue/types.js";

/** An attempt's hint: the sender's, unless the provider sees that the event's API version is at fault. */
export function hintFor(
  { document }: Destination,
  { provider, origin, expectedVersion }: Pick<Claimed, "provider" | "origin" | "expectedVersion">,
  body: Uint8Array,
  result: AttemptResult,
): string | null {
  if (result.error === null) return result.hint;
  const expected = document.settings.apiVersion ?? expectedVersion;
  return providerFor(provider).versions?.explain({ body, origin, expected, result }) ?? result.hint;
}
