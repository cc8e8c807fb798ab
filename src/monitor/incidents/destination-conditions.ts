import type { Finding } from "../../model/records/incident.js";
import { DISABLE_AFTER, SEVERAL_DELIVERIES } from "../../model/rules/health.js";
import { type Destination, isHeld } from "../../model/settings/destination.js";
import { percentile, sumOf } from "../../model/tally.js";
import { counted } from "../../model/text.js";
import { DAY, formatDuration, formatMinute, HOUR, MINUTE, SECOND } from "../../model/units.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { DeadLetters } from "../../store/monitoring/gauges.js";
import type { Store } from "../../store/store.js";
import { backlogOf } from "../gauges.js";
import { slowAfterMs } from "../recorder.js";
import { about, type Evidence, LONGEST_WINDOW, type Words } from "./evidence.js";
import { findExcess, type ShareRule } from "./excess.js";

const RECENT = 5 * MINUTE;

const HIDDEN_RETRIES: ShareRule = {
  kind: "hidden_retries",
  scope: "destination",
  trouble: "lateSuccesses",
  whole: ({ delivered = 0 }) => delivered,
  least: 5,
  share: 0.1,
  windowMs: LONGEST_WINDOW,
};

const SLOW_HANDLER: ShareRule = {
  kind: "slow_handler",
  scope: "destination",
  trouble: "slowAttempts",
  whole: ({ attempts = 0 }) => attempts,
  least: 5,
  share: 0.2,
  windowMs: RECENT,
};

async function failing(
  destination: Destination,
  evidence: Evidence,
  store: Store,
): Promise<Words | undefined> {
  const { id, name, document } = destination;
  const run = evidence.failing.find(({ destinationId }) => destinationId === id);
  if (run === undefined || document.settings.status !== "enabled") return undefined;
  const from = Math.max(run.since, evidence.now - RECENT);
  const minutes = evidence.minutesOf("destination", destination, from);
  const { failedAttempts = 0 } = sumOf(minutes.map(({ tally }) => tally));
  const { pending } = backlogOf(evidence.gauges, destination);
  // A restart of the handler is over in seconds, and one bad event proves nothing at once.
  const age = evidence.now - run.since;
  const isSure =
    (age >= 10 * SECOND && run.deliveries >= SEVERAL_DELIVERIES) ||
    (age >= 20 * SECOND && failedAttempts >= 3) ||
    (age >= MINUTE && failedAttempts >= 2);
  const lasts = evidence.isOpen("destination_failing", destination) || isSure;
  if (!lasts || pending + failedAttempts === 0) return undefined;
  const cause = await store.monitoring.latestCause(id);
  return {
    kind: "destination_failing",
    since: run.since,
    summary: `Every attempt to "${name}" has failed since ${formatMinute(run.since)}${cause ? ` (${cause})` : ""}.`,
    impact: `${counted(pending, "delivery is", "deliveries are")} waiting. Nothing is lost: each is retried, then kept as a dead letter.`,
    advice: `Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination ${name}`,
  };
}

function hiddenRetries(destination: Destination, evidence: Evidence): Words | undefined {
  // The backlog of an outage is delivered by retries too, and has had its own incident.
  const afterOutage = evidence.endOf("destination_failing", destination) + 2 * MINUTE;
  const excess = findExcess(HIDDEN_RETRIES, destination, evidence, afterOutage);
  if (excess === undefined) return undefined;
  const { part: lateSuccesses, whole: delivered, since } = excess;
  return {
    kind: "hidden_retries",
    since,
    summary: `${lateSuccesses} of the last ${counted(delivered, "delivery", "deliveries")} to "${destination.name}" succeeded only after a retry.`,
    impact:
      "Those events are handled late, and a handler that failed halfway may have acted twice.",
    advice:
      "Open a delivery with more than one attempt, and read why its first failed. A race with your own database write, or a cold start, is the usual cause.",
  };
}

function slowHandler(destination: Destination, evidence: Evidence): Words | undefined {
  // An outage's timeouts have had their own incident.
  const afterOutage = evidence.endOf("destination_failing", destination) + MINUTE;
  const excess = findExcess(SLOW_HANDLER, destination, evidence, afterOutage);
  if (excess === undefined) return undefined;
  const { part: slowAttempts, whole: attempts, since, tally } = excess;
  // With no success at all, `destination_failing` is about to open instead.
  if (!tally.delivered) return undefined;
  const slowest = formatDuration(percentile(tally.handlerMs, 0.95) ?? 0);
  return {
    kind: "slow_handler",
    since,
    summary: `${slowAttempts} of the last ${counted(attempts, "attempt")} to "${destination.name}" took over ${formatDuration(slowAfterMs(destination))}; the slowest take about ${slowest}.`,
    impact: `An attempt that passes its timeout of ${destination.document.settings.timeout} is sent again, while the handler may still be running.`,
    advice:
      'Make the handler faster, or raise the destination\'s "timeout". If it is overloaded, lower "concurrency".',
  };
}

