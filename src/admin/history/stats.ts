import { z } from "zod";
import { invalid } from "../../model/errors.js";
import { indexable } from "../../model/event.js";
import { attemptError } from "../../model/records/attempt.js";
import {
  type Backlog,
  dimension,
  type Scope,
  type StatsQuery,
  type StatsRecord,
  toFigures,
} from "../../model/records/stats.js";
import { addTo, SPANS, sumOf, type Tally } from "../../model/tally.js";
import { DAY, HOUR, MINUTE, timestamp } from "../../model/units.js";
import { backlogOf, projectBacklog } from "../../monitor/gauges.js";
import type { HistoryContext } from "../context.js";

const STEPS = [MINUTE, 5 * MINUTE, HOUR, 6 * HOUR, DAY, 7 * DAY];
const MOST_POINTS = 180;

function timeRange(
  { since, until }: StatsQuery,
  now: number,
): { from: number; to: number; stepMs: number } {
  const [minutes, hours] = SPANS;
  const to = Math.min(now, until === undefined ? now : Date.parse(until));
  const asked = since === undefined ? to - HOUR : Date.parse(since);
  if (asked > to) throw invalid('since: Give a time in the past, and before "until".', "since");
  const start = Math.min(to, Math.max(asked, now - hours.keptMs));
  const finest = now - start > minutes.keptMs ? HOUR : MINUTE;
  const stepMs = STEPS.find((step) => step >= finest && (to - start) / step <= MOST_POINTS) ?? DAY;
  return { from: Math.floor(start / stepMs) * stepMs, to, stepMs };
}

export async function readStats(
  admin: HistoryContext,
  projectId: number,
  query: StatsQuery,
): Promise<StatsRecord> {
  const { store, catalog, clock, recorder } = admin;
  // The figures are wanted most when the store cannot be written.
  await recorder.flush().catch(() => {});
  const { from, to, stepMs } = timeRange(query, clock.now());
  const scope: Scope = dimension.options.find((one) => query[one] !== undefined) ?? "all";
  const name = scope === "all" ? "" : indexable(query[scope] ?? "");
  const request = { projectId, span: stepMs < HOUR ? MINUTE : HOUR, scope, from, to };
  const [rows, gauges, sums] = await Promise.all([
    store.monitoring.readSeries(request, name),
    admin.gauges.read(),
    query.groupBy
      ? store.monitoring.readGroups({ ...request, scope: query.groupBy })
      : new Map<string, Tally>(),
  ]);

  function backlogNow(of: Scope | undefined, called: string): Backlog | null {
    if (of === "all")
      return projectBacklog(gauges, projectId, catalog.list("destination", projectId));
    const destination = of === "destination" ? catalog.find(of, projectId, called) : undefined;
    return destination ? backlogOf(gauges, destination) : null;
  }

  const points = Array.from({ length: Math.floor((to - from) / stepMs) + 1 }, (): Tally => ({}));
  for (const [at, tally] of rows) addTo(points[Math.floor((at - from) / stepMs)] ?? {}, tally);
  const { groupBy } = query;
  const configured = groupBy && groupBy !== "eventType" ? catalog.names(groupBy, projectId) : [];
  const groups = [...new Set([...sums.keys(), ...configured])].map((called) => ({
    name: called,
    ...toFigures(sums.get(called) ?? {}),
    backlog: backlogNow(groupBy, called),
  }));
  return {
    since: timestamp(from),
    until: timestamp(to),
    stepMs,
    totals: toFigures(sumOf(points)),
    series: points.map((tally, index) => ({
      at: timestamp(from + index * stepMs),
      ...toFigures(tally),
    })),
    backlog: backlogNow(scope, name),
    groups: groups.sort(
      (a, b) => b.events + b.attempts - (a.events + a.attempts) || a.name.localeCompare(b.name),
    ),
  };
}

export const deadLetterGroup = z.object({
  destination: z.string(),
  destinationDeleted: z.boolean(),
  error: attemptError.nullable(),
  responseStatus: z.int().nullable(),
  count: z.int(),
  oldestAt: z.string(),
  newestAt: z.string(),
});

/** The largest first. */
export async function groupDeadLetters(
  { gauges }: HistoryContext,
  projectId: number,
): Promise<z.infer<typeof deadLetterGroup>[]> {
  const { deadLetters } = await gauges.read();
  return deadLetters
    .filter((group) => group.projectId === projectId)
    .map(({ projectId: _project, oldestAt, newestAt, ...group }) => ({
      ...group,
      destinationDeleted: group.destinationDeleted === 1,
      oldestAt: timestamp(oldestAt),
      newestAt: timestamp(newestAt),
    }))
    .sort((a, b) => b.count - a.count);
}
