import { type Expression, type SqlBool, sql } from "kysely";
import { indexable } from "../../model/event.js";
import type { DeliveryFilter, EventFilter } from "../../model/records/history-filter.js";
import { eventIdOfTwin } from "../../providers/registry.js";
import type { Engine } from "../engine.js";
import { toFlag } from "../tables.js";
import { DESTINATION_DELETED } from "./destination-id.js";

type Condition = Expression<SqlBool>;

/**
 * A filter whose text has been searched for. SQL cannot see into a body, so `q` must first become
 * `only`: the numbers of the events, or of the deliveries, that were found to hold it.
 */
export type Searched<Filter> = Omit<Filter, "q"> & { q?: undefined; only?: number[] };

function allOf(conditions: (Condition | undefined)[]): Condition {
  const given = conditions.filter((condition) => condition !== undefined);
  return sql`${sql.join(given, sql` and `)}`;
}

function equals(column: string, value: string | number | undefined): Condition | undefined {
  if (value === undefined) return undefined;
  return sql`${sql.ref(column)} = ${typeof value === "string" ? indexable(value) : value}`;
}

/** Events `e` with this provider's id. The dedupe table is the only index on it. */
function hasProviderId(projectId: number, providerId: string): Condition {
  return sql`e.id in (
    select event_id from seen
    where project_id = ${projectId} and provider_id = ${indexable(providerId)})`;
}

/** Events `e` with this id: ours, the provider's, or their thin twin's. */
export function hasAnyId(projectId: number, id: string): Condition {
  return sql`e.id in (
    select event_id from seen where project_id = ${projectId} and provider_id = ${indexable(id)}
    union all select ${eventIdOfTwin(id) ?? id})`;
}

/** Events `e` that have this id, or are about the object, customer or request that has it. */
function isAbout(projectId: number, id: string): Condition {
  const byColumn = ["object_id", "customer_id", "request_id"].map(
    (column) =>
      sql`select seq from events where project_id = ${projectId} and ${equals(column, id)}`,
  );
  const byId = sql`select e.seq from events e where ${hasAnyId(projectId, id)}`;
  return sql`e.seq in (${sql.join([byId, ...byColumn], sql` union all `)})`;
}

/** The filters that name a few events `e` through an index. */
function lookUps(projectId: number, filter: Searched<DeliveryFilter>): Condition[] {
  const { eventId, "provider.sourceId": providerId } = filter;
  return [
    eventId === undefined ? undefined : hasAnyId(projectId, eventId),
    providerId === undefined ? undefined : hasProviderId(projectId, providerId),
    filter.about === undefined ? undefined : isAbout(projectId, filter.about),
    equals("e.object_id", filter.objectId),
    equals("e.customer_id", filter.customerId),
    equals("e.request_id", filter.requestId),
  ].filter((condition) => condition !== undefined);
}

const HAS_DELIVERY = sql`exists (select 1 from deliveries where event_seq = e.seq)`;

function narrowings(engine: Engine, filter: Searched<EventFilter>): (Condition | undefined)[] {
  const {
    since,
    until,
    matched,
    "provider.eventType": type,
    "provider.verified": verified,
  } = filter;
  return [
    equals("e.source", filter.source),
    equals("e.account", filter.account),
    equals("e.origin", filter.origin),
    equals("e.verified", verified === undefined ? undefined : toFlag(verified)),
    type?.includes("*") ? engine.matches(sql`e.event_type`, type) : equals("e.event_type", type),
    since === undefined ? undefined : sql`e.received_at >= ${Date.parse(since)}`,
    until === undefined ? undefined : sql`e.received_at <= ${Date.parse(until)}`,
    matched === undefined ? undefined : sql`${sql.raw(matched ? "" : "not")} ${HAS_DELIVERY}`,
  ];
}

/**
 * A project's rows. Where a lookup by id narrows them far more, `+ 0` hides the project's index
 * from the planner, which would otherwise walk it because it is already in the order asked for.
 */
export function inProject(column: string, projectId: number, byId: boolean): Condition {
  return byId ? sql`${sql.ref(column)} + 0 = ${projectId}` : sql`${sql.ref(column)} = ${projectId}`;
}

function eventsInProject(projectId: number, filter: Searched<DeliveryFilter>): Condition {
  const byId =
    (filter.eventId ?? filter["provider.sourceId"] ?? filter.about ?? filter.only) !== undefined;
  return inProject("e.project_id", projectId, byId);
}

/** For events `e`. */
export function eventConditions(
  engine: Engine,
  projectId: number,
  filter: Searched<EventFilter>,
): Condition {
  const { only } = filter;
  return allOf([
    eventsInProject(projectId, filter),
    only && engine.among("e.seq", only),
    ...lookUps(projectId, filter),
    ...narrowings(engine, filter),
  ]);
}

/** For deliveries `d` joined to their events `e`. */
export function deliveryConditions(
  engine: Engine,
  projectId: number,
  filter: Searched<DeliveryFilter>,
): Condition {
  const few = lookUps(projectId, filter);
  const { status, only, destinationDeleted: deleted } = filter;
  const fewEvents = allOf([eventsInProject(projectId, filter), ...few]);
  return allOf([
    inProject("d.project_id", projectId, few.length > 0 || only !== undefined),
    only && engine.among("d.seq", only),
    few.length > 0
      ? sql`d.event_seq in (select e.seq from events e where ${fewEvents})`
      : undefined,
    equals("d.destination", filter.destination),
    deleted === undefined ? undefined : sql`${DESTINATION_DELETED} = ${toFlag(deleted)}`,
    equals("d.status", status),
    // Redundant, but SQLite uses a partial index only if the query repeats the index's condition.
    status === undefined || status === "delivered" ? undefined : sql`d.status <> 'delivered'`,
    equals("d.error", filter.error),
    equals("d.response_status", filter.responseStatus),
    ...narrowings(engine, filter),
  ]);
}
