/** The steps that send what a comparison found. Each object is read again, so no old state is sent. */

import { setTimeout as sleep } from "node:timers/promises";
import type { Arrival } from "../../intake/event-row.js";
import { READ_AT_HEADER } from "../../model/event.js";
import type { Destination } from "../../model/settings/destination.js";
import type { Checkpoint, Pass, Standing } from "../../model/sync-state.js";
import { STANDINGS } from "../../model/sync-state.js";
import { timestamp } from "../../model/units.js";
import type { ObjectKind, ProviderObject, Reading } from "../../providers/sync.js";
import { targetOf } from "../../store/queue/target.js";
import { FIRST_PACE, narrowestWindow, nextPace, windowOf } from "../pace.js";
import { isByCustomer, requireEnabled, turnedAway } from "./audience.js";
import { warnOfRule } from "./compare.js";
import type { Run } from "./run.js";

const FINDINGS_A_STEP = 500;

/**
 * The standings go in turn, and each is tried before the next is queued. A handler that keeps one
 * subscription for each customer then ends with the current one. Objects are read one by one, unless
 * there are more of them than a listing has pages.
 */
export function planSending(kind: ObjectKind, hasRows: boolean, checkpoint: Checkpoint): Pass[] {
  const groups = STANDINGS.map((standing): Pass[] => {
    const { listed, unlisted } = checkpoint.planned[standing];
    const byList = listed > (hasRows ? checkpoint.pages : 0);
    const lists = byList ? kind.lists[standing] : [];
    const passes = lists.map((list): Pass => ({ task: "sendList", list, standing }));
    if (unlisted > 0 || (listed > 0 && !byList))
      passes.push({ task: "sendEach", standing, onlyUnlisted: byList });
    return passes;
  }).filter((passes) => passes.length > 0);
  return groups.flatMap((passes, index) =>
    index > 0 ? [{ task: "awaitQueue" }, ...passes] : passes,
  );
}

export class Sender {
  #pace = FIRST_PACE;

  constructor(private readonly run: Run) {}

  /** Sends those that need it from the next page of a list. */
  async sendPage(list: string, standing: Standing): Promise<void> {
    const { run } = this;
    const reading = await run.readPage(list);
    const { objects, hasMore } = reading;
    const wanted = await this.#wantedOf(objects, standing);
    let passed = 0;
    while (wanted.length > 0) {
      const some = wanted.splice(0, await this.#awaitRoom(wanted.length));
      await this.#commit({ ...reading, objects: some });
      if (wanted.length === 0) break;
      const reached = objects.indexOf(some.at(-1) as ProviderObject) + 1;
      run.pass(objects.slice(passed, reached));
      passed = reached;
      await run.save();
    }
    if (hasMore) run.pass(objects.slice(passed));
    else run.endPass();
    await run.save();
  }

  /** Reads and sends, one by one, those that need it among the next findings. */
  async sendEach(standing: Standing, onlyUnlisted: boolean): Promise<void> {
    const { run } = this;
    const { checkpoint } = run.job;
    const range = { after: checkpoint.after[0], limit: FINDINGS_A_STEP };
    const findings = await run.parts.store.jobs.listDifferences(checkpoint.comparison.seq, range);
    for (const finding of findings) {
      const { id, key, repair, isListed } = finding;
      checkpoint.after = [key];
      if (repair === null || finding.standing !== standing || (onlyUnlisted && isListed)) continue;
      await this.#awaitRoom(1);
      const reading = await run.readOne(id);
      // One that the application lacks, and that has ended since, no longer needs a repair.
      const objects = reading.objects.filter(
        (object) => finding.kind !== "missingInApp" || run.kind.standingOf(object) !== "ended",
      );
      await this.#commit({ ...reading, objects });
      await run.save();
    }
    if (findings.length < FINDINGS_A_STEP) run.endPass();
    await run.save();
  }

  /** Waits until all that the job has queued has been tried. */
  async awaitQueue(): Promise<void> {
    await this.#awaitRoom(1, 1);
    this.run.endPass();
    await this.run.save();
  }

  async #wantedOf(objects: ProviderObject[], standing: Standing): Promise<ProviderObject[]> {
    const { kind, job, parts } = this.run;
    const ofGroup = objects.filter((object) => kind.standingOf(object) === standing);
    if (!job.terms.hasRows) return ofGroup;
    const names = ofGroup.flatMap((object) =>
      (["differing", "missingInApp"] as const).map((found) => ({
        id: object.id,
        kind: found,
        customerId: kind.customerOf(object),
      })),
    );
    const findings = await parts.store.jobs.findDifferences(job.checkpoint.comparison.seq, names);
    const planned = findings.filter((one) => one.repair !== null && one.standing === standing);
    return ofGroup.filter(({ id }) => planned.some((finding) => finding.id === id));
  }

