/**
 * The table `job_rows`: the application's rows that a sync compares, and the differences that it finds.
 *
 * Both are sealed. A row's key is a digit for its section, then a keyed digest of the job and the
 * object's id. A finding's key ends with a digest of its customer, by which an erasure finds it.
 * Keys hold only digits and the letters a to f, so every collation keeps the sections apart.
 */

import { isDeepStrictEqual } from "node:util";
import { damaged } from "../../model/errors.js";
import type { DifferenceKind } from "../../model/records/sync.js";
import type { AppRow, Finding } from "../../model/sync-state.js";
import type { Tx } from "../engine.js";

export interface Owner {
  seq: number;
  projectId: number;
}

/** A stored value, with the key to go on from. */
export type Keyed<Value> = Value & { key: string };

const ROWS = 0;
const FINDINGS: Record<DifferenceKind, number> = {
  differing: 1,
  missingInApp: 2,
  unknownToStripe: 3,
};
const PAST_FINDINGS = 4;
const DELETES_A_STEP = 2000;

async function rowKey(tx: Tx, seq: number, id: string, section = ROWS): Promise<string> {
  return `${section}${(await tx.vault.digest(tx, `job-row/${seq}/${id}`)).slice(0, 32)}`;
}

async function customerSuffix(tx: Tx, customerId: string | null): Promise<string> {
  return (await tx.vault.digest(tx, `job-row-customer/${customerId ?? ""}`)).slice(0, 16);
}

export type FindingName = Pick<Finding, "id" | "kind" | "customerId">;

async function findingKey(tx: Tx, seq: number, name: FindingName): Promise<string> {
  const start = await rowKey(tx, seq, name.id, FINDINGS[name.kind]);
  return `${start}${await customerSuffix(tx, name.customerId)}`;
}

async function rowKeys(tx: Tx, seq: number, ids: string[]): Promise<string[]> {
  const keys: string[] = [];
  for (const id of ids) keys.push(await rowKey(tx, seq, id));
  return keys;
}

function contextOf(seq: number, key: string): string {
  return `job-row/${seq}/${key}`;
}

async function insert(tx: Tx, owner: Owner, values: Map<string, object>): Promise<void> {
  const rows = [];
  for (const [digest, value] of values) {
    const bytes = Buffer.from(JSON.stringify(value));
    const sealed = await tx.vault.seal(tx, contextOf(owner.seq, digest), bytes);
    rows.push({ job_seq: owner.seq, digest, project_id: owner.projectId, sealed });
  }
  if (rows.length > 0) await tx.engine.insertMany("job_rows", rows, "on conflict do nothing");
}

function selectOf({ db }: Tx, seq: number) {
  return db
    .selectFrom("job_rows")
    .select(["digest", "is_matched", "sealed"])
    .where("job_seq", "=", seq);
}

async function openAll<Value>(
  tx: Tx,
  seq: number,
  rows: { digest: string; sealed: Uint8Array }[],
): Promise<Keyed<Value>[]> {
  const values: Keyed<Value>[] = [];
  for (const { digest, sealed } of rows) {
    const bytes = await tx.vault.open(tx, contextOf(seq, digest), sealed);
    if (bytes === undefined) throw damaged("row of a sync");
    values.push({ ...JSON.parse(bytes.toString()), key: digest });
  }
  return values;
}

/** The rows with these ids. `isMatched` says that an earlier step compared the row. */
export async function findRows(
  tx: Tx,
  seq: number,
  ids: string[],
): Promise<(AppRow & { isMatched: boolean })[]> {
  const keys = await rowKeys(tx, seq, ids);
  const stored = await selectOf(tx, seq).where(tx.engine.among("digest", keys)).execute();
  const rows = await openAll<AppRow>(tx, seq, stored);
  return rows.map((row, index) => ({ ...row, isMatched: stored[index]?.is_matched === 1 }));
}

/**
 * Returns how many ids are new. If a row has an earlier one's id and other values, it stores
 * nothing and returns that id.
 */
