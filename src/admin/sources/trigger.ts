import { randomInt } from "node:crypto";
import type { Arrival } from "../../intake/event-row.js";
import { ownArrival } from "../../intake/own-arrival.js";
import { conflict, HookledgerError, invalid } from "../../model/errors.js";
import { sha256 } from "../../model/secrets.js";
import type { Caller } from "../../model/settings/access.js";
import { bytes } from "../../model/units.js";
import type { Samples } from "../../providers/capabilities.js";
import { providerFor } from "../../providers/registry.js";
import type { Source } from "../../providers/source.js";
import type {
  EventType,
  Scenario,
  Triggered,
  TriggerRequest,
} from "../../providers/stripe/samples/requests.js";
import type { SourcesContext } from "../context.js";
import { versionedArrival } from "./api-versions.js";
import { longestHold, outwait } from "./late-event.js";

export async function listEventTypes(): Promise<EventType[]> {
  return (await import("../../providers/stripe/samples/event-types.js")).eventTypes;
}

/** A sample is signed like a real event, so it must never reach a handler that moves real money. */
async function samplesFor({ store }: SourcesContext, source: Source): Promise<Samples> {
  const { name, projectId } = source;
  const { provider, mode } = source.document.settings;
  const { samples } = providerFor(provider);
  if (samples === undefined) {
    throw conflict(
      "not_stripe",
      `Samples are Stripe's events, and the provider of "${name}" is "${provider}". Name a Stripe source, or ping the destination.`,
    );
  }
  if (mode !== "live" && !(await store.events.hasHadLiveEvent({ projectId, source: name })))
    return samples();
  const cause = mode === "live" ? 'has the mode "live"' : "has received a live event";
  throw conflict(
    "live_source",
    `The source "${name}" ${cause}, so it takes no samples. Trigger on a source that is only for tests.`,
  );
}

type Subject = { type: string } | { scenario: Scenario; sameSecond: boolean };

function subjectOf({ type, scenario, sameSecond, late }: TriggerRequest): Subject {
  if (type === undefined && scenario !== undefined) return { scenario, sameSecond };
  if (type === undefined || scenario !== undefined) {
    throw invalid('Give either "type", such as "payment_intent.succeeded", or "scenario".', "type");
  }
  if (!late && !sameSecond) return { type };
  const field = late ? "late" : "sameSecond";
  throw invalid(`${field}: This needs several events. Give "scenario" in place of "type".`, field);
}

/** Shuffles by `seed`. The result is never the original order, which would test nothing. */
function shuffled<Item>(items: Item[], seed: number): Item[] {
  const drawn = items
    .map((item, index) => ({ item, lot: sha256(`${seed}/${index}`) }))
    .sort((one, other) => (one.lot < other.lot ? -1 : 1))
    .map(({ item }) => item);
  return drawn.every((item, index) => item === items[index]) ? drawn.reverse() : drawn;
}

function checkSize({ source, body }: Arrival): void {
  const { maxBody } = source.document.settings;
  if (body.length <= bytes(maxBody)) return;
  throw new HookledgerError(413, "body_too_large", `The event is over the source's ${maxBody}.`);
}

/** Commits them one by one, so that they arrive in this order. */
async function commitInOrder(
  { committer }: SourcesContext,
  { getType }: Samples,
  arrivals: Arrival[],
  late: boolean,
): Promise<Triggered["events"]> {
  const events: Triggered["events"] = [];
  for (const arrival of arrivals) {
    const { facts } = arrival;
    const sourceId = facts.providerId ?? "";
    const isCopy = events.some((event) => event.sourceId === sourceId);
    // A copy is stored without Stripe's id, or dedupe would keep it from the handler under test.
    const { id, duplicate } = await committer.commit(
      isCopy ? { ...arrival, facts: { ...facts, providerId: null } } : arrival,
    );
    const { type, minimal } = getType(facts.eventType);
    const { objectId } = facts;
    events.push({ id, sourceId, type, objectId, minimal, duplicate: isCopy || duplicate, late });
  }
  return events;
}

/** `signal` ends the wait for a late event, which is then sent at once, so that the story is whole. */
export async function trigger(
  admin: SourcesContext,
  { project }: Caller,
  name: string,
  request: TriggerRequest,
  signal: AbortSignal,
): Promise<Triggered> {
  const subject = subjectOf(request);
  if (request.seed !== undefined && !request.shuffle) {
    throw invalid('seed: A seed repeats a shuffle. Set "shuffle" too.', "seed");
  }
  const source = admin.catalog.get("source", project.id, name);
  const samples = await samplesFor(admin, source);

  const { scenario, overrides } = request;
  const story = samples.sampleEvents(subject, overrides, Math.floor(admin.clock.now() / 1000));
  const arrivals = Object.hasOwn(overrides, "api_version")
    ? story.map((event) => ownArrival(source, "triggered", event))
    : await Promise.all(story.map((event) => versionedArrival(admin, source, "triggered", event)));
  for (const arrival of arrivals) checkSize(arrival);
  const doubled = request.duplicate ? [...arrivals, ...arrivals] : arrivals;
  const seed = request.shuffle ? (request.seed ?? randomInt(1_000_000)) : null;
  const planned = seed === null ? doubled : shuffled(doubled, seed);
  const lateType = request.late && scenario !== undefined && samples.lateType(scenario);
  const keptBack = planned.filter(({ facts }) => facts.eventType === lateType);
  const onTime = planned.filter((arrival) => !keptBack.includes(arrival));
  const holdMs = request.late ? longestHold(admin, onTime) : 0;

  const events = await commitInOrder(admin, samples, onTime, false);
  let late: Triggered["late"] = null;
  if (request.late) {
    const began = admin.clock.now();
    const sent = { projectId: project.id, eventIds: events.map(({ id }) => id), holdMs };
    const undelivered = await outwait(admin, sent, signal);
    late = { waitedMs: admin.clock.now() - began, undelivered };
    // The source may have gone live, or been deleted, during the wait.
    await samplesFor(admin, admin.catalog.get("source", project.id, name));
    events.push(...(await commitInOrder(admin, samples, keptBack, true)));
  }
  const { id, sourceId, type } = events[0] as Triggered["events"][number];
  const finalState = scenario === undefined ? [] : samples.finalStates(story);
  return { id, sourceId, type, events, seed, late, finalState };
}
