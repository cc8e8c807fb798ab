/**
 * Decides what a node claims, starts and gives back. Nothing here reads a clock, sets a timer or does
 * I/O: `step` takes an input and the moment, updates the state, and returns commands. `Dispatcher`
 * carries them out, and feeds what happens back in. The same inputs always give the same commands, so a
 * simulation can play the part of the store and the handlers.
 *
 * A delivery goes from the store's queue to a lane's `waiting` by a claim or a handoff. It then becomes
 * a flight, which is `running` until its attempt ends, and `recording` until the store has the result.
 */

import { COUNTED_FAILURES, DISABLE_AFTER, SEVERAL_DELIVERIES } from "../../model/rules/health.js";
import { runsAlone } from "../../model/rules/interruptions.js";
import { MINUTE } from "../../model/units.js";
import type { HealthReport } from "../../store/queue/health.js";
import type { FailingRun } from "../../store/queue/survey.js";
import { advance, giveBack, isRecalled, setTimer } from "./advance.js";
import { observeSurvey, restoreReport } from "./breaker.js";
import { countWaitingAsDone } from "./capacity.js";
import { blame, noteSuccess } from "./customers.js";
import { isEmpty, type Lane, newLane, splitAlike, takesHandoff } from "./lane.js";
import { applyToLane, configure, culprits, reviewBreaker, setSlots, wake } from "./lane-inputs.js";
import type { Scheduler, Step } from "./state.js";
import type { Command, Flight, Input, LaneInput, Moment, Terms } from "./types.js";

const TICK_MS = 250;
/** A delivery that has waited this long for a slot goes back, for any node to take. */
const LONGEST_WAIT_MS = 2000;
const IDLE_MS = MINUTE;

function tick(step: Step, lane: Lane): void {
  const { state, uptime } = step;
  lane.pace = Math.floor(lane.pace / 2);
  // One that waits to run alone stays, since its turn may be a long way off.
  giveBack(step, lane, ({ since, delivery }) => {
    return uptime - since >= LONGEST_WAIT_MS && !runsAlone(delivery.interruptions);
  });
  if (uptime - lane.usedAt > IDLE_MS && isEmpty(lane) && lane.breaker.report === undefined) {
    // It may still be in a pool's queue, where it must find nothing to do.
    lane.slots = 0;
    state.lanes.delete(lane.id);
  }
}

function onTimer(step: Step): void {
  const { state, uptime } = step;
  const isTick = uptime >= state.tickAt;
  state.timerAt = Infinity;
  if (isTick) {
    state.tickAt = uptime + TICK_MS;
    countWaitingAsDone(state.capacity, uptime);
  }
  for (const lane of state.lanes.values()) {
    const { alarmAt } = lane.backlog;
    lane.backlog.alarmAt = Infinity;
    wake(step, lane, alarmAt);
    if (isTick) tick(step, lane);
  }
  if (state.lanes.size > 0) setTimer(step, state.tickAt - uptime);
}

function onSurvey(step: Step, failing: FailingRun[]): void {
  const { state, commands, now } = step;
  state.failing = new Map(failing.map((run) => [run.destinationId, run]));
  for (const lane of state.lanes.values()) {
    const { breaker, id: destinationId } = lane;
    const wasOpen = breaker.open !== undefined;
    const suspected = culprits(lane);
    observeSurvey(breaker, state.failing.get(destinationId), now);
    reviewBreaker(step, lane);
    // Another node has had a success, so the customers who keep failing here have only themselves to blame.
    if (wasOpen && breaker.open === undefined) {
      blame(lane.customers, suspected);
      noteSuccess(lane.customers, null, step.uptime);
    }
    const { shared: run, failedLately } = breaker;
    breaker.failedLately = false;
    if (run === undefined || !failedLately || run.deliveries < SEVERAL_DELIVERIES) continue;
    if (now - run.since < DISABLE_AFTER || lane.terms.isHeld) continue;
    commands.push({ type: "disable", destinationId, failingSince: run.since });
  }
}

function openLane(step: Step, id: number, terms: Terms): Lane {
  const { state, commands, uptime } = step;
  const lane = newLane(id, terms, uptime, state.failing.get(id));
  state.lanes.set(id, lane);
  reviewBreaker(step, lane);
  commands.push({ type: "rebalance" });
  setTimer(step, TICK_MS);
  return lane;
}

