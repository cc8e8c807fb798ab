import type { OrderEvidence, Tied } from "./capabilities.js";

function rankOf({ eventType }: Tied): number {
  if (eventType.endsWith(".created")) return -1;
  return eventType.endsWith(".deleted") ? 1 : 0;
}

/** The order evidence of a provider whose types end in ".created" and ".deleted", and say no more. */
export const createdFirst: OrderEvidence = {
  breakTie: (events) =>
    events
      .map((event, index) => ({ index, rank: rankOf(event) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ index }) => index),
};
