import type { OrderEvidence } from "./capabilities.js";

/** The order evidence of a provider whose types end in ".created" and ".deleted", and say no more. */
export const createdFirst: OrderEvidence = {
  edgeOf(eventType) {
    if (eventType.endsWith(".created")) return -1;
    return eventType.endsWith(".deleted") ? 1 : 0;
  },
};

/** The same, where each ".updated" is known to carry the whole object, so that a newer event replaces it. */
export const wholeUpdates: OrderEvidence = {
  ...createdFirst,
  isSkippable: (eventType) => eventType.endsWith(".updated"),
};
