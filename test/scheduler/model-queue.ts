/**
 * One destination's part of `store/queue/`, in memory. A partition is in order of arrival, a row behind
 * its head is parked from the start, and a rekey or a drain takes one step.
 */
import type { Verdict } from "../../src/delivery/verdict.js";
import {
  COUNTED_FAILURES,
  mergePatterns,
  NO_PATTERN,
  type Pattern,
} from "../../src/model/rules/health.js";
import { runsAlone } from "../../src/model/rules/interruptions.js";
import { blocksOnFailure } from "../../src/model/rules/ordering.js";
import type { Destination } from "../../src/model/settings/destination.js";
import { millis } from "../../src/model/units.js";
import type { DrainTerms } from "../../src/store/queue/drain.js";
import type { HealthReport } from "../../src/store/queue/health.js";
import type { RateUsage } from "../../src/store/queue/rate-usage.js";
import {
  type Claim,
  type Claimed,
  type ClaimRequest,
  type Fence,
  HANDOFF_CLAIM,
  type Release,
  type Settlement,
  type TrialChoice,
} from "../../src/store/queue/types.js";
import type { Flag } from "../../src/store/tables.js";
import { type Delivery, orderKeyOf } from "./ledger.js";
import type { Timeline } from "./timeline.js";

export type Result = Verdict & Pick<Settlement, "error" | "usage">;

interface Row {
  delivery: Delivery;
  state: "ready" | "blocking" | "cancelled";
  owner: number | null;
  claim: number;
  orderKey: string | null;
  dueAt: number;
  firm: boolean;
  demoted: Flag;
  attemptCount: number;
  retries: number;
  expiresAt: number | null;
  interruptions: number;
  isStarted: boolean;
  broughtForwardAt: number;
}

function byDueTime(one: Row, other: Row): number {
  return one.dueAt - other.dueAt || one.delivery.seq - other.delivery.seq;
}

function leastTried(rows: Row[]): Row | undefined {
  return rows.toSorted((one, other) => one.attemptCount - other.attemptCount)[0];
}

/** It has only the columns that the scheduler and `judge` read. */
function toClaimed(row: Row): Claimed {
  const { seq, event, createdAt } = row.delivery;
  const claimed: Partial<Claimed> = {
    seq,
    owner: row.owner as number,
    claim: row.claim,
    destinationId: event.destinationId,
    attemptCount: row.attemptCount,
    retries: row.retries,
    expiresAt: row.expiresAt,
    interruptions: row.interruptions,
    demoted: row.demoted,
    createdAt,
    eventType: event.eventType,
    customerId: event.customerId,
    objectId: null,
    size: event.size,
  };
  return claimed as Claimed;
}

export class ModelQueue {
  /** In order of arrival. */
  readonly rows: Row[] = [];
  run: { since: number; failed: number[]; pattern: Pattern } | undefined;
  /** Undefined until a node has read it, which shows that the destination has a limit. */
  #usage: RateUsage[] | undefined;

  constructor(private readonly timeline: Timeline) {}

  /** Returns the claim, for a delivery that is stored under an owner, or else when it is due. */
  insert(delivery: Delivery, destination: Destination, owner: number | null): Claimed | number {
    const { ordering } = destination.document.settings;
    const orderKey = orderKeyOf(destination, delivery.event);
    const holdMs = ordering.mode === "key" && orderKey !== null ? millis(ordering.hold) : 0;
    const row: Row = {
      delivery,
      state: "ready",
      owner,
      claim: HANDOFF_CLAIM,
      orderKey,
      dueAt: this.timeline.now + holdMs,
      firm: holdMs > 0,
      demoted: 0,
      attemptCount: 0,
      retries: 0,
      expiresAt: null,
      interruptions: 0,
      isStarted: owner !== null,
      broughtForwardAt: -1,
    };
    this.rows.push(row);
    return owner === null ? row.dueAt : toClaimed(row);
  }

