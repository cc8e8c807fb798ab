import { DAY } from "../units.js";

/** Reads from a provider's API, by day since the epoch, for the last 30 days. */
export type ReadsByDay = Record<string, number>;

function recent(reads: ReadsByDay, now: number): [string, number][] {
  const first = Math.floor(now / DAY) - 30;
  return Object.entries(reads).filter(([day]) => Number(day) >= first);
}

export function readsIn30Days(reads: ReadsByDay, now: number): number {
  return recent(reads, now).reduce((sum, [, count]) => sum + count, 0);
}

export function withOneMoreRead(reads: ReadsByDay, now: number): ReadsByDay {
  const today = Math.floor(now / DAY);
  return { ...Object.fromEntries(recent(reads, now)), [today]: (reads[today] ?? 0) + 1 };
}
