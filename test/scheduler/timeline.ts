/** Virtual time, in whole milliseconds, and the processes that run in it. */

interface Entry {
  at: number;
  /** Entries for the same time run in the order in which they were added. */
  order: number;
  action(): void;
}

function isBefore(one: Entry, other: Entry): boolean {
  return one.at < other.at || (one.at === other.at && one.order < other.order);
}

/** No history does this much in one millisecond unless something calls itself for ever. */
const MOST_AT_ONCE = 20_000;

export class Timeline {
  now = 0;
  readonly #heap: Entry[] = [];
  #added = 0;

  after(ms: number, action: () => void): void {
    const heap = this.#heap;
    const entry = { at: this.now + ms, order: this.#added++, action };
    let index = heap.length;
    while (index > 0) {
      const parent = heap[(index - 1) >> 1] as Entry;
      if (isBefore(parent, entry)) break;
      heap[index] = parent;
      index = (index - 1) >> 1;
    }
    heap[index] = entry;
  }

  runUntil(time: number): void {
    let atOnce = 0;
    while ((this.#heap[0]?.at ?? Infinity) <= time) {
      const { at, action } = this.#takeFirst();
      atOnce = at === this.now ? atOnce + 1 : 0;
      if (atOnce > MOST_AT_ONCE)
        throw new Error(`Something spins at ${at}, and time stands still.`);
      this.now = at;
      action();
    }
    this.now = time;
  }

  #takeFirst(): Entry {
    const heap = this.#heap;
    const first = heap[0] as Entry;
    const last = heap.pop() as Entry;
    if (last === first) return first;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      const hasRight = child + 1 < heap.length;
      if (hasRight && isBefore(heap[child + 1] as Entry, heap[child] as Entry)) child++;
      if (isBefore(last, heap[child] as Entry)) break;
      heap[index] = heap[child] as Entry;
      index = child;
    }
    heap[index] = last;
    return first;
  }
}

/**
 * Stands for an async function, since promises would run outside virtual time. It yields the
 * milliseconds to sleep, or a function that is given the way to wake it.
 */
export type Task<Result = void> = Generator<number | ((wake: () => void) => void), Result, void>;

/** A dead process runs nothing. A frozen one runs all that it missed when it thaws. */
export class Process {
  isAlive = true;
  frozenUntil = 0;

  constructor(private readonly timeline: Timeline) {}

  after(ms: number, action: () => void): void {
    this.timeline.after(ms, () => {
      if (!this.isAlive) return;
      const frozenFor = this.frozenUntil - this.timeline.now;
      if (frozenFor > 0) this.after(frozenFor, action);
      else action();
    });
  }

  spawn(task: Task, onEnd?: () => void): void {
    const resume = (): void => {
      const next = task.next();
      if (next.done) onEnd?.();
      else if (typeof next.value === "number") this.after(next.value, resume);
      else next.value(() => this.after(0, resume));
    };
    resume();
  }
}

/** One timer that can be replaced, as with `clearTimeout` and `setTimeout`. */
export class Timer {
  #current = 0;

  constructor(
    private readonly process: Process,
    private readonly action: () => void,
  ) {}

  set(ms: number): void {
    const number = ++this.#current;
    this.process.after(ms, () => {
      if (number === this.#current) this.action();
    });
  }

  clear(): void {
    this.#current++;
  }
}

/** Mirrors `runtime/routine.ts`. */
export class Routine {
  isActive = false;
  isRunning = false;
  #again = false;
  readonly #timer: Timer;

  constructor(
    private readonly process: Process,
    private readonly everyMs: number,
    private readonly work: () => Task,
  ) {
    this.#timer = new Timer(process, () => this.#run());
  }

  start(): void {
    this.isActive = true;
    this.soon();
  }

  soon(): void {
    if (this.isRunning) this.#again = true;
    else if (this.isActive) this.#timer.set(0);
  }

  stop(): void {
    this.isActive = false;
    this.#timer.clear();
  }

  #run(): void {
    this.isRunning = true;
    this.#again = false;
    this.process.spawn(this.work(), () => {
      this.isRunning = false;
      if (this.isActive) this.#timer.set(this.#again ? 0 : this.everyMs);
    });
  }
}