export async function addRows(
  tx: Tx,
  owner: Owner,
  rows: AppRow[],
): Promise<{ added: number } | { repeatedId: string }> {
  const ids = rows.map(({ id }) => id);
  const known = new Map((await findRows(tx, owner.seq, ids)).map(({ id, cells }) => [id, cells]));
  const fresh = new Map<string, AppRow>();
  for (const row of rows) {
    const earlier = known.get(row.id);
    if (earlier === undefined) fresh.set(await rowKey(tx, owner.seq, row.id), row);
    else if (!isDeepStrictEqual(earlier, row.cells)) return { repeatedId: row.id };
    known.set(row.id, row.cells);
  }
  await insert(tx, owner, fresh);
  return { added: fresh.size };
}

export async function markMatched(tx: Tx, seq: number, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await tx.db
    .updateTable("job_rows")
    .set({ is_matched: 1 })
    .where("job_seq", "=", seq)
    .where(tx.engine.among("digest", await rowKeys(tx, seq, ids)))
    .execute();
}

export interface KeyRange {
  after: string | undefined;
  limit: number;
}

/** The next rows that no list had. */
export async function listUnmatched(
  tx: Tx,
  seq: number,
  { after = String(ROWS), limit }: KeyRange,
): Promise<Keyed<AppRow>[]> {
  const stored = await selectOf(tx, seq)
    .where("digest", ">", after)
    .where("digest", "<", String(ROWS + 1))
    .where("is_matched", "=", 0)
    .orderBy("digest")
    .limit(limit)
    .execute();
  return openAll(tx, seq, stored);
}

export async function addFindings(tx: Tx, owner: Owner, findings: Finding[]): Promise<void> {
  const keyed = new Map<string, Finding>();
  for (const finding of findings) keyed.set(await findingKey(tx, owner.seq, finding), finding);
  await insert(tx, owner, keyed);
}

export async function findFindings(tx: Tx, seq: number, names: FindingName[]): Promise<Finding[]> {
  const keys: string[] = [];
  for (const name of names) keys.push(await findingKey(tx, seq, name));
  const stored = await selectOf(tx, seq).where(tx.engine.among("digest", keys)).execute();
  return openAll<Finding>(tx, seq, stored);
}

/** Grouped by kind, and otherwise in no meaningful order. */
export async function listFindings(
  tx: Tx,
  seq: number,
  { after, limit, kind }: KeyRange & { kind?: DifferenceKind | undefined },
): Promise<Keyed<Finding>[]> {
  const stored = await selectOf(tx, seq)
    .where("digest", ">", String(FINDINGS[kind ?? "differing"]))
    .where("digest", ">", after ?? "")
    .where("digest", "<", String(kind === undefined ? PAST_FINDINGS : FINDINGS[kind] + 1))
    .orderBy("digest")
    .limit(limit)
    .execute();
  return openAll(tx, seq, stored);
}

/** Deletes some of a job's rows, or of its rows and findings. Returns whether more may be left. */
export async function deleteRows(
  { db, engine }: Tx,
  seq: number,
  what: "rows" | "all",
): Promise<boolean> {
  const doomed = await db
    .selectFrom("job_rows")
    .select("digest")
    .where("job_seq", "=", seq)
    .where("digest", "<", String(what === "rows" ? ROWS + 1 : PAST_FINDINGS))
    .orderBy("digest")
    .limit(DELETES_A_STEP)
    .execute();
  const keys = doomed.map(({ digest }) => digest);
  await db
    .deleteFrom("job_rows")
    .where("job_seq", "=", seq)
    .where(engine.among("digest", keys))
    .execute();
  return keys.length === DELETES_A_STEP;
}

export async function eraseFindings(tx: Tx, projectId: number, customerId: string): Promise<void> {
  await tx.db
    .deleteFrom("job_rows")
    .where("project_id", "=", projectId)
    .where("digest", "like", `%${await customerSuffix(tx, customerId)}`)
    .execute();
}

/** The next job after `seq` that has anything stored, and whether that includes the application's rows. */
export async function nextOwner(
  { db }: Tx,
  seq: number,
): Promise<{ seq: number; hasRows: boolean } | undefined> {
  const first = await db
    .selectFrom("job_rows")
    .select(["job_seq", "digest"])
    .where("job_seq", ">", seq)
    .orderBy("job_seq")
    .orderBy("digest")
    .limit(1)
    .executeTakeFirst();
  return first && { seq: first.job_seq, hasRows: first.digest.startsWith(String(ROWS)) };
}
