import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import type { Flag } from "../tables.js";

const NAMESAKES = sql`from resources r
  where r.project_id = d.project_id and r.name = d.destination and r.kind = 'destination'`;

/**
 * The id of the destination of delivery `d`. Format 1 stored only the name, so until a row is
 * converted, it belongs to whichever destination had that name when the delivery was made.
 */
export const DESTINATION_ID: RawBuilder<number | null> = sql`coalesce(d.destination_id,
  (select destination_id from queue where delivery_seq = d.seq),
  (select max(r.id) ${NAMESAKES} and r.created_at <= d.created_at),
  (select min(r.id) ${NAMESAKES}))`;

/** Whether the destination of delivery `d` is deleted, also if a new one has taken its name. */
export const DESTINATION_DELETED: RawBuilder<Flag> = sql`coalesce((
  select 1 from resources gone where gone.id = ${DESTINATION_ID} and gone.sealed is null), 0)`;
