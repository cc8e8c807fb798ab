import { setTimeout as sleep } from "node:timers/promises";
import { isHeld } from "../model/settings/destination.js";
import type { Clock } from "../runtime/clock.js";
import type { Catalog } from "../store/catalog/catalog.js";
import type { Store } from "../store/store.js";
import type { Dispatcher } from "./dispatcher.js";
import type { Executor } from "./executor.js";

interface DrainParts {
  store: Store;
  catalog: Catalog;
  executor: Executor;
  dispatcher: Dispatcher;
  clock: Clock;
  /** Whether the other work that makes deliveries has ended. */
  isQuiet(): Promise<boolean>;
}

const LOOK_EVERY_MS = 20;

/**
 * Waits until this node has nothing left to send, counting deliveries in an ordering `hold` but not
 * retries that are due later. Returns false on a timeout.
 */
export async function drain(parts: DrainParts, timeoutMs: number): Promise<boolean> {
  const { store, catalog, executor, dispatcher, clock } = parts;
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const quiet = await parts.isQuiet();
    const served = catalog.all("destination").filter((destination) => executor.serves(destination));
    const flowing = served.filter(
      (one) => !isHeld(one.document.settings) && !dispatcher.isBreakerOpen(one),
    );
    const ids = { served: served.map(({ id }) => id), flowing: flowing.map(({ id }) => id) };
    if (quiet && !(await store.queue.hasWork(ids, clock.now()))) return true;
    if (performance.now() >= deadline) return false;
    await sleep(LOOK_EVERY_MS);
  }
}
