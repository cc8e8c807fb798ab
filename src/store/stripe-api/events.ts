/** Stripe's events and objects, in the provider's own order. */

import { type Expression, type SqlBool, sql } from "kysely";
import { noBody } from "../../model/errors.js";
import { indexable } from "../../model/event.js";
import { parseBody } from "../../model/json/body.js";
import { dig } from "../../model/json/values.js";
import type { Position } from "../../model/paging.js";
import type { Origin } from "../../model/records/event.js";
import { MIB } from "../../model/units.js";
import { MOST_TIED, type Tied } from "../../providers/capabilities.js";
import { objectPaths } from "../../providers/stripe/object-path.js";
import { belongsTo } from "../../providers/stripe/thin-twin.js";
import { breakTie } from "../../providers/stripe/ties.js";
import { readBodies } from "../bodies/event-bodies.js";
import type { Engine, Tx } from "../engine.js";
import { hasAnyId, inProject } from "../history/conditions.js";
import { withinBytes } from "../history/find-event.js";
import type { Flag } from "../tables.js";

type Condition = Expression<SqlBool>;

export interface StripeEvent {
  id: string;
  source: string;
  origin: Origin;
  type: string;
  payload: "snapshot" | "thin";
  objectId: string | null;
  customerId: string | null;
  position: Position;
  erased: Flag;
  /** Null if it is erased, or else damaged. */
  body: Uint8Array | null;
  pendingWebhooks: number;
}

/** Spelt exactly as in the index `events_created`, or the planner would not use it. */
const CREATED = sql<number>`coalesce(e.occurred_at, e.received_at)`;
/** What a source's `mode` kept from the handlers must not reach them this way. */
const SERVED = sql<boolean>`e.payload is not null and coalesce(e.withheld, '') <> 'mode'`;
/** `|| ''` hides the index on `status` from the planner, so that it goes by the event. */
const UNDELIVERED = sql`from deliveries
  where event_seq = e.seq and twin = 0 and status || '' in ('pending', 'failed')`;
const BYTES_A_PAGE = 16 * MIB;

function allOf(conditions: (Condition | false)[]): Condition {
  return sql`${sql.join(conditions.filter(Boolean), sql` and `)}`;
}

function isOneOf(engine: Engine, types: string[]): Condition {
  const each = types.map((type) =>
    type.includes("*")
      ? engine.matches(sql`e.event_type`, type)
      : sql`e.event_type = ${indexable(type)}`,
  );
  return each.length === 0 ? sql`1 = 0` : sql`(${sql.join(each, sql` or `)})`;
}

function findPositions(
  { db }: Tx,
  which: Condition,
  order: "asc" | "desc",
  limit: number,
): Promise<{ seq: number; at: number; size: number }[]> {
  return db
    .selectFrom("events as e")
    .select(["e.seq", "e.size", CREATED.as("at")])
    .where(SERVED)
    .where(which)
    .orderBy(CREATED, order)
    .orderBy("e.seq", order)
    .limit(limit)
    .execute();
}

/** Newest first. */
async function load(tx: Tx, positions: { seq: number }[]): Promise<StripeEvent[]> {
  const { db, engine } = tx;
  const seqs = positions.map(({ seq }) => seq);
  const rows = await db
    .selectFrom("events as e")
    .select([
      "e.id",
      "e.seq",
      "e.source",
      "e.origin",
      "e.event_type as type",
      "e.erased",
      CREATED.as("at"),
    ])
    .select(["e.object_id as objectId", "e.customer_id as customerId"])
    .select(sql<StripeEvent["payload"]>`e.payload`.as("payload"))
    .select(sql<number>`(select count(distinct destination) ${UNDELIVERED})`.as("pendingWebhooks"))
    .where(engine.among("e.seq", seqs))
    .execute();
  const bodies = await readBodies(tx, rows);
  return rows
    .sort((a, b) => b.at - a.at || b.seq - a.seq)
    .map(({ at, seq, ...event }) => ({
      ...event,
      body: bodies.get(seq)?.body ?? null,
      position: [at, seq],
    }));
}

/** By our id or the provider's. Where several sources hold it, `preferred` wins. */
export async function findStripeEvent(
  tx: Tx,
  projectId: number,
  id: string,
  preferred: string,
): Promise<StripeEvent | null> {
  const which = allOf([inProject("e.project_id", projectId, true), hasAnyId(projectId, id)]);
  const events = await load(tx, await findPositions(tx, which, "desc", 1000));
  return events.find(({ source }) => source === preferred) ?? events[0] ?? null;
}

export interface StripeEventFilter {
  source: string;
  account: string | null;
  /** With `thin`, a snapshot stands for its twin, unless Stripe sent a twin of its own. */
  as: "snapshot" | "thin";
  /** Of each payload. `*` matches any run of characters. */
  types?: Record<StripeEvent["payload"], string[]> | undefined;
  /** Both inclusive. */
  created: [since: number, until: number];
  objectId?: string | undefined;
  delivered?: boolean | undefined;
}

/** A page next to a position. With no position, the newest. */
export interface Step {
  toward: "older" | "newer";
  from: Position | null;
  limit: number;
}

