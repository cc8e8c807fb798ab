import { messageOf, storeUnavailable } from "../model/errors.js";
import { KIB } from "../model/units.js";
import { withDeadline } from "../runtime/deadline.js";
import type { Log } from "../runtime/log.js";
import type { Store } from "../store/store.js";
import type { Committer } from "./committer.js";

const WRITE_CHECK_DEADLINE_MS = 3000;
/** The route needs no key, so one write check serves all requests within this time. */
const WRITE_CHECK_REUSE_MS = 250;
const UNREADY_AFTER_FAILURE_MS = 2000;

/** Whether an event that arrived now could be committed, found out by committing something. */
export class Readiness {
  #writeCheck: Promise<boolean> | undefined;
  #reuseUntil = 0;
  #provenAt = 0;

  constructor(
    private readonly store: Store,
    private readonly committer: Committer,
    private readonly log: Log,
  ) {}

  async check(): Promise<boolean> {
    if (performance.now() - this.committer.failedAt < UNREADY_AFTER_FAILURE_MS) return false;
    if (this.#writeCheck === undefined || performance.now() > this.#reuseUntil) {
      this.#reuseUntil = Infinity;
      this.#writeCheck = this.#write();
    }
    return this.#writeCheck;
  }

  async #write(): Promise<boolean> {
    // A full store can still overwrite a row, so after a failed commit the check also writes
    // padding, which needs free space.
    const size = this.committer.failedAt > this.#provenAt ? 256 * KIB : 0;
    try {
      const late = (): Error => storeUnavailable("it does not respond.");
      await withDeadline(this.store.events.checkWrite(size), WRITE_CHECK_DEADLINE_MS, late);
      this.#provenAt = performance.now();
      return true;
    } catch (error) {
      this.log.error({ cause: messageOf(error) }, "Not ready: the store cannot commit");
      return false;
    } finally {
      this.#reuseUntil = performance.now() + WRITE_CHECK_REUSE_MS;
    }
  }
}
