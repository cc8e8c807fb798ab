import { z } from "zod";
import { invalid } from "../../model/errors.js";
import type { Tail } from "../../store/listeners/position.js";
import { MOST_GAPS } from "../../store/listeners/position.js";

const tail = z.object({
  seq: z.int().min(0),
  gaps: z.array(z.tuple([z.int(), z.int(), z.int()])).max(MOST_GAPS),
  resent: z.int().min(0),
});

export function encodeTail(position: Tail): string {
  return Buffer.from(JSON.stringify(position)).toString("base64url");
}

export function decodeTail(cursor: string): Tail {
  try {
    return tail.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw invalid('cursor: Pass the "cursor" of the previous response, unchanged.', "cursor");
  }
}
