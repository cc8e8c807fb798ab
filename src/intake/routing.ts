import type { Destination } from "../model/destination.js";
import { failedRule, formsFor, type Routable } from "../model/routing.js";
import type { Source } from "../model/source.js";
import type { Catalog } from "../store/catalog.js";

export interface Match {
  destination: Destination;
  /** It takes the event's thin twin. */
  twin: boolean;
}

/** Decides which destinations get an event. A destination's status plays no part. */
export class Router {
  readonly #subscribers = new Map<number, Destination[]>();

  constructor(private readonly catalog: Catalog) {
    catalog.onChange(() => this.#subscribers.clear());
  }

  route(source: Source, event: Routable): Match[] {
    let subscribers = this.#subscribers.get(source.id);
    if (subscribers === undefined) {
      subscribers = this.catalog
        .list("destination", source.projectId)
        .filter((destination) => destination.document.settings.sources.includes(source.name));
      this.#subscribers.set(source.id, subscribers);
    }
    const matched: Match[] = [];
    for (const destination of subscribers) {
      const { settings } = destination.document;
      for (const form of formsFor(settings, event)) {
        if (!failedRule(settings, form)) matched.push({ destination, twin: form !== event });
      }
    }
    const ordinary = matched.filter(({ destination }) => !destination.document.settings.fallback);
    return ordinary.length > 0 ? ordinary : matched;
  }
}
