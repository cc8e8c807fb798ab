import { type Expression, type SqlBool, sql } from "kysely";
import { noBody, notFound } from "../../model/errors.js";
import type { Headers } from "../../model/event.js";
import { decodeCursor, type Page, type PageRequest, toPage } from "../../model/paging.js";
import type {
  DeliveryDetail,
  DeliveryRecord,
  TimelineEntry,
} from "../../model/records/delivery.js";
import type { Origin } from "../../model/records/event.js";
import type { DeliveryFilter } from "../../model/records/history-filter.js";
import { runsAlone } from "../../model/rules/interruptions.js";
import { quoted } from "../../model/text.js";
import { timestamp } from "../../model/units.js";
import { twinsOf } from "../../providers/registry.js";
import { readAttempts } from "../bodies/attempts.js";
import { findOutput } from "../bodies/outputs.js";
import type { Tx } from "../engine.js";
import { headOf, IN_FLIGHT } from "../queue/order/partitions.js";
import type { Flag, PostponedFor } from "../tables.js";
import { CONTENT, isFetched } from "../tables.js";
import type { Searched } from "./conditions.js";
import { deliveryConditions } from "./conditions.js";
import { DESTINATION_DELETED } from "./destination-id.js";
import { getEvent, listEvents } from "./events.js";
import { PROVIDER_COLUMNS, toProviderRecord } from "./records.js";

export interface Found {
  seq: number;
  record: DeliveryRecord;
  transformed: boolean;
  waitingFor: string | null;
  skippedFor: string | null;
}

/** What blocks queue row `q`: the row in flight in its partition, or else the partition's head. */
const AHEAD = sql`case when q.order_key is not null and q.owner is null and d.status = 'pending'
  then coalesce(${IN_FLIGHT}, ${headOf(sql`q.destination_id`, "q.order_key")}) end`;

const IS_REKEYING = sql<Flag | null>`(select 1 from backlog_tasks t
  where t.destination_id = q.destination_id and t.task = 'rekey' and t.position is not null)`;

interface Wait {
  ahead_id: string | null;
  ahead_status: string | null;
  is_rekeying: Flag | null;
  interruptions: number | null;
  started_at: number | null;
  postponed_for: PostponedFor | null;
}

const POSTPONED: Record<PostponedFor, string> = {
  provider:
    "Its object is to be fetched first, and the provider's API is down or at its rate limit.",
  earlier: "It is synced, and goes after an earlier event of its object that is still pending.",
  key: "It is a thin event, and the source has no API key that may read its object.",
  budget: `It is a thin event, and the fetches that "latest.readBudget" allows are used up.`,
};

function describeWait({
  ahead_id: id,
  ahead_status: status,
  is_rekeying,
  interruptions,
  started_at,
  postponed_for,
}: Wait): string | null {
  if (is_rekeying) return "Its destination's backlog is being moved to the new ordering.";
  if (id === null) {
    if (postponed_for !== null && started_at === null) return POSTPONED[postponed_for];
    return started_at === null && runsAlone(interruptions ?? 0)
      ? `It was interrupted ${interruptions} times in a row, so it takes turns with other such deliveries.`
      : null;
  }
  return status === "failed"
    ? `The dead letter ${id} blocks its partition. Retry, replay or discard that one.`
    : `It is in line behind ${id}.`;
}

function describeSkip({ origin, stale }: { origin: Origin; stale: Flag }): string {
  if (origin === "synced") return "An event of this object came after the sync had read it.";
  return stale
    ? "The handler already has a newer state of this object."
    : "Its twin is sent instead, since both would be the same snapshot.";
}

