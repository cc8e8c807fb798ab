import { z } from "zod";
import { invalid } from "../../model/errors.js";
import { decodeCursor, encodeCursor, type Position } from "../../model/paging.js";
import { wholeNumber } from "../../model/settings/validation.js";
import type { Step } from "../../store/stripe-api/events.js";
import { noSuch } from "./errors.js";
import { expand } from "./form.js";
import type { StripeCall } from "./route.js";

/**
 * One page, newest first. `more` says whether there are further items in the direction of paging.
 */
export interface Found<Item> {
  items: Item[];
  more: boolean;
}

const anId = z.string().min(1).max(1000).optional();

export const v1PageFields = {
  limit: wholeNumber(1, 100).default(10),
  starting_after: anId,
  ending_before: anId,
  expand,
};

export async function v1Step(
  params: z.output<z.ZodObject<typeof v1PageFields>>,
  what: string,
  locate: (id: string) => Promise<Position | null>,
): Promise<Step> {
  const { limit, starting_after, ending_before } = params;
  if (starting_after && ending_before) {
    throw invalid("Give starting_after or ending_before, not both.", "ending_before");
  }
  const id = starting_after ?? ending_before;
  if (id === undefined) return { toward: "older", from: null, limit };
  const from = await locate(id);
  if (from === null) throw noSuch(what, id, "", ending_before ? "ending_before" : "starting_after");
  return { toward: ending_before ? "newer" : "older", from, limit };
}

export function v1List<Item>(
  url: string,
  { items, more }: Found<Item>,
  show: (item: Item) => object,
): object {
  return { object: "list", data: items.map(show), has_more: more, url };
}

export const v2PageFields = {
  limit: wholeNumber(1, 100).default(20),
  page: z.string().max(100).optional(),
};

export function v2Step({ limit, page }: z.output<z.ZodObject<typeof v2PageFields>>): Step {
  if (page === undefined) return { toward: "older", from: null, limit };
  const [, side, cursor = ""] = /^(older|newer)_(.*)$/.exec(page) ?? [];
  try {
    return { toward: side === "newer" ? "newer" : "older", from: decodeCursor(cursor), limit };
  } catch {
    throw invalid("page: Follow next_page_url or previous_page_url, unchanged.", "page");
  }
}

/** Its links are relative, since the SDKs refuse any other. */
export function v2List<Item extends { position: Position }>(
  { path, query }: StripeCall,
  step: Step,
  { items, more }: Found<Item>,
  show: (item: Item) => object,
): object {
  function link(toward: Step["toward"], edge: Item | undefined): string | null {
    const exists = toward === step.toward ? more : step.from !== null;
    if (!exists || edge === undefined) return null;
    const search = new URLSearchParams(query);
    search.set("page", `${toward}_${encodeCursor(edge.position)}`);
    return `${path}?${search}`;
  }
  return {
    data: items.map(show),
    next_page_url: link("older", items.at(-1)),
    previous_page_url: link("newer", items[0]),
  };
}
