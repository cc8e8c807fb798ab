import { type Arrival, toEventRow } from "../../intake/event-row.js";
import type { Match } from "../../intake/routing.js";
import { RoutableEvent } from "../../store/events/routable.js";
import type { SourcesContext } from "../context.js";

/** Where an event would go if it were committed now. */
export function destinationsOf(
  { router, catalog, clock }: SourcesContext,
  arrival: Arrival,
): Match[] {
  const row = toEventRow(arrival, clock.now(), catalog.revision);
  return router.route(arrival.source, new RoutableEvent(row, arrival.headers, arrival.body));
}
