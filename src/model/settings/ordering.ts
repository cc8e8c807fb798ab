import { z } from "zod";
import { labelled } from "./describe.js";
import { pathOr } from "./path.js";
import { duration, fields } from "./validation.js";

const onFailure = labelled(z.enum(["continue", "block"]), {
  title: "A dead letter",
  labels: {
    "": "Does as the order's default says",
    continue: "Lets those behind it go",
    block: "Holds up those behind it",
  },
});

const variants = z.discriminatedUnion(
  "mode",
  [
    fields({ mode: z.literal("none") }),
    fields({ mode: z.literal("fifo"), onFailure: onFailure.default("block") }),
    fields({
      mode: z.literal("key"),
      key: labelled(pathOr("object", "customer").default("object"), {
        title: "Key",
        help: "object, customer or a path.",
      }),
      hold: labelled(duration("0s", "1h").default("2s"), { title: "Wait for earlier events" }),
      onStale: labelled(z.enum(["deliver", "skip"]).default("deliver"), {
        title: "A stale update is",
        labels: { deliver: "Delivered", skip: "Skipped" },
      }),
      onFailure: onFailure.default("continue"),
    }),
  ],
  { error: 'Give an object whose "mode" is "none", "fifo" or "key".' },
);

export const ordering = labelled(variants, {
  title: "Order",
  labels: {
    none: "None",
    key: "The provider's, for each key",
    fifo: "As they arrived, one at a time",
  },
});
export type Ordering = z.output<typeof ordering>;
