import type { Tx } from "../engine.js";
import { CONTENT } from "../tables.js";

export async function findOutput({ db }: Tx, deliverySeq: number): Promise<Uint8Array | null> {
  const row = await db
    .selectFrom("snapshots")
    .select("body")
    .where("delivery_seq", "=", deliverySeq)
    .executeTakeFirst();
  return row?.body ?? null;
}

export interface Output {
  deliverySeq: number;
  body: Uint8Array;
}

/** Keeps a transform's output. Answers the earlier one, where another node saved one first. */
export async function saveOutputs(tx: Tx, snapshots: Output[]): Promise<(Uint8Array | null)[]> {
  const { db, engine } = tx;
  const seqs = snapshots.map(({ deliverySeq }) => deliverySeq);
  const marked = await db
    .updateTable("deliveries")
    .set({ content: CONTENT.transformed })
    .where(engine.among("seq", seqs))
    .where("content", "<>", CONTENT.transformed)
    .returning(["seq", "project_id"])
    .execute();
  const projects = new Map(marked.map((row) => [row.seq, row.project_id]));
  const rows = snapshots.flatMap(({ deliverySeq: delivery_seq, body }) => {
    const project_id = projects.get(delivery_seq);
    return project_id === undefined ? [] : [{ delivery_seq, project_id, body }];
  });
  if (rows.length > 0) await db.insertInto("snapshots").values(rows).execute();
  const earlier: (Uint8Array | null)[] = [];
  for (const seq of seqs) earlier.push(projects.has(seq) ? null : await findOutput(tx, seq));
  return earlier;
}
