/** What must hold of a history that has been played. Each check yields what it finds wrong. */
import { step } from "../../src/delivery/scheduler/scheduler.js";
import { termsOf } from "../../src/delivery/terms.js";
import { COUNTED_FAILURES } from "../../src/model/rules/health.js";
import { ALONE_AFTER, MOST_INTERRUPTIONS, runsAlone } from "../../src/model/rules/interruptions.js";
import { MIB, MINUTE } from "../../src/model/units.js";
import { INLINE_BODY } from "../../src/store/queue/types.js";
import type { DestinationPlan } from "./history.js";
import { type DestinationLedger, orderKeyOf, type Request } from "./ledger.js";
import type { Simulation } from "./simulate.js";

type Findings = Generator<string>;
type Seen = DestinationLedger & { plan: DestinationPlan };

function eachDestination(check: (seen: Seen, simulation: Simulation) => Findings) {
  return function* (simulation: Simulation): Findings {
    for (const plan of simulation.history.destinations) {
      yield* check({ plan, ...simulation.ledger.of(plan.id) }, simulation);
    }
  };
}

function nameOf({ delivery, destination, arrivedAt }: Request): string {
  return `Delivery ${delivery.seq} reached ${destination.name} at ${arrivedAt}`;
}

function settingsOf({ destination }: Request) {
  return destination.document.settings;
}

/** The requests that the handler was working on when this one arrived. */
function openAt(requests: Request[], index: number): Request[] {
  const { arrivedAt } = requests[index] as Request;
  return requests.filter(({ endedAt }, other) => other < index && endedAt > arrivedAt);
}

/** A request goes only when all before it in its partition have ended, and never beside one of them. */
function* order({ requests, deliveries, revisions }: Seen): Findings {
  for (const [index, request] of requests.entries()) {
    const { destination, delivery, sentAt } = request;
    const key = orderKeyOf(destination, delivery.event);
    if (key === null) continue;
    const isReplaced = revisions.slice(destination.revision).some((later) => {
      const ordering = later.destination?.document.settings.ordering;
      return later.committedAt <= sentAt && ordering !== settingsOf(request).ordering;
    });
    if (isReplaced) continue;
    const ahead = deliveries.find(({ seq, event, leftAt }) => {
      return seq < delivery.seq && leftAt > sentAt && orderKeyOf(destination, event) === key;
    });
    if (ahead) yield `${nameOf(request)}, before ${ahead.seq} had ended.`;
    const beside = openAt(requests, index).find((other) => {
      const isKnown = other.sentAt < sentAt && other.destination.revision === destination.revision;
      return isKnown && orderKeyOf(destination, other.delivery.event) === key;
    });
    if (beside) yield `${nameOf(request)}, beside ${beside.delivery.seq}.`;
  }
}

/** No window holds more than the limit of the requests that were made under it, by whichever nodes. */
function* rate({ requests }: Seen): Findings {
  for (const [index, request] of requests.entries()) {
    const limit = termsOf(request.destination).rate;
    if (limit === undefined) continue;
    const { length } = requests.filter((other, place) => {
      const isInWindow = place <= index && other.arrivedAt > request.arrivedAt - limit.perMs;
      return isInWindow && settingsOf(other).rateLimit === settingsOf(request).rateLimit;
    });
    if (length > limit.count) {
      yield `${nameOf(request)}, as number ${length} of ${limit.count} in ${limit.perMs} ms.`;
    }
  }
}

/** Requests that were made under a higher limit may finish, so they do not count. */
function* concurrency({ requests }: Seen): Findings {
  for (const [index, request] of requests.entries()) {
    const limit = settingsOf(request).concurrency;
    const others = openAt(requests, index).filter((one) => settingsOf(one).concurrency <= limit);
    if (others.length >= limit)
      yield `${nameOf(request)}, beside ${others.length}. The limit is ${limit}.`;
  }
}

const MOST_LARGE_BYTES = 32 * MIB;

/** A node sends a destination no further large body while it has this many bytes of them open. */
function* memory({ requests }: Seen): Findings {
  for (const [index, request] of requests.entries()) {
    if (request.delivery.event.size <= INLINE_BODY) continue;
    const sizes = [request, ...openAt(requests, index)]
      .filter(({ owner, delivery }) => owner === request.owner && delivery.event.size > INLINE_BODY)
      .map(({ delivery }) => delivery.event.size);
    // The last of them to start may pass the limit, and the handler cannot tell which that was.
    const bytes = sizes.reduce((sum, size) => sum + size, 0) - Math.max(...sizes);
    if (bytes >= MOST_LARGE_BYTES) yield `${nameOf(request)}, with over ${bytes} bytes open.`;
  }
}

