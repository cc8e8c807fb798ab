import type { Destination } from "../model/destination.js";
import { failedRule, type Routable } from "../model/routing.js";
import type { Source } from "../model/source.js";
import type { Catalog } from "../store/catalog.js";

/** Decides which destinations get an event. A destination's status plays no part. */
export class Router {
  readonly #subscribers = new Map<number, Destination[]>();

  constructor(private readonly catalog: Catalog) {
    catalog.onChange(() => this.#subscribers.clear());
  }

  route(source: Source, event: Routable): Destination[] {
    let subscribers = this.#subscribers.get(source.id);
    if (subscribers === undefined) {
      subscribers = this.catalog
        .list("destination", source.projectId)
        .filter((destination) => destination.document.settings.sources.includes(source.name));
      this.#subscribers.set(source.id, subscribers);
    }
    const matched = subscribers.filter(({ document }) => !failedRule(document.settings, event));
    const ordinary = matched.filter(({ document }) => !document.settings.fallback);
    return ordinary.length > 0 ? ordinary : matched;
  }
}
