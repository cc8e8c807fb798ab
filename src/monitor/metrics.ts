import { AggregatorRegistry, prometheusContentType } from "prom-client";
import { incidentKind } from "../model/records/incident.js";
import { type Caller, DEFAULT_PROJECT } from "../model/settings/access.js";
import { type Count, type Tally, upperBound } from "../model/tally.js";
import { SECOND } from "../model/units.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Store } from "../store/store.js";
import { backlogOf, type GaugeReader } from "./gauges.js";
import type { Recorder } from "./recorder.js";

// Loaded at the first scrape. Labels are configured names and fixed words, never a sender's text.

interface MetricsParts {
  store: Store;
  catalog: Catalog;
  recorder: Recorder;
  gauges: GaugeReader;
  clock: Clock;
}

interface Sample {
  labels: Record<string, string>;
  value: number;
  metricName?: string;
}

interface Metric {
  name: string;
  help: string;
  type: "counter" | "gauge" | "histogram";
  values: Sample[];
}

interface Counted {
  labels: Record<string, string>;
  tally: Tally;
}

type Counters = [name: string, count: Count, help: string][];

export const METRICS_TYPE: string = prometheusContentType;

const SOURCE_COUNTERS: Counters = [
  ["events", "events", "Events stored"],
  ["copies", "copies", "Copies of a stored event"],
  ["recovered_events", "recovered", "Events taken in by reconciliation"],
  ["rejections", "rejections", "Requests refused"],
  ["bad_signatures", "badSignatures", "Requests refused for a wrong, malformed or old signature"],
];

const DESTINATION_COUNTERS: Counters = [
  ["attempts", "attempts", "Attempts"],
  ["failed_attempts", "failedAttempts", "Attempts that failed"],
  ["retries", "retries", "Attempts after a delivery's first"],
  ["first_attempts", "firstAttempts", "First attempts"],
  ["first_attempt_successes", "firstAttemptSuccesses", "First attempts that succeeded"],
  ["delivered", "delivered", "Deliveries that succeeded"],
  ["failed_deliveries", "failed", "Deliveries that became dead letters"],
];

/** Edges of a tally's own buckets, so that each count is exact: 4 ms times the powers of four. */
const EDGES = Array.from({ length: 11 }, (_, index) => 8 * (index + 1));

function counters(table: Counters, rows: Counted[]): Metric[] {
  return table.map(([name, count, help]) => ({
    name: `hookledger_${name}_total`,
    help: `${help}, on this node.`,
    type: "counter",
    values: rows.map(({ labels, tally }) => ({ labels, value: tally[count] ?? 0 })),
  }));
}

function histogram(
  name: string,
  help: string,
  field: "handlerMs" | "deliveryMs",
  rows: Counted[],
): Metric {
  const values = rows.flatMap(({ labels, tally }): Sample[] => {
    const buckets = Object.entries(tally[field] ?? {});
    const upTo = (edge: number): number =>
      buckets.reduce((sum, [bucket, n]) => (Number(bucket) <= edge ? sum + n : sum), 0);
    return [
      ...[...EDGES, Infinity].map((edge) => ({
        metricName: `${name}_bucket`,
        labels: { ...labels, le: edge === Infinity ? "+Inf" : String(upperBound(edge) / SECOND) },
        value: upTo(edge),
      })),
      { metricName: `${name}_sum`, labels, value: (tally[`${field}Sum`] ?? 0) / SECOND },
      { metricName: `${name}_count`, labels, value: upTo(Infinity) },
    ];
  });
  return { name, help, type: "histogram", values };
}

function gauge(name: string, help: string, values: Sample[]): Metric {
  return { name, help, type: "gauge", values };
}

