import type { Tx } from "../engine.js";

const DELIVERIES_A_STEP = 2000;

/**
 * The first of the events, as many as one step may change the deliveries of. An event may have a thousand,
 * and a step holds up other writes for as long as it takes.
 */
export async function withinDeliveries<Row extends { seq: number }>(
  { db, engine }: Tx,
  events: Row[],
): Promise<Row[]> {
  let some = events;
  while (some.length > 1) {
    const tooMany = await db
      .selectFrom("deliveries")
      .select("event_seq")
      .where(
        engine.among(
          "event_seq",
          some.map(({ seq }) => seq),
        ),
      )
      .limit(1)
      .offset(DELIVERIES_A_STEP)
      .executeTakeFirst();
    if (tooMany === undefined) break;
    some = some.slice(0, some.length >> 1);
  }
  return some;
}
