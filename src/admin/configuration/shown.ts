import type { z } from "zod";
import type { Configured, Resource } from "../../model/settings/resource.js";
import { timestamp } from "../../model/units.js";
import type { ConfigurationContext } from "../context.js";
import type { shownFields } from "./editing.js";
import type { ConfiguredKey } from "./pins.js";

export function showCommon(
  admin: ConfigurationContext,
  kind: ConfiguredKey["kind"],
  { name, projectId, createdAt, updatedAt, document }: Resource<Configured<unknown>>,
): Omit<z.infer<z.ZodObject<typeof shownFields>>, "warnings"> {
  const overlapEnd = Math.max(...document.retired.map((old) => old.expiresAt));
  return {
    name,
    setBy: admin.pins.of({ kind, projectId, name }),
    overlapEndsAt: overlapEnd > admin.clock.now() ? timestamp(overlapEnd) : null,
    createdAt: timestamp(createdAt),
    updatedAt: timestamp(updatedAt),
  };
}
