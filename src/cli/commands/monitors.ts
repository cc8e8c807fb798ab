import { type Command, Option } from "commander";
import type { MonitorView } from "../../admin/alerting/monitors.js";
import type { Page } from "../../model/paging.js";
import type { ProbeRecord } from "../../model/settings/monitor.js";
import { formatDuration } from "../../model/units.js";
import { table, time } from "../layout.js";
import { addCommand, addGroup } from "./frame.js";
import { addEditing, type Editable } from "./parts/editing.js";
import { addList } from "./parts/listing.js";
import { addDelete, addGet, pathOf } from "./parts/records.js";
import { headersFrom, names, repeated, wholeNumber } from "./parts/settings-input.js";

interface MonitorFlags {
  to?: string;
  method?: string;
  header?: string[];
  expect?: string[];
  every?: string;
  timeout?: string;
  certificateWarning?: string;
  status?: string;
  description?: string;
}

const MONITOR: Editable<MonitorFlags> = {
  kind: "monitor",
  sample: "billing",
  defaults: {},
  required: { url: "--to, the URL to probe" },
  options: () => [
    new Option("--to <url>", "the URL to probe"),
    new Option("--method <method>", "POST, GET or HEAD (a new one: POST)"),
    new Option("--header <line>", '"Name: value" to send; repeatable').argParser(repeated),
    new Option("--expect <statuses>", "what counts as up, such as 2xx,400").argParser(names),
    new Option("--every <duration>", "how often to probe (a new one: 1m)"),
    new Option("--timeout <duration>", "how long to wait for a response"),
    new Option("--certificate-warning <duration>", "how long before its expiry to warn"),
    new Option("--status <status>", "enabled or paused"),
    new Option("--description <text>", "a note for people"),
  ],
  async fields(flags, command) {
    const { to, expect, every, timeout, certificateWarning, status, description } = flags;
    return {
      url: to && (await import("../../model/settings/url.js")).withScheme(to),
      method: flags.method?.toUpperCase(),
      headers: headersFrom(command, flags.header),
      ...{ expect, every, timeout, certificateWarning, status, description },
    };
  },
  examples: {
    create: ["monitors create billing --to https://example.com/webhook"],
    update: ["monitors update billing --every 15s --expect 400"],
  },
};

const PROBE_COLUMNS = {
  AT: (probe: ProbeRecord) => time(probe.at),
  RESULT: (probe: ProbeRecord) => probe.error ?? "ok",
  STATUS: (probe: ProbeRecord) => probe.responseStatus,
  TOOK: (probe: ProbeRecord) => formatDuration(probe.durationMs),
};

export function addMonitorCommands(program: Command): void {
  const group = addGroup(program, "monitors", {
    description: "probe webhook URLs on a schedule",
    examples: ["monitors", "monitors create billing --to https://example.com/webhook"],
  });
  addList<MonitorView>(group, {
    path: "/monitors",
    plural: "monitors",
    description: "list the monitors",
    examples: ["monitors list --json"],
    columns: {
      NAME: (monitor) => monitor.name,
      HEALTH: ({ status, health }) => (status === "paused" ? status : health),
      SINCE: (monitor) => time(monitor.since),
      TOOK: ({ lastProbe }) => lastProbe && formatDuration(lastProbe.durationMs),
      "CERTIFICATE UNTIL": (monitor) => monitor.certificate?.expiresAt.slice(0, 10),
      URL: (monitor) => monitor.url,
    },
    below: (monitor) => [monitor.lastProbe?.hint],
  });
  addGet(group, MONITOR);
  addEditing(group, MONITOR);
  addDelete(group, MONITOR, "delete a monitor");
  addCommand<{ limit?: number }>(group, {
    usage: "probes <name>",
    description: "list the latest probes",
    options: [new Option("--limit <count>", "how many (default: 50)").argParser(wholeNumber)],
    examples: ["monitors probes billing"],
    async run({ api, args: [name], flags: { limit }, show }) {
      const target = `${pathOf(MONITOR, name)}/probes`;
      const options = { query: { limit }, has: "nextCursor" as const };
      const page = await api.json<Page<ProbeRecord>>("GET", target, options);
      const layout = { columns: PROBE_COLUMNS, below: (probe: ProbeRecord) => [probe.hint] };
      show(page, () => (page.data.length === 0 ? ["No probes."] : table(page.data, layout)));
    },
  });
}
