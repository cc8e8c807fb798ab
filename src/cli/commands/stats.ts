import { type Command, Option } from "commander";
import type { Figures, StatsQuery, StatsRecord } from "../../model/records/stats.js";
import { type Table, table, time } from "../layout.js";
import type { Lines } from "../output.js";
import { addCommand, wrongUsage } from "./frame.js";
import {
  BACKLOG_COLUMNS,
  DELIVERY_COLUMNS,
  INTAKE_COLUMNS,
  percent,
  span,
} from "./parts/figures.js";
import { moment } from "./parts/history-filters.js";

const GROUPS = { source: "source", destination: "destination", type: "eventType" } as const;

interface StatsFlags {
  since?: string;
  until?: string;
  source?: string;
  destination?: string;
  type?: string;
  by?: keyof typeof GROUPS;
  series?: boolean;
}

function spread({ p50, p95, p99 }: Figures["handlerMs"]): string {
  return p50 === null ? "-" : `p50 ${span(p50)}, p95 ${span(p95)}, p99 ${span(p99)}`;
}

function totalLines({ totals, backlog }: StatsRecord, isDestination: boolean): Lines {
  const intake = [
    ["Events", totals.events],
    ["Recovered", totals.recovered],
    ["Copies", totals.copies],
    ["Rejections", totals.rejections],
  ];
  const oldest = backlog?.pending ? `, the oldest for ${span(backlog.ageMs)}` : "";
  const now = [
    ["Pending now", `${backlog?.pending}${oldest}`],
    ["Dead letters now", backlog?.deadLetters],
  ];
  const rows = [
    ...(isDestination ? [] : intake),
    ["Delivered", totals.delivered],
    ["Failed", totals.failed],
    ["Final success", percent(totals.successRate)],
    ["First-attempt success", percent(totals.firstAttemptSuccessRate)],
    ["Attempts", totals.attempts],
    ["Retries", totals.retries],
    ["Handler time", spread(totals.handlerMs)],
    ["Time to deliver", spread(totals.deliveryMs)],
    ...(backlog ? now : []),
  ];
  return rows.map(([label, value]) => `${String(label).padEnd(23)}${value ?? "-"}`);
}

function statsLines(stats: StatsRecord, { by, series, destination }: StatsFlags): Lines {
  const isDestination = by === "destination" || destination !== undefined;
  const figures = { ...(isDestination ? {} : INTAKE_COLUMNS), ...DELIVERY_COLUMNS };
  if (by !== undefined) {
    const columns: Table<StatsRecord["groups"][number]>["columns"] = {
      [by.toUpperCase()]: (group) => group.name,
      ...figures,
      ...(isDestination ? BACKLOG_COLUMNS : {}),
    };
    return table(stats.groups, { columns });
  }
  if (series) return table(stats.series, { columns: { AT: ({ at }) => time(at), ...figures } });
  return totalLines(stats, isDestination);
}

export function addStatsCommand(program: Command): void {
  addCommand<StatsFlags>(program, {
    usage: "stats",
    description: "show volume, success, retries and latency",
    options: [
      new Option("--since <time>", "from this time, or this long ago (default: 1h)").argParser(
        moment,
      ),
      new Option("--until <time>", "up to this time, or this long ago").argParser(moment),
      new Option("--source <name>", "of this source"),
      new Option("--destination <name>", "of this destination"),
      new Option("--type <type>", "of this event type"),
      new Option("--by <what>", "a row for each").choices(Object.keys(GROUPS)),
      new Option("--series", "a row for each step of time").conflicts("by"),
    ],
    examples: ["stats --since 24h", "stats --by type", "stats --destination app --series"],
    async run({ api, flags, command, show }) {
      const { since, until, source, destination, type: eventType, by } = flags;
      if ([source, destination, eventType, by].filter(Boolean).length > 1) {
        wrongUsage(command, "give only one of --source, --destination, --type and --by.");
      }
      const groupBy = by && GROUPS[by];
      const query = { since, until, source, destination, eventType, groupBy } satisfies StatsQuery;
      const stats = await api.json<StatsRecord>("GET", "/stats", { query, has: "totals" });
      const range = `${time(stats.since)} to ${time(stats.until)}`;
      show(stats, () => [range, "", ...statsLines(stats, flags)]);
    },
  });
}