/** Returns the lanes that it may have changed. */
function applyLaneInput(step: Step, input: LaneInput): Iterable<Lane> {
  const { state } = step;
  const lane = state.lanes.get(input.destinationId);
  if (lane === undefined) {
    return input.type === "opened" ? [openLane(step, input.destinationId, input.terms)] : [];
  }
  applyToLane(step, lane, input);
  if (input.type !== "recorded" || !state.alone.delete(input.flight)) return [lane];
  // This lane comes last, so that another's isolated delivery goes before its next.
  return [...[...state.lanes.values()].filter((other) => other !== lane), lane];
}

function applyNodeInput(step: Step, input: Exclude<Input, LaneInput>): void {
  const { state } = step;
  const { lanes } = state;
  switch (input.type) {
    case "timer":
      onTimer(step);
      break;
    case "edited":
      for (const { destinationId, terms } of input.changes) {
        const lane = lanes.get(destinationId);
        if (lane !== undefined) configure(step, lane, terms);
      }
      break;
    case "granted":
      for (const { destinationId, terms, slots, leads } of input.grants) {
        const lane = lanes.get(destinationId);
        if (lane === undefined || !splitAlike(terms, lane.terms)) continue;
        lane.leads = leads;
        setSlots(step, lane, slots);
      }
      break;
    case "surveyed":
      onSurvey(step, input.failing);
      break;
    case "reportFailed":
      for (const report of input.reports) {
        const lane = lanes.get(report.destinationId);
        if (lane !== undefined) restoreReport(lane.breaker, report);
      }
      break;
    case "recalled":
      state.recalled = new Set(input.fences);
      for (const lane of lanes.values()) giveBack(step, lane, (entry) => isRecalled(state, entry));
      break;
    case "leaseLost":
      for (const lane of lanes.values()) setSlots(step, lane, 0);
      break;
    case "stopping":
      state.isStopping = true;
      for (const lane of lanes.values()) giveBack(step, lane);
      break;
  }
}

export function step(state: Scheduler, input: Input, { now, uptime, owner }: Moment): Command[] {
  const current: Step = { state, commands: [], now, uptime, owner };
  if ("destinationId" in input) {
    advance(current, applyLaneInput(current, input));
  } else {
    applyNodeInput(current, input);
    advance(current, state.lanes.values());
  }
  return current.commands;
}

/**
 * Whether an attempt may still send its request. It is asked just before the request leaves, since a
 * transform or a connection can take long, and an answered change must hold.
 */
export function maySend(state: Scheduler, flight: Flight, owner: Moment["owner"]): boolean {
  const { destinationId, owner: claimant } = flight.delivery;
  const isCurrent = state.lanes.get(destinationId)?.terms === flight.terms;
  return isCurrent && claimant === owner && !isRecalled(state, flight);
}

/** Keeps a place for a delivery that intake is about to commit. A `handed` input must follow. */
export function reserve(state: Scheduler, destinationId: number): boolean {
  const lane = state.lanes.get(destinationId);
  const { claims } = state.capacity;
  if (lane === undefined || state.isStopping || claims.used >= claims.limit) return false;
  if (!takesHandoff(lane)) return false;
  lane.reserved++;
  claims.used++;
  return true;
}

/** What the store must be told before the next survey. If it refuses, a `reportFailed` input must follow. */
export function takeReports({ lanes }: Scheduler): HealthReport[] {
  const reports: HealthReport[] = [];
  for (const { id: destinationId, terms, breaker } of lanes.values()) {
    if (breaker.report === undefined) continue;
    reports.push({
      ...breaker.report,
      pattern: breaker.pattern,
      projectId: terms.projectId,
      destinationId,
    });
    breaker.report = undefined;
  }
  return reports;
}

export function isBreakerOpen(state: Scheduler, destinationId: number, terms: Terms): boolean {
  const lane = state.lanes.get(destinationId);
  if (lane !== undefined) return lane.breaker.open !== undefined;
  const failures = state.failing.get(destinationId)?.deliveries ?? 0;
  return terms.hasBreaker && failures >= COUNTED_FAILURES;
}
