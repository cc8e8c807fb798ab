import type { IncidentKind } from "../../model/records/incident.js";
import { sumOf, type Tally } from "../../model/tally.js";
import { SECOND } from "../../model/units.js";
import type { Trouble } from "../../store/monitoring/gauges.js";
import type { Evidence, Minute, Subject } from "./evidence.js";

/**
 * Opens an incident when, within `windowMs`, the count of `trouble` is at least `least` and at
 * least the fraction `share` of `whole`.
 */
export interface ShareRule {
  kind: IncidentKind;
  scope: "source" | "destination";
  trouble: Trouble;
  whole(tally: Tally): number;
  least: number;
  share: number;
  windowMs: number;
}

export interface Excess {
  part: number;
  whole: number;
  since: number;
  tally: Tally;
}

/**
 * In a long window, earlier healthy traffic dilutes new trouble for minutes, so the last 30 s are
 * also judged alone.
 */
const SUDDEN = { windowMs: 30 * SECOND, share: 0.3 };

/**
 * Trouble is over once enough clean traffic has passed that, at the earlier rate, this many more
 * cases would have occurred.
 */
const MISSED_CASES = 5;

function measure(rule: ShareRule, minutes: Minute[]): Excess {
  const tally = sumOf(minutes.map((minute) => minute.tally));
  const troubled = minutes.filter((minute) => minute.tally[rule.trouble]);
  const since = Math.min(...troubled.map(({ at }) => at));
  return { part: tally[rule.trouble] ?? 0, whole: rule.whole(tally), since, tally };
}

function isOver(rule: ShareRule, minutes: Minute[], since: number): boolean {
  const last = Math.max(...minutes.filter(({ tally }) => tally[rule.trouble]).map(({ at }) => at));
  const during = measure(
    rule,
    minutes.filter(({ at }) => at >= since && at <= last),
  );
  const after = measure(
    rule,
    minutes.filter(({ at }) => at > last),
  );
  return after.whole * during.part >= MISSED_CASES * during.whole;
}

/**
 * Finds trouble above the rule's thresholds. They are halved while an incident is open, so that it
 * does not flap.
 */
export function findExcess(
  rule: ShareRule,
  subject: Subject,
  evidence: Evidence,
  notBefore = 0,
): Excess | undefined {
  const isOpen = evidence.isOpen(rule.kind, subject);
  const ease = isOpen ? 0.5 : 1;
  // Skip the time that a resolved incident covered, so that the same trouble does not open another.
  const reported = isOpen ? 0 : evidence.endOf(rule.kind, subject);
  for (const { windowMs, share } of [rule, SUDDEN]) {
    const from = Math.max(evidence.now - windowMs, notBefore, reported);
    const minutes = evidence.minutesOf(rule.scope, subject, from);
    const excess = measure(rule, minutes);
    if (excess.part < rule.least * ease || excess.part < excess.whole * share * ease) continue;
    if (!isOver(rule, minutes, excess.since)) return excess;
  }
  return undefined;
}
