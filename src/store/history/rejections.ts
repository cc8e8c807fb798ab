import type { Insertable } from "kysely";
import type { Page, PageRequest } from "../../model/paging.js";
import type { RejectionRecord } from "../../model/records/rejection.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import { newestFirst } from "./newest-first.js";

export type NewRejection = Insertable<Tables["rejections"]>;

const REJECTIONS_A_BUCKET = 500;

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
  const { source, code, ...page } = request;
  let query = db.selectFrom("rejections").selectAll().where("project_id", "=", projectId);
  if (source !== undefined) query = query.where("source", "=", source);
  if (code !== undefined) query = query.where("code", "=", code);
  return newestFirst(query, page, (row) => ({
    id: row.id,
    at: timestamp(row.at),
    source: row.source,
    status: row.status,
    code: row.code,
    diagnosis: row.diagnosis,
    address: row.address,
    userAgent: row.user_agent,
    omitted: row.omitted,
  }));
}
