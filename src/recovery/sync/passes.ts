/**
 * A sync, from its first read to its last event.
 *
 * The job is a queue of passes in its checkpoint: each list is compared, rows that no list had are
 * looked up, and the conclusion deletes the rows and judges whether they were the right ones. A send
 * then adds its own passes. Every step saves its counts, findings and position in one transaction,
 * so whichever node runs next repeats at most one step. A repeated step sends nothing twice, because
 * an event's id follows from the comparison and the object.
 */

import type { Pass } from "../../model/sync-state.js";
import { counted, figure, quoted } from "../../model/text.js";
import { DAY, timestamp } from "../../model/units.js";
import type { JobUpdate } from "../../store/jobs/jobs.js";
import { isByCustomer } from "./audience.js";
import { Comparer } from "./compare.js";
import { findMismatch, refusalToSend } from "./mismatch.js";
import type { Run } from "./run.js";
import { planSending, Sender } from "./send.js";

const DIFFERENCES_KEPT_MS = DAY;

function warnOfLeftOut(run: Run): void {
  const { result, checkpoint } = run.job;
  const { rowsWithoutId, notLookedUp, lookUps } = checkpoint;
  if (rowsWithoutId > 0) run.warn(`Left out: ${counted(rowsWithoutId, "row")} with no id.`);
  if (result.fields.length === 0) run.warn("The rows hold only ids, so no field was compared.");
  const blank = checkpoint.fieldCounts.filter(
    ({ filled, field }) => filled === 0 && field.includes("."),
  );
  for (const { field } of blank)
    run.warn(`${quoted(field)} is empty in every row and at Stripe, so it may be misspelt.`);
  if (notLookedUp > 0) {
    run.warn(
      `Of the ids that Stripe does not list, ${figure(lookUps)} were looked up. The other ${figure(notLookedUp)} count as unknown, although Stripe may have them or have deleted them.`,
    );
  }
}

/** A handler that keeps one subscription for each customer takes whichever comes last. */
function warnOfOldSubscriptions(run: Run): void {
  const { destination, kind, job } = run;
  const { ended, lapsed } = job.checkpoint.planned;
  const count = ended.listed + ended.unlisted + lapsed.listed + lapsed.unlisted;
  if (destination === undefined || kind.listOf === undefined || count === 0) return;
  const danger = `Of those to send, ${figure(count)} ended or lapsed. If the handler keeps one plan for each customer, such a one can replace the current plan`;
  if (!job.terms.hasRows) {
    run.warn(
      `${danger}, until the import has sent the rest. So if it stops, go on with "hookledger jobs send".`,
    );
  }
  if (!isByCustomer(destination)) {
    run.warn(
      `${danger}. Key order by customer prevents that: hookledger destinations update ${destination.name} --order-key customer`,
    );
  }
}

async function conclude(run: Run): Promise<void> {
  const { store, clock } = run.parts;
  const { seq, terms, result, checkpoint } = run.job;
  if (terms.hasRows) {
    while (await store.jobs.deleteRows(seq, "rows")) run.signal.throwIfAborted();
    warnOfLeftOut(run);
    result.mismatch = findMismatch(terms, run.job);
    result.differencesUntil = timestamp(clock.now() + DIFFERENCES_KEPT_MS);
  }
  warnOfOldSubscriptions(run);
  const refusal = terms.send ? refusalToSend(result.mismatch, terms.force) : undefined;
  result.stage = terms.send && refusal === undefined ? "sending" : "compared";
  checkpoint.passes = planSending(run.kind, terms.hasRows, checkpoint);
  const finished_at = clock.now();
  const error = refusal ?? null;
  const ending: JobUpdate = { status: error ? "failed" : "done", error, finished_at };
  await run.save(result.stage === "compared" ? { update: ending } : {});
}

async function finishSending(run: Run): Promise<void> {
  const { result } = run.job;
  result.stage = "sent";
  const left = result.toSend - result.sent;
  if (left > 0)
    run.warn(`Not sent: ${counted(left, "object")} that changed or went after the comparison.`);
  await run.save({ update: { status: "done", finished_at: run.parts.clock.now() } });
}

/** Returns when the job has ended, and throws if this run cannot go on. */
export async function runPasses(run: Run): Promise<void> {
  const { result, checkpoint } = run.job;
  const [comparer, sender] = [new Comparer(run), new Sender(run)];
  function step(pass: Pass | undefined): Promise<void> {
    switch (pass?.task) {
      case "compare":
        return comparer.comparePage(pass.list);
      case "lookUp":
        return comparer.lookUpSome();
      case "conclude":
        return conclude(run);
      case "sendList":
        return sender.sendPage(pass.list, pass.standing);
      case "sendEach":
        return sender.sendEach(pass.standing, pass.onlyUnlisted);
      case "awaitQueue":
        return sender.awaitQueue();
      case undefined:
        return finishSending(run);
    }
  }
  while (result.stage === "comparing" || result.stage === "sending")
    await step(checkpoint.passes[0]);
}
