import { messageOf } from "../model/errors.js";
import { newId } from "../model/ids.js";
import { REJECTION_STATUS, type Refusal } from "../model/refusal.js";
import { Batcher } from "../runtime/batcher.js";
import type { Clock } from "../runtime/clock.js";
import type { Log } from "../runtime/log.js";
import type { NewRejection } from "../store/history/rejections.js";
import type { Store } from "../store/store.js";
import type { RequestHead } from "./guard.js";

/** Where a refused request was aimed. */
export interface Addressee {
  projectId: number;
  source: string;
  known: boolean;
}

const BURST = 100;
const KEPT_A_SECOND = 5;

interface Allowance {
  tokens: number;
  at: number;
  omitted: number;
}

/** Keeps refused requests. Past an allowance it only counts them, so a flood costs next to nothing. */
export class RejectionLog {
  readonly #allowances = new Map<string, Allowance>();
  #latest: Promise<void> = Promise.resolve();
  readonly #batcher = new Batcher<NewRejection, undefined>({
    run: (rows) => this.store.history.recordRejections(rows).then(() => []),
    weigh: () => 1 / 200,
    deadlineMs: 5000,
  });

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  add(addressee: Addressee, head: RequestHead, refusal: Refusal): void {
    const { code } = refusal;
    // Unknown sources share one bucket, or a sender could create buckets without limit.
    const bucket = addressee.known ? addressee.source : "";
    const omitted = this.#admit(`${addressee.projectId}/${bucket}/${code}`);
    if (omitted === undefined) return;
    const source = addressee.source.slice(0, 200);
    const diagnosis =
      typeof refusal.diagnosis === "string" ? refusal.diagnosis : refusal.diagnosis();
    this.log.warn({ source, code, address: head.address, diagnosis }, "Refused a request");
    this.#latest = this.#batcher
      .add({
        id: newId("rej"),
        project_id: addressee.projectId,
        at: this.clock.now(),
        source,
        bucket,
        status: REJECTION_STATUS[code],
        code,
        diagnosis,
        address: head.address ?? null,
        user_agent: head.headers["user-agent"]?.slice(0, 200) ?? null,
        omitted,
      })
      .catch((error) => this.log.warn({ cause: messageOf(error) }, "Could not keep a rejection"));
  }

  /** Resolves when all that was added before now can be read. */
  written(): Promise<void> {
    return this.#latest;
  }

  /** How many were omitted before this one, or undefined if this one is omitted too. */
  #admit(key: string): number | undefined {
    const now = performance.now();
    const last = this.#allowances.get(key) ?? { tokens: BURST, at: now, omitted: 0 };
    const tokens = Math.min(BURST, last.tokens + ((now - last.at) / 1000) * KEPT_A_SECOND);
    if (tokens < 1) {
      last.omitted++;
      return undefined;
    }
    this.#allowances.set(key, { tokens: tokens - 1, at: now, omitted: 0 });
    return last.omitted;
  }
}