export async function findDeliveries(
  { db }: Tx,
  which: Expression<SqlBool>,
  limit: number,
): Promise<Found[]> {
  const rows = await db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .leftJoin("queue as q", "q.delivery_seq", "d.seq")
    .leftJoin("deliveries as ahead", (join) =>
      join.on(sql<boolean>`ahead.seq = ${AHEAD} and ahead.seq <> d.seq`),
    )
    .selectAll("d")
    .select([DESTINATION_DELETED.as("destination_deleted"), IS_REKEYING.as("is_rekeying")])
    .select([
      "q.order_key",
      "ahead.id as ahead_id",
      "ahead.status as ahead_status",
      "q.interruptions",
      "q.started_at",
      "q.postponed_for",
    ])
    .select(["e.id as event_id", "e.source", "e.origin", ...PROVIDER_COLUMNS, "q.due_at"])
    .where(which)
    .orderBy("d.seq", "desc")
    .limit(limit)
    .execute();
  return rows.map((row) => ({
    seq: row.seq,
    transformed:
      row.content === CONTENT.transformed || row.content === CONTENT.fetchedAndTransformed,
    waitingFor: describeWait(row),
    skippedFor: row.status === "skipped" ? describeSkip(row) : null,
    record: {
      id: row.id,
      eventId: row.event_id,
      source: row.source,
      destination: row.destination,
      destinationDeleted: row.destination_deleted === 1,
      provider: toProviderRecord(row),
      status: row.status,
      error: row.error,
      responseStatus: row.response_status,
      attemptCount: row.attempt_count,
      nextAttemptAt: row.status === "pending" ? timestamp(row.due_at) : null,
      replayOf: row.replay_of,
      // However old the event, an object that was fetched is not.
      stale: row.stale === 1 && !isFetched(row.content),
      latest: isFetched(row.content),
      thinTwin: row.twin === 1,
      orderKey: row.order_key || null,
      blockedBy: row.ahead_id,
      createdAt: timestamp(row.created_at),
      finishedAt: timestamp(row.finished_at),
    },
  }));
}

export async function listDeliveries(
  tx: Tx,
  projectId: number,
  request: Searched<DeliveryFilter> & PageRequest,
): Promise<Page<DeliveryRecord>> {
  const { cursor, limit } = request;
  let which = deliveryConditions(tx.engine, projectId, request);
  if (cursor !== undefined) which = sql`${which} and d.seq < ${decodeCursor(cursor)[1]}`;
  return toPage(
    await findDeliveries(tx, which, limit + 1),
    limit,
    (found) => [0, found.seq],
    (found) => found.record,
  );
}

async function withAttempts(tx: Tx, found: Found[]): Promise<DeliveryDetail[]> {
  const attempts = await readAttempts(
    tx,
    found.map(({ seq }) => seq),
  );
  return found.map(({ seq, record, ...rest }) => ({
    ...record,
    ...rest,
    attempts: attempts.get(seq) ?? [],
  }));
}

async function findDelivery(tx: Tx, projectId: number, id: string): Promise<Found> {
  // `+ 0` hides the project's index from the planner, so that it goes by the id.
  const [found] = await findDeliveries(
    tx,
    sql`d.id = ${id} and d.project_id + 0 = ${projectId}`,
    1,
  );
  if (found === undefined) throw notFound(`There is no delivery ${quoted(id)}.`);
  return found;
}

export async function getDelivery(tx: Tx, projectId: number, id: string): Promise<DeliveryDetail> {
  const [detail] = await withAttempts(tx, [await findDelivery(tx, projectId, id)]);
  return detail as DeliveryDetail;
}

/** What the delivery sends: its output, or else the event's own bytes. */
export async function getDeliveryBody(
  tx: Tx,
  projectId: number,
  id: string,
): Promise<{ headers: Headers; body: Uint8Array }> {
  const { seq, transformed, record } = await findDelivery(tx, projectId, id);
  const event = await getEvent(tx, { projectId, id: record.eventId });
  if (event.body === null) throw noBody(event.record);
  const output = transformed || record.latest ? await findOutput(tx, seq) : null;
  if (output === null) {
    const at = Date.parse(record.provider.occurredAt ?? event.record.receivedAt);
    const body = record.thinTwin
      ? twinsOf(record.provider.name).body(record.eventId, event.body, at)
      : event.body;
    return { headers: event.headers, body };
  }
  return { headers: { "content-type": "application/json" }, body: output };
}

const MOST_DELIVERIES_A_PAGE = 20_000;

/** The events that an id names, each with its deliveries and their attempts. */
export async function getTimeline(
  tx: Tx,
  projectId: number,
  request: PageRequest & { about: string },
): Promise<Page<TimelineEntry>> {
  const page = await listEvents(tx, projectId, request);
  const ids = page.data.map(({ id }) => id);
  const ofPage = sql<boolean>`d.event_seq in (select seq from events where ${tx.engine.among("id", ids)})`;
  const found = await findDeliveries(tx, ofPage, MOST_DELIVERIES_A_PAGE);
  if (found.length === MOST_DELIVERIES_A_PAGE && ids.length > 1) {
    // A shorter page, rather than events that lack some of their deliveries.
    return getTimeline(tx, projectId, { ...request, limit: Math.floor(ids.length / 2) });
  }
  const deliveries = await withAttempts(tx, found.reverse());
  const data = page.data.map((event) => ({
    ...event,
    deliveries: deliveries.filter(({ eventId }) => eventId === event.id),
  }));
  return { ...page, data };
}
