import { sql } from "kysely";
import { noBody } from "../../model/errors.js";
import type { RoutingRecord } from "../../model/records/event.js";
import { decidingParts, matchesFilter } from "../../model/rules/filter.js";
import {
  describeFailure,
  failedRule,
  formsFor,
  type Routable,
  type Rules,
} from "../../model/rules/routing.js";
import type { Filter } from "../../model/settings/filter.js";
import { readBody } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { loadRoutable } from "../events/load-routable.js";
import { RoutableEvent } from "../events/routable.js";
import { DESTINATION_DELETED } from "./destination-id.js";
import { type EventReference, findEvent } from "./find-event.js";
import type { StoredEvent } from "./records.js";

type Verdict = [reason: string, explanation: string];

function withheld({ withheld, duplicate_of, livemode, source }: StoredEvent): Verdict | undefined {
  if (withheld === "mode") {
    return [
      "source.mode",
      `The source "${source}" did not pass on ${livemode ? "live" : "test"} events.`,
    ];
  }
  if (withheld === null) return undefined;
  return ["source.duplicateObjects", `It repeats ${duplicate_of}, of the same type and object.`];
}

/** Routing is a function of the event and the rules, so the rules of the time give the same verdict. */
function judge(
  stored: StoredEvent,
  event: Routable,
  rules: Rules | undefined,
): Verdict | undefined {
  if (stored.origin === "synced")
    return ["synced", "A sync made the event for one destination, and offered it to no other."];
  if (rules === undefined) return ["did_not_exist", "It did not exist when the event arrived."];
  const known = stored.erased ? { ...rules, filter: null } : rules;
  const verdicts = formsFor(rules, event).map((form): Verdict | undefined => {
    const rule = failedRule(known, form);
    return rule && [rule, describeFailure(rule, rules, form)];
  });
  return verdicts.includes(undefined) ? withheld(stored) : verdicts[0];
}

function passedOver({ erased }: StoredEvent, rules: Rules | undefined): Verdict {
  return erased && rules?.filter
    ? [
        "filter",
        "Its filter did not match, or it is a fallback. The body is erased, so no more is known.",
      ]
    : ["fallback", "It is a fallback, and another destination took the event."];
}

async function rulesAt({ db }: Tx, event: StoredEvent): Promise<Map<string, Rules>> {
  const rows = await db
    .selectFrom("routing_rules as r")
    .select(["destination", "rules"])
    .where("project_id", "=", event.project_id)
    .where(
      sql<boolean>`revision = (select max(revision) from routing_rules
        where project_id = r.project_id and destination = r.destination and revision <= ${event.revision})`,
    )
    .execute();
  return new Map(
    rows.flatMap((row) => (row.rules ? [[row.destination, JSON.parse(row.rules)]] : [])),
  );
}

/** Why the event did or did not go to each destination of its time, and to each of `current`. */
export async function explainRouting(
  tx: Tx,
  reference: EventReference,
  current: string[],
): Promise<RoutingRecord[]> {
  const stored = await findEvent(tx, reference);
  const event = await loadRoutable(tx, stored, true);
  const rules = await rulesAt(tx, stored);
  const deliveries = await tx.db
    .selectFrom("deliveries as d")
    .select(["id", "destination", "created_at", DESTINATION_DELETED.as("deleted")])
    .where("event_seq", "=", stored.seq)
    .orderBy("seq")
    .execute();
  const names = new Set([...rules.keys(), ...current, ...deliveries.map((d) => d.destination)]);
  return [...names].sort().map((destination) => {
    const own = deliveries.filter((delivery) => delivery.destination === destination);
    // A delivery made by routing has its event's time. A backfill or a replay has a later one.
    const routed = own[0]?.created_at === stored.received_at;
    const destinationDeleted = routed && own[0]?.deleted === 1;
    const [reason, explanation]: Verdict = routed
      ? [
          "matched",
          destinationDeleted
            ? "A destination of this name took the event, and was later deleted."
            : "It took the event.",
        ]
      : (judge(stored, event, rules.get(destination)) ??
        passedOver(stored, rules.get(destination)));
    const isBackfilled = destinationDeleted
      ? own.some(({ deleted }) => !deleted)
      : !routed && own.length > 0;
    const later = isBackfilled ? " It was backfilled later." : "";
    const ids = own.map(({ id }) => id);
    return {
      destination,
      routed,
      destinationDeleted,
      reason,
      explanation: `${explanation}${later}`,
      deliveries: ids,
    };
  });
}

/** Whether a stored event passes a filter, and the comparisons that decide it. */
export async function tryFilter(
  tx: Tx,
  reference: EventReference,
  filter: Filter,
): Promise<{ matches: boolean; because: string[] }> {
  const stored = await findEvent(tx, reference);
  const received = await readBody(tx, stored);
  if (received === null) throw noBody(stored);
  const event = new RoutableEvent(stored, received.headers, received.body);
  return { matches: matchesFilter(filter, event), because: decidingParts(filter, event) };
}
