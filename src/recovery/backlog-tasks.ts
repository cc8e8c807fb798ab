import { setTimeout as sleep } from "node:timers/promises";
import type { Handoff } from "../intake/committer.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { ResourceWrite } from "../store/catalog/resources.js";
import type { TaskName } from "../store/queue/backlog-tasks.js";
import type { Store } from "../store/store.js";

interface TaskParts {
  store: Store;
  catalog: Catalog;
  queue: Pick<Handoff, "wake">;
  clock: Clock;
  log: Log;
}

const LOOK_EVERY_MS = 2000;
/** An edit's answer waits this long for its backlog to be rekeyed. The rest is done in the background. */
const ANSWER_WITHIN_MS = 5000;
const PROGRESS_EVERY_MS = 5000;

const DOING = {
  rekey: "Moving the backlog to the new ordering; its deliveries wait for that",
  drain: "Bringing the backlog's retries forward",
};

/** Does the work that a whole backlog needs, in steps: after a change of ordering, and after an outage. */
export class BacklogTasks {
  readonly routine: Routine;

  constructor(private readonly parts: TaskParts) {
    this.routine = new Routine("work on a backlog", LOOK_EVERY_MS, parts.log, () => this.#run());
    parts.catalog.onChange(() => this.routine.soon());
  }

  /** So that the answer to an edit of a small backlog's ordering finds it all done. */
  async rekeyFor(writes: ResourceWrite[]): Promise<void> {
    const answerAt = performance.now() + ANSWER_WITHIN_MS;
    for (const { id: destinationId, ordering } of writes) {
      if (destinationId === null || ordering === undefined) continue;
      while (
        performance.now() < answerAt &&
        (await this.#step({ destinationId, task: "rekey" })).more
      );
    }
  }

  /** Every task gets a step in turn, so that a long one holds up no other. */
  async #run(): Promise<void> {
    const { store, catalog, log } = this.parts;
    const changed = new Map<number, number>();
    let loggedAt = performance.now();
    while (this.routine.active) {
      const tasks = await store.queue.listTasks();
      if (tasks.length === 0) return;
      const logs = performance.now() - loggedAt > PROGRESS_EVERY_MS;
      if (logs) loggedAt = performance.now();
      for (const name of tasks) {
        const { destinationId, task } = name;
        const deliveries = (changed.get(destinationId) ?? 0) + (await this.#step(name)).rows;
        changed.set(destinationId, deliveries);
        const destination = catalog.byId("destination", destinationId)?.name;
        if (logs) log.info({ destination, deliveries }, DOING[task]);
      }
    }
  }

  async #step(name: TaskName): Promise<{ rows: number; more: boolean }> {
    const { store, queue, clock } = this.parts;
    const startedAt = performance.now();
    const done = await store.queue.stepTask(name, clock.now());
    queue.wake(name.destinationId, clock.now());
    // Half of the store's time is left to the events that are arriving.
    if (done.more) await sleep(performance.now() - startedAt);
    return done;
  }
}
