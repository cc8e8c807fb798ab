import { readBodies } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";

export interface Copy {
  /** Our id of the event that it repeats. */
  id: string;
  body: Uint8Array;
}

/** Counts each copy on its first event, and notes there if any came with other bytes. */
export async function countCopies(tx: Tx, copies: Copy[]): Promise<void> {
  if (copies.length === 0) return;
  const { db, engine } = tx;
  const sent = new Map<string, Uint8Array[]>();
  for (const { id, body } of copies) sent.set(id, [...(sent.get(id) ?? []), body]);
  const firsts = await db
    .selectFrom("events")
    .select(["seq", "id", "size", "erased"])
    .where(engine.among("id", [...sent.keys()]))
    .orderBy("seq")
    .modifyEnd(engine.forUpdate)
    .execute();
  // A body of another size differs without being read, so a small copy never loads a large one.
  const alike = firsts.filter(({ id, size }) =>
    sent.get(id)?.every((body) => body.length === size),
  );
  const bodies = await readBodies(tx, alike);

  // Nearly all get the same update, and so share one statement.
  const updates = new Map<string, { count: number; differs: boolean; seqs: number[] }>();
  for (const first of firsts) {
    const own = sent.get(first.id) ?? [];
    const stored = bodies.get(first.seq)?.body;
    const differs =
      !first.erased &&
      own.some((body) =>
        stored ? Buffer.compare(body, stored) !== 0 : body.length !== first.size,
      );
    const key = `${own.length}/${differs}`;
    const update = updates.get(key) ?? { count: own.length, differs, seqs: [] };
    updates.set(key, update);
    update.seqs.push(first.seq);
  }
  for (const { count, differs, seqs } of updates.values()) {
    await db
      .updateTable("events")
      .set((eb) => ({
        duplicates: eb("duplicates", "+", count),
        ...(differs && { copy_differs: 1 as const }),
      }))
      .where(engine.among("seq", seqs))
      .execute();
  }
}
