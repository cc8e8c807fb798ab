import { sql } from "kysely";
import { indexable } from "../../model/event.js";
import type { WaitResult } from "../../model/records/wait.js";
import { matchesAny } from "../../model/rules/patterns.js";
import { providerFor } from "../../providers/registry.js";
import type { Tx } from "../engine.js";
import type { Flag, Tables } from "../tables.js";
import { findDeliveries } from "./deliveries.js";
import { DESTINATION_ID } from "./destination-id.js";

export interface HandledQuery {
  projectId: number;
  destinationId: number;
  objectId: string;
  account?: string | undefined;
  /** Patterns. */
  types: string[];
}

/** An object's deliveries of one type to one destination. */
interface Group
  extends Pick<Tables["events"], "provider" | "event_type" | "payload" | "object_id" | "account"> {
  destination_id: number;
  twin: Flag;
  newest: number;
  newest_delivered: number | null;
}

async function readGroups(
  { db, engine }: Tx,
  projectId: number,
  objectIds: string[],
): Promise<Group[]> {
  const { rows } = await sql<Group>`
    select e.object_id, e.account, e.provider, e.event_type, e.payload, d.twin, ${DESTINATION_ID} as destination_id,
      max(d.seq) as newest, max(case when d.status = 'delivered' then d.seq end) as newest_delivered
    from events e join deliveries d on d.event_seq = e.seq
    where e.project_id = ${projectId} and ${engine.among("e.object_id", objectIds)}
    group by 1, 2, 3, 4, 5, 6, 7`.execute(db);
  return rows;
}

/** A handler may know a thin event by its snapshot's type, or a snapshot by its twin's. */
function typesOf({ provider, event_type: type, payload, twin }: Group): string[] {
  const { latest, twins } = providerFor(provider);
  return [type, (twin ? twins?.type(type) : latest?.snapshotType(type, payload)) ?? type];
}

/** For each, the newest matching delivery that succeeded, or else the newest that matches. */
export async function findHandled(tx: Tx, queries: HandledQuery[]): Promise<WaitResult[]> {
  const groups = new Map<string, Group[]>();
  for (const projectId of new Set(queries.map((query) => query.projectId))) {
    const own = queries.filter((query) => query.projectId === projectId);
    const objectIds = own.map(({ objectId }) => indexable(objectId));
    for (const group of await readGroups(tx, projectId, objectIds)) {
      const key = `${group.destination_id}/${group.object_id}`;
      groups.set(key, [...(groups.get(key) ?? []), group]);
    }
  }
  const seqs = queries.map(({ destinationId, objectId, account, types }) => {
    const matching = (groups.get(`${destinationId}/${indexable(objectId)}`) ?? []).filter(
      (one) =>
        (account ?? one.account) === one.account &&
        typesOf(one).some((type) => matchesAny(types, type)),
    );
    const delivered = Math.max(0, ...matching.map((one) => one.newest_delivered ?? 0));
    return delivered || Math.max(0, ...matching.map((one) => one.newest));
  });
  const found = await findDeliveries(tx, tx.engine.among("d.seq", seqs), seqs.length);
  const records = new Map(found.map(({ seq, record }) => [seq, record]));
  return seqs.map((seq) => {
    const delivery = records.get(seq) ?? null;
    return { handled: delivery?.status === "delivered", delivery };
  });
}