/** Newest first in either direction. `more` lies further in that direction. */
export async function listStripeEvents(
  tx: Tx,
  projectId: number,
  { source, account, as, types, created, objectId, delivered }: StripeEventFilter,
  { toward, from, limit }: Step,
): Promise<{ items: StripeEvent[]; more: boolean }> {
  const { engine } = tx;
  const isOlder = toward === "older";
  const since = isOlder || from === null ? created[0] : Math.max(created[0], from[0]);
  const until = isOlder && from !== null ? Math.min(created[1], from[0]) : created[1];
  const hasRealTwin = sql`exists (select 1 from events t
    where t.project_id = ${projectId} and t.twin_of = e.provider_id and t.source = e.source)`;
  const which = allOf([
    sql`e.project_id = ${projectId} and e.source = ${source} and e.erased = 0`,
    // A triggered duplicate has no provider's id. If it were listed, the id in its body would be a
    // cursor that leads back to itself.
    sql`e.provider_id is not null`,
    // A synced event is for one destination. Its handler can still retrieve it by its id.
    sql`e.origin <> 'synced'`,
    account === null ? sql`e.account is null` : sql`e.account = ${indexable(account)}`,
    as === "snapshot" ? sql`e.payload = 'snapshot'` : sql`not ${hasRealTwin}`,
    types !== undefined &&
      sql`((e.payload = 'snapshot' and ${isOneOf(engine, types.snapshot)})
        or (e.payload = 'thin' and ${isOneOf(engine, types.thin)}))`,
    sql`${CREATED} between ${since} and ${until}`,
    from !== null &&
      sql`(${CREATED} <> ${from[0]} or e.seq ${sql.raw(isOlder ? "<" : ">")} ${from[1]})`,
    objectId !== undefined &&
      sql`e.seq in (select seq from events
        where project_id = ${projectId} and object_id = ${indexable(objectId)})`,
    delivered !== undefined &&
      sql`${sql.raw(delivered ? "not" : "")} exists (select 1 ${UNDELIVERED})`,
  ]);
  const found = await findPositions(tx, which, isOlder ? "desc" : "asc", limit + 1);
  const page = withinBytes(found.slice(0, limit), BYTES_A_PAGE);
  const items = (await load(tx, page)).filter(({ body }) => body !== null);
  return { items, more: found.length > page.length };
}

export interface ObjectSought {
  source: string;
  account: string | null;
  path: string;
  /** An object with no id is known by its events' type, and its customer if it has one. */
  by: { id: string } | { type: string; customerId: string | null };
}

/** How far back to look past the events of another kind of object with the same id. */
const MOST_SEARCHED = 1000;

function isAbout(projectId: number, { source, account, by }: ObjectSought): Condition {
  const named: Condition =
    "id" in by
      ? sql`object_id = ${indexable(by.id)}`
      : allOf([
          sql`event_type = ${indexable(by.type)} and coalesce(object_id, '') = ''`,
          by.customerId !== null && sql`customer_id = ${indexable(by.customerId)}`,
        ]);
  return sql`e.seq in (select seq from events where project_id = ${projectId} and ${named})
    and e.source = ${source} and e.payload = 'snapshot' and e.erased = 0
    and coalesce(e.account, '') in ('', ${indexable(account ?? "")})`;
}

/** The snapshot that shows the object's newest state. */
export async function findNewestState(
  tx: Tx,
  projectId: number,
  sought: ObjectSought,
): Promise<{ type: string; body: Uint8Array } | null> {
  const positions = await findPositions(tx, isAbout(projectId, sought), "desc", MOST_SEARCHED);
  // The newest time's events, and those of the time before, whose state they start from.
  const ties: (Tied & { bytes: Uint8Array })[][] = [];
  for (const time of new Set(positions.map(({ at }) => at))) {
    const sharing = withinBytes(
      positions.filter(({ at }) => at === time),
      BYTES_A_PAGE,
    );
    const all = await load(tx, sharing);
    // A synced event is dated before its state was read, so a real one of the same time may be newer.
    const real = all.filter(({ origin }) => origin !== "synced");
    const events = real.length > 0 ? real : all;
    // An older state must not pass for the newest one.
    const unreadable = ties.length === 0 && events.find(({ body }) => body === null);
    if (unreadable) throw noBody(unreadable);
    const tied = events.flatMap(({ type, body: bytes }) => {
      const body = bytes && parseBody(bytes, {});
      const fits = objectPaths(dig(body, "data", "object")).includes(sought.path);
      if (bytes === null || !fits || !belongsTo(body, sought.account)) return [];
      return [{ eventType: type, body, bytes }];
    });
    if (tied.length > 0) ties.push(tied.slice(0, MOST_TIED).reverse());
    if (ties.length === 2 || ties[0]?.length === 1) break;
  }
  let newest: (typeof ties)[number][number] | undefined;
  for (const tied of ties.reverse()) {
    newest = tied[breakTie(tied, { earlier: newest?.body }).at(-1) ?? 0];
  }
  return newest === undefined ? null : { type: newest.eventType, body: newest.bytes };
}

/** Also of one that was deleted, so that a list can be paged while it is emptied. */
export async function findDestinationId(
  { db }: Tx,
  projectId: number,
  name: string,
): Promise<number | null> {
  const row = await db
    .selectFrom("resources")
    .select("id")
    .where((eb) => eb.and({ kind: "destination", project_id: projectId, name: indexable(name) }))
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();
  return row?.id ?? null;
}
