import { closeOldGaps, passOver, type Tail } from "../../model/tail.js";
import { MIB } from "../../model/units.js";
import type { Tx } from "../engine.js";
import { type WholeEvent, withBodies } from "../whole-event.js";
import type { SourceName } from "./received.js";

const ROWS_A_STEP = 2000;
const BYTES_A_STEP = 4 * MIB;

/** The position after everything stored so far. */
export async function tailEnd({ db }: Tx): Promise<Tail> {
  const last = await db
    .selectFrom("events")
    .select("seq")
    .orderBy("seq", "desc")
    .limit(1)
    .executeTakeFirst();
  return { seq: last?.seq ?? 0, gaps: [] };
}

export interface TailRequest extends SourceName {
  after: Tail;
  live: boolean;
  limit: number;
  now: number;
}

/** A source's next events, each once. `more` says that another read may find some at once. */
export async function readTail(
  tx: Tx,
  { projectId, source, after, live, limit, now }: TailRequest,
): Promise<{ events: WholeEvent[]; tail: Tail; more: boolean }> {
  const events = tx.db.selectFrom("events").selectAll().orderBy("seq").limit(ROWS_A_STEP);
  const found = [];
  for (const [from, to] of [...after.gaps, [after.seq + 1, Number.MAX_SAFE_INTEGER] as const]) {
    found.push(...(await events.where("seq", ">=", from).where("seq", "<=", to).execute()));
    if (found.length >= ROWS_A_STEP) break;
  }
  const chosen = [];
  let tail = after;
  let bytes = 0;
  let more = found.length >= ROWS_A_STEP;
  for (const row of found) {
    if (chosen.length === limit || bytes >= BYTES_A_STEP) {
      more = true;
      break;
    }
    tail = passOver(tail, row);
    if (row.project_id !== projectId || row.source !== source) continue;
    if (row.withheld !== null || row.erased || (row.livemode === 1 && !live)) continue;
    chosen.push(row);
    bytes += row.size;
  }
  return {
    events: await withBodies(tx, chosen),
    tail: more ? tail : closeOldGaps(tail, now),
    more,
  };
}
