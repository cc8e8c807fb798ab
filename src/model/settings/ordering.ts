import { z } from "zod";
import { pathOr } from "./path.js";
import { duration, fields } from "./validation.js";

const onFailure = z.enum(["continue", "block"]);

export const ordering = z.discriminatedUnion(
  "mode",
  [
    fields({ mode: z.literal("none") }),
    fields({ mode: z.literal("fifo"), onFailure: onFailure.default("block") }),
    fields({
      mode: z.literal("key"),
      key: pathOr("object", "customer").default("object"),
      hold: duration("0s", "1h").default("2s"),
      onStale: z.enum(["deliver", "skip"]).default("deliver"),
      onFailure: onFailure.default("continue"),
    }),
  ],
  { error: 'Give an object whose "mode" is "none", "fifo" or "key".' },
);
export type Ordering = z.output<typeof ordering>;
