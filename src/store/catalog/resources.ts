import type { Selectable, SelectQueryBuilder } from "kysely";
import { concurrentEdit } from "../../model/errors.js";
import type { Rules } from "../../model/rules/routing.js";
import type { Ordering } from "../../model/settings/ordering.js";
import type { Tx } from "../engine.js";
import { type AuditEntry, recordAudit } from "../history/audit.js";
import { retireFigures } from "../monitoring/stats.js";
import { endRun } from "../queue/health.js";
import { lockDestinations } from "../queue/locks.js";
import { holdUpRouting, startReordering } from "../queue/order/reorder.js";
import { wakePostponed } from "../queue/postponements.js";
import type { ResourceKind, Tables } from "../tables.js";
import type { ResourceKey } from "./resource-key.js";

export type ResourceRow = Selectable<Tables["resources"]>;

export interface Changes {
  revision: number;
  /** The database's clock. */
  now: number;
  isUpgraded: boolean;
  rows: ResourceRow[];
}

function selectRevision({
  db,
  engine,
}: Tx): SelectQueryBuilder<Tables, "counters", { revision: number; now: number }> {
  return db
    .selectFrom("counters")
    .select(["value as revision", (eb) => eb.parens(engine.now).as("now")])
    .where("name", "=", "revision");
}

/** No other edit can commit until the transaction ends. */
export function lockRevision(tx: Tx): Promise<{ revision: number; now: number }> {
  return selectRevision(tx).modifyEnd(tx.engine.forUpdate).executeTakeFirstOrThrow();
}

/** Revisions commit in order, so nothing at or below the one returned can appear later. */
export async function readResources(tx: Tx, since: number): Promise<Changes> {
  const isUpgraded = await tx.vault.writesSealed(tx);
  const { revision, now } = await selectRevision(tx).executeTakeFirstOrThrow();
  if (revision === since) return { revision, now, isUpgraded, rows: [] };
  const rows = await tx.db
    .selectFrom("resources")
    .selectAll()
    .where("revision", ">", since)
    .orderBy("revision")
    .orderBy("id")
    .execute();
  return { revision, now, isUpgraded, rows };
}

/** What a destination's change does beyond its own row. */
export interface Effects {
  /** Its status or URL changed. `pausedMs` is how long it has been holding its deliveries. */
  statusChange?: { pausedMs: number } | undefined;
  /** Its new rules, for their history; null when it is deleted. */
  rules?: Rules | null | undefined;
  /** Its new ordering, if its backlog must be rekeyed for it. */
  ordering?: Ordering | undefined;
  /** Its `latest` changed, so what waits for a fetch may be able to go. */
  wakesPostponed?: boolean | undefined;
}

export interface ResourceWrite extends Effects {
  /** Null creates it. */
  id: number | null;
  projectId: number;
  kind: ResourceKind;
  name: string;
  /** Null deletes it. */
  sealed: Uint8Array | null;
}

export interface Edit {
  /** The revision that the writes were worked out from. */
  basedOn: number;
  now: number;
  writes: ResourceWrite[];
  audit: AuditEntry[];
}

/** The time for which deliveries were held does not count against their schedules. */
async function extendSchedules({ db }: Tx, destinationId: number, pausedMs: number): Promise<void> {
  if (pausedMs === 0) return;
  await db
    .updateTable("queue")
    .set((eb) => ({ expires_at: eb("expires_at", "+", pausedMs) }))
    .where("destination_id", "=", destinationId)
    .where("expires_at", "is not", null)
    .execute();
}

/** All or nothing, and only if no other edit came in between. */
export async function writeResources(tx: Tx, edit: Edit): Promise<void> {
  const { db, engine } = tx;
  const revision = edit.basedOn + 1;
  const advanced = await db
    .updateTable("counters")
    .set({ value: revision })
    .where("name", "=", "revision")
    .where("value", "=", edit.basedOn)
    .executeTakeFirst();
  if (advanced.numUpdatedRows === 0n) {
    throw concurrentEdit();
  }
  const reordered = edit.writes.filter(({ ordering }) => ordering !== undefined);
  await holdUpRouting(
    tx,
    reordered.map(({ projectId }) => projectId),
  );
  const edited = edit.writes.flatMap(({ kind, id }) => (kind === "destination" ? (id ?? []) : []));
  await lockDestinations(tx, edited);
  const changed = { revision, updated_at: edit.now };
  const history: Tables["routing_rules"][] = [];
  const created: Omit<ResourceRow, "id">[] = [];
  for (const { id, projectId: project_id, kind, name, sealed, ...effects } of edit.writes) {
    const { statusChange, rules, ordering } = effects;
    if (rules !== undefined) {
      history.push({
        project_id,
        destination: name,
        revision,
        rules: rules && JSON.stringify(rules),
      });
    }
    if (id === null) {
      if (kind === "destination") await retireFigures(tx, project_id, name);
      created.push({ project_id, kind, name, sealed, created_at: edit.now, ...changed });
      continue;
    }
    await db
      .updateTable("resources")
      .set({ sealed, ...changed })
      .where("id", "=", id)
      .execute();
    const destination = { projectId: project_id, destinationId: id };
    if (ordering !== undefined) {
      await startReordering(tx, { ...destination, ordering, revision, now: edit.now });
    }
    if (effects.wakesPostponed) await wakePostponed(tx, id, edit.now);
    if (statusChange !== undefined) {
      await endRun(tx, destination, edit.now);
      await extendSchedules(tx, id, statusChange.pausedMs);
    }
  }
  await engine.insertMany("resources", created);
  await engine.insertMany("routing_rules", history);
  await recordAudit(tx, ...edit.audit);
}

export type SealedRow = ResourceKey & { sealed: Uint8Array };

/** Works on a store of any format, or an empty one, so that a key can be checked before a migration. */
export async function readSealedRows({ db, engine }: Tx): Promise<SealedRow[]> {
  if (!(await engine.hasTable("resources"))) return [];
  return db
    .selectFrom("resources")
    .select(["kind", "project_id as projectId", "name", "sealed"])
    .where("sealed", "is not", null)
    .$castTo<SealedRow>()
    .execute();
}
