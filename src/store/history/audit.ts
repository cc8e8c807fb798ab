import type { Insertable } from "kysely";
import { newId } from "../../model/ids.js";
import type { Page, PageRequest } from "../../model/paging.js";
import type { AuditRecord } from "../../model/records/audit.js";
import { timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import { newestFirst } from "./newest-first.js";

export type AuditEntry = Omit<Insertable<Tables["audit"]>, "id">;

export function recordAudit({ engine }: Tx, ...entries: AuditEntry[]): Promise<void> {
  const rows = entries.map((entry) => ({ ...entry, id: newId("aud") }));
  return engine.insertMany("audit", rows);
}

export async function listAudit(
  { db }: Tx,
  projectId: number,
  page: PageRequest,
): Promise<Page<AuditRecord>> {
  const query = db.selectFrom("audit").selectAll().where("project_id", "=", projectId);
  return newestFirst(query, page, ({ id, at, actor, action, subject, detail }) => ({
    id,
    at: timestamp(at),
    actor,
    action,
    subject,
    detail,
  }));
}
