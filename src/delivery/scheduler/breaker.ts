/**
 * The breaker is for a handler that is down, and not for events that it cannot take.
 *
 * It opens on a run of failed first attempts with no success between, which all nodes share through the
 * store. Retries never count: each either is in the run already, or failed before a success. While it is
 * open only trials are sent, and any success closes it. One node makes the scheduled trials, and the nodes
 * keep their slots, so that nothing waits for slots to change hands when it closes.
 *
 * A pile of bad events looks like an outage until something else is tried. So an event that is unlike
 * those in the run gets a trial at once, and an opening that the first trials disprove makes the next
 * one harder.
 */

import type { Pattern } from "../../model/rules/health.js";
import { COUNTED_FAILURES, FEW, mergePatterns, NO_PATTERN } from "../../model/rules/health.js";
import { MINUTE } from "../../model/units.js";
import type { RunReport } from "../../store/queue/health.js";
import type { FailingRun } from "../../store/queue/survey.js";
import type { Claimed, TrialChoice } from "../../store/queue/types.js";
import type { Flight, Moment } from "./types.js";

/** The pause after the opening, and then after each scheduled trial. The last one repeats. */
const TRIAL_GAPS_MS = [1000, 2000, 4000, 5000];
/** The queue is searched for an unlike event no more often than this. */
const LOOK_EVERY_MS = 100;
/** With this many failed trials, the handler was really down. */
const TRIALS_THAT_CONFIRM = 2;
/** Each false alarm excuses this many times more of the backlog's failures than the one before. */
const GRACE_GROWTH = 4;

interface Opening {
  openedAt: number;
  trialAt: number;
  scheduledTrials: number;
  failedTrials: number;
  /** The queue may hold an event that is unlike the run's. */
  shouldLook: boolean;
  lookedAt: number;
}

export interface Breaker {
  /** The run as the store last gave it. */
  shared: FailingRun | undefined;
  /** The part of it that this node saw, so that the breaker opens before the next survey. */
  own: { since: number; failed: Set<number> } | undefined;
  /** What the store has yet to be told. */
  report: RunReport | undefined;
  /** What has failed in the run, on any node, and in this node's trials. */
  pattern: Pattern;
  open: Opening | undefined;
  /** After a false alarm: how many failures of deliveries from before `at` do not count. */
  grace: { at: number; given: number; left: number } | undefined;
  /** An attempt has failed since the last survey, and none has succeeded after it. */
  failedLately: boolean;
}

export function newBreaker(shared?: FailingRun): Breaker {
  return {
    shared,
    own: undefined,
    report: undefined,
    pattern: shared?.pattern ?? NO_PATTERN,
    open: undefined,
    grace: undefined,
    failedLately: false,
  };
}

function trialGap(trials: number): number {
  return TRIAL_GAPS_MS[Math.min(trials, TRIAL_GAPS_MS.length - 1)] as number;
}

/** Opens or closes it to fit the run, and returns whether that changed anything. */
export function review(breaker: Breaker, isEnabled: boolean, now: number): boolean {
  const failures = Math.max(breaker.shared?.deliveries ?? 0, breaker.own?.failed.size ?? 0);
  const isDown = isEnabled && failures >= COUNTED_FAILURES;
  if (isDown === (breaker.open !== undefined)) return false;
  const trials = { openedAt: now, trialAt: now + trialGap(0), scheduledTrials: 0, failedTrials: 0 };
  breaker.open = isDown ? { ...trials, shouldLook: true, lookedAt: -Infinity } : undefined;
  return true;
}

function graceAfter({ grace }: Breaker, now: number): Breaker["grace"] {
  const before = grace !== undefined && now - grace.at < MINUTE ? grace.given : COUNTED_FAILURES;
  const given = before * GRACE_GROWTH;
  return { at: now, given, left: given };
}

export function observeSuccess(breaker: Breaker, now: number): void {
  const { open, shared, own, report } = breaker;
  breaker.failedLately = false;
  breaker.pattern = NO_PATTERN;
  if (shared === undefined && own === undefined) return;
  let outage = report?.outage ?? null;
  if (open !== undefined) {
    outage = open.failedTrials >= TRIALS_THAT_CONFIRM ? "confirmed" : (outage ?? "brief");
    breaker.grace = outage === "brief" ? graceAfter(breaker, now) : undefined;
  }
  breaker.shared = undefined;
  breaker.own = undefined;
  breaker.report = { succeeded: true, outage, firstFailureAt: null, failedSeqs: [] };
}

/** A schedule gets its end at its first failure, so this is also true after a person's retry. */
export function isFirstAttempt({ expiresAt }: Claimed): boolean {
  return expiresAt === null;
}

