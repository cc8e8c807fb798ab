import { conflict, erased } from "../../model/errors.js";
import { describeFailure, failedRule, formsFor, type Rules } from "../../model/rules/routing.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../events/load-routable.js";
import { findEvent } from "../history/find-event.js";
import { toFlag } from "../tables.js";
import { addDeliveries } from "./edits.js";
import { lockHistory } from "./locks.js";

import type { Target } from "./target.js";

/** Queues an event for a destination that never had it, if its rules take it. Returns the delivery's id. */
export async function addFirstDelivery(
  tx: Tx,
  { eventId, onlyTwin, rules }: { eventId: string; onlyTwin: boolean; rules: Rules },
  to: Target,
  now: number,
): Promise<string> {
  const refuse = (why: string): Error =>
    conflict("not_subscribed", `"${to.destination}" does not take this event. ${why}`);
  // Retention cannot prune the event meanwhile.
  await lockHistory(tx, to.projectId);
  const stored = await findEvent(tx, { projectId: to.projectId, id: eventId });
  if (stored.erased) throw erased(eventId);
  if (stored.withheld !== null) throw refuse(`Its source's "${stored.withheld}" withheld it.`);
  const event = await loadRoutable(tx, stored, true);
  let why = "It takes no thin twins.";
  for (const form of formsFor(rules, event).filter((form) => !onlyTwin || form !== event)) {
    const rule = failedRule(rules, form);
    if (rule === undefined) {
      const addition = { eventSeq: stored.seq, twin: toFlag(form !== event) };
      return (await addDeliveries(tx, [addition], to, now))[0] as string;
    }
    why = describeFailure(rule, rules, form);
  }
  throw refuse(why);
}
