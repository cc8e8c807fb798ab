import type { Caller } from "../model/access.js";
import { conflict, invalid } from "../model/errors.js";
import type { JobRecord } from "../model/job.js";
import type { ReconcileStatus } from "../model/reconcile.js";
import type { Source } from "../model/source.js";
import type { ReconcileJob } from "../recovery/reconcile/reconciler.js";
import { loadState, showState } from "../recovery/reconcile/state.js";
import type { Admin } from "./context.js";
import { audit } from "./editing.js";

function reconciling({ catalog }: Admin, caller: Caller, name: string): Source {
  const source = catalog.get("source", caller.project.id, name);
  if (source.document.settings.reconcile) return source;
  throw conflict(
    "reconcile_not_set",
    `The source "${name}" does not reconcile. Set its "reconcile.apiKey", or HOOKLEDGER_STRIPE_API_KEY.`,
  );
}

export async function startReconcile(
  admin: Admin,
  caller: Caller,
  asked: ReconcileJob,
): Promise<JobRecord> {
  const { projectId } = reconciling(admin, caller, asked.source);
  const now = admin.clock.now();
  if (Date.parse(asked.since ?? "") > now)
    throw invalid("since: Give a time in the past.", "since");
  const { dryRun } = asked;
  const request = JSON.stringify(asked);
  const job = await admin.store.createJob({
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
  admin: Admin,
  caller: Caller,
  name: string,
): Promise<ReconcileStatus> {
  return showState(
    await loadState(admin.store, reconciling(admin, caller, name)),
    admin.clock.now(),
  );
}
