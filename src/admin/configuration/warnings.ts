/** Settings that are valid, but will not do what they seem to. Each may depend on another resource. */

import { matchesAny, matchesPattern } from "../../model/rules/patterns.js";
import type { Destination } from "../../model/settings/destination.js";
import { didYouMean, quoted } from "../../model/text.js";
import { formatDuration, millis } from "../../model/units.js";
import { providerFor } from "../../providers/registry.js";
import type { SourceSettings } from "../../providers/source.js";
import { longestHoldMs, type Source } from "../../providers/source.js";
import { stripeApiVersion } from "../../providers/stripe/reconcile-settings.js";
import {
  SNAPSHOT_TYPES,
  THIN_TYPES,
} from "../../providers/stripe/samples/event-types.generated.js";
import type { Catalog } from "../../store/catalog/catalog.js";

const MOST_NAMED = 3;

/** For the first pattern that no type of Stripe's matches. A source that publishes may have any type. */
function unknownType({ provider, publish }: SourceSettings, patterns: string[]): string[] {
  if (provider !== "stripe" || publish) return [];
  const known = [...Object.keys(SNAPSHOT_TYPES), ...Object.keys(THIN_TYPES)];
  const odd = patterns.find((pattern) => !known.some((type) => matchesPattern(pattern, type)));
  return odd ? [`No known type of Stripe's matches ${quoted(odd)}.${didYouMean(odd, known)}`] : [];
}

export function sourceWarnings(catalog: Catalog, { name, projectId, document }: Source): string[] {
  const { settings } = document;
  if (!settings.answerAfter) return [];
  const { types, destination, timeout } = settings.answerAfter;
  const warnings = unknownType(settings, types);
  const rules = catalog.find("destination", projectId, destination)?.document.settings;
  if (rules === undefined) {
    const advice = didYouMean(destination, catalog.names("destination", projectId));
    warnings.push(`There is no destination "${destination}", so no answer waits.${advice}`);
  } else if (!rules.sources.includes(name)) {
    warnings.push(`"${destination}" does not take this source, so no answer waits.`);
  } else if (!rules.latest && !rules.deriveThin) {
    const missed = types.filter(
      (type) => !type.includes("*") && !matchesAny(rules.eventTypes, type),
    );
    if (missed[0] !== undefined)
      warnings.push(
        `"${destination}" does not take ${quoted(missed[0])}, so its answer never waits.`,
      );
  }
  if (millis(timeout) > longestHoldMs(settings)) {
    const longest = formatDuration(longestHoldMs(settings));
    const { title } = providerFor(settings.provider);
    warnings.push(`An answer waits ${longest} at most, to stay within the deadline of ${title}.`);
  }
  return warnings.map((warning) => `answerAfter: ${warning}`);
}

export function destinationWarnings(
  catalog: Catalog,
  { projectId, document: { settings } }: Destination,
): string[] {
  const { latest, sources, apiVersion } = settings;
  if (!latest) return [];
  const warnings = sources.flatMap((name) => {
    const source = catalog.find("source", projectId, name)?.document.settings;
    if (source === undefined) return [];
    const { latest: objects, title } = providerFor(source.provider);
    if (objects === undefined)
      return [`${title} has no objects to fetch, so the events of "${name}" go as received.`];
    const actions = objects.actionTypes(latest.types);
    const named = actions.slice(0, MOST_NAMED).map((type) => quoted(type));
    return [
      ...unknownType(source, latest.types),
      apiVersion !== null &&
        !stripeApiVersion.safeParse(apiVersion).success &&
        `${quoted(apiVersion)} does not look like an API version, so fetches may be refused.`,
      !source.reconcile && `Nothing is fetched until "${name}" has a "reconcile.apiKey".`,
      actions.length > 0 &&
        `It covers types that report an action, such as ${named.join(", ")}. By the time of the fetch, the object may no longer show what happened. Name only types whose handler writes state.`,
    ].filter((warning) => warning !== false);
  });
  return [...new Set(warnings)].map((warning) => `latest: ${warning}`);
}
