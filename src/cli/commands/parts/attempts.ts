import type { AttemptRecord, DeliveryRecord } from "../../../model/records/delivery.js";
import { clip, type Table, time } from "../../layout.js";
import type { Lines } from "../../output.js";

const LONGEST_RESPONSE = 300;

/** Such as "200", "timeout" or "500 server_error". */
export function outcome(attempt: Pick<AttemptRecord, "responseStatus" | "error">): string {
  return (
    [attempt.responseStatus, attempt.error].filter((part) => part !== null).join(" ") || "taken"
  );
}

export function advice({ error, hint, responseBody }: AttemptRecord): Lines {
  const response = error === null ? "" : (responseBody ?? "").replace(/\s+/g, " ").trim();
  return [
    ...(response ? [`Response: ${clip(response, LONGEST_RESPONSE)}`] : []),
    ...(hint ? [`Hint: ${hint}`] : []),
  ];
}

export const ATTEMPTS: Table<AttemptRecord> = {
  columns: {
    ATTEMPT: (attempt) => attempt.number,
    AT: (attempt) => time(attempt.at),
    TOOK: (attempt) => `${attempt.durationMs}ms`,
    RESULT: outcome,
    URL: (attempt) => attempt.url,
  },
  below: advice,
};

export function destinationName({
  destination,
  destinationDeleted,
}: Pick<DeliveryRecord, "destination" | "destinationDeleted">): string {
  return destinationDeleted ? `${destination} (deleted)` : destination;
}
