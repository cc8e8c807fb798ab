import { randomBytes } from "node:crypto";
import { sql } from "kysely";
import { insertWithBodies } from "../bodies/event-bodies.js";
import { readState } from "../cluster/states.js";
import type { Routing, Tx } from "../engine.js";
import { countCopies } from "./copies.js";
import type { SourceName } from "./received.js";
import type { Inserted, NewEvent } from "./types.js";

function liveName({ projectId, source }: SourceName): string {
  return `live/${projectId}/${source}`;
}

/** It is remembered apart from the events, so that pruning does not forget it. */
export async function hasHadLiveEvent(tx: Tx, source: SourceName): Promise<boolean> {
  return (await readState(tx, liveName(source))) !== undefined;
}

export async function holdsEvent({ db }: Tx, source: SourceName, id: string): Promise<boolean> {
  const event = await db
    .selectFrom("events")
    .select(["project_id", "source"])
    .where("id", "=", id)
    .executeTakeFirst();
  return event?.project_id === source.projectId && event.source === source.source;
}

async function withheldIfRepeated({ db }: Tx, event: NewEvent): Promise<NewEvent> {
  const { row, sameObjectSince } = event;
  if (sameObjectSince === undefined) return event;
  const first = await db
    .selectFrom("events")
    .select("id")
    .where("project_id", "=", row.project_id)
    .where("object_id", "=", row.object_id)
    .where("received_at", ">=", sameObjectSince)
    .where("source", "=", row.source)
    // `|| ''` hides the index on the type from the planner, so that it goes by the object.
    .where(sql`event_type || ''`, "=", row.event_type)
    // A coupon's or a product's id is chosen by its owner, so other accounts and modes may share it.
    .where("account", row.account === null ? "is" : "=", row.account)
    .where("livemode", row.livemode === null ? "is" : "=", row.livemode)
    .where("withheld", "is", null)
    .where("origin", "<>", "synced")
    .limit(1)
    .executeTakeFirst();
  if (first === undefined) return event;
  const repeat = { ...row, withheld: "duplicateObjects" as const, duplicate_of: first.id };
  return { ...event, row: repeat, deliveries: [] };
}

/** Apart from the engines' own inserts, so that a webhook pays nothing for it. */
async function noteJobs(
  { db, engine }: Tx,
  events: NewEvent[],
  results: Inserted[],
): Promise<void> {
  const byJob = new Map<number, number[]>();
  for (const [index, result] of results.entries()) {
    const jobSeq = events[index]?.deliveries[0]?.jobSeq;
    if (jobSeq === undefined || result.duplicate) continue;
    byJob.set(jobSeq, [...(byJob.get(jobSeq) ?? []), ...result.deliverySeqs]);
  }
  for (const [job_seq, seqs] of byJob)
    await db
      .updateTable("queue")
      .set({ job_seq })
      .where(engine.among("delivery_seq", seqs))
      .execute();
}

async function insertRun(tx: Tx, events: NewEvent[]): Promise<Inserted[]> {
  const results = await insertWithBodies(tx, events);
  const copies = events.flatMap(({ body }, index) => {
    const result = results[index];
    return result?.duplicate ? [{ id: result.id, body }] : [];
  });
  await countCopies(tx, copies);
  await noteJobs(tx, events, results);
  return results;
}

/** Stores nothing, and returns null, if an edit in one of the events' projects has made their routing void. */
export async function insertEvents(
  tx: Tx,
  events: NewEvent[],
  routing: Routing | null,
  wentLive: SourceName[] = [],
): Promise<Inserted[] | null> {
  const { db, engine } = tx;
  const projectIds = [...new Set(events.map(({ row }) => row.project_id))].sort((a, b) => a - b);
  if (routing !== null && !(await engine.holdRouting(projectIds, routing))) return null;
  for (const source of wentLive) {
    const note = { name: liveName(source), project_id: source.projectId, value: "true" };
    await db
      .insertInto("states")
      .values(note)
      .onConflict((clash) => clash.doNothing())
      .execute();
  }
  if (events.every((event) => event.sameObjectSince === undefined)) {
    return insertRun(tx, events);
  }
  await engine.lock("duplicate objects");
  const results: Inserted[] = [];
  let run: NewEvent[] = [];
  for (const event of events) {
    // It must be compared with everything before it, so what came before is written first.
    if (event.sameObjectSince !== undefined && run.length > 0) {
      results.push(...(await insertRun(tx, run)));
      run = [];
    }
    run.push(await withheldIfRepeated(tx, event));
  }
  return [...results, ...(await insertRun(tx, run))];
}

/**
 * Readiness's write check: proves that the store can commit, and has room for `size` more bytes.
 * Its counter has the stored name "probe".
 */
export async function checkWrite({ db }: Tx, size: number): Promise<void> {
  await db
    .updateTable("counters")
    .set((eb) => ({ value: eb("value", "+", 1), padding: randomBytes(size) }))
    .where("name", "=", "probe")
    .execute();
}
