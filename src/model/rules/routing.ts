import type { DestinationSettings, Mode } from "../settings/destination.js";
import { quoted } from "../text.js";
import { decidingParts, matchesFilter } from "./filter.js";
import type { Readable } from "./paths.js";
import { matchesAny } from "./patterns.js";

/** An event, as routing and ordering see it. */
export interface Routable extends Readable {
  source: string;
  eventType: string;
  payload: "snapshot" | "thin" | null;
  account: string | null;
  livemode: boolean | null;
  /** Names its object within its source. */
  readonly objectKey: string | null;
  customerId: string | null;
  /** The type that it has with its object in it: its own for a snapshot. Undefined if it can have none. */
  readonly snapshotType: string | undefined;
  /** For a snapshot event, the thin twin that can be derived from it. */
  readonly twin?: Routable | undefined;
}

const RULE_FIELDS = [
  "sources",
  "eventTypes",
  "payload",
  "deriveThin",
  "eventsFrom",
  "mode",
  "filter",
  "fallback",
  "latest",
] as const;

/** The settings that decide which events a destination takes. Their history is kept. */
export type Rules = Pick<DestinationSettings, (typeof RULE_FIELDS)[number]>;

export function rulesOf(settings: Rules): Rules {
  return Object.fromEntries(RULE_FIELDS.map((field) => [field, settings[field] ?? null])) as Rules;
}

/** An event that states no mode suits both. */
export function suitsMode(mode: Mode, livemode: boolean | null): boolean {
  return mode === "any" || livemode === null || livemode === (mode === "live");
}

export type FailedRule = Exclude<keyof Rules, "fallback" | "deriveThin" | "latest">;

/** Whether the event's object is to be fetched. A thin event may be named by either of its types. */
export function takesLatest(
  patterns: string[] | undefined,
  { eventType, snapshotType }: Pick<Routable, "eventType" | "snapshotType">,
): boolean {
  if (patterns === undefined || snapshotType === undefined) return false;
  return matchesAny(patterns, snapshotType) || matchesAny(patterns, eventType);
}

/** The first rule that excludes the event. The filter is last, since it may parse the body. */
export function failedRule(rules: Rules, event: Routable): FailedRule | undefined {
  if (!rules.sources.includes(event.source)) return "sources";
  // A thin event that is to be given its object also passes as the snapshot which it will be.
  const asSnapshot =
    event.payload === "thin" && takesLatest(rules.latest?.types, event) && event.snapshotType;
  const suitsPayload = event.payload === null || [event.payload, "both"].includes(rules.payload);
  if (!suitsPayload && !asSnapshot) return "payload";
  const types = asSnapshot ? [event.eventType, asSnapshot] : [event.eventType];
  if (!types.some((type) => matchesAny(rules.eventTypes, type))) return "eventTypes";
  if (rules.eventsFrom === (event.account === null ? "accounts" : "self")) return "eventsFrom";
  if (!suitsMode(rules.mode, event.livemode)) return "mode";
  if (rules.filter && !matchesFilter(rules.filter, event)) return "filter";
  return undefined;
}

/** The forms in which an event is offered to a destination: itself, and perhaps its thin twin. */
export function formsFor(rules: Rules, event: Routable): Routable[] {
  const twin = rules.deriveThin ? event.twin : undefined;
  if (twin === undefined) return [event];
  return rules.payload === "thin" ? [twin] : [event, twin];
}

export function describeFailure(rule: FailedRule, rules: Rules, event: Routable): string {
  switch (rule) {
    case "sources":
      return `It does not take the source "${event.source}".`;
    case "payload":
      return `It takes ${rules.payload} events, and this one is ${event.payload}.`;
    case "eventTypes":
      return `Its event types do not include ${quoted(event.eventType)}.`;
    case "eventsFrom":
      return event.account === null
        ? "It takes only connected accounts' events, and this one is the account's own."
        : `It takes only the account's own events, and this one is from ${quoted(event.account)}.`;
    case "mode":
      return `It takes only ${rules.mode} events.`;
    case "filter": {
      const parts = rules.filter ? decidingParts(rules.filter, event) : [];
      return `Its filter did not match: ${parts.slice(0, 5).join("; ")}.`;
    }
  }
}
