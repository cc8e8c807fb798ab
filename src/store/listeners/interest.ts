import { matchesAny } from "../../model/rules/patterns.js";
import { providerFor } from "../../providers/registry.js";
import type { StoredEvent } from "../history/records.js";

/** Which of a source's events a listener takes. */
export interface Interest {
  /** Patterns for every event that is not thin. */
  events: string[];
  thinEvents: string[];
  /** Live events as well as test ones. */
  live: boolean;
}

export type FormName = "original" | "twin";

export type Listened = Pick<StoredEvent, "provider" | "event_type" | "payload" | "livemode">;

export function formsWanted({ events, thinEvents, live }: Interest, event: Listened): FormName[] {
  const { provider, event_type: type, payload, livemode } = event;
  if (livemode && !live) return [];
  const forms: FormName[] = [];
  if (matchesAny(payload === "thin" ? thinEvents : events, type)) forms.push("original");
  const twinType = payload === "snapshot" && providerFor(provider).twins?.type(type);
  if (twinType && matchesAny(thinEvents, twinType)) forms.push("twin");
  return forms;
}
