import { type Command, Option } from "commander";
import type { IncidentRecord } from "../../model/records/incident.js";
import { details, time } from "../layout.js";
import { addCommand, addGroup, path } from "./frame.js";
import { addList } from "./parts/listing.js";

export function addIncidentCommands(program: Command): void {
  const group = addGroup(program, "incidents", {
    description: "see what is wrong, or was, and what to do",
    examples: ["incidents --status open", "incidents get inc_…"],
  });
  addList<IncidentRecord>(group, {
    path: "/incidents",
    plural: "incidents",
    description: "list incidents, newest first",
    examples: ["incidents list --kind destination_failing --subject app"],
    filters: {
      status: new Option("--status <status>", "in this state").choices(["open", "resolved"]),
      kind: new Option("--kind <kind>", "of this kind, such as dead_letters"),
      subject: new Option("--subject <name>", "about this source, destination or monitor"),
    },
    columns: {
      ID: (incident) => incident.id,
      STATUS: (incident) => incident.status,
      KIND: (incident) => incident.kind,
      SUBJECT: (incident) => incident.subject,
      SINCE: (incident) => time(incident.since),
      RESOLVED: (incident) => time(incident.resolvedAt),
    },
    below: ({ status, summary, advice }) => [summary, status === "open" ? advice : null],
  });
  addCommand(group, {
    usage: "get <id>",
    description: "show an incident, with what it affects and what to do",
    examples: ["incidents get inc_…"],
    async run({ api, args: [id], show }) {
      const incident = await api.json<IncidentRecord>("GET", path`/incidents/${id}`, {
        has: "advice",
      });
      show(incident, () => details(incident));
    },
  });
}