function* answeredChanges({ requests, revisions }: Seen): Findings {
  for (const request of requests) {
    const { destination, delivery, sentAt } = request;
    const later = revisions.slice(destination.revision + 1);
    if (later.some(({ answeredAt }) => answeredAt < sentAt)) {
      yield `${nameOf(request)}, sent under revision ${destination.revision} after a change was answered.`;
    }
    if (settingsOf(request).status !== "enabled")
      yield `${nameOf(request)}, which was not enabled.`;
    if (delivery.discardAnsweredAt < sentAt) yield `${nameOf(request)}, after its discard.`;
  }
}

function* lease({ requests }: Seen, { ledger }: Simulation): Findings {
  for (const request of requests) {
    if (request.sentAt > (ledger.writtenOffAt.get(request.owner) ?? Infinity)) {
      yield `${nameOf(request)}, from a node that had been taken for dead.`;
    }
  }
}

function* fairness({ deliveries }: Seen): Findings {
  for (const { seq, event, createdAt, requests } of deliveries) {
    const waitedMs = (requests[0]?.arrivedAt ?? Infinity) - createdAt;
    if (waitedMs > (event.servedWithinMs ?? Infinity)) {
      yield `Delivery ${seq} waited ${waitedMs} ms, and was promised ${event.servedWithinMs}.`;
    }
  }
}

function* retries({ deliveries }: Seen): Findings {
  for (const { seq, event, requests } of deliveries) {
    const waitedMs = (requests[1]?.arrivedAt ?? Infinity) - (requests[0]?.endedAt ?? 0);
    if (waitedMs > (event.retriedWithinMs ?? Infinity)) {
      yield `The retry of ${seq} took ${waitedMs} ms, and was promised ${event.retriedWithinMs}.`;
    }
  }
}

/** One node reports a failure, and another reads it, within a survey each. */
const NEWS_SPREADS_MS = 700;
/** Trials of unlike events stop once four customers and four types have failed. */
const MOST_EXTRA_TRIALS = 6;

function* trials({ plan, requests }: Seen, { history }: Simulation): Findings {
  const { outage } = plan.handler;
  if (plan.drainedWithinMs === undefined || outage === undefined) return;
  const failures = requests.filter(({ fails }) => fails).map(({ endedAt }) => endedAt);
  const knownAt = (failures.sort((a, b) => a - b)[COUNTED_FAILURES - 1] ?? 0) + NEWS_SPREADS_MS;
  const { length } = requests.filter(({ sentAt }) => sentAt > knownAt && sentAt < outage.until);
  // The gaps double from a second. A node that takes over from another starts its trials afresh.
  const scheduled = Math.log2(1 + (outage.until - outage.from) / 1000);
  const senders = 1 + history.actions.filter(({ type }) => type === "stop").length;
  if (length > senders * (scheduled + MOST_EXTRA_TRIALS)) {
    yield `d${plan.id} got ${length} requests after it was known to be down.`;
  }
}

function* drain({ plan, deliveries }: Seen): Findings {
  const { outage } = plan.handler;
  if (plan.drainedWithinMs === undefined || outage === undefined) return;
  for (const { seq, requests } of deliveries) {
    const tookMs = (requests.find(({ fails }) => !fails)?.arrivedAt ?? Infinity) - outage.until;
    if (tookMs > plan.drainedWithinMs)
      yield `Delivery ${seq} arrived ${tookMs} ms after the outage.`;
  }
}

/** A bad event may be brought forward once, and be chosen for a trial. */
const MOST_EXTRA_ATTEMPTS = 2;

