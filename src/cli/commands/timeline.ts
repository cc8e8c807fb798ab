import type { Command } from "commander";
import { notFound } from "../../model/errors.js";
import type { DeliveryDetail, TimelineEntry } from "../../model/records/delivery.js";
import { nounFor, quoted } from "../../model/text.js";
import { time } from "../layout.js";
import type { Lines } from "../output.js";
import { addCommand, path } from "./frame.js";
import { advice, destinationName, outcome } from "./parts/attempts.js";
import { readAll } from "./parts/listing.js";

function indent(lines: Lines): Lines {
  return lines.map((line) => `  ${line}`);
}

function joined(parts: (string | false | null)[], separator: string): string {
  return parts.filter(Boolean).join(separator);
}

function describeDelivery(delivery: DeliveryDetail): Lines {
  const { id, status, replayOf, stale, nextAttemptAt, waitingFor } = delivery;
  const remarks = [
    status,
    replayOf && `a replay of ${replayOf}`,
    stale && "stale",
    delivery.latest && "latest",
  ];
  const attempts = delivery.attempts.flatMap((attempt) => [
    `${time(attempt.at)}  attempt ${attempt.number}: ${outcome(attempt)} in ${attempt.durationMs}ms`,
    ...indent(advice(attempt)),
  ]);
  const next =
    delivery.skippedFor ?? waitingFor ?? (nextAttemptAt && `Next try: ${time(nextAttemptAt)}`);
  return [
    `${id} to ${destinationName(delivery)}: ${joined(remarks, ", ")}`,
    ...indent(next ? [...attempts, next] : attempts),
  ];
}

function describeEvent(event: TimelineEntry): Lines {
  const { id, provider, deliveries, duplicates } = event;
  const arrival = [
    `${id}, ${event.origin} at ${event.source}`,
    duplicates > 0 && `${duplicates} more ${nounFor(duplicates, "copy", "copies")}`,
    event.erased && "erased",
  ];
  const fate =
    deliveries.length === 0 ? ["No destination took it."] : deliveries.flatMap(describeDelivery);
  return [
    joined([time(event.receivedAt), provider.eventType, event.objectId, provider.sourceId], "  "),
    ...indent([joined(arrival, ", "), ...fate]),
  ];
}

export function addTimelineCommand(program: Command): void {
  addCommand(program, {
    usage: "timeline <id>",
    description: "show a customer's, object's or event's history, with every delivery and attempt",
    examples: ["timeline cus_…", "timeline pi_…", "timeline evt_… --json"],
    async run({ api, args: [id = ""], show }) {
      const { data } = await readAll<TimelineEntry>(api, path`/timeline/${id}`, { limit: 200 });
      if (data.length === 0) {
        throw notFound(
          `No stored event is about ${quoted(id)}. It never arrived, was refused (see "hookledger rejections"), or is past the retention.`,
        );
      }
      data.reverse();
      show({ data, nextCursor: null }, () =>
        data.flatMap((event) => ["", ...describeEvent(event)]).slice(1),
      );
    },
  });
}
