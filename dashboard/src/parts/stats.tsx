import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { api, type Query, withQuery } from "../api/client.js";
import type { Figures, StatsRecord } from "../api/types.js";
import { count, duration, percent, plural } from "../format.js";
import { changeQuery, useLocation } from "../router.js";
import { Choice } from "../ui/buttons.js";
import { Chart, type Series } from "../ui/chart.js";
import { Loaded } from "../ui/states.js";

const HOURS = { "15m": 0.25, "1h": 1, "24h": 24, "7d": 7 * 24, "30d": 30 * 24 };
type Range = keyof typeof HOURS;
const RANGES: Record<Range, string> = {
  "15m": "15 min",
  "1h": "1 h",
  "24h": "24 h",
  "7d": "7 days",
  "30d": "30 days",
};

function useRange(): Range {
  const { range = "" } = useLocation().query;
  return Object.hasOwn(HOURS, range) ? (range as Range) : "1h";
}

export function RangeChoice(): ReactNode {
  return (
    <Choice
      label="Time range"
      options={RANGES}
      value={useRange()}
      onChange={(range) => changeQuery({ range })}
    />
  );
}

/** Over the range in the URL, unless one is given. */
export function useStats(query: Query = {}, fixed?: Range): UseQueryResult<StatsRecord> {
  const chosen = useRange();
  const hours = HOURS[fixed ?? chosen];
  return useQuery({
    queryKey: ["stats", query, hours],
    queryFn() {
      const since = new Date(Date.now() - hours * 3_600_000).toISOString();
      return api<StatsRecord>("GET", withQuery("/stats", { ...query, since }));
    },
    placeholderData: keepPreviousData,
    refetchInterval: hours > 1 ? 15_000 : 4000,
  });
}

function Tile({
  name,
  value,
  note,
  isBad,
}: {
  name: string;
  value: string;
  note: string;
  isBad?: boolean;
}): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>
        <b className={isBad ? "bad" : undefined}>{value}</b>
        <small>{note}</small>
      </dd>
    </div>
  );
}

export function Tiles({
  stats: { totals, backlog },
  arrivals,
}: {
  stats: StatsRecord;
  arrivals: boolean;
}): ReactNode {
  return (
    <dl className="card tiles">
      {arrivals ? (
        <Tile
          name="Events"
          value={count(totals.events)}
          note={`${plural(totals.copies, "copy", "copies")} dropped`}
        />
      ) : (
        <Tile
          name="Attempts"
          value={count(totals.attempts)}
          note={`${count(totals.failedAttempts)} failed`}
        />
      )}
      <Tile
        name="Delivered"
        value={percent(totals.successRate)}
        note={`${count(totals.delivered)} of ${count(totals.delivered + totals.failed)} finished`}
      />
      <Tile
        name="On the first attempt"
        value={percent(totals.firstAttemptSuccessRate)}
        note={plural(totals.retries, "retry", "retries")}
      />
      <Tile
        name="Handler time, p95"
        value={duration(totals.handlerMs.p95)}
        note={`Median ${duration(totals.handlerMs.p50)}`}
      />
      {backlog ? (
        <>
          <Tile
            name="Pending now"
            value={count(backlog.pending)}
            note={backlog.pending > 0 ? `Oldest ${duration(backlog.ageMs)}` : "Nothing waits"}
          />
          <Tile
            name="Dead letters"
            value={count(backlog.deadLetters)}
            note="Out of retries"
            isBad={backlog.deadLetters > 0}
          />
        </>
      ) : (
        <>
          <Tile name="Rejected" value={count(totals.rejections)} note="Requests refused" />
          <Tile name="Recovered" value={count(totals.recovered)} note="By reconciliation" />
        </>
      )}
    </dl>
  );
}

export function Charts({ stats, arrivals }: { stats: StatsRecord; arrivals: boolean }): ReactNode {
  const times = stats.series.map(({ at }) => Date.parse(at) / 1000);
  function series(
    label: string,
    colour: Series["colour"],
    read: (figures: Figures) => number | null,
  ): Series {
    return { label, colour, values: stats.series.map(read), overall: read(stats.totals) };
  }
  const counts = { shape: "bars", times, format: count } as const;
  const durations = { shape: "lines", times, format: duration } as const;
  return (
    <div className="columns">
      {arrivals && (
        <Chart
          title="Received"
          {...counts}
          series={[
            series("Events", "accent", (f) => f.events),
            series("Copies", "neutral", (f) => f.copies),
            series("Rejected", "bad", (f) => f.rejections),
          ]}
        />
      )}
      <Chart
        title="Attempts"
        {...counts}
        series={[
          series("Succeeded", "good", (f) => f.attempts - f.failedAttempts),
          series("Failed", "bad", (f) => f.failedAttempts),
        ]}
      />
      <Chart
        title="Handler time"
        {...durations}
        series={[
          series("Median", "accent", (f) => f.handlerMs.p50),
          series("p95", "warning", (f) => f.handlerMs.p95),
          series("p99", "neutral", (f) => f.handlerMs.p99),
        ]}
      />
      {(!arrivals || !stats.backlog) && (
        <Chart
          title="Time to deliver, with retries"
          {...durations}
          series={[
            series("Median", "accent", (f) => f.deliveryMs.p50),
            series("p95", "warning", (f) => f.deliveryMs.p95),
          ]}
        />
      )}
      {stats.backlog && (
        <Chart
          title="Backlog"
          {...counts}
          series={[series("Most pending", "warning", (f) => f.peakBacklog)]}
        />
      )}
    </div>
  );
}

interface TrafficProps {
  query: UseQueryResult<StatsRecord>;
  arrivals: boolean;
}

export function Traffic({ query, arrivals }: TrafficProps): ReactNode {
  return (
    <>
      <div className="row spread">
        <h2>Traffic</h2>
        <RangeChoice />
      </div>
      <Loaded query={query}>
        {(stats) => (
          <>
            <Tiles stats={stats} arrivals={arrivals} />
            <Charts stats={stats} arrivals={arrivals} />
          </>
        )}
      </Loaded>
    </>
  );
}
