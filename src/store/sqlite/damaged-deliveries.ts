import { messageOf } from "../../model/errors.js";
import { MINUTE } from "../../model/units.js";
import type { ClaimRequest } from "../queue/types.js";
import type { Connection } from "./connection.js";
import { FoundDamage, isCorruption } from "./damage.js";

const PUT_OFF_MS = 10 * MINUTE;
/** More than any one claim looks at. */
const MOST_PROBED = 2000;

const DUE = `select delivery_seq from queue
  where destination_id = ? and state = 'ready' and owner is null and demoted = ? and due_at <= ?
  order by due_at, delivery_seq limit ${MOST_PROBED}`;
const RECORDS = `select d.*, e.* from deliveries d cross join events e on e.seq = d.event_seq where d.seq = ?`;
const PUT_OFF = `update queue set due_at = ?, firm = 1
  where delivery_seq in (select value from json_each(?)) and due_at <= ? and owner is null`;

/**
 * Remembers the deliveries whose own record, or whose event's, lies on a damaged page. They cannot be sent,
 * and cannot be marked as dead letters either, so they stay pending and are kept out of the claims' way.
 */
export class DamagedDeliveries {
  readonly #seqs = new Set<number>();

  constructor(private readonly connection: Connection) {}

  get hasAny(): boolean {
    return this.#seqs.size > 0;
  }

  async putOff<Result>(
    { destinationId, now }: ClaimRequest,
    claim: () => Promise<Result>,
  ): Promise<Result> {
    const { prepare } = this.connection;
    if (this.hasAny) prepare(PUT_OFF).run(now + PUT_OFF_MS, JSON.stringify([...this.#seqs]), now);
    try {
      return await claim();
    } catch (error) {
      if (!isCorruption(error)) throw error;
      const known = this.#seqs.size;
      const due = [0, 1].flatMap((demoted) =>
        prepare(DUE).pluck().all(destinationId, demoted, now),
      );
      for (const seq of due as number[]) if (!this.#isReadable(seq)) this.#seqs.add(seq);
      throw this.#seqs.size > known ? new FoundDamage(messageOf(error)) : error;
    }
  }

  #isReadable(seq: number): boolean {
    try {
      return this.connection.prepare(RECORDS).get(seq) !== undefined;
    } catch (error) {
      if (isCorruption(error)) return false;
      throw error;
    }
  }
}
