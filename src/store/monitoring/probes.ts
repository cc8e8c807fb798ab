import { sql } from "kysely";
import type { Page, PageRequest } from "../../model/paging.js";
import type { MonitorState, ProbeRecord } from "../../model/settings/monitor.js";
import { readStates, writeState } from "../cluster/states.js";
import type { Tx } from "../engine.js";
import { newestFirst } from "../history/newest-first.js";

const A_STEP = 1000;

/** In the order of `ids`. A monitor that was never probed has none. */
export async function readMonitorStates(
  tx: Tx,
  ids: number[],
): Promise<(MonitorState | undefined)[]> {
  const texts = await readStates(
    tx,
    ids.map((id) => `monitor/${id}`),
  );
  return texts.map((text) => text && JSON.parse(text));
}

export async function recordProbe(
  tx: Tx,
  { id, projectId }: { id: number; projectId: number },
  state: MonitorState,
): Promise<void> {
  const { lastProbe } = state;
  const row = { monitor_id: id, at: Date.parse(lastProbe.at), probe: JSON.stringify(lastProbe) };
  await tx.db
    .insertInto("probes")
    .values({ project_id: projectId, ...row })
    .execute();
  await writeState(tx, projectId, `monitor/${id}`, JSON.stringify(state));
}

export async function listProbes(
  { db }: Tx,
  monitorId: number,
  page: PageRequest,
): Promise<Page<ProbeRecord>> {
  const query = db
    .selectFrom("probes")
    .select(["seq", "probe"])
    .where("monitor_id", "=", monitorId);
  return newestFirst(query, page, (row) => JSON.parse(row.probe));
}

/** Old probes, and what deleted channels and monitors left. Returns whether there may be more. */
export async function pruneAlerting({ db }: Tx, probesBefore: number): Promise<boolean> {
  await sql`
    delete from alerts where channel_id in (select id from resources where sealed is null)`.execute(
    db,
  );
  await sql`
    delete from states where name in (
      select case kind when 'monitor' then 'monitor/' else 'channel/' end || id from resources
      where kind in ('monitor', 'alert-channel') and sealed is null)`.execute(db);
  const old = db.selectFrom("probes").select("seq").where("at", "<", probesBefore).limit(A_STEP);
  const result = await db.deleteFrom("probes").where("seq", "in", old).executeTakeFirst();
  return Number(result.numDeletedRows) === A_STEP;
}
