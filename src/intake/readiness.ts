import { messageOf, storeUnavailable } from "../model/errors.js";
import { KIB } from "../model/units.js";
import { withDeadline } from "../runtime/deadline.js";
import type { Log } from "../runtime/log.js";
import type { Store } from "../store/store.js";
import type { Committer } from "./committer.js";

const PROBE_DEADLINE_MS = 3000;
/** Anyone may ask, so one probe answers all who ask within this time. */
const PROBE_REUSE_MS = 250;
const UNREADY_AFTER_FAILURE_MS = 2000;

/** Whether an event that arrived now could be committed, found out by committing something. */
export class Readiness {
  #probe: Promise<boolean> | undefined;
  #reuseUntil = 0;
  #provenAt = 0;

  constructor(
    private readonly store: Store,
    private readonly committer: Committer,
    private readonly log: Log,
  ) {}

  async check(): Promise<boolean> {
    if (performance.now() - this.committer.failedAt < UNREADY_AFTER_FAILURE_MS) return false;
    if (this.#probe === undefined || performance.now() > this.#reuseUntil) {
      this.#reuseUntil = Infinity;
      this.#probe = this.#write();
    }
    return this.#probe;
  }

  async #write(): Promise<boolean> {
    // A full store can still change a row in place, so after a failure the probe asks for room.
    const size = this.committer.failedAt > this.#provenAt ? 256 * KIB : 0;
    try {
      const late = (): Error => storeUnavailable("it does not answer.");
      await withDeadline(this.store.events.checkWrite(size), PROBE_DEADLINE_MS, late);
      this.#provenAt = performance.now();
      return true;
    } catch (error) {
      this.log.error({ cause: messageOf(error) }, "Not ready: the store cannot commit");
      return false;
    } finally {
      this.#reuseUntil = performance.now() + PROBE_REUSE_MS;
    }
  }
}
