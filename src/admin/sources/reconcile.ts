import { conflict, invalid } from "../../model/errors.js";
import type { JobRecord } from "../../model/records/job.js";
import type { Caller } from "../../model/settings/access.js";
import type { Source } from "../../providers/source.js";
import type { ReconcileStatus } from "../../providers/stripe/reconcile-state.js";
import type { ReconcileJob } from "../../recovery/reconcile/reconciler.js";
import { loadState, showState } from "../../recovery/reconcile/state.js";
import { audit } from "../audit.js";
import type { SourcesContext } from "../context.js";

function reconciling({ catalog }: SourcesContext, caller: Caller, name: string): Source {
  const source = catalog.get("source", caller.project.id, name);
  if (source.document.settings.reconcile) return source;
  throw conflict(
    "reconcile_not_set",
    `The source "${name}" does not reconcile. Set its "reconcile.apiKey", or HOOKLEDGER_STRIPE_API_KEY.`,
  );
}

export async function startReconcile(
  admin: SourcesContext,
  caller: Caller,
  asked: ReconcileJob,
): Promise<JobRecord> {
  const { projectId } = reconciling(admin, caller, asked.source);
  const now = admin.clock.now();
  if (Date.parse(asked.since ?? "") > now)
    throw invalid("since: Give a time in the past.", "since");
  const { dryRun } = asked;
  const request = JSON.stringify(asked);
  const job = await admin.store.jobs.createJob({
    projectId,
    action: "reconcile",
    request,
    dryRun,
    idempotencyKey: null,
    now,
  });
  if (!dryRun) await audit(admin, caller, "job.reconcile", job.id, asked.source);
  admin.reconciler.soon();
  return job;
}

export async function reconcileStatusOf(
  admin: SourcesContext,
  caller: Caller,
  name: string,
): Promise<ReconcileStatus> {
  return showState(
    await loadState(admin.store, reconciling(admin, caller, name)),
    admin.clock.now(),
  );
}
