import { UPGRADED } from "../model/store-notices.js";
import { SECOND } from "../model/units.js";
import { inSteps } from "../runtime/in-steps.js";
import type { LeaderLeases } from "../runtime/leader-leases.js";
import type { Log } from "../runtime/log.js";
import { Routine } from "../runtime/routine.js";
import type { Catalog } from "../store/catalog/catalog.js";
import { NO_PROJECT } from "../store/catalog/resource-key.js";
import type { Store } from "../store/store.js";

interface ConverterParts {
  store: Store;
  catalog: Catalog;
  leaders: LeaderLeases;
  log: Log;
}

const LOOK_EVERY_MS = SECOND;

/** Known from memory, so that a store which is done is never asked. */
export function mayHoldPlainRows(catalog: Catalog): boolean {
  return catalog.list("data-keys", NO_PROJECT).some(({ document }) => document.acceptsPlain);
}

/** Converts what store format 1 left in plain text, in the background, on one node at a time. */
export class Converter {
  readonly routine: Routine;

  constructor(private readonly parts: ConverterParts) {
    this.routine = new Routine("convert the store", LOOK_EVERY_MS, parts.log, () => this.#run());
  }

  async #run(): Promise<void> {
    const { store, catalog, leaders, log } = this.parts;
    if (!catalog.isUpgraded || !mayHoldPlainRows(catalog)) return;
    if (!(await leaders.take("convert"))) return;
    const first = await store.bodies.readConversion();
    if (first === null) return;
    // SQLite says this as it opens. PostgreSQL may have been upgraded with no node watching.
    if (store.shared && first.after === 0) log.warn({}, UPGRADED);
    const step = (): Promise<boolean> => store.bodies.convertStep(first);
    if (!(await inSteps(this.routine, () => leaders.take("convert"), step))) return;
    await store.bodies.clearPlainTables();
    if (!(await store.bodies.emptyLog())) return;
    await store.bodies.endConversion();
    log.info({ events: first.total }, "Every stored event is now encrypted");
  }
}
