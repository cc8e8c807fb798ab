import { MIB } from "../../model/units.js";
import type { Tx } from "../engine.js";
import type { SourceName } from "../events/received.js";
import type { StoredEvent } from "../history/records.js";
import { type WholeEvent, withBodies } from "../history/whole-event.js";
import { type FormName, formsWanted, type Interest } from "./interest.js";
import { closeOldGaps, passOver, type Tail } from "./position.js";
import { readResends } from "./resends.js";

const ROWS_A_STEP = 2000;
const BYTES_A_STEP = 4 * MIB;

/** The position after everything stored so far. */
export async function tailEnd(tx: Tx, source: SourceName): Promise<Tail> {
  const last = await tx.db
    .selectFrom("events")
    .select("seq")
    .orderBy("seq", "desc")
    .limit(1)
    .executeTakeFirst();
  const resends = await readResends(tx, source);
  return { seq: last?.seq ?? 0, gaps: [], resent: resends.at(-1)?.number ?? 0 };
}

export interface TailRequest extends SourceName {
  after: Tail;
  interest: Interest;
}

export interface TailStep {
  events: (WholeEvent & { body: Uint8Array; forms: FormName[]; tail: Tail })[];
  /** The ids of those that are left out, since their bodies are damaged and must not be signed. */
  damaged: string[];
  tail: Tail;
  /** Another read may find some at once. */
  more: boolean;
}

function unread({ seq, gaps }: Tail): [from: number, to: number, ...unknown[]][] {
  return [...gaps, [seq + 1, Number.MAX_SAFE_INTEGER]];
}

/**
 * Reads every project's events. Otherwise a number that another project used would look like a gap,
 * which is an event that has not committed yet.
 */
async function unreadRows({ db }: Tx, after: Tail): Promise<StoredEvent[]> {
  const rows: StoredEvent[] = [];
  for (const [from, to] of unread(after)) {
    const run = db.selectFrom("events").selectAll().where("seq", ">=", from).where("seq", "<=", to);
    const room = ROWS_A_STEP - rows.length;
    if (room > 0) rows.push(...(await run.orderBy("seq").limit(room).execute()));
  }
  return rows;
}

/** A source's next events, each once, with the position after each. Resends come last. */
export async function readTail(tx: Tx, request: TailRequest, limit: number): Promise<TailStep> {
  const { db, engine } = tx;
  const { projectId, source, after, interest } = request;
  // This must be the first statement, so that `now` is the time of the consistent view that the
  // others read.
  const { now } = await db
    .selectNoFrom((eb) => eb.parens(engine.now).as("now"))
    .executeTakeFirstOrThrow();
  const end = await tailEnd(tx, request);
  // A cursor is past the end once the store is restored from a backup.
  let tail = after.seq > end.seq ? { ...after, seq: end.seq, gaps: [] } : after;
  tail = { ...tail, resent: Math.min(tail.resent, end.resent) };

  const chosen: { row: StoredEvent; forms: FormName[]; tail: Tail }[] = [];
  let bytes = 0;
  function consider(row: StoredEvent): void {
    if (row.project_id !== projectId || row.source !== source) return;
    if (row.origin === "synced") return;
    const forms = formsWanted(interest, row);
    if (row.withheld !== null || row.erased || forms.length === 0) return;
    chosen.push({ row, forms, tail });
    bytes += row.size;
  }
  const isFull = (): boolean => chosen.length >= limit || bytes >= BYTES_A_STEP;

  const rows = await unreadRows(tx, tail);
  let readBelow = rows.length < ROWS_A_STEP ? Number.MAX_SAFE_INTEGER : 0;
  let isWaiting = false;
  for (const row of rows) {
    const next = passOver(tail, row, now);
    isWaiting = next === undefined;
    if (next === undefined || isFull()) {
      readBelow = row.seq;
      break;
    }
    tail = next;
    consider(row);
  }
  tail = closeOldGaps(tail, readBelow, now);

  const resends = tail.resent < end.resent ? await readResends(tx, request) : [];
  for (const { number, eventId } of resends) {
    if (number <= tail.resent || isFull()) continue;
    tail = { ...tail, resent: number };
    const rows = await db.selectFrom("events").selectAll().where("id", "=", eventId).execute();
    rows.forEach(consider);
  }

  const whole = await withBodies(
    tx,
    chosen.map(({ row }) => row),
  );
  return {
    damaged: whole.filter(({ body }) => body === null).map(({ record }) => record.id),
    events: chosen.flatMap(({ forms, tail }, at) => {
      const { body, ...rest } = whole[at] as WholeEvent;
      return body === null ? [] : [{ ...rest, body, forms, tail }];
    }),
    tail,
    more: !isWaiting && (isFull() || rows.length === ROWS_A_STEP),
  };
}

/** How many events a listener has yet to read, resends aside. */
export async function countTail({ db }: Tx, request: TailRequest): Promise<number> {
  const kinds = await db
    .selectFrom("events")
    .select([
      "provider",
      "event_type",
      "payload",
      "livemode",
      (eb) => eb.fn.countAll<number>().as("count"),
    ])
    .where((eb) => eb.or(unread(request.after).map(([from, to]) => eb.between("seq", from, to))))
    .where("project_id", "=", request.projectId)
    .where("source", "=", request.source)
    .where("withheld", "is", null)
    .where("erased", "=", 0)
    .where("origin", "<>", "synced")
    .groupBy(["provider", "event_type", "payload", "livemode"])
    .execute();
  const wanted = kinds.filter((kind) => formsWanted(request.interest, kind).length > 0);
  return wanted.reduce((sum, { count }) => sum + count, 0);
}
