import { type Command, Option } from "commander";
import { HookledgerError } from "../../model/errors.js";
import type { IncidentRecord } from "../../model/records/incident.js";
import type { StatsRecord } from "../../model/records/stats.js";
import type { StoreStatus } from "../../model/records/store.js";
import { storeNotices } from "../../model/store-notices.js";
import { nounFor } from "../../model/text.js";
import type { ApiClient } from "../api-client.js";
import { table, time } from "../layout.js";
import type { Lines } from "../output.js";
import { addCommand } from "./frame.js";
import { BACKLOG_COLUMNS, DELIVERY_COLUMNS, INTAKE_COLUMNS } from "./parts/figures.js";
import { readAll } from "./parts/listing.js";

type Group = StatsRecord["groups"][number];

interface Status extends Pick<StatsRecord, "since" | "totals" | "backlog"> {
  /** Null from an older gateway. */
  store: StoreStatus | null;
  incidents: IncidentRecord[];
  sources: Group[];
  destinations: (Group & { status: string })[];
}

/** During an upgrade, this command may reach a node that has no such route yet. */
function readStore(api: ApiClient): Promise<StoreStatus | null> {
  return api.json<StoreStatus>("GET", "/store", { has: "format" }).catch((error) => {
    if (error instanceof HookledgerError && error.status === 404) return null;
    throw error;
  });
}

async function readStatus(api: ApiClient): Promise<Status> {
  const statsBy = (groupBy: string): Promise<StatsRecord> =>
    api.json<StatsRecord>("GET", "/stats", { query: { groupBy }, has: "totals" });
  const [bySource, byDestination, incidents, configured, store] = await Promise.all([
    statsBy("source"),
    statsBy("destination"),
    readAll<IncidentRecord>(api, "/incidents", { status: "open" }),
    readAll<{ name: string; status: string }>(api, "/destinations", {}),
    readStore(api),
  ]);
  const statuses = new Map(configured.data.map(({ name, status }) => [name, status]));
  const { since, totals, backlog, groups: sources } = bySource;
  const destinations = byDestination.groups.map((group) => ({
    ...group,
    status: statuses.get(group.name) ?? "deleted",
  }));
  return { incidents: incidents.data, since, totals, backlog, sources, destinations, store };
}

function incidentLines(incidents: IncidentRecord[]): Lines {
  if (incidents.length === 0) return ["No open incidents."];
  return [
    `${incidents.length} open ${nounFor(incidents.length, "incident")}:`,
    ...incidents.flatMap(({ kind, subject, since, summary, impact, advice }) => [
      "",
      `${kind} (${subject}), since ${time(since)}`,
      ...[summary, impact, advice].map((line) => `  ${line}`),
    ]),
  ];
}

function statusLines({ incidents, sources, destinations, store }: Status): Lines {
  const notices = store === null ? [] : storeNotices(store);
  const columns = {
    DESTINATION: (row: Group): unknown => row.name,
    STATUS: (row: { status: string }): unknown => row.status,
    ...DELIVERY_COLUMNS,
    ...BACKLOG_COLUMNS,
  };
  return [
    ...(notices.length > 0 ? [...notices, ""] : []),
    ...incidentLines(incidents),
    "",
    "In the last hour:",
    ...table(sources, { columns: { SOURCE: (row) => row.name, ...INTAKE_COLUMNS } }),
    "",
    ...(destinations.length > 0
      ? table(destinations, { columns })
      : ["No destinations. Add one: hookledger destinations create NAME --to URL"]),
  ];
}

export function addStatusCommand(program: Command): void {
  addCommand<{ check?: boolean }>(program, {
    usage: "status",
    description: "show open incidents, and each source's and destination's last hour",
    options: [new Option("--check", "exit with 1 if an incident is open")],
    examples: ["status", "status --check --json"],
    async run({ api, flags, show }) {
      const status = await readStatus(api);
      show(status, () => statusLines(status));
      if (flags.check && status.incidents.length > 0) process.exitCode = 1;
    },
  });
}
