import type { Effect, FaultRecord, Ledger, RequestRecord } from "../ledger.js";
import { TIMEOUT_MS } from "../streams.js";
import { AFTERMATH_MS } from "./delay.js";

/** About what a node holds at once: its attempts in flight, and results that it has yet to store. */
export const MOST_PER_FAULT = 700;
/** With no fault in the way, a node has stored a success by then, and a crash cannot lose it. */
const RECORDED_WITHIN_MS = 5000;

/**
 * How long after its end a fault can still cost a success its record. A store fault can leave dead
 * connections that later make a lease lapse. A receiver that refuses some requests loses no 200.
 */
const LINGERS_MS: Record<Effect, number | undefined> = {
  crash: 0,
  freeze: TIMEOUT_MS,
  link: 0,
  store: AFTERMATH_MS,
  refusal: undefined,
};

interface Repeat {
  earlier: RequestRecord;
  again: RequestRecord;
}

/** Each request that the receiver took after it had taken one with the same webhook-id. */
export function repeatsOf({ requests }: Ledger): Repeat[] {
  const lastTaken = new Map<string, RequestRecord>();
  const repeats: Repeat[] = [];
  for (const again of requests) {
    if (!again.taken) continue;
    const earlier = lastTaken.get(again.webhookId);
    if (earlier !== undefined) repeats.push({ earlier, again });
    lastTaken.set(again.webhookId, again);
  }
  return repeats;
}

function explains({ effect, from, until }: FaultRecord, { earlier, again }: Repeat): boolean {
  const lingersMs = LINGERS_MS[effect];
  if (lingersMs === undefined || from > again.at) return false;
  return from < earlier.at + RECORDED_WITHIN_MS && earlier.begunAfter < until + lingersMs;
}

/** This process was so busy that the node may have timed out before the 200. */
function answeredLate({ answeredAt = Infinity, writtenAfter }: RequestRecord): boolean {
  return answeredAt - writtenAfter > TIMEOUT_MS * 0.75;
}

/** A fault explains one repeat of a delivery that it met, for a bounded number of deliveries. */
export function unexplainedRepeats(ledger: Ledger): string[] {
  const faults = ledger.faults.map((fault) => ({ fault, explained: new Set<string>() }));
  const unexplained: string[] = [];
  for (const repeat of repeatsOf(ledger)) {
    if (answeredLate(repeat.earlier)) continue;
    const { webhookId, event, at } = repeat.again;
    const cause = faults.find(
      ({ fault, explained }) =>
        explained.size < MOST_PER_FAULT && !explained.has(webhookId) && explains(fault, repeat),
    );
    const times = `${Math.round(repeat.earlier.at)} and ${Math.round(at)} ms`;
    if (cause === undefined) unexplained.push(`${event.id} to ${event.stream}, at ${times}`);
    else cause.explained.add(webhookId);
  }
  return unexplained;
}
