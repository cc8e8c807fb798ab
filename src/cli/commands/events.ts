import { type Command, Option } from "commander";
import type { EventRecord } from "../../model/records/event.js";
import { details, time } from "../layout.js";
import { bytesFor } from "../output.js";
import { addPublishCommand, addResendCommand } from "./event-sending.js";
import { addExportCommand } from "./export.js";
import { addCommand, addGroup, path } from "./frame.js";
import { eventFilters } from "./parts/history-filters.js";
import { addList } from "./parts/listing.js";
import { addWhyCommand } from "./why.js";

function sourceOption(): Option {
  return new Option("--source <name>", "needed if two sources hold the provider's id");
}

export function addEventCommands(program: Command): void {
  const group = addGroup(program, "events", {
    description: "see what arrived",
    examples: ["events --since 2h", "events body evt_…"],
  });
  addList<EventRecord>(group, {
    path: "/events",
    plural: "events",
    description: "list events, newest first",
    examples: ["events list --type 'invoice.*' --since 2h", "events list --customer cus_… --all"],
    filters: eventFilters(),
    columns: {
      ID: (event) => event.id,
      RECEIVED: (event) => time(event.receivedAt),
      SOURCE: (event) => event.source,
      TYPE: (event) => event.provider.eventType,
      "PROVIDER ID": (event) => event.provider.sourceId,
      OBJECT: (event) => event.objectId,
    },
  });
  addCommand<{ source?: string }>(group, {
    usage: "get <id>",
    description: "show an event, by its id or the provider's",
    options: [sourceOption()],
    examples: ["events get ev_…", "events get evt_… --source stripe"],
    async run({ api, args: [id], flags: { source }, show }) {
      const event = await api.json<EventRecord>("GET", path`/events/${id}`, {
        query: { source },
        has: "receivedAt",
      });
      show(event, () => details(event));
    },
  });
  addWhyCommand(group);
  addCommand<{ source?: string }>(group, {
    usage: "body <id>",
    description: "write an event's exact bytes; on a terminal, with control characters escaped",
    options: [sourceOption()],
    examples: ["events body evt_… > event.json", "events body evt_… | jq .data.object"],
    async run({ api, args: [id], flags: { source } }) {
      const bytes = await api.bytes(path`/events/${id}/body`, { query: { source } });
      process.stdout.write(bytesFor(process.stdout, bytes));
    },
  });
  addExportCommand(group);
  addResendCommand(group);
  addPublishCommand(group);
}
