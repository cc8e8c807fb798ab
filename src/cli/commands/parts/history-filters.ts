import { InvalidArgumentError, Option } from "commander";
import type { DeliveryFilter, EventFilter } from "../../../model/records/history-filter.js";
import { parseDuration } from "../../../model/units.js";

/** A duration counts back from now, and a date is its start in UTC. */
export function moment(text: string): string {
  const ago = parseDuration(text);
  if (ago !== undefined) return new Date(Math.max(0, Date.now() - ago)).toISOString();
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return `${text}T00:00:00Z`;
  if (/^\d{4}-\d\d-\d\dT/.test(text)) return text;
  throw new InvalidArgumentError(
    "Give a duration such as 2h, a date, or a time such as 2026-01-31T09:00:00Z.",
  );
}

// The keys are typed, so that a filter added to the API does not compile until it has a flag.

export function eventFilters(): Record<keyof EventFilter, Option> {
  return {
    source: new Option("--source <name>", "from this source"),
    "provider.eventType": new Option("--type <pattern>", "of this type; * matches anything"),
    "provider.sourceId": new Option("--provider-id <id>", "with the provider's id, such as evt_…"),
    "provider.verified": new Option("--verified <boolean>", "verified or not").choices([
      "true",
      "false",
    ]),
    about: new Option("--about <id>", "with this event, object, customer or request id"),
    matched: new Option("--matched <boolean>", "taken by a destination or not").choices([
      "true",
      "false",
    ]),
    objectId: new Option("--object <id>", "about this object"),
    customerId: new Option("--customer <id>", "about this customer"),
    account: new Option("--account <id>", "from this connected account"),
    requestId: new Option("--request <id>", "caused by this API request"),
    origin: new Option("--origin <origin>", "received, recovered, triggered, published or synced"),
    since: new Option("--since <time>", "from this time, or this long ago: 2h").argParser(moment),
    until: new Option("--until <time>", "up to this time, or this long ago").argParser(moment),
    q: new Option("-q, --search <text>", "with this text in the body, case-sensitive"),
  };
}

export function deliveryFilters(): Record<keyof DeliveryFilter, Option> {
  return {
    destination: new Option("--destination <name>", "to this destination"),
    destinationDeleted: new Option(
      "--destination-deleted <boolean>",
      "to a destination that was since deleted, or not",
    ).choices(["true", "false"]),
    status: new Option("--status <status>", "pending, delivered, failed, skipped or discarded"),
    error: new Option("--error <cause>", "with this cause, such as timeout or server_error"),
    responseStatus: new Option(
      "--response-status <code>",
      "whose last response had this HTTP status",
    ),
    eventId: new Option("--event <id>", "of this event"),
    ...eventFilters(),
  };
}
