export type StreamName = "plain" | "second" | "fifo" | "keyed" | "limited" | "transformed" | "slow";

/** A source, and the one destination that takes its events. Both have the stream's name. */
export interface Stream {
  name: StreamName;
  project: string;
  /** Its part of the events that go in bursts. */
  share: number;
  /** A handler that takes a moment keeps attempts in flight for a fault to catch. */
  handlingMs: number;
  /**
   * How many events the operator sends ahead of each change, so that the change meets a backlog.
   * The operator leaves a stream without a batch alone, and its delay is judged.
   */
  batch?: number;
  settings: object;
}

export const SECOND_PROJECT = "second";
export const TIMEOUT_MS = 2000;
export const HOLD_MS = 1000;
export const RATE = { count: 20, perMs: 1000 };
/** The part of the plain stream that belongs to the customer who always gets 500. */
export const FAILING_SHARE = 0.003;
/**
 * The plain destination's waits. They never shrink, which the check of the schedule relies on.
 * They outlast any run of bad luck for a healthy event, and the last keeps the horizon far off.
 */
export const WAITS_MS = [1, 1, 2, 4, 8, 10, 10, 15, 15, 20, 20, 3600].map((wait) => wait * 1000);

/** `attempt_count` sets how long it runs, so that one event can keep others waiting for it. */
const TRANSFORM = `{
  "id": id,
  "cents": data.object.amount_due,
  "steps": $count([1..data.object.attempt_count].($ * 2))
}`;

/** More retries than any fault can use up, so a dead letter is always the gateway's doing. */
export const COMMON_SETTINGS = {
  timeout: `${TIMEOUT_MS}ms`,
  breaker: true,
  retry: { delays: Array.from({ length: 1000 }, () => "1s") },
};

export const STREAMS: Stream[] = [
  {
    name: "plain",
    project: "default",
    share: 0.922,
    handlingMs: 3,
    settings: { concurrency: 96, retry: { delays: WAITS_MS.map((wait) => `${wait}ms`) } },
  },
  { name: "second", project: SECOND_PROJECT, share: 0.03, handlingMs: 3, settings: {} },
  {
    name: "fifo",
    project: "default",
    share: 0.01,
    handlingMs: 20,
    batch: 12,
    settings: { ordering: { mode: "fifo" } },
  },
  {
    name: "keyed",
    project: "default",
    share: 0.02,
    handlingMs: 20,
    batch: 12,
    settings: { ordering: { mode: "key", key: "object", hold: `${HOLD_MS}ms` } },
  },
  {
    name: "limited",
    project: "default",
    share: 0.004,
    handlingMs: 3,
    batch: 44,
    settings: { rateLimit: { count: RATE.count, per: `${RATE.perMs}ms` } },
  },
  {
    name: "transformed",
    project: "default",
    share: 0.01,
    handlingMs: 3,
    batch: 12,
    settings: { transform: TRANSFORM },
  },
  {
    name: "slow",
    project: "default",
    share: 0.004,
    handlingMs: 150,
    batch: 20,
    settings: { concurrency: 3 },
  },
];

export function streamNamed(name: string): Stream | undefined {
  return STREAMS.find((stream) => stream.name === name);
}
