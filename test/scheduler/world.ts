import type { History } from "./history.js";
import type { Ledger } from "./ledger.js";
import type { ModelStore } from "./model-store.js";
import type { Random } from "./random.js";
import type { Task, Timeline } from "./timeline.js";

/** What all parts of one simulation share. */
export interface World {
  history: History;
  random: Random;
  timeline: Timeline;
  store: ModelStore;
  ledger: Ledger;
  /** PostgreSQL's notifications. They reach every node, or are lost. */
  notify(channel: "work" | "sync"): void;
  /** Undefined unless a trace is wanted, so that its lines cost nothing otherwise. */
  trace: ((who: string, what: unknown) => void) | undefined;
}

const LONGEST_STALL_MS = 1500;

/** One node's way to the store. */
export class Connection {
  cutOffUntil = 0;

  constructor(private readonly world: World) {}

  /**
   * Returns undefined for a failure, which does not say whether the operation was committed. A call
   * that has left takes effect even if its node dies or freezes meanwhile.
   */
  *call<Reply>(operation: (store: ModelStore) => Reply): Task<{ reply: Reply } | undefined> {
    const { history, random, timeline, store } = this.world;
    const isFaulty = timeline.now < history.calmAt && random.chance(history.storeFaults);
    const fault = isFaulty ? random.pick(["refused", "lost", "slow", "late"] as const) : undefined;
    // A store in the node's own process has no way there on which a call could be overtaken.
    const longestThere = fault === "slow" ? LONGEST_STALL_MS : history.storeLatencyMs;
    const thereMs = history.isShared ? random.between(0, longestThere) : 0;
    const backMs = random.between(1, fault === "late" ? LONGEST_STALL_MS : history.storeLatencyMs);
    let result: { reply: Reply } | undefined;
    function commit(): void {
      result = { reply: operation(store) };
    }
    if (fault !== "refused" && timeline.now >= this.cutOffUntil) {
      if (thereMs === 0) commit();
      else timeline.after(thereMs, commit);
    }
    yield thereMs + backMs;
    return fault === "lost" ? undefined : result;
  }
}
