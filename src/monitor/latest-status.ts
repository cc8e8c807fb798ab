import { z } from "zod";
import { readAccountOf } from "../delivery/latest/fetcher.js";
import type { Destination } from "../model/settings/destination.js";
import { MINUTE } from "../model/units.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { FetchProblem } from "../store/cluster/fetch-problems.js";
import type { Store } from "../store/store.js";

export const latestStatus = z.object({
  readsIn30Days: z.int(),
  readBudget: z.int(),
  error: z.string().nullable().describe("Why a fetch failed, until one succeeds"),
});
export type LatestStatus = z.infer<typeof latestStatus>;

/** A postponed delivery asks again well within this time, so an outage that is not seen for longer holds up nothing. */
const OUTAGE_FORGOTTEN_MS = 15 * MINUTE;

export interface Fetching {
  reads: number;
  /** The latest that still stands. */
  problem: FetchProblem | undefined;
}

export async function readFetching(
  { store, catalog }: { store: Store; catalog: Catalog },
  destination: Destination,
  now: number,
): Promise<Fetching> {
  const { id, projectId, updatedAt, document } = destination;
  const sources = document.settings.sources.map((name) => catalog.find("source", projectId, name));
  // An edit may have given a new key, so only a failure since then counts.
  const editedAt = Math.max(updatedAt, ...sources.map((source) => source?.updatedAt ?? 0));
  const problems = Object.values(await store.cluster.readFetchProblems(id))
    .filter(({ at, isLasting }) => at >= (isLasting ? editedAt : now - OUTAGE_FORGOTTEN_MS))
    .filter(({ doubts }) => doubts === 0)
    .sort((a, b) => b.at - a.at);
  const reads = await store.cluster.countReads(readAccountOf(destination), now);
  return { reads, problem: problems[0] };
}
