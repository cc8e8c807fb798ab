import { z } from "zod";
import type { EventFacts } from "./event.js";
import { matchesAny } from "./patterns.js";
import { twinType } from "./thin-twin.js";

/** Which of a source's events a listener takes. */
export interface Interest {
  /** Patterns for every event that is not thin. */
  events: string[];
  thinEvents: string[];
  /** Live events as well as test ones. */
  live: boolean;
}

export type FormName = "original" | "twin";

export function formsWanted(
  { events, thinEvents, live }: Interest,
  { eventType, payload, livemode }: Pick<EventFacts, "eventType" | "payload" | "livemode">,
): FormName[] {
  if (livemode && !live) return [];
  const forms: FormName[] = [];
  if (matchesAny(payload === "thin" ? thinEvents : events, eventType)) forms.push("original");
  if (payload === "snapshot" && matchesAny(thinEvents, twinType(eventType))) forms.push("twin");
  return forms;
}

const signedForm = z.object({
  id: z.string().describe("The provider's id, or ours if there is none"),
  type: z.string(),
  thin: z.boolean(),
  headers: z.record(z.string(), z.string()),
  body: z.string().describe("Base64"),
});
export type SignedForm = z.infer<typeof signedForm>;

const heardEvent = z.object({
  id: z.string(),
  account: z.string().nullable(),
  livemode: z.boolean().nullable(),
  forms: z.array(signedForm).describe("The event, its thin twin, or both"),
  cursor: z.string().describe("The position after this event"),
});
export type HeardEvent = z.infer<typeof heardEvent>;

export const listenerPage = z.object({
  data: z.array(heardEvent),
  cursor: z.string(),
  behind: z.int().optional().describe("With count: how many events follow the given cursor"),
});
export type ListenerPage = z.infer<typeof listenerPage>;

export const listenerStart = z.object({ secret: z.string(), cursor: z.string() });
export type ListenerStart = z.infer<typeof listenerStart>;
