import { type Expression, type SqlBool, sql } from "kysely";
import type { DeliveryDetail, DeliveryRecord } from "../../model/delivery.js";
import { notFound } from "../../model/errors.js";
import type { DeliveryFilter } from "../../model/history-filter.js";
import { decodeCursor, type Page, type PageRequest, toPage } from "../../model/paging.js";
import { quoted } from "../../model/text.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { deliveryConditions } from "../history-conditions.js";
import { PROVIDER_COLUMNS, toAttemptRecord, toProviderRecord } from "../records.js";

interface Found {
  seq: number;
  record: DeliveryRecord;
}

async function findDeliveries(
  { db }: Tx,
  which: Expression<SqlBool>,
  limit: number,
): Promise<Found[]> {
  const rows = await db
    .selectFrom("deliveries as d")
    .innerJoin("events as e", "e.seq", "d.event_seq")
    .leftJoin("queue as q", "q.delivery_seq", "d.seq")
    .selectAll("d")
    .select(["e.id as event_id", "e.source", ...PROVIDER_COLUMNS, "q.due_at"])
    .where(which)
    .orderBy("d.seq", "desc")
    .limit(limit)
    .execute();
  return rows.map((row) => ({
    seq: row.seq,
    record: {
      id: row.id,
      eventId: row.event_id,
      source: row.source,
      destination: row.destination,
      provider: toProviderRecord(row),
      status: row.status,
      error: row.error,
      responseStatus: row.response_status,
      attemptCount: row.attempt_count,
      nextAttemptAt: row.status === "pending" ? timestamp(row.due_at) : null,
      replayOf: row.replay_of,
      stale: row.stale === 1,
      createdAt: timestamp(row.created_at),
      finishedAt: timestamp(row.finished_at),
    },
  }));
}

export async function listDeliveries(
  tx: Tx,
  projectId: number,
  request: DeliveryFilter & PageRequest,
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

export async function getDelivery(tx: Tx, projectId: number, id: string): Promise<DeliveryDetail> {
  const [found] = await findDeliveries(tx, sql`d.id = ${id} and d.project_id = ${projectId}`, 1);
  if (found === undefined) throw notFound(`There is no delivery ${quoted(id)}.`);
  const attempts = await tx.db
    .selectFrom("attempts")
    .selectAll()
    .where("delivery_seq", "=", found.seq)
    .orderBy("number")
    .execute();
  return { ...found.record, attempts: attempts.map(toAttemptRecord) };
}
