/** Turns what the lanes may do into commands, within what the node can carry. */

import { ALONE_AFTER, runsAlone } from "../../model/rules/interruptions.js";
import { fenceName } from "../../store/queue/types.js";
import { noteLook, noteScheduledTrial } from "./breaker.js";
import { claimShare, countBusy, enqueue, nextLane, type Pool, poolFor } from "./capacity.js";
import {
  hasRoomFor,
  type Lane,
  nextClaim,
  rateRoom,
  unrecordedUsage,
  usableSlots,
  type Waiting,
  windowOf,
} from "./lane.js";
import { countStart } from "./rate-window.js";
import type { Step } from "./state.js";
import type { Flight } from "./types.js";

/** Work further off than this is left for a later survey to find. */
export const ALARM_REACH_MS = 2000;
/**
 * A node runs one suspect at a time, so that a crash counts against only one. One that takes longer than
 * this no longer holds up the next, unless either has already been interrupted as a suspect.
 * Otherwise a slow innocent could share every crash of a killer, and its end.
 */
const ALONE_FOR_MS = 2000;

export function setTimer({ state, commands, uptime }: Step, afterMs: number): void {
  if (uptime + afterMs >= state.timerAt || state.isStopping) return;
  state.timerAt = uptime + afterMs;
  commands.push({ type: "timer", afterMs });
}

export function setAlarm(step: Step, { backlog }: Lane, at: number): void {
  if (at - step.now > ALARM_REACH_MS || at >= backlog.alarmAt) return;
  backlog.alarmAt = at;
  setTimer(step, Math.max(0, at - step.now));
}

/** Returns waiting deliveries to the queue, for any node to take. */
export function giveBack(
  { state, commands }: Step,
  lane: Lane,
  which: (entry: Waiting) => boolean = () => true,
): void {
  function keep(entry: Waiting): boolean {
    if (!which(entry)) return true;
    commands.push({ type: "release", delivery: entry.delivery });
    return false;
  }
  if (lane.suspects.length > 0) lane.suspects = lane.suspects.filter(keep);
  if (lane.waiting.length === 0) return;
  const kept = lane.waiting.filter(keep);
  state.capacity.claims.used -= lane.waiting.length - kept.length;
  lane.waiting = kept;
}

export function isRecalled({ recalled }: Step["state"], { delivery }: Waiting | Flight): boolean {
  return recalled.size > 0 && recalled.has(fenceName(delivery));
}

function hasTurn({ state, uptime }: Step, suspect: Waiting): boolean {
  return [...state.alone].every(({ delivery, startedAt }) => {
    const interruptions = Math.max(delivery.interruptions, suspect.delivery.interruptions);
    return interruptions === ALONE_AFTER && uptime - startedAt >= ALONE_FOR_MS;
  });
}

function startable(step: Step, lane: Lane): Waiting | undefined {
  const suspect = lane.suspects.find((one) => hasTurn(step, one));
  const next = suspect && rateRoom(lane, step.now) > 0 ? suspect : lane.waiting[0];
  return next && hasRoomFor(lane, next) ? next : undefined;
}

function start(step: Step, lane: Lane, { delivery, trial }: Waiting): void {
  const { state, commands, now, uptime } = step;
  const flight: Flight = {
    delivery,
    terms: lane.terms,
    startedAt: uptime,
    trial,
    isAlone: runsAlone(delivery.interruptions),
  };
  if (flight.isAlone) {
    lane.suspects = lane.suspects.filter((one) => one.delivery !== delivery);
    state.alone.add(flight);
  } else {
    lane.waiting.shift();
    state.capacity.claims.used--;
  }
  lane.running.add(flight);
  countBusy(state.capacity, flight);
  const window = windowOf(lane);
  if (window !== undefined) countStart(window, flight);
  if (trial === "scheduled" && lane.breaker.open) noteScheduledTrial(lane.breaker.open, now);
  commands.push({ type: "start", flight });
}

function claim(step: Step, lane: Lane, owner: number): void {
  const { state, commands, uptime } = step;
  const wanted = nextClaim(lane, step);
  if (typeof wanted === "number") {
    setAlarm(step, lane, wanted);
    return;
  }
  const limit = Math.min(wanted.limit, claimShare(state.capacity));
  const shape = { ...wanted, limit, mostDemoted: Math.min(wanted.mostDemoted, limit) };
  lane.claiming = { ...shape, terms: lane.terms };
  lane.backlog.isDue = false;
  lane.backlog.hasDemoted = false;
  state.capacity.claims.used += limit;
  if (lane.breaker.open !== undefined) noteLook(lane.breaker.open, uptime);
  commands.push({ type: "claim", destinationId: lane.id, owner, ...shape });
}

function queueToStart(step: Step, lane: Lane): void {
  const next = startable(step, lane);
  if (next !== undefined) enqueue(poolFor(step.state.capacity, next.delivery), lane);
}

function queueToClaim(step: Step, lane: Lane): void {
  const { backlog, terms } = lane;
  if (!backlog.isDue && !backlog.hasDemoted) return;
  if (terms.rate === undefined || lane.window !== undefined) {
    enqueue(step.state.capacity.claims, lane);
  } else if (usableSlots(lane) > 0 && !lane.claiming && unrecordedUsage(lane) === 0) {
    lane.window = "reading";
    step.commands.push({ type: "readUsage", destinationId: lane.id });
  }
}

function startFrom(step: Step, pool: Pool): void {
  for (let lane = nextLane(pool); lane !== undefined; lane = nextLane(pool)) {
    const next = startable(step, lane);
    if (next && poolFor(step.state.capacity, next.delivery) === pool) start(step, lane, next);
    queueToStart(step, lane);
    queueToClaim(step, lane);
  }
}

function canServe({ queue, used, limit }: Pool): boolean {
  return queue.size > 0 && used < limit;
}

/** Gives every lane that waits for the node its turn, after queuing those whose state has changed. */
export function advance(step: Step, changed: Iterable<Lane>): void {
  const { state, owner } = step;
  if (owner === undefined || state.isStopping) return;
  const { attempts, bytes, claims } = state.capacity;
  for (const lane of changed) {
    queueToStart(step, lane);
    queueToClaim(step, lane);
  }
  while (canServe(attempts) || canServe(bytes)) {
    startFrom(step, attempts);
    startFrom(step, bytes);
  }
  for (let lane = nextLane(claims); lane !== undefined; lane = nextLane(claims)) {
    claim(step, lane, owner);
  }
}