  /** When it next has something to claim. */
  dueAt(): number {
    let earliest = Infinity;
    for (const { dueAt } of this.#claimable(true)) earliest = Math.min(earliest, dueAt);
    return earliest;
  }

  claim(request: ClaimRequest): Claim {
    const { limit, mostDemoted, demotedFirst, trial, now } = request;
    // A node that has not yet heard of a new ordering claims as if there were none.
    const rows = this.#claimable(request.ordering?.mode !== "none");
    if (trial !== undefined && !this.#promoteTrial(rows, trial, now)) {
      return { claimed: [], more: false, moreDemoted: false };
    }
    const due = rows.filter(({ dueAt }) => dueAt <= now).sort(byDueTime);
    const taken: Row[] = [];
    function take(demoted: Flag, most: number): boolean {
      const room = Math.min(most, limit - taken.length);
      const found = due.filter((row) => row.demoted === demoted).slice(0, room);
      taken.push(...found);
      return found.length === room;
    }
    const early = demotedFirst && take(1, mostDemoted);
    let more = take(0, limit);
    let moreDemoted = demotedFirst ? early : take(1, mostDemoted);
    for (const row of taken) {
      row.owner = request.owner;
      row.claim = request.claim;
      row.isStarted = !runsAlone(row.interruptions);
    }
    if (request.ordering?.mode !== "none") {
      more = due.some((row) => row.owner === null && !row.demoted);
      moreDemoted = mostDemoted === 0 || due.length > taken.length;
    }
    return { claimed: taken.map(toClaimed), more, moreDemoted };
  }

  markStarted(fence: Fence): boolean {
    const row = this.#held(fence);
    if (row !== undefined) row.isStarted = true;
    return row !== undefined;
  }

  release(release: Release): void {
    const row = this.#held(release);
    if (row === undefined) return;
    if (release.demoted) row.demoted = 1;
    this.#letGo(row);
  }

  settle(fence: Fence, result: Result): void {
    const row = this.#held(fence);
    if (row === undefined) return;
    const { delivery } = row;
    const { usage, status } = result;
    if (usage !== undefined) {
      const kept = (this.#usage ?? []).filter(({ at }) => at >= usage.at - usage.perMs);
      this.#usage = [...kept, { at: usage.at, count: 1 }];
    }
    delivery.error = result.error;
    delivery.status = row.state === "cancelled" && status !== "delivered" ? "discarded" : status;
    row.owner = null;
    row.dueAt = result.dueAt ?? this.timeline.now;
    row.firm = result.firm;
    row.retries = result.retries;
    row.expiresAt = result.expiresAt;
    row.attemptCount++;
    row.interruptions = 0;
    row.demoted = 1;
    if (delivery.status === "failed") this.#fail(row, result.blocks);
    else if (delivery.status !== "pending") this.#dequeue(row);
  }

  listHeld(owner: number, state?: Row["state"]): Fence[] {
    return this.rows
      .filter((row) => row.owner === owner && (state === undefined || row.state === state))
      .map(toClaimed);
  }

  releaseOrphans(living: Map<number, unknown>): void {
    for (const row of this.rows.filter(({ owner }) => owner !== null && !living.has(owner))) {
      if (row.isStarted) {
        row.attemptCount++;
        row.interruptions++;
        this.#usage?.push({ at: this.timeline.now, count: 1 });
      }
      this.#letGo(row);
    }
  }

  readRateUsage(): RateUsage[] {
    this.#usage ??= [];
    return this.#usage.toSorted((one, other) => one.at - other.at);
  }

  expireOverdue(blocks: boolean): void {
    for (const row of this.rows.filter(({ owner, state }) => owner === null && state === "ready")) {
      if ((row.expiresAt ?? Infinity) < this.timeline.now) this.#fail(row, blocks);
    }
  }

  /** Returns the deliveries that it discarded. */
  discard(isChosen: () => boolean): Delivery[] {
    const chosen = this.rows.filter(({ state }) => state !== "cancelled" && isChosen());
    for (const row of chosen) {
      row.delivery.status = "discarded";
      row.state = "cancelled";
      if (row.owner === null) this.#dequeue(row);
    }
    return chosen.map(({ delivery }) => delivery);
  }

  rekey(destination: Destination): void {
    const blocks = blocksOnFailure(destination.document.settings.ordering);
    for (const row of [...this.rows]) {
      row.orderKey = orderKeyOf(destination, row.delivery.event);
      if (row.state === "blocking") this.#fail(row, blocks);
    }
  }

  reportHealth({ succeeded, outage, firstFailureAt, failedSeqs, pattern }: HealthReport): void {
    const before = succeeded ? undefined : this.run;
    this.run = undefined;
    if (outage !== null) this.#drain({ outage, endedAt: this.timeline.now });
    if (firstFailureAt === null) return;
    const failed = [...new Set([...(before?.failed ?? []), ...failedSeqs])];
    this.run = {
      since: before?.since ?? firstFailureAt,
      failed: failed.slice(0, COUNTED_FAILURES),
      pattern: mergePatterns(before?.pattern ?? NO_PATTERN, pattern),
    };
  }

  newestAt(): number | null {
    const fresh = this.#claimable(false).filter(
      (row) => !row.demoted && row.dueAt <= this.timeline.now,
    );
    return fresh.length === 0 ? null : Math.max(...fresh.map(({ dueAt }) => dueAt));
  }

  endRun(): void {
    const wasOpen = this.run?.failed.length === COUNTED_FAILURES;
    this.run = undefined;
    if (wasOpen) this.#drain({ outage: "confirmed", endedAt: this.timeline.now });
  }

  #drain({ outage, endedAt }: DrainTerms): void {
    const broughtBefore = outage === "confirmed" ? endedAt : 0;
    for (const row of this.#claimable(false)) {
      const isBackingOff = row.dueAt > endedAt && !row.firm && row.attemptCount > 0;
      if (!isBackingOff || row.broughtForwardAt >= broughtBefore) continue;
      row.dueAt = endedAt;
      row.broughtForwardAt = endedAt;
      row.retries = Math.max(0, row.retries - 1);
    }
  }

