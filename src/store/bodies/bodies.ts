import type { Tx } from "../engine.js";

export async function readBody({ db }: Tx, eventSeq: number): Promise<Uint8Array> {
  const row = await db
    .selectFrom("bodies")
    .select("body")
    .where("event_seq", "=", eventSeq)
    .executeTakeFirstOrThrow();
  return row.body;
}
