import { eventbridge } from "./eventbridge/kind.js";
import { handler } from "./handler/kind.js";
import { http } from "./http/kind.js";
import type { DestinationKind } from "./kind.js";

/** A new kind is a folder beside this file, and one entry here. */
export const kinds = { http, eventbridge, handler };

export type KindName = keyof typeof kinds;

export function kindFor(name: string): DestinationKind {
  return kinds[name as KindName];
}
