import { addressOf } from "../destinations/settings.js";
import { type Destination, isHeld } from "../model/settings/destination.js";
import { derived } from "../model/settings/resource.js";
import { millis } from "../model/units.js";
import type { Terms } from "./scheduler/types.js";

/** What the scheduler needs of a destination. */
export const termsOf = derived(({ projectId, revision, document }: Destination): Terms => {
  const { settings, statusSince } = document;
  const { rateLimit, concurrency, breaker, ordering } = settings;
  // A disabled destination sends nothing, so nothing slows its deliveries on their way to failing, and
  // no trial could ever close its breaker.
  const sends = settings.status !== "disabled";
  return {
    projectId,
    revision,
    epoch: `${statusSince}/${addressOf(settings)}`,
    concurrency,
    rate: sends && rateLimit ? { count: rateLimit.count, perMs: millis(rateLimit.per) } : undefined,
    hasBreaker: sends && breaker,
    isHeld: isHeld(settings),
    isOrdered: ordering.mode !== "none",
  };
});