  #claimable(inOrder: boolean): Row[] {
    const ready = this.rows.filter(({ owner, state }) => owner === null && state === "ready");
    if (!inOrder || ready.every(({ orderKey }) => orderKey === null)) return ready;
    // A partition with a row in flight has no head that is free.
    const heads = new Map<string | null, Row>();
    for (const row of this.rows) {
      if (row.owner !== null || !heads.has(row.orderKey)) heads.set(row.orderKey, row);
    }
    return ready.filter((row) => row.orderKey === null || heads.get(row.orderKey) === row);
  }

  #promoteTrial(
    rows: Row[],
    { customers, eventTypes, otherwise }: TrialChoice,
    now: number,
  ): boolean {
    const oldestFirst = rows.toSorted(byDueTime);
    const fresh = oldestFirst.filter((row) => !row.demoted && row.dueAt <= now).reverse();
    const early = oldestFirst.filter((row) => row.dueAt <= now || (!row.firm && row.attemptCount));
    const choices = [
      customers && fresh.filter((row) => !customers.includes(row.delivery.event.customerId ?? "")),
      eventTypes && fresh.filter((row) => !eventTypes.includes(row.delivery.event.eventType)),
    ];
    if (otherwise === "newest") choices.push(fresh);
    if (otherwise !== "none")
      choices.push(
        early.filter(({ demoted }) => demoted),
        early,
      );
    const chosen = leastTried(choices.find((choice) => choice?.length) ?? []);
    if (chosen === undefined) return otherwise !== "none";
    chosen.dueAt = (fresh.at(-1)?.dueAt ?? now + 1) - 1;
    chosen.demoted = 0;
    return true;
  }

  #held({ seq, owner, claim }: Fence): Row | undefined {
    return this.rows.find(
      (row) => row.delivery.seq === seq && row.owner === owner && row.claim === claim,
    );
  }

  #letGo(row: Row): void {
    row.owner = null;
    if (row.state === "cancelled") this.#dequeue(row);
  }

  #fail(row: Row, blocks: boolean): void {
    row.delivery.status = "failed";
    if (blocks && row.orderKey !== null) row.state = "blocking";
    else this.#dequeue(row);
  }

  #dequeue(row: Row): void {
    this.rows.splice(this.rows.indexOf(row), 1);
    row.delivery.leftAt = this.timeline.now;
  }
}
