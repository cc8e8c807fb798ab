/**
 * An attempt is interrupted when its node stops before the result is stored. That uses no retry, since
 * the delivery is usually innocent. But one may be the cause, as when a handler exits the process.
 */

/**
 * After this many interruptions in a row, a delivery runs alone: with no other such delivery on its node.
 * Ordinary ones go on beside it, since an attempt can take minutes. A crash can make suspects of those,
 * and they then wait for their own turn.
 */
export const ALONE_AFTER = 2;
/** After this many, it is a dead letter. */
export const MOST_INTERRUPTIONS = 5;

export function runsAlone(interruptions: number): boolean {
  return interruptions >= ALONE_AFTER;
}

/** An interrupted attempt is recorded by a node that knows nothing more of it, so they all read alike. */
export const INTERRUPTED_HINT = `The node that held this delivery stopped, or lost its store, before it recorded a result. The handler may or may not have had the request. This uses no retry, but ${MOST_INTERRUPTIONS} in a row make a dead letter: look for a crash that this event causes.`;
