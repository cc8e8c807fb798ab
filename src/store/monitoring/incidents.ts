import type { Selectable } from "kysely";
import { notFound } from "../../model/errors.js";
import { newId } from "../../model/ids.js";
import type { Page, PageRequest } from "../../model/paging.js";
import type { Alert, Finding, IncidentKind, IncidentRecord } from "../../model/records/incident.js";
import { quoted } from "../../model/text.js";
import { HOUR, MINUTE, SECOND, timestamp } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { newestFirst } from "../history/newest-first.js";
import { type Tables, toFlag } from "../tables.js";

export type IncidentRow = Selectable<Tables["incidents"]>;

function toIncident(row: IncidentRow): IncidentRecord {
  const { id, kind, subject, summary, impact, advice } = row;
  return {
    id,
    kind,
    subject,
    subjectKind: row.subject_kind,
    status: row.resolved_at === null ? "open" : "resolved",
    since: timestamp(row.since),
    openedAt: timestamp(row.opened_at),
    resolvedAt: timestamp(row.resolved_at),
    summary,
    impact,
    advice,
  };
}

/** Those that are open, and those resolved in the last hour. */
export async function recentIncidents({ db }: Tx, now: number): Promise<IncidentRow[]> {
  const all = db.selectFrom("incidents").selectAll();
  const open = await all.where("resolved_at", "is", null).execute();
  return [...open, ...(await all.where("resolved_at", ">", now - HOUR).execute())];
}

/** A channel, and the incidents that it is alerted to. */
export interface Audience {
  projectId: number;
  project: string;
  channelId: number;
  /** Empty for all. */
  kinds: IncidentKind[];
}

/**
 * How long a condition must be absent before its incident resolves. It grows with each recurrence
 * within an hour, so that an incident does not flap.
 */
function resolveAfterMs(recurrences: number): number {
  return Math.min(10 * SECOND * 4 ** recurrences, 30 * MINUTE);
}

function keyOf(projectId: number, { kind, subject }: Pick<Finding, "kind" | "subject">): string {
  return `${projectId}/${kind}/${subject}`;
}

export type IncidentChange = Pick<Alert, "type" | "incident">;

/** Makes the open incidents match what holds now, and queues the alerts in the same transaction. */
export async function updateIncidents(
  tx: Tx,
  findings: Finding[],
  audiences: Audience[],
  now: number,
): Promise<IncidentChange[]> {
  const { db, engine } = tx;
  await engine.lock("incidents");
  const recent = await recentIncidents(tx, now);
  const open = new Map(
    recent
      .filter((row) => row.resolved_at === null)
      .map((row) => [keyOf(row.project_id, row), row]),
  );
  const changes: IncidentChange[] = [];

  async function announce(type: Alert["type"], row: IncidentRow): Promise<void> {
    const incident = toIncident(row);
    changes.push({ type, incident });
    for (const { projectId, project, channelId, kinds } of audiences) {
      if (projectId !== row.project_id || (kinds.length > 0 && !kinds.includes(row.kind))) continue;
      const alert = JSON.stringify({ id: newId("alert"), type, project, incident } satisfies Alert);
      const entry = {
        project_id: projectId,
        channel_id: channelId,
        alert,
        created_at: now,
        due_at: now,
      };
      await db.insertInto("alerts").values(entry).execute();
    }
  }

  async function change(row: IncidentRow, values: Partial<IncidentRow>): Promise<IncidentRow> {
    if (
      Object.entries(values).some(([column, value]) => row[column as keyof IncidentRow] !== value)
    ) {
      await db.updateTable("incidents").set(values).where("seq", "=", row.seq).execute();
    }
    return { ...row, ...values };
  }

  for (const finding of findings) {
    const { projectId: project_id, kind, subject, subjectKind: subject_kind, since } = finding;
    const { summary, impact, advice, isWarning = false } = finding;
    const words = { summary, impact, advice, is_warning: toFlag(isWarning), clear_since: null };
    const row = open.get(keyOf(project_id, finding));
    open.delete(keyOf(project_id, finding));
    if (row === undefined) {
      const opened = {
        id: newId("inc"),
        project_id,
        kind,
        subject,
        subject_kind,
        since,
        opened_at: now,
        ...words,
      };
      const made = await db
        .insertInto("incidents")
        .values(opened)
        .returningAll()
        .executeTakeFirstOrThrow();
      await announce("incident.opened", made);
    } else {
      const changed = await change(row, words);
      if (row.is_warning && !isWarning) await announce("incident.escalated", changed);
    }
  }
  for (const [key, row] of open) {
    const recurrences = recent.filter(
      (other) => other !== row && keyOf(other.project_id, other) === key,
    ).length;
    if (row.clear_since === null) await change(row, { clear_since: now });
    else if (now - row.clear_since >= resolveAfterMs(recurrences)) {
      await announce("incident.resolved", await change(row, { resolved_at: now }));
    }
  }
  return changes;
}

export interface IncidentFilter {
  status?: IncidentRecord["status"] | undefined;
  kind?: IncidentKind | undefined;
  subject?: string | undefined;
}

export async function listIncidents(
  { db }: Tx,
  projectId: number,
  { status, kind, subject, ...page }: PageRequest & IncidentFilter,
): Promise<Page<IncidentRecord>> {
  let query = db.selectFrom("incidents").selectAll().where("project_id", "=", projectId);
  if (status !== undefined)
    query = query.where("resolved_at", status === "open" ? "is" : "is not", null);
  if (kind !== undefined) query = query.where("kind", "=", kind);
  if (subject !== undefined) query = query.where("subject", "=", subject);
  return newestFirst(query, page, toIncident);
}

export async function getIncident(
  { db }: Tx,
  projectId: number,
  id: string,
): Promise<IncidentRecord> {
  const row = await db.selectFrom("incidents").selectAll().where("id", "=", id).executeTakeFirst();
  if (row?.project_id !== projectId) throw notFound(`There is no incident ${quoted(id)}.`);
  return toIncident(row);
}
