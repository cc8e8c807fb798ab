import { invalid } from "../../model/errors.js";
import type { Position } from "../../model/paging.js";
import { eventFilter } from "../../model/records/history-filter.js";
import {
  type JobRecord,
  type JobRequest,
  MOST_A_JOB,
  statusesFor,
} from "../../model/records/job.js";
import { rulesOf } from "../../model/rules/routing.js";
import type { Caller } from "../../model/settings/access.js";
import { parse } from "../../model/settings/validation.js";
import { figure } from "../../model/text.js";
import type { Selection } from "../../store/jobs/selection.js";
import { audit } from "../audit.js";
import type { DeliveriesContext } from "../context.js";
import type { Searcher } from "../history/search.js";
import { scan, searched } from "../history/search.js";

async function selectBackfill(
  admin: DeliveriesContext,
  searcher: Searcher,
  request: JobRequest,
): Promise<Selection> {
  const { catalog, store } = admin;
  const { projectId } = searcher;
  const { destination: named, ...rest } = request.filter;
  const destination = request.destination ?? named;
  if (destination === undefined) {
    throw invalid("destination: Name the destination that a backfill goes to.", "destination");
  }
  const { id: destinationId, document } = catalog.get("destination", projectId, destination);
  const sources = catalog.list("source", projectId);
  const selector = {
    filter: parse(eventFilter, rest, "filter"),
    destination,
    destinationId,
    rules: rulesOf(document.settings),
    modes: new Map(sources.map(({ name, document }) => [name, document.settings.mode])),
  };
  const selectAfter = (from: Position | null): ReturnType<typeof store.jobs.selectBackfill> =>
    scan(admin, searcher, () => store.jobs.selectBackfill(projectId, selector, from));
  const items: number[] = [];
  let after: Position | null = null;
  do {
    const found = await selectAfter(after);
    items.push(...found.seqs);
    after = found.last;
  } while (after !== null && items.length <= MOST_A_JOB);
  return new Map([[destination, items]]);
}

async function select(
  admin: DeliveriesContext,
  searcher: Searcher,
  request: JobRequest,
): Promise<Selection> {
  const { action, filter, destination = filter.destination } = request;
  if (filter.destination !== undefined && destination !== filter.destination) {
    throw invalid(
      'destination: It differs from "filter.destination". To send events to a destination that never had them, backfill with a filter on the events.',
      "destination",
    );
  }
  if (action === "backfill") return selectBackfill(admin, searcher, request);
  const statuses = statusesFor(request);
  if (statuses.length === 0) {
    const advice = action === "retry" ? " Replay them to send them again." : "";
    throw invalid(
      `filter.status: A job cannot ${action} what is ${filter.status}.${advice}`,
      "filter.status",
    );
  }
  const matching = await searched(admin, searcher, "deliveries", { ...filter, destination });
  const selector = { filter: matching, most: MOST_A_JOB, statuses, toSend: action !== "discard" };
  return scan(admin, searcher, () =>
    admin.store.jobs.selectDeliveries(searcher.projectId, selector),
  );
}

/** The job's items are selected once, here, so that it never picks up the replays that it makes. */
export async function startJob(
  admin: DeliveriesContext,
  caller: Caller,
  request: JobRequest,
  { idempotencyKey, signal }: { idempotencyKey: string | null; signal: AbortSignal },
): Promise<JobRecord> {
  const { store, clock } = admin;
  const { action, dryRun } = request;
  const projectId = caller.project.id;
  const wanted = {
    projectId,
    action,
    dryRun,
    request: JSON.stringify(request),
    // A dry run must not use up the key of the real run that follows it.
    idempotencyKey: dryRun ? null : idempotencyKey,
    now: clock.now(),
  };
  const repeated = await store.jobs.findRepeatedJob(wanted);
  if (repeated !== undefined) return repeated;
  const selection = await select(admin, { projectId, signal }, request);
  if ([...selection.values()].reduce((sum, items) => sum + items.length, 0) > MOST_A_JOB) {
    const most = figure(MOST_A_JOB);
    throw invalid(`filter: It matches over ${most}. Split it with "since" and "until".`, "filter");
  }
  const { job, isNew } = await store.jobs.createBulkJob(wanted, selection);
  if (isNew && !dryRun) {
    await audit(admin, caller, `job.${action}`, job.id, `${job.total} matched`);
  }
  admin.jobs.soon();
  return job;
}
