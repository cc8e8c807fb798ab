import { MINUTE, SECOND } from "../../model/units.js";

export const MOST_GAPS = 50;
/** Longer than any commit may take. */
const GAP_OPEN_MS = 15 * SECOND;
/** Longer than any event waits for its commit to start. */
const HISTORY_MS = 10 * MINUTE;

/**
 * How far a listener has read. On PostgreSQL a lower number can commit after a higher one, so it
 * also keeps the runs of numbers that it has passed over, in order, each with the time it did so.
 */
export interface Tail {
  seq: number;
  gaps: Gap[];
  /** The number of the last resend that it has had. */
  resent: number;
}

type Gap = [from: number, to: number, passedAt: number];

/** For a reader that has seen every number below `before` that had committed by `now`. */
export function closeOldGaps(position: Tail, before: number, now: number): Tail {
  const gaps = position.gaps
    .map(([from, to, at]): Gap => [at > now - GAP_OPEN_MS ? from : Math.max(from, before), to, at])
    .filter(([from, to]) => from <= to);
  return { ...position, gaps };
}

/**
 * The position after the lowest unread event. It is undefined if that would leave more gaps than a
 * cursor holds: the reader must then wait for some to fill or close, since to drop one loses events.
 */
export function passOver(
  position: Tail,
  { seq, received_at }: { seq: number; received_at: number },
  now: number,
): Tail | undefined {
  const gaps = closeOldGaps(position, seq, now).gaps.flatMap(([from, to, at]): Gap[] => [
    [from, Math.min(to, seq - 1), at],
    [Math.max(from, seq + 1), to, at],
  ]);
  if (received_at > now - HISTORY_MS) gaps.push([position.seq + 1, seq - 1, now]);
  const open = gaps.filter(([from, to]) => from <= to);
  if (open.length > MOST_GAPS) return undefined;
  return { ...position, seq: Math.max(position.seq, seq), gaps: open };
}
