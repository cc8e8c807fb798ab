import type { Destination } from "../model/destination.js";
import type { EventFacts } from "../model/event.js";
import { matchesAny } from "../model/patterns.js";
import type { Source } from "../model/source.js";
import type { Catalog } from "../store/catalog.js";

function takes({ document: { settings } }: Destination, facts: EventFacts): boolean {
  if (facts.payload !== null && settings.payload !== "both" && settings.payload !== facts.payload) {
    return false;
  }
  return matchesAny(settings.eventTypes, facts.eventType);
}

/** Decides which destinations get an event. A destination's status plays no part. */
export class Router {
  readonly #subscribers = new Map<number, Destination[]>();

  constructor(private readonly catalog: Catalog) {
    catalog.onChange(() => this.#subscribers.clear());
  }

  route(source: Source, facts: EventFacts): Destination[] {
    let subscribers = this.#subscribers.get(source.id);
    if (subscribers === undefined) {
      subscribers = this.catalog
        .list("destination", source.projectId)
        .filter((destination) => destination.document.settings.sources.includes(source.name));
      this.#subscribers.set(source.id, subscribers);
    }
    return subscribers.filter((destination) => takes(destination, facts));
  }
}
