import { SECOND } from "../model/units.js";
import type { Tx } from "./engine.js";

type Query = (tx: Tx, ...args: never[]) => Promise<unknown>;

/** A function of one transaction, with where it runs and how long it may take. */
export interface Operation<Run extends Query = Query> {
  run: Run;
  pool: "primary" | "read" | "search";
  /** PostgreSQL drops the transaction's connection after this long. SQLite has no network to wait for. */
  deadlineMs: number;
  /** How long PostgreSQL keeps its locks if the node goes quiet, where the pool's usual time is too short. */
  silenceMs?: number;
  /** SQLite runs it by itself, as it must a checkpoint. */
  outsideTransaction?: boolean;
  /** The arguments for a step of at most so many events. SQLite asks when a whole step meets a full disk or a damaged page. */
  withLimit?(args: unknown[], most: number): unknown[];
  /** As a last resort on a full disk, SQLite may free what this deletes without overwriting it. */
  mayLeaveBytes?: boolean;
  /** What SQLite runs instead, in turn, when even a step of one event meets a damaged page. */
  despiteDamage?: Query[];
}

export const DEADLINE_MS = { primary: 5 * SECOND, read: 30 * SECOND };

/** For work that grows with a destination's backlog or a job's size. */
export const LONG_DEADLINE_MS = 30 * SECOND;

/** Declares a write, or a short read that ingest or delivery waits for. */
export function primary<Run extends Query>(
  run: Run,
  deadlineMs = DEADLINE_MS.primary,
): Operation<Run> {
  return { run, pool: "primary", deadlineMs };
}

/** Declares a read that may be slow. It runs apart from the others, so that it delays no event. */
export function readPool<Run extends Query>(
  run: Run,
  deadlineMs = DEADLINE_MS.read,
): Operation<Run> {
  return { run, pool: "read", deadlineMs };
}

/** Declares a read that may pass over all of history. SQLite gives these a thread apart from the read pool. */
export function searchPool<Run extends Query>(run: Run): Operation<Run> {
  return { run, pool: "search", deadlineMs: DEADLINE_MS.read };
}
