import { type EventRecord, isOwed, type Ledger, originals, type RequestRecord } from "../ledger.js";

export function replayIds(requests: RequestRecord[]): Set<string> {
  return new Set(requests.filter(({ isReplay }) => isReplay).map(({ webhookId }) => webhookId));
}

function lacksReplay({ requests, replays }: EventRecord): boolean {
  return replayIds(requests.filter(({ taken }) => taken)).size < replays.answered;
}

export function lost({ events }: Ledger): string[] {
  return [...events.values()]
    .filter((event) => isOwed(event) || lacksReplay(event))
    .map(({ id, stream }) => `${id} to ${stream}`);
}

export function badlySigned({ requests }: Ledger): string[] {
  const unsigned = requests.filter(({ secretVersion }) => secretVersion === undefined);
  return [...new Set(unsigned.map(({ event }) => event.id))];
}

/** An event has one webhook-id, and one more for each replay that the operator may have made. */
export function wrongWebhookId({ events }: Ledger): string[] {
  const wrong = new Set<string>();
  const owners = new Map<string, string>();
  for (const event of events.values()) {
    const ownIds = new Set(originals(event).map(({ webhookId }) => webhookId));
    const replays = replayIds(event.requests);
    if (ownIds.size > 1 || replays.size > event.replays.calls) wrong.add(event.id);
    // A handler that dedupes by webhook-id would drop the second of two deliveries that share one.
    for (const webhookId of [...ownIds, ...replays]) {
      if (owners.has(webhookId)) wrong.add(event.id);
      owners.set(webhookId, event.id);
    }
  }
  return [...wrong];
}
