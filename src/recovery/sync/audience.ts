/** Whether the one destination of a sync takes its events. */

import { type Arrival, toEventRow } from "../../intake/event-row.js";
import { conflict } from "../../model/errors.js";
import {
  describeFailure,
  type FailedRule,
  failedRule,
  formsFor,
  type Rules,
  suitsMode,
} from "../../model/rules/routing.js";
import type { Destination } from "../../model/settings/destination.js";
import { RoutableEvent } from "../../store/events/routable.js";

export interface TurnedAway {
  rule: FailedRule;
  /** For the filter, this quotes values of the event. */
  explanation: string;
}

export function turnedAway(rules: Rules, arrival: Arrival): TurnedAway | undefined {
  const { source, facts, headers, body } = arrival;
  const { mode } = source.document.settings;
  if (!suitsMode(mode, facts.livemode))
    return { rule: "mode", explanation: `The source passes on only ${mode} events.` };
  const event = new RoutableEvent(toEventRow(arrival, 0, 0), headers, body);
  const verdicts = formsFor(rules, event).map((form) => {
    const rule = failedRule(rules, form);
    return rule && { rule, explanation: describeFailure(rule, rules, form) };
  });
  return verdicts.includes(undefined) ? undefined : verdicts[0];
}

export function requireEnabled({ name, document }: Destination): void {
  if (document.settings.status !== "disabled") return;
  const message = `The destination "${name}" is disabled. Enable it, and send again.`;
  throw conflict("destination_refuses", message, "destination");
}

/** Throws if the destination takes none of these, which stand for each type that a sync may send. */
export function requireAudience(destination: Destination, samples: Arrival[]): void {
  requireEnabled(destination);
  const rules = { ...destination.document.settings, filter: null };
  const verdicts = samples.map((sample) => turnedAway(rules, sample));
  const [first] = verdicts;
  if (first === undefined || verdicts.includes(undefined)) return;
  const advice = first.rule === "payload" ? ' Turn on its "deriveThin".' : "";
  const message = `The destination "${destination.name}" would take none of this sync's events. ${first.explanation}${advice}`;
  throw conflict("destination_refuses", message, "destination");
}

/** Such a destination has said that a customer is what its handler keeps a state for. */
export function isByCustomer({ document: { settings } }: Destination): boolean {
  return settings.ordering.mode === "key" && settings.ordering.key === "customer";
}
