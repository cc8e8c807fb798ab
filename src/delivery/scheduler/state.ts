import type { FailingRun } from "../../store/queue/survey.js";
import { type Capacity, type Limits, NODE_LIMITS, newCapacity } from "./capacity.js";
import type { Lane } from "./lane.js";
import type { Command, Flight, Moment } from "./types.js";

/** All that a node's scheduler remembers. It is plain data, which only the scheduler's functions change. */
export interface Scheduler {
  readonly lanes: Map<number, Lane>;
  readonly capacity: Capacity;
  /** The store's runs of failures, for lanes that open before the next survey. */
  failing: Map<number, FailingRun>;
  /** The claims that a person has discarded. */
  recalled: Set<string>;
  /** The attempts that had to run alone, until the store has their results. */
  readonly alone: Set<Flight>;
  /** These two are times of `uptime`. */
  tickAt: number;
  timerAt: number;
  isStopping: boolean;
}

export function newScheduler(limits: Limits = NODE_LIMITS): Scheduler {
  return {
    lanes: new Map(),
    capacity: newCapacity(limits),
    failing: new Map(),
    recalled: new Set(),
    alone: new Set(),
    tickAt: 0,
    timerAt: Infinity,
    isStopping: false,
  };
}

/** One call of `step`: the state, the moment, and the commands decided so far. */
export interface Step extends Moment {
  readonly state: Scheduler;
  readonly commands: Command[];
}
