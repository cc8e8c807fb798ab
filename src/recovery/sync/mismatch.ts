/** Tells a wrong or partial export from drift, so that it never causes a mass send. */

import type { Mismatch, SyncTerms } from "../../model/records/sync.js";
import type { FieldCounts, SyncState } from "../../model/sync-state.js";
import { figure, quoted } from "../../model/text.js";

/** Drift touches a few objects. More than both of these is likelier a fault of the export. */
const FEW = 20;
const USUAL_SHARE = 0.2;
/** A field that differs in all of fewer rows than this may do so by chance. */
const ENOUGH_ROWS = 3;

function isUnusual(count: number, outOf: number): boolean {
  return count > FEW && count > outOf * USUAL_SHARE;
}

function meansSomethingElse({ compared, filled, differing }: FieldCounts): boolean {
  return (differing === compared && compared >= ENOUGH_ROWS) || isUnusual(differing, filled);
}

export function findMismatch(terms: SyncTerms, { result, checkpoint }: SyncState): Mismatch | null {
  const { listed, agreeing, differing, missingInApp, unknownToStripe } = result;
  const { distinctRows, fieldCounts, endedAndMissing, livemode } = checkpoint;
  const objects = `${terms.object}s`;
  const mode =
    livemode === null ? "" : `, and the API key is for ${livemode ? "live" : "test"} mode`;
  const elsewhere = `The rows may be from another mode or account${mode}.`;
  if (agreeing + differing === 0) {
    return { message: `Stripe knows none of the rows' ids. ${elsewhere}`, canForce: false };
  }
  const unusual = (message: string): Mismatch => ({ message, canForce: true });
  if (isUnusual(unknownToStripe, distinctRows)) {
    return unusual(
      `Stripe does not know ${figure(unknownToStripe)} of the ${figure(distinctRows)} ids. ${elsewhere}`,
    );
  }
  const odd = fieldCounts.find(meansSomethingElse);
  if (odd !== undefined) {
    return unusual(
      `${quoted(odd.field)} differs in ${figure(odd.differing)} of ${figure(odd.compared)} rows, so it may mean something else here: other words, another unit, or another time zone (--time-zone). Convert the column, or leave it out with --ignore.`,
    );
  }
  const [lacking, current] = [missingInApp - endedAndMissing, listed - endedAndMissing];
  if (isUnusual(lacking, current)) {
    return unusual(
      `The rows lack ${figure(lacking)} of ${figure(current)} ${objects}, so the export may be filtered or cut short.`,
    );
  }
  if (isUnusual(lacking + differing, Math.max(current, distinctRows))) {
    return unusual(
      `${figure(lacking + differing)} ${objects} differ or are missing, which is more than drift usually leaves. The export may be an old one.`,
    );
  }
  return null;
}

/** Why nothing is sent, or undefined if the send may go ahead. */
export function refusalToSend(mismatch: Mismatch | null, force: boolean): string | undefined {
  if (mismatch === null || (force && mismatch.canForce)) return undefined;
  const advice = mismatch.canForce
    ? 'If the differences are real, add --force ("force").'
    : 'To send every object, as in a first import, leave out --against ("against").';
  return `Nothing was sent. ${mismatch.message} ${advice}`;
}
