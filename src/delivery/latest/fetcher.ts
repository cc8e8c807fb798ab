import type { Destination } from "../../model/settings/destination.js";
import { SECOND } from "../../model/units.js";
import type { HttpTransport } from "../../net/http.js";
import type { ObjectReader, Read, ReadRequest } from "../../providers/latest.js";
import type { Source } from "../../providers/source.js";
import type { Clock } from "../../runtime/clock.js";
import type { FetchReport } from "../../store/cluster/fetch-problems.js";
import type { ReadAccount } from "../../store/cluster/reads.js";
import type { Store } from "../../store/store.js";
import { BackOff, type NoRead } from "./back-off.js";

export interface FetcherParts {
  store: Store;
  http: HttpTransport;
  clock: Clock;
}

export interface FetchRequest extends Pick<ReadRequest, "settings" | "address" | "apiVersion"> {
  destination: Destination;
  source: Source;
  reader: ObjectReader;
  budget: number;
  /** A fetch that began at this time or later will do. */
  notBefore: number;
  isWanted(): boolean;
}

export interface Fetch {
  startedAt: number;
  result: Read | NoRead;
}

const TIMEOUT_MS = 10 * SECOND;
/** For this long, a fetch also serves the object's other events that had arrived when it began. */
const SHARED_FOR_MS = 5 * SECOND;

export function readAccountOf({ projectId, id }: Destination): ReadAccount {
  return { projectId, name: `latest/${id}` };
}

function problemOf(result: Read): FetchReport["problem"] {
  if (result.outcome === "found") return null;
  const { outcome, why, isSuspect } = result;
  if (isSuspect) return { why, isLasting: true, doubts: 2 };
  if (outcome !== "refused" && outcome !== "unavailable") return null;
  return { why, isLasting: outcome === "refused", doubts: 0 };
}

/** Reads objects from their provider, within each destination's budget. */
export class Fetcher {
  readonly #recent = new Map<string, Fetch>();
  /** An edited source is a new object, so a new key starts afresh. */
  readonly #backOffs = new WeakMap<Source, BackOff>();

  constructor(private readonly parts: FetcherParts) {}

  /** An object's deliveries run one at a time, so only a fetch that has ended is ever shared. */
  async fetch(request: FetchRequest): Promise<Fetch> {
    const { destination, source, address, apiVersion, notBefore } = request;
    const { clock } = this.parts;
    const key = JSON.stringify([destination.id, source.id, source.revision, address, apiVersion]);
    const recent = this.#recent.get(key);
    if (recent && recent.startedAt >= Math.max(notBefore, clock.now() - SHARED_FOR_MS))
      return recent;

    const backOff = this.#backOffs.get(source) ?? new BackOff(clock);
    this.#backOffs.set(source, backOff);
    let startedAt = clock.now();
    const subject = JSON.stringify([address.kind, address.account, address.context, apiVersion]);
    const result = await backOff.run(subject, () => {
      startedAt = clock.now();
      return this.#read(request);
    });
    const fetch = { startedAt, result };
    if (typeof result !== "string" && ["found", "gone"].includes(result.outcome))
      this.#remember(key, fetch);
    return fetch;
  }

  /** Keeps a failure for the destination's status and its incident. Any other result ends it. */
  report(destination: Destination, kind: string, result: Read): Promise<void> {
    const { store, clock } = this.parts;
    return store.cluster.reportFetch({
      projectId: destination.projectId,
      destinationId: destination.id,
      kind,
      problem: problemOf(result),
      now: clock.now(),
    });
  }

  #remember(key: string, fetch: Fetch): void {
    this.#recent.set(key, fetch);
    const forget = (): void => void (this.#recent.get(key) === fetch && this.#recent.delete(key));
    setTimeout(forget, SHARED_FOR_MS).unref();
  }

  async #read(request: FetchRequest): Promise<Read | NoRead> {
    const { store, http, clock } = this.parts;
    const { destination, reader, budget, settings, address, apiVersion, isWanted } = request;
    if (!(await store.cluster.spendRead(readAccountOf(destination), budget, clock.now())))
      return "spent";
    // The key may have been replaced meanwhile.
    if (!isWanted()) return "withdrawn";
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const result = await reader.read({ http, settings, address, apiVersion, signal });
    await this.report(destination, address.kind, result);
    return result;
  }
}