function nodeMetrics({ recorder, catalog }: MetricsParts, projectId: number): Metric[] {
  // A new destination with an old name counts from zero.
  const readings = recorder
    .sinceStart(projectId)
    .filter(({ destinationId: id }) => id === undefined || catalog.byId("destination", id));
  const tallies = new Map(readings.map(({ scope, name, tally }) => [`${scope}/${name}`, tally]));
  const rowsOf = (scope: "source" | "destination"): Counted[] =>
    catalog.names(scope, projectId).map((name) => ({
      labels: { [scope]: name },
      tally: tallies.get(`${scope}/${name}`) ?? {},
    }));
  const destinations = rowsOf("destination");
  return [
    ...counters(SOURCE_COUNTERS, rowsOf("source")),
    ...counters(DESTINATION_COUNTERS, destinations),
    histogram(
      "hookledger_attempt_duration_seconds",
      "How long an attempt took.",
      "handlerMs",
      destinations,
    ),
    histogram(
      "hookledger_delivery_latency_seconds",
      "From a delivery's creation to its success.",
      "deliveryMs",
      destinations,
    ),
  ];
}

async function storeMetrics(parts: MetricsParts, projectId: number): Promise<Metric[]> {
  const { store, catalog, clock } = parts;
  const [gauges, incidents] = await Promise.all([
    parts.gauges.read(),
    store.monitoring.recentIncidents(clock.now()),
  ]);
  const open = incidents.filter((row) => row.project_id === projectId && row.resolved_at === null);
  const rows = catalog.list("destination", projectId).map((destination) => ({
    destination: destination.name,
    enabled: destination.document.settings.status === "enabled",
    ...backlogOf(gauges, destination),
  }));
  const each = (read: (row: (typeof rows)[number]) => number): Sample[] =>
    rows.map((row) => ({ labels: { destination: row.destination }, value: read(row) }));
  const byKind = incidentKind.options.map((kind) => ({
    labels: { kind },
    value: open.filter((row) => row.kind === kind).length,
  }));
  const pending = each((row) => row.pending);
  const age = each((row) => row.ageMs / SECOND);
  const dead = each((row) => row.deadLetters);
  const enabled = each((row) => Number(row.enabled));
  return [
    gauge("hookledger_backlog", "Pending deliveries.", pending),
    gauge("hookledger_backlog_age_seconds", "The age of the oldest pending delivery.", age),
    gauge("hookledger_dead_letters", "Deliveries in the dead-letter queue.", dead),
    gauge("hookledger_destination_enabled", "0 while paused or disabled.", enabled),
    gauge("hookledger_open_incidents", "Open incidents.", byKind),
  ];
}

function alone(value: number): Sample[] {
  return [{ labels: {}, value }];
}

async function diskMetrics({ store }: MetricsParts): Promise<Metric[]> {
  const disk = await store.readDiskRoom?.();
  if (!disk) return [];
  return [
    gauge(
      "hookledger_store_room_bytes",
      "Room for new events. 0 while they are refused.",
      alone(disk.room),
    ),
    gauge("hookledger_store_used_bytes", "What the store holds.", alone(disk.used)),
    gauge("hookledger_store_reserve_bytes", "Room held back for a full disk.", alone(disk.reserve)),
  ];
}

function processMetrics(): Metric[] {
  const { user, system } = process.cpuUsage();
  const cpu = alone((user + system) / 1e6);
  return [
    { name: "process_cpu_seconds_total", help: "CPU time used.", type: "counter", values: cpu },
    gauge("process_resident_memory_bytes", "Memory in use.", alone(process.memoryUsage.rss())),
    gauge("process_start_time_seconds", "When it started.", alone(performance.timeOrigin / SECOND)),
  ];
}

/** One project's figures. The process and the disk belong to the project `default`. */
export async function readMetrics(
  parts: MetricsParts,
  project: Caller["project"],
): Promise<string> {
  const metrics = [
    ...nodeMetrics(parts, project.id),
    ...(await storeMetrics(parts, project.id)),
    ...(project.name === DEFAULT_PROJECT
      ? [...(await diskMetrics(parts)), ...processMetrics()]
      : []),
  ];
  // `aggregate` is prom-client's only way to accept values that were counted elsewhere.
  const registry = AggregatorRegistry.aggregate([
    metrics.map((metric) => ({ ...metric, aggregator: "first" })),
  ]);
  registry.setDefaultLabels({ project: project.name });
  return registry.metrics();
}
