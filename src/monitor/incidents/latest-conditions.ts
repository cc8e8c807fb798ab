import type { Finding } from "../../model/records/incident.js";
import type { Destination } from "../../model/settings/destination.js";
import { counted } from "../../model/text.js";
import { formatMinute, MINUTE } from "../../model/units.js";
import type { Catalog } from "../../store/catalog/catalog.js";
import type { FetchProblem } from "../../store/cluster/fetch-problems.js";
import type { Store } from "../../store/store.js";
import { readFetching } from "../latest-status.js";
import { about, type Evidence, type Words } from "./evidence.js";

const UNFETCHED =
  "Snapshots go as received, marked stale where they are older than the last fetch. Thin events wait.";

function budgetSpent(
  destination: Destination,
  [reads, budget]: [number, number],
  evidence: Evidence,
): Words {
  const { name } = destination;
  return {
    kind: "read_budget_spent",
    since: evidence.openIncident("read_budget_spent", destination)?.since ?? evidence.now,
    summary: `"${name}" has used the ${counted(budget, "fetch", "fetches")} that it may make in 30 days.`,
    impact: UNFETCHED,
    advice: `Name fewer types, or raise the budget as far as your account's allowance goes: hookledger destinations update ${name} --read-budget ${2 * reads}`,
  };
}

function failing(
  { name }: Destination,
  { since, at, why, isLasting }: FetchProblem,
): Words | undefined {
  // A rate limit passes in seconds.
  if (!isLasting && at - since < MINUTE) return undefined;
  return {
    kind: "fetch_failing",
    since,
    summary: `Objects for "${name}" cannot be fetched, since ${formatMinute(since)}. ${why}`,
    impact: isLasting ? UNFETCHED : "Their events wait, and use up no retry. Nothing is lost.",
    advice: isLasting
      ? 'Give the source a "reconcile.apiKey" of the right account that may read these objects, and check the destination\'s "apiVersion".'
      : "Check that this node can reach the provider.",
  };
}

export async function judgeLatest(
  parts: { store: Store; catalog: Catalog },
  destination: Destination,
  evidence: Evidence,
): Promise<Finding[]> {
  const budget = destination.document.settings.latest?.readBudget;
  if (budget === undefined) return [];
  const { reads, problem } = await readFetching(parts, destination, evidence.now);
  return about("destination", destination, [
    reads >= budget ? budgetSpent(destination, [reads, budget], evidence) : undefined,
    problem && failing(destination, problem),
  ]);
}