  get #destination(): Destination {
    const destination = this.run.destination as Destination;
    requireEnabled(destination);
    return destination;
  }

  /** Returns how many of `wanted` the job's window has room for, once that is at least one. */
  async #awaitRoom(wanted: number, fixedWindow?: number): Promise<number> {
    const { parts, job, signal } = this.run;
    for (;;) {
      const startedAt = performance.now();
      const destination = this.#destination;
      const to = targetOf(destination, "current");
      const untried = await parts.store.jobs.countUntried({ jobSeq: job.seq, to });
      const narrowest = narrowestWindow(destination);
      const room = (fixedWindow ?? windowOf(this.#pace, narrowest)) - untried;
      const items = Math.max(0, Math.min(room, wanted));
      // Only a step that the window held back says whether it is too narrow.
      if (room < wanted)
        this.#pace = nextPace(this.#pace, narrowest, { untried, items, startedAt });
      if (items > 0) return items;
      await sleep(this.#pace.waitMs, undefined, { signal });
    }
  }

  #arrivalOf(object: ProviderObject, reading: Reading, after?: string): Arrival | undefined {
    const { run } = this;
    const { id: destinationId, document } = this.#destination;
    const arrival = run.arrivalOf(object, reading.at, after);
    const verdict = turnedAway(document.settings, arrival);
    if (verdict !== undefined) return void warnOfRule(run, verdict);
    const headers = { ...arrival.headers, [READ_AT_HEADER]: timestamp(reading.startedAt) };
    return { ...arrival, headers, only: { destinationId, jobSeq: run.job.seq } };
  }

  /**
   * A repair of an old subscription would be its customer's last event, and so overtake those of the
   * current one. Under key order by customer, this is the current one, to send after it.
   */
  async #successorOf(object: ProviderObject, at: number): Promise<Arrival | undefined> {
    const { kind, job } = this.run;
    const customerId = kind.customerOf(object);
    const isOld = job.terms.hasRows && kind.standingOf(object) !== "live";
    if (!isOld || !kind.listOf || customerId === null || !isByCustomer(this.#destination)) return;
    const reading = await this.run.readFirstPage(kind.listOf(customerId));
    const current = reading.objects.find(
      (one) => kind.customerOf(one) === customerId && kind.standingOf(one) === "live",
    );
    // Its time must not put it in front.
    return (
      current && this.#arrivalOf(current, { ...reading, at: Math.max(at, reading.at) }, object.id)
    );
  }

  /** Everything is read before anything is committed, so that a failed read cannot part a pair. */
  async #commit(reading: Reading): Promise<void> {
    const { run } = this;
    const { store, committer } = run.parts;
    const [arrivals, successors]: [Arrival[], Arrival[]] = [[], []];
    for (const object of reading.objects) {
      const arrival = this.#arrivalOf(object, reading);
      if (arrival === undefined) continue;
      arrivals.push(arrival);
      const successor = await this.#successorOf(object, reading.at);
      if (successor !== undefined) successors.push(successor);
    }
    // Events that were committed just before a crash are not yet counted. To commit them again
    // would send nothing, but would mark each as having had a copy.
    const { projectId, name: source } = run.source;
    const ids = [...arrivals, ...successors].flatMap(({ facts }) => facts.providerId ?? []);
    const held = new Set<unknown>((await store.events.findHeld({ projectId, source }, ids)).held);
    if ((await store.jobs.readSync(run.job.seq))?.status !== "running") run.abandon();
    for (const some of [arrivals, successors]) {
      const fresh = some.filter(({ facts }) => !held.has(facts.providerId));
      await Promise.all(fresh.map((arrival) => committer.commit(arrival)));
    }
    run.job.result.sent += arrivals.length;
    run.job.result.resent += successors.length;
  }
}