function isExcusedByGrace({ grace }: Breaker, { createdAt }: Claimed): boolean {
  return grace !== undefined && createdAt <= grace.at && grace.left-- > 0;
}

/** With `isOwnProblem`, the delivery's customer is known to fail while others succeed. */
export function observeFailure(
  breaker: Breaker,
  { delivery, trial }: Flight,
  isOwnProblem: boolean,
  now: number,
): void {
  const { open } = breaker;
  breaker.failedLately = true;
  if (open !== undefined && trial !== undefined) {
    if (trial === "scheduled") open.failedTrials++;
    open.shouldLook = true;
  }
  const counts = isFirstAttempt(delivery) && !isOwnProblem && !isExcusedByGrace(breaker, delivery);
  if (counts || trial !== undefined) {
    const failed = { customers: [delivery.customerId ?? ""], eventTypes: [delivery.eventType] };
    breaker.pattern = mergePatterns(breaker.pattern, failed);
  }
  if (!counts) return;
  breaker.own ??= { since: now, failed: new Set() };
  if (breaker.own.failed.size >= COUNTED_FAILURES) return;
  breaker.own.failed.add(delivery.seq);
  breaker.report ??= { succeeded: false, outage: null, firstFailureAt: null, failedSeqs: [] };
  breaker.report.firstFailureAt ??= now;
  breaker.report.failedSeqs.push(delivery.seq);
}

/** Takes in the store's view of the run, which is older than any report that is still to be written. */
export function observeSurvey(breaker: Breaker, run: FailingRun | undefined, now: number): void {
  const { report, own, open, shared: before } = breaker;
  const shared = report?.succeeded ? undefined : run;
  breaker.shared = shared;
  // Another node's success, or an edit, has ended the run that this node saw.
  if (report === undefined && own !== undefined && (run?.since ?? Infinity) > own.since) {
    breaker.own = undefined;
  }
  if (breaker.own === undefined && (shared === undefined || shared.since !== before?.since)) {
    breaker.pattern = NO_PATTERN;
    // No node can have had two trials fail in less time than this.
    const wasBrief = open !== undefined && now - open.openedAt < trialGap(0) + trialGap(1);
    if (wasBrief) breaker.grace = graceAfter(breaker, now);
  }
  if (shared === undefined) return;
  breaker.pattern = mergePatterns(breaker.pattern, shared.pattern);
  if (open !== undefined && shared.newestAt !== before?.newestAt) open.shouldLook = true;
}

/** Puts back a report that the store refused, under anything that has happened since. */
export function restoreReport(breaker: Breaker, older: RunReport): void {
  const newer = breaker.report;
  const outage = newer?.outage ?? older.outage;
  if (newer?.succeeded) {
    breaker.report = { ...newer, outage };
    return;
  }
  breaker.report = {
    succeeded: older.succeeded,
    outage,
    firstFailureAt: older.firstFailureAt ?? newer?.firstFailureAt ?? null,
    failedSeqs: [...older.failedSeqs, ...(newer?.failedSeqs ?? [])],
  };
}

export function ifFew(values: string[]): string[] | undefined {
  return values.length > 0 && values.length <= FEW ? values : undefined;
}

/** The trial to claim now, or else the time to ask again. `running` are the lane's attempts. */
export function nextTrial(
  breaker: Breaker,
  open: Opening,
  { running, leads }: { running: Flight[]; leads: boolean },
  { now, uptime }: Moment,
): TrialChoice | number {
  const { customers, eventTypes } = breaker.pattern;
  const unlike = { customers: ifFew(customers), eventTypes: ifFew(eventTypes) };
  const scheduledAt = leads && running.length === 0 ? open.trialAt : Infinity;
  if (now >= scheduledAt) {
    // Trials alternate, in case only the old deliveries, or only the new ones, are at fault.
    return { ...unlike, otherwise: open.scheduledTrials % 2 === 0 ? "newest" : "oldest" };
  }
  const hasPattern = unlike.customers !== undefined || unlike.eventTypes !== undefined;
  if (!hasPattern || !open.shouldLook || running.some(({ trial }) => trial === "extra")) {
    return scheduledAt;
  }
  const waitMs = open.lookedAt + LOOK_EVERY_MS - uptime;
  return waitMs > 0 ? Math.min(scheduledAt, now + waitMs) : { ...unlike, otherwise: "none" };
}

export function noteLook(open: Opening, uptime: number): void {
  open.shouldLook = false;
  open.lookedAt = uptime;
}

export function noteScheduledTrial(open: Opening, now: number): void {
  open.trialAt = now + trialGap(++open.scheduledTrials);
}
