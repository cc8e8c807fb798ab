/**
 * Work on all of a destination's queue rows. The change that calls for it stores a task in its own
 * transaction, and any node then does it in short steps, so that a backlog of any size holds up nobody.
 */

import { sql } from "kysely";
import type { Tx } from "../engine.js";
import type { Tables } from "../tables.js";
import { stepDrain } from "./drain.js";
import { lockDestinations } from "./locks.js";
import { stepRekey } from "./order/rekey.js";

export type Task = Tables["backlog_tasks"];

/** A task that is not finished. */
export interface TaskName {
  destinationId: number;
  task: Task["task"];
}

export interface TaskStep {
  /** How many queue rows it changed. */
  rows: number;
  /** Where the next step starts, or null at the end. */
  position: number | null;
}

/** It replaces an unfinished task of the same kind, and starts from the beginning. */
export async function addTask({ db }: Tx, task: Omit<Task, "position">): Promise<void> {
  const row = { ...task, position: 0 };
  await db
    .insertInto("backlog_tasks")
    .values(row)
    .onConflict((clash) => clash.columns(["destination_id", "task"]).doUpdateSet(row))
    .execute();
}

export function listTasks({ db }: Tx): Promise<TaskName[]> {
  return db
    .selectFrom("backlog_tasks")
    .select(["destination_id as destinationId", "task"])
    .where("position", "is not", null)
    .execute();
}

/** The last change of ordering of each destination that has had one. */
export async function readReorderings(
  { db, engine }: Tx,
  destinationIds: number[],
): Promise<Map<number, { revision: number; isUnderWay: boolean }>> {
  if (destinationIds.length === 0) return new Map();
  const rows = await db
    .selectFrom("backlog_tasks")
    .select(["destination_id", "revision", "position"])
    .where(engine.among("destination_id", destinationIds))
    .where("task", "=", "rekey")
    .execute();
  return new Map(
    rows.map(({ destination_id, revision, position }) => [
      destination_id,
      { revision, isUnderWay: position !== null },
    ]),
  );
}

/** Does the next step, and returns how many rows it changed and whether the task goes on. */
export async function stepTask(
  tx: Tx,
  { destinationId, task }: TaskName,
  now: number,
): Promise<{ rows: number; more: boolean }> {
  const { db, engine } = tx;
  await lockDestinations(tx, [destinationId]);
  const own = sql<boolean>`destination_id = ${destinationId} and task = ${task}`;
  const stored = await db
    .selectFrom("backlog_tasks")
    .select(["terms", "position"])
    .where(own)
    .modifyEnd(engine.forUpdate)
    .executeTakeFirst();
  if (stored === undefined || stored.position === null) return { rows: 0, more: false };
  const terms = JSON.parse(stored.terms);
  const { rows, position } =
    task === "rekey"
      ? await stepRekey(tx, destinationId, terms, stored.position)
      : await stepDrain(tx, destinationId, terms, now);
  await db.updateTable("backlog_tasks").set({ position }).where(own).execute();
  return { rows, more: position !== null };
}
