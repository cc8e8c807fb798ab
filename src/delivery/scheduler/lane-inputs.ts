/** What each input does to one lane. */

import { runsAlone } from "../../model/rules/interruptions.js";
import type { Claim, Claimed } from "../../store/queue/types.js";
import { ALARM_REACH_MS, giveBack, isRecalled, setAlarm } from "./advance.js";
import {
  ifFew,
  isFirstAttempt,
  newBreaker,
  observeFailure,
  observeSuccess,
  review,
} from "./breaker.js";
import { countDone } from "./capacity.js";
import { blame, isTroubled, newCustomers, noteFailure, noteSuccess } from "./customers.js";
import { demotedRoom, type Lane, splitAlike, windowOf } from "./lane.js";
import { countEnd, countSent, countWithdrawn, newWindow } from "./rate-window.js";
import type { Step } from "./state.js";
import type { Flight, LaneInput, Outcome, Terms } from "./types.js";

export function wake(step: Step, lane: Lane, dueAt: number): void {
  if (dueAt - step.now > ALARM_REACH_MS || lane.terms.isHeld) return;
  lane.usedAt = step.uptime;
  if (dueAt <= step.now) lane.backlog.isDue = true;
  else setAlarm(step, lane, dueAt);
}

export function setSlots(step: Step, lane: Lane, slots: number): void {
  // The store keeps the old slots from other nodes until it hears that they are no longer in use.
  if (slots < lane.slots) step.commands.push({ type: "rebalance" });
  lane.slots = slots;
  if (slots > 0) return;
  giveBack(step, lane);
  // A trial that has been claimed goes back too, and must be looked for again.
  if (lane.breaker.open !== undefined) lane.breaker.open.shouldLook = true;
  // Another node may send now, so the rate-limit usage must be read again.
  lane.window = typeof lane.window === "string" ? "stale" : undefined;
}

export function reviewBreaker(step: Step, lane: Lane): void {
  if (!review(lane.breaker, lane.terms.hasBreaker, step.now)) return;
  const isOpen = lane.breaker.open !== undefined;
  if (isOpen) giveBack(step, lane);
  lane.backlog.isDue = true;
  step.commands.push({ type: "breaker", destinationId: lane.id, isOpen });
}

/** A lane with no terms is held until its attempts have ended, and then closes. */
export function configure(step: Step, lane: Lane, given: Terms | undefined): void {
  const before = lane.terms;
  const terms = given ?? { ...before, revision: -1, isHeld: true };
  if (given === undefined) lane.usedAt = -Infinity;
  if (terms.revision === before.revision) return;
  lane.terms = terms;
  // They were claimed under the old ordering and the old limits.
  giveBack(step, lane);
  if (!splitAlike(before, terms)) {
    setSlots(step, lane, 0);
    step.commands.push({ type: "rebalance" });
  }
  if (terms.epoch !== before.epoch) {
    lane.breaker = { ...newBreaker(), open: lane.breaker.open };
    lane.customers = newCustomers();
  }
  reviewBreaker(step, lane);
}

/** `terms` are those under which the delivery was claimed. */
function accept(
  step: Step,
  lane: Lane,
  delivery: Claimed,
  { terms, trial }: { terms: Terms; trial: Flight["trial"] },
): void {
  const { state, commands, uptime } = step;
  const isOpen = lane.breaker.open !== undefined;
  const entry = { delivery, since: uptime, trial: isOpen ? trial : undefined };
  const isOutdated = terms !== lane.terms || terms.isHeld || isRecalled(state, entry);
  // The lane may have lost its slots, and so its count of the rate, since it asked.
  const isUncounted = terms.rate !== undefined && windowOf(lane) === undefined;
  let isWanted = !isOutdated && !isUncounted && !state.isStopping && isOpen === !!entry.trial;
  const mayDemote = isWanted && !isOpen && !delivery.demoted;
  if (mayDemote && isTroubled(lane.customers, delivery.customerId, uptime)) {
    // Behind a backlog it would take the place, or the share of the rate, of another customer's event.
    isWanted = !lane.backlog.isBehind && demotedRoom(lane) > 0;
    delivery.demoted = 1;
  }
  lane.usedAt = uptime;
  if (isWanted && lane.slots > 0 && delivery.owner === step.owner) {
    const isSuspect = runsAlone(delivery.interruptions);
    (isSuspect ? lane.suspects : lane.waiting).push(entry);
    if (!isSuspect) state.capacity.claims.used++;
  } else {
    commands.push({ type: "release", delivery });
  }
}

