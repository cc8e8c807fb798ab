import { readBody } from "../bodies/event-bodies.js";
import type { Tx } from "../engine.js";
import type { StoredEvent } from "../history/records.js";
import { RoutableEvent } from "./routable.js";

/** Reads the headers and the body only if asked to. An event that is erased or damaged has neither. */
export async function loadRoutable(
  tx: Tx,
  event: StoredEvent,
  withBody: boolean,
): Promise<RoutableEvent> {
  const received = withBody ? await readBody(tx, event) : null;
  return new RoutableEvent(event, received?.headers ?? {}, received?.body ?? null);
}
