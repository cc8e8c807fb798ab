import { type Command, Option } from "commander";
import type { RoutingRecord } from "../../model/records/event.js";
import { table } from "../layout.js";
import { addCommand, path } from "./frame.js";
import { destinationName } from "./parts/attempts.js";

export function addWhyCommand(events: Command): void {
  addCommand<{ destination?: string; source?: string }>(events, {
    usage: "why <id>",
    description: "say why an event did or did not go to each destination",
    options: [
      new Option("--destination <name>", "only this destination"),
      new Option("--source <name>", "needed if two sources hold the provider's id"),
    ],
    examples: ["events why evt_…", "events why evt_… --destination billing"],
    async run({ api, args: [id], flags: { destination, source }, show }) {
      const response = await api.json<{ data: RoutingRecord[] }>(
        "GET",
        path`/events/${id}/routing`,
        {
          query: { destination, source },
          has: "data",
        },
      );
      show(response, () => {
        if (response.data.length === 0) return ["There was no destination, and there is none now."];
        return table(response.data, {
          columns: {
            DESTINATION: destinationName,
            ROUTED: (entry) => (entry.routed ? "yes" : "no"),
            REASON: (entry) => entry.reason,
            DELIVERIES: (entry) => entry.deliveries,
          },
          below: (entry) => (entry.routed ? [] : [entry.explanation]),
        });
      });
    },
  });
}
