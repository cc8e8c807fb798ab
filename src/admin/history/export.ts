import { isUtf8 } from "node:buffer";
import { asBuffer } from "../../model/json/values.js";
import type { Position } from "../../model/paging.js";
import type { EventFilter } from "../../model/records/history-filter.js";
import { timestamp } from "../../model/units.js";
import type { WholeEvent } from "../../store/history/whole-event.js";
import type { AdminContext } from "../context.js";
import type { Searcher } from "./search.js";
import { scan } from "./search.js";

/** The body is text, not nested JSON, so that its bytes and its large numbers survive. */
function toLine({ record, headers, body }: WholeEvent): string {
  const bytes = body && asBuffer(body);
  const content =
    bytes === null || isUtf8(bytes)
      ? { body: bytes?.toString() ?? null }
      : { body: null, bodyBase64: bytes.toString("base64") };
  const fault = body === null && !record.erased ? { damaged: true } : {};
  return `${JSON.stringify({ ...record, headers, ...content, ...fault })}\n`;
}

/** JSON Lines, oldest first, of what was there when the export began. */
export async function* exportEvents(
  admin: AdminContext,
  searcher: Searcher,
  filter: EventFilter,
): AsyncGenerator<string> {
  const { store, clock } = admin;
  const bounded = { until: timestamp(clock.now()), ...filter };
  const readAfter = (from: Position | null): ReturnType<typeof store.history.readEventsAfter> =>
    scan(admin, searcher, () => store.history.readEventsAfter(searcher.projectId, bounded, from));
  let after: Position | null = null;
  do {
    const step = await readAfter(after);
    if (step.events.length > 0) yield step.events.map(toLine).join("");
    after = step.last;
  } while (after !== null);
}
