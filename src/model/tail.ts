import { z } from "zod";
import { invalid } from "./errors.js";

/**
 * How far a listener has read. On PostgreSQL a lower number can commit after a higher one, so it
 * also keeps the runs of numbers that it has passed over, each with the time it did so.
 */
const tail = z.object({
  seq: z.int().min(0),
  gaps: z.array(z.tuple([z.int(), z.int(), z.int()])).max(50),
});
export type Tail = z.infer<typeof tail>;

export function encodeTail(position: Tail): string {
  return Buffer.from(JSON.stringify(position)).toString("base64url");
}

export function decodeTail(cursor: string): Tail {
  try {
    return tail.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw invalid('cursor: Pass the "cursor" of the previous answer, unchanged.', "cursor");
  }
}

/** Longer than any commit may take. */
const GAP_OPEN_MS = 15_000;

/** The position after reading one more event. */
export function passOver({ seq, gaps }: Tail, event: { seq: number; received_at: number }): Tail {
  const opened: Tail["gaps"] =
    event.seq > seq + 1 ? [[seq + 1, event.seq - 1, event.received_at]] : [];
  const left = gaps.flatMap(([from, to, at]): Tail["gaps"] =>
    event.seq < from || event.seq > to
      ? [[from, to, at]]
      : [
          [from, event.seq - 1, at],
          [event.seq + 1, to, at],
        ],
  );
  const open = [...left, ...opened].filter(([from, to]) => from <= to);
  return { seq: Math.max(seq, event.seq), gaps: open.slice(-50) };
}

/** For a position whose gaps have just been read to their end. */
export function closeOldGaps({ seq, gaps }: Tail, now: number): Tail {
  return { seq, gaps: gaps.filter(([, , at]) => at > now - GAP_OPEN_MS) };
}