function backlog(destination: Destination, evidence: Evidence): Words | undefined {
  const { id, name, document } = destination;
  const queue = evidence.gauges.queues.find(({ destinationId }) => destinationId === id);
  if (!queue?.dueAt) return undefined;
  const held = isHeld(document.settings);
  // What a pause or an outage has piled up is given time to drain.
  const outageEnd = evidence.endOf("destination_failing", destination);
  const since = Math.max(queue.dueAt, document.statusSince, outageEnd);
  const patience = (held ? HOUR : MINUTE) / (evidence.isOpen("backlog", destination) ? 4 : 1);
  if (evidence.gauges.at - since < patience) return undefined;
  return {
    kind: "backlog",
    since,
    summary: `"${name}" has ${counted(queue.pending, "pending delivery", "pending deliveries")}, and the oldest has been due since ${formatMinute(since)}.`,
    impact: "Its events reach the handler late.",
    advice: held
      ? `It is ${document.settings.status}. Enable it when the handler is ready.`
      : 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.',
  };
}

function disabled({ id, name, document }: Destination, evidence: Evidence): Words | undefined {
  const advice = `Fix the handler, enable the destination if it is disabled, then: hookledger dlq retry --destination ${name}`;
  const impact = "While it is disabled, its events are kept but not sent.";
  const kind = "destination_disabled";
  if (document.disabledReason !== null) {
    return {
      kind,
      since: document.statusSince,
      summary: `"${name}" was disabled. ${document.disabledReason}`,
      impact,
      advice,
    };
  }
  const run = evidence.failing.find(({ destinationId }) => destinationId === id);
  if (run === undefined || run.deliveries < SEVERAL_DELIVERIES || evidence.now - run.since < DAY)
    return undefined;
  const summary = `"${name}" will be disabled at its first failure after ${formatMinute(run.since + DISABLE_AFTER)}, unless a delivery succeeds.`;
  return { kind, since: run.since, summary, impact, advice, isWarning: true };
}

export async function judgeDestination(
  destination: Destination,
  evidence: Evidence,
  store: Store,
): Promise<Finding[]> {
  const outage = await failing(destination, evidence, store);
  // An outage explains these, and one trouble is one incident.
  const symptoms = outage ? [] : [hiddenRetries, slowHandler, backlog];
  return about("destination", destination, [
    outage,
    ...symptoms.map((judge) => judge(destination, evidence)),
    disabled(destination, evidence),
  ]);
}

/** By name, since dead letters outlive their destination. A new destination with that name is not blamed for them. */
export function judgeDeadLetters({ gauges }: Evidence, catalog: Catalog): Finding[] {
  const subjectOf = ({ projectId, destination: name, destinationDeleted }: DeadLetters): string =>
    destinationDeleted && catalog.find("destination", projectId, name) ? `${name} (deleted)` : name;
  const byDestination = new Map<string, typeof gauges.deadLetters>();
  for (const group of gauges.deadLetters) {
    const key = `${group.projectId}/${subjectOf(group)}`;
    byDestination.set(key, [...(byDestination.get(key) ?? []), group]);
  }
  return [...byDestination.values()].flatMap((groups) => {
    const commonest = groups.reduce((a, b) => (b.count > a.count ? b : a));
    const { projectId, destination, error, responseStatus } = commonest;
    const name = subjectOf(commonest);
    const only = name === destination ? "" : " --destination-deleted true";
    const total = groups.reduce((sum, { count }) => sum + count, 0);
    const cause = responseStatus === null ? error : `HTTP ${responseStatus}`;
    return about("destination", { projectId, name }, [
      {
        kind: "dead_letters",
        since: Math.min(...groups.map(({ oldestAt }) => oldestAt)),
        summary: `"${name}" has ${counted(total, "dead letter")}; the commonest cause is ${cause}.`,
        impact:
          "The handler has not processed these events, and they are not tried again by themselves.",
        advice: `Fix the cause, then retry or discard them: hookledger dlq retry --destination ${destination}${only}`,
      },
    ]);
  });
}
