import type { Insertable } from "kysely";
import { newId } from "../../model/ids.js";
import { decodeCursor, type Page, type PageRequest, toPage } from "../../model/paging.js";
import type { AuditRecord, RejectionRecord } from "../../model/rejection.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";

export type AuditEntry = Omit<Insertable<Tables["audit"]>, "id">;
export type NewRejection = Insertable<Tables["rejections"]>;

const REJECTIONS_A_BUCKET = 500;

export function recordAudit({ engine }: Tx, ...entries: AuditEntry[]): Promise<void> {
  const rows = entries.map((entry) => ({ ...entry, id: newId("aud") }));
  return engine.insertMany("audit", rows);
}

export async function listAudit(
  { db }: Tx,
  projectId: number,
  { limit, cursor }: PageRequest,
): Promise<Page<AuditRecord>> {
  let query = db.selectFrom("audit").selectAll().where("project_id", "=", projectId);
  if (cursor !== undefined) query = query.where("seq", "<", decodeCursor(cursor)[1]);
  const rows = await query
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  return toPage(
    rows,
    limit,
    (row) => [0, row.seq],
    ({ seq: _seq, project_id: _project, ...row }) => ({ ...row, at: timestamp(row.at) }),
  );
}

/** Each bucket keeps its newest, so that a flood at one source pushes out no other's. */
export async function recordRejections({ db }: Tx, rejections: NewRejection[]): Promise<void> {
  await db.insertInto("rejections").values(rejections).execute();
  const buckets = new Map(rejections.map((row) => [`${row.project_id}/${row.bucket}`, row]));
  for (const { project_id, bucket } of buckets.values()) {
    const inBucket = { project_id, bucket };
    const newestDropped = db
      .selectFrom("rejections")
      .select("seq")
      .where((eb) => eb.and(inBucket))
      .orderBy("seq", "desc")
      .limit(1)
      .offset(REJECTIONS_A_BUCKET);
    await db
      .deleteFrom("rejections")
      .where((eb) => eb.and(inBucket))
      .where("seq", "<=", newestDropped)
      .execute();
  }
}

export async function listRejections(
  { db }: Tx,
  projectId: number,
  request: PageRequest & { source?: string | undefined; code?: string | undefined },
): Promise<Page<RejectionRecord>> {
  const { limit, cursor, source, code } = request;
  let query = db.selectFrom("rejections").selectAll().where("project_id", "=", projectId);
  if (source !== undefined) query = query.where("source", "=", source);
  if (code !== undefined) query = query.where("code", "=", code);
  if (cursor !== undefined) query = query.where("seq", "<", decodeCursor(cursor)[1]);
  const rows = await query
    .orderBy("seq", "desc")
    .limit(limit + 1)
    .execute();
  return toPage(
    rows,
    limit,
    (row) => [0, row.seq],
    (row) => ({
      id: row.id,
      at: timestamp(row.at),
      source: row.source,
      status: row.status,
      code: row.code,
      diagnosis: row.diagnosis,
      address: row.address,
      userAgent: row.user_agent,
      omitted: row.omitted,
    }),
  );
}