function claimed(step: Step, lane: Lane, claim: Claim | null): void {
  const { claiming, backlog } = lane;
  if (claiming === undefined) return;
  lane.claiming = undefined;
  step.state.capacity.claims.used -= claiming.limit;
  // After a failure the next survey wakes the lane, which keeps it from asking in a loop.
  if (claim === null) return;
  const { terms, trial: choice } = claiming;
  const trial = choice && (choice.otherwise === "none" ? "extra" : "scheduled");
  backlog.isBehind = claim.more;
  backlog.isDue ||= claim.more;
  // A trial's claim has no room for demoted deliveries, so it always says that there may be more.
  backlog.hasDemoted = claim.moreDemoted && choice === undefined;
  const before = lane.waiting.length;
  for (const delivery of claim.claimed) accept(step, lane, delivery, { terms, trial });
  if (lane.waiting.length > before) lane.claims++;
}

/** The customers to blame if the open breaker turns out to have a handler that works. */
export function culprits({ breaker }: Lane): string[] {
  return (breaker.open && ifFew(breaker.pattern.customers)) ?? [];
}

function observe(step: Step, lane: Lane, flight: Flight, succeeded: boolean): void {
  const { now, uptime } = step;
  const { customerId, demoted } = flight.delivery;
  if (demoted) lane.isDraining = succeeded;
  if (succeeded) {
    blame(lane.customers, culprits(lane));
    noteSuccess(lane.customers, customerId, flight.startedAt);
    observeSuccess(lane.breaker, now);
  } else {
    // One bad event's retries say nothing about its customer's other events.
    if (isFirstAttempt(flight.delivery)) noteFailure(lane.customers, customerId, uptime);
    observeFailure(lane.breaker, flight, isTroubled(lane.customers, customerId, uptime), now);
  }
  reviewBreaker(step, lane);
}

function ended(step: Step, lane: Lane, flight: Flight, outcome: Outcome): void {
  lane.running.delete(flight);
  lane.recording.add(flight);
  countDone(step.state.capacity, flight);
  const window = windowOf(lane);
  if (outcome === "withdrawn") {
    if (window !== undefined) countWithdrawn(window, flight, step.now);
    return;
  }
  lane.pace++;
  if (window !== undefined) countEnd(window, flight, step.now);
  if (outcome === "unsendable") {
    noteFailure(lane.customers, flight.delivery.customerId, step.uptime);
  } else if (outcome !== "neutral" && flight.terms.epoch === lane.terms.epoch) {
    observe(step, lane, flight, outcome === "success");
  }
  // An open breaker's next trial does not wait for anything to fall due.
  if (lane.breaker.open !== undefined) lane.backlog.isDue = true;
}

export function applyToLane(step: Step, lane: Lane, input: LaneInput): void {
  const { state, now } = step;
  switch (input.type) {
    case "due": {
      const { open } = lane.breaker;
      if (open !== undefined && input.isNew) open.shouldLook = true;
      wake(step, lane, input.dueAt);
      if (open !== undefined) wake(step, lane, now);
      break;
    }
    case "handed":
      lane.reserved--;
      state.capacity.claims.used--;
      if (input.delivery === null) break;
      if (lane.terms.isOrdered) step.commands.push({ type: "release", delivery: input.delivery });
      else accept(step, lane, input.delivery, { terms: lane.terms, trial: undefined });
      break;
    case "claimed":
      claimed(step, lane, input.claim);
      break;
    case "usageRead":
      if (input.usage === null) lane.backlog.isDue = lane.backlog.hasDemoted = false;
      lane.window =
        lane.window === "reading" && input.usage ? newWindow(input.usage, now) : undefined;
      break;
    case "sent": {
      const window = windowOf(lane);
      if (window !== undefined) countSent(window, input.flight, now);
      break;
    }
    case "ended":
      ended(step, lane, input.flight, input.outcome);
      break;
    case "recorded":
      lane.recording.delete(input.flight);
      if (input.dueAt !== null) wake(step, lane, input.dueAt);
      // This delivery was blocking its partition, so the next one can be claimed.
      if (lane.terms.isOrdered) wake(step, lane, now);
      break;
  }
}
