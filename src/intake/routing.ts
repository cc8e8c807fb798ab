import { indexable } from "../model/event.js";
import { matchesAny } from "../model/rules/patterns.js";
import { failedRule, formsFor, type Routable } from "../model/rules/routing.js";
import type { Destination } from "../model/settings/destination.js";
import type { Source } from "../providers/source.js";
import type { Catalog } from "../store/catalog/catalog.js";

export interface Match {
  destination: Destination;
  /** It takes the event's thin twin. */
  twin: boolean;
}

/** Past this many, the lists by event type are worked out afresh. A sender can invent types. */
const MOST_LISTS = 2000;
const LONGEST_TYPE = 200;

/** Decides which destinations get an event. A destination's status plays no part. */
export class Router {
  readonly #candidates = new Map<string, Destination[]>();

  constructor(private readonly catalog: Catalog) {
    catalog.onChange(() => this.#candidates.clear());
  }

  /** With `onlyId`, no other destination is considered. */
  route(source: Source, event: Routable, onlyId?: number): Match[] {
    const matched: Match[] = [];
    for (const destination of this.#candidatesFor(source, event.eventType)) {
      if (onlyId !== undefined && destination.id !== onlyId) continue;
      const { settings } = destination.document;
      for (const form of formsFor(settings, event)) {
        if (!failedRule(settings, form)) matched.push({ destination, twin: form !== event });
      }
    }
    const ordinary = matched.filter(({ destination }) => !destination.document.settings.fallback);
    return ordinary.length > 0 ? ordinary : matched;
  }

  /** How many destinations may take an event of this type, before any filter is applied. */
  mostMatches(source: Source, eventType: string): number {
    return this.#candidatesFor(source, indexable(eventType)).length;
  }

  /**
   * The destinations that the event's type does not rule out. One with `deriveThin` or `latest`
   * always stays in, since it may take the event under its other type.
   */
  #candidatesFor(source: Source, eventType: string): Destination[] {
    const key = `${source.id}/${eventType}`;
    const known = this.#candidates.get(key);
    if (known !== undefined) return known;
    const found = this.catalog.list("destination", source.projectId).filter(({ document }) => {
      const { sources, deriveThin, latest, eventTypes } = document.settings;
      return (
        sources.includes(source.name) && (deriveThin || latest || matchesAny(eventTypes, eventType))
      );
    });
    if (this.#candidates.size >= MOST_LISTS) this.#candidates.clear();
    if (eventType.length <= LONGEST_TYPE) this.#candidates.set(key, found);
    return found;
  }
}
