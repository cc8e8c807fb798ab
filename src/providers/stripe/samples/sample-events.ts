import { invalid } from "../../../model/errors.js";
import { randomToken } from "../../../model/ids.js";
import { dig, type JsonObject, textAt } from "../../../model/json/values.js";
import { timestamp } from "../../../model/units.js";
import { objectPaths } from "../object-path.js";
import { type Cast, newCast } from "./cast.js";
import { API_VERSION } from "./event-types.generated.js";
import { findType, getType, stateAfter } from "./event-types.js";
import { recast, resolve, withValue } from "./overrides.js";
import type { EventType, Scenario } from "./requests.js";
import { scenarios } from "./scenarios.js";
import { idPrefix } from "./states/minimal.js";
import type { State } from "./states/state.js";

interface Story {
  scenario: Scenario;
  sameSecond?: boolean;
}

function snapshot(type: string, data: State | undefined, created: number): JsonObject {
  return {
    id: `evt_${randomToken().slice(0, 24)}`,
    object: "event",
    api_version: API_VERSION,
    created,
    data,
    livemode: false,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: null },
    type,
  };
}

function relatedTo(object: object): JsonObject {
  const id = textAt(object, "id");
  const type = textAt(object, "object") ?? "";
  const url = objectPaths(object)[0]?.replace(/^\/v1\/v2\//, "/v2/");
  return { ...(id !== null && { id }), type, url };
}

function single(known: EventType, cast: Cast): JsonObject {
  const data = stateAfter(known, cast);
  if (known.payload === "snapshot") return snapshot(known.type, data, cast.now);
  return {
    id: `evt_test_${randomToken()}`,
    object: "v2.core.event",
    type: known.type,
    created: timestamp(cast.now * 1000),
    livemode: false,
    ...(data && { related_object: relatedTo(data.object) }),
  };
}

/** They end now. Unless they share that second, they are one apart, so that `created` tells the true order. */
function lifecycle({ scenario, sameSecond }: Story, cast: Cast): JsonObject[] {
  const gap = sameSecond ? 0 : 1;
  const start = { ...cast, now: cast.now - gap * (scenarios[scenario](cast).length - 1) };
  return scenarios[scenario](start).map((step, index) => {
    const [type, data] = typeof step === "string" ? [step, stateAfter(getType(step), start)] : step;
    return snapshot(type, data, start.now + gap * index);
  });
}

function checkOverridden(before: JsonObject[], after: JsonObject[]): void {
  for (const [index, event] of after.entries()) {
    if (event.livemode !== false || (dig(event, "data", "object", "livemode") ?? false) !== false) {
      throw invalid(
        'overrides: A triggered event is never live. Leave "livemode" out.',
        "overrides",
      );
    }
    const fixed = ["type", "object"].find((field) => event[field] !== before[index]?.[field]);
    if (fixed === undefined) continue;
    throw invalid(
      `overrides: The event's "${fixed}" is fixed. For its object's, write "data.object.${fixed}".`,
      "overrides",
    );
  }
  if (new Set(after.map(({ id }) => id)).size === after.length) return;
  throw invalid(
    'overrides: "id" would give all the events one id. For an object\'s, write "customer:id" or the like.',
    "overrides",
  );
}

function overridden(
  make: (cast: Cast) => JsonObject[],
  usual: Cast,
  overrides: JsonObject,
  minimal: boolean,
): JsonObject[] {
  const given = Object.entries(overrides);
  let cast = usual;
  for (const [path, value] of given) {
    cast = recast(cast, path, resolve(make(cast), path, value, minimal));
  }
  const before = make(cast);
  const resolved = given.map(([path, value]) => resolve(before, path, value, minimal));
  const after = before.map((event) =>
    resolved
      .filter(({ events }) => events.includes(event))
      .reduce((changed, { steps, value }) => withValue(changed, steps, value) as JsonObject, event),
  );
  checkOverridden(before, after);
  return after;
}

/** In the order in which they happened. `now` is in seconds. */
export function sampleEvents(
  subject: { type: string } | Story,
  overrides: JsonObject,
  now: number,
): JsonObject[] {
  if ("scenario" in subject) {
    const make = (cast: Cast): JsonObject[] => lifecycle(subject, cast);
    return overridden(make, newCast(randomToken(), now), overrides, false);
  }
  const known = getType(subject.type);
  const usual = newCast(randomToken(), now, idPrefix(known.object ?? ""));
  return overridden((cast) => [single(known, cast)], usual, overrides, known.minimal);
}

/** The object that a triggered thin event is about. It is the same each time that it is asked for. */
export function relatedSample(type: string, id: string | null, now: number): object | undefined {
  const known = findType(type);
  if (known === undefined) return undefined;
  const cast = newCast(id ?? type, now);
  const own = textAt(stateAfter(known, cast), "object", "id")?.replace(/^upcoming_/, "");
  const ids = Object.entries(cast.ids).map(([role, one]) => [role, one === own ? id : one]);
  const object = stateAfter(known, { ...cast, ids: Object.fromEntries(ids) })?.object;
  return object && { ...object, ...(id !== null && { id }) };
}
