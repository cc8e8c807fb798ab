import { sql } from "kysely";
import { READ_AT_HEADER } from "../../model/event.js";
import { isBefore } from "../../providers/identity.js";
import { readBodies } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import { flagStale } from "./order/staleness.js";
import { byObject, identityOf, SUBJECT, type Subject } from "./order/subjects.js";
import { endPostponement, postpone, postponementAfter } from "./postponements.js";
import { skip } from "./skip.js";
import { type ClaimedRow, type ClaimRequest, isOrdered } from "./types.js";

/** The other events of these objects that the destination has had, or may get at any moment. */
async function readRivals(
  { db, engine }: Tx,
  request: ClaimRequest,
  synced: ClaimedRow[],
): Promise<Map<string, Subject[]>> {
  const { projectId, destinationId } = request;
  const objectIds = synced.flatMap(({ objectId }) => objectId ?? []);
  const since = Math.min(...synced.map(({ occurredAt }) => occurredAt ?? 0));
  // Under an ordering, one that has not been tried is in line behind the synced event.
  const isUntriedRival = !isOrdered(request);
  const { rows } = await sql<Subject>`
    select ${SUBJECT} from events e join deliveries d on d.event_seq = e.seq
    where e.project_id = ${projectId} and ${engine.among("e.object_id", objectIds)}
      and e.received_at >= ${since} and d.destination_id + 0 = ${destinationId}
      and (d.attempt_count > 0 or (${sql.lit(isUntriedRival)} and d.status = 'pending'))`.execute(
    db,
  );
  return byObject(rows);
}

/**
 * With no ordering, an older event's retry would undo the repair. So a synced delivery goes back to
 * the queue, to follow any pending one of its object. Returns the others.
 */
async function afterPending(
  tx: Tx,
  { projectId, destinationId, now }: ClaimRequest,
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  const { db, engine } = tx;
  const synced = claimed.filter(({ origin, manual }) => origin === "synced" && !manual);
  if (synced.length === 0) return claimed;
  const objectIds = synced.flatMap(({ objectId }) => objectId ?? []);
  const { rows } = await sql<Subject>`
    select ${SUBJECT} from events e join deliveries d on d.event_seq = e.seq
    where e.project_id = ${projectId} and ${engine.among("e.object_id", objectIds)}
      and d.destination_id + 0 = ${destinationId} and d.status || '' = 'pending'`.execute(db);
  const pending = byObject(rows);
  const behind = synced.filter((row) =>
    pending.get(identityOf(row))?.some(({ eventSeq }) => eventSeq < row.eventSeq),
  );
  for (const { seq, postponements } of behind) {
    await db
      .updateTable("queue")
      // It no longer counts in its job's window, which it could fill for days.
      .set({ owner: null, started_at: null, job_seq: null })
      .where("delivery_seq", "=", seq)
      .execute();
    await postpone(tx, seq, postponementAfter(postponements, "earlier", now));
  }
  for (const row of synced) {
    if (row.postponements > 0 && !behind.includes(row)) await endPostponement(tx, row);
  }
  return claimed.filter((row) => !behind.includes(row));
}

/**
 * A synced event holds its object as it was when it was read. It is stale once the destination has
 * another event of that object which may be newer, and is then sent only if a person asks. Returns
 * the deliveries to send.
 */
export async function withoutOvertaken(
  tx: Tx,
  request: ClaimRequest,
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  const synced = claimed.filter(({ origin }) => origin === "synced");
  if (synced.length === 0) return claimed;
  const rivals = await readRivals(tx, request, synced);
  const rivalsOf = (row: ClaimedRow): Subject[] =>
    (rivals.get(identityOf(row)) ?? []).filter(
      (rival) => rival.eventSeq !== row.eventSeq && !isBefore(rival, row.occurredAt),
    );
  const contested = synced.filter((row) => rivalsOf(row).length > 0);
  const stored = await readBodies(
    tx,
    contested.map(({ eventSeq: seq, eventId: id }) => ({ seq, id })),
  );
  // What had arrived before the read began is in what was read, though it may share its second.
  const overtaken = contested.filter((row) => {
    const readAt = Date.parse(stored.get(row.eventSeq)?.headers[READ_AT_HEADER] ?? "") || 0;
    return rivalsOf(row).some(({ receivedAt }) => receivedAt >= readAt);
  });
  for (const row of overtaken) row.stale = 1;
  await flagStale(tx, overtaken);
  const unasked = overtaken.filter(({ manual }) => !manual);
  const left = await skip(tx, claimed, unasked, request.now);
  return isOrdered(request) ? left : afterPending(tx, request, left);
}
