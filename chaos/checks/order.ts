import { type Ledger, originals } from "../ledger.js";
import { HOLD_MS } from "../streams.js";

/** Covers the difference between the ledger's clock and the nodes', which count whole milliseconds. */
const CLOCK_MARGIN_MS = 50;

/** What the ledger can prove of one event's place in its partition. */
interface Passage {
  id: string;
  created: number;
  sentAt: number;
  acknowledgedAt: number;
  firstArrivedAt: number;
  /** It cannot have left its partition before this: it had no 200 yet, or was begun again later. */
  heldUntil: number;
}

/** A discarded or erased event leaves its partition at no known time, and a replay goes apart. */
function partitions(ledger: Ledger, stream: "fifo" | "keyed"): Passage[][] {
  const byKey = new Map<string, Passage[]>();
  for (const event of ledger.events.values()) {
    if (event.stream !== stream) continue;
    const { id, created, sentAt, acknowledgedAt = Infinity } = event;
    const requests = originals(event);
    const firstAnsweredAt = Math.min(...requests.map(({ answeredAt }) => answeredAt ?? Infinity));
    const lastBegunAfter = Math.max(...requests.map(({ begunAfter }) => begunAfter));
    const heldUntil = event.withdrawn ? -Infinity : Math.max(firstAnsweredAt, lastBegunAfter);
    const firstArrivedAt = requests[0]?.at ?? Infinity;
    const key = stream === "fifo" ? "" : event.objectId;
    const partition = byKey.get(key) ?? [];
    partition.push({ id, created, sentAt, acknowledgedAt, firstArrivedAt, heldUntil });
    byKey.set(key, partition);
  }
  return [...byKey.values()];
}

function overtakers(all: Passage[][], precedes: (a: Passage, b: Passage) => boolean): string[] {
  return all.flatMap((partition) =>
    partition.flatMap((later) => {
      const passed = partition.find(
        (earlier) => later.firstArrivedAt < earlier.heldUntil && precedes(earlier, later),
      );
      return passed === undefined ? [] : [`${later.id} did not wait for ${passed.id}`];
    }),
  );
}

/** An event waits for each one that was acknowledged before it was sent. */
export function outOfFifoOrder(ledger: Ledger): string[] {
  return overtakers(partitions(ledger, "fifo"), (a, b) => a.acknowledgedAt < b.sentAt);
}

/** An event waits for each older one of its object that was acknowledged before its hold could end. */
export function outOfKeyOrder(ledger: Ledger): string[] {
  return overtakers(
    partitions(ledger, "keyed"),
    (a, b) => a.created < b.created && a.acknowledgedAt < b.sentAt + HOLD_MS - CLOCK_MARGIN_MS,
  );
}
