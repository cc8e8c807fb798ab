import { sql } from "kysely";
import type { DeliveryStatus } from "../../../model/records/delivery.js";
import { isFetchedFor } from "../../../providers/takes-latest.js";
import type { Tx } from "../../engine.js";
import type { Flag } from "../../tables.js";
import { skip } from "../skip.js";
import type { ClaimedRow, ClaimRequest } from "../types.js";

/** A delivery of the other form of the event numbered `of`. */
interface Twin {
  of: number;
  isThin: Flag;
  status: DeliveryStatus;
}

async function readTwins(
  { db, engine }: Tx,
  destinationId: number,
  eventSeqs: number[],
): Promise<Twin[]> {
  const own = sql`from events own`;
  const isOwn = engine.among("own.seq", eventSeqs);
  const { rows } = await sql<Twin>`
    select pairs.own as "of", d.status,
      case when pairs.is_thin = 1 or d.twin = 1 then 1 else 0 end as "isThin"
    from (
      select own.seq as own, own.seq as other, 0 as is_thin ${own}
      where ${isOwn} and own.payload = 'snapshot'
      union all
      select own.seq, e.seq, 1 ${own}
      join events e on e.project_id = own.project_id and e.twin_of = own.provider_id
      where ${isOwn}
      union all
      select own.seq, e.seq, 0 ${own}
      join seen s on s.project_id = own.project_id and s.provider_id = own.twin_of
      join events e on e.id = s.event_id
      where ${isOwn}
    ) pairs join deliveries d on d.event_seq = pairs.other
    where d.destination_id + 0 = ${destinationId}`.execute(db);
  return rows;
}

/**
 * Under `latest`, a thin event becomes the same snapshot as its twin, so one of the two is skipped.
 * The snapshot is preferred, since it can be sent without a fetch. It gives way only to a thin event
 * that has been delivered, so both are never skipped. Returns the deliveries to send.
 */
export async function oneOfTwoTwins(
  tx: Tx,
  { destinationId, latestTypes, now }: ClaimRequest,
  claimed: ClaimedRow[],
): Promise<ClaimedRow[]> {
  const paired = claimed.filter((row) => !row.manual && isFetchedFor(latestTypes, row, true));
  if (paired.length === 0) return claimed;
  const eventSeqs = paired.map(({ eventSeq }) => eventSeq);
  const twins = await readTwins(tx, destinationId, eventSeqs);
  function givesWay(row: ClaimedRow): boolean {
    const isThin = row.twin === 1 || row.payload === "thin";
    const others = twins.filter((twin) => twin.of === row.eventSeq && !twin.isThin === isThin);
    return others.some(({ status }) => status === "delivered" || (isThin && status === "pending"));
  }
  return skip(tx, claimed, paired.filter(givesWay), now);
}