/** It applies where nothing but the handler fails, since a lost result rightly causes a repeat. */
function* schedule({ plan, deliveries, requests }: Seen, { history }: Simulation): Findings {
  const hasFaults =
    history.storeFaults > 0 ||
    history.actions.some((action) => {
      return action.type !== "arrive" || action.events.some(({ nature }) => nature === "killer");
    });
  const delays = plan.settings.retry?.delays;
  if (hasFaults || delays === undefined || plan.handler.outage !== undefined) return;
  const mayHaveOpened = requests.filter(({ fails }) => fails).length >= COUNTED_FAILURES;
  // An hour's delay does not pass in any history.
  const scheduled = delays[0] === "1h" ? 1 : delays.length + 1;
  for (const delivery of deliveries) {
    const { length } = delivery.requests.filter(({ fails }) => fails);
    const isTooMany = length > scheduled + (mayHaveOpened ? MOST_EXTRA_ATTEMPTS : 0);
    const isTooFew =
      !mayHaveOpened && delivery.status === "failed" && length > 0 && length < scheduled;
    if (isTooMany || isTooFew) {
      yield `Delivery ${delivery.seq} failed ${length} times, on a schedule of ${scheduled}.`;
    }
  }
}

/** A delivery that is interrupted again and again has its node's part of the destination to itself. */
function* isolation({ requests }: Seen): Findings {
  for (const [index, request] of requests.entries()) {
    const beside = openAt(requests, index).find(({ owner, interruptions }) => {
      const both = [interruptions, request.interruptions];
      return owner === request.owner && both.every(runsAlone) && Math.max(...both) > ALONE_AFTER;
    });
    if (beside) yield `${nameOf(request)}, beside ${beside.delivery.seq}. One had to run alone.`;
  }
}

/** A killer need not be given up if the operator has ended it first, or a dead letter blocks it. */
function* killers({ deliveries }: Seen, { history }: Simulation): Findings {
  const isUndisturbed = history.actions.every(({ type }) => type === "arrive");
  for (const { seq, event, status, error, requests } of deliveries) {
    const isGivenUp = status === "failed" && error === "interrupted";
    if (event.nature !== "killer") {
      if (isGivenUp) yield `The innocent ${seq} became a dead letter.`;
    } else if (
      requests.length > MOST_INTERRUPTIONS ||
      (isUndisturbed && requests.length > 0 && !isGivenUp)
    ) {
      yield `The killer ${seq} is ${status} after ${requests.length} requests.`;
    }
  }
}

/** A claim is rightly repeated only if room for demoted deliveries came free during it. */
const MOST_REPEATS = 3;

function* polling({ plan, mostRepeatedClaims }: Seen): Findings {
  if (mostRepeatedClaims > MOST_REPEATS) {
    yield `A node asked ${mostRepeatedClaims} times in a row for d${plan.id}, and found nothing.`;
  }
}

function* progress(simulation: Simulation): Findings {
  for (const id of simulation.unfinished()) yield `d${id} still has work, long after the faults.`;
}

/** It comes last, since it moves the schedulers' time on, to see their idle lanes close. */
function* rest({ nodes, timeline }: Simulation): Findings {
  for (const { name, state, uptime, lease, isServing } of nodes) {
    if (!isServing) yield `${name} is not serving.`;
    const { claims, attempts, bytes, busy } = state.capacity;
    // These are read first, since the passing of time would hide an attempt that was never counted out.
    const counters: Record<string, number> = {
      claims: claims.used,
      attempts: attempts.used,
      bytes: bytes.used,
      busy: busy.size,
      alone: state.alone.size,
    };
    // A lane that an alarm is about to wake is not idle.
    for (const { backlog } of state.lanes.values()) backlog.alarmAt = Infinity;
    step(
      state,
      { type: "timer" },
      { now: timeline.now, uptime: uptime + 2 * MINUTE, owner: lease.owner },
    );
    counters.lanes = state.lanes.size;
    counters.queued = claims.queue.size + attempts.queue.size + bytes.queue.size;
    for (const [counter, value] of Object.entries(counters)) {
      if (value !== 0) yield `${name} has ${counter} at ${value}.`;
    }
  }
}

export const CHECKS: Record<string, (simulation: Simulation) => Findings> = {
  order: eachDestination(order),
  rate: eachDestination(rate),
  concurrency: eachDestination(concurrency),
  memory: eachDestination(memory),
  answeredChanges: eachDestination(answeredChanges),
  lease: eachDestination(lease),
  fairness: eachDestination(fairness),
  retries: eachDestination(retries),
  trials: eachDestination(trials),
  drain: eachDestination(drain),
  schedule: eachDestination(schedule),
  isolation: eachDestination(isolation),
  killers: eachDestination(killers),
  polling: eachDestination(polling),
  progress,
  rest,
};
