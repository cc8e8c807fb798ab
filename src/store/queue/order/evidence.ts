/**
 * Puts one object's events that share a time into their true order. Ranking and staleness both ask
 * here, so that they cannot disagree.
 */

import { parseBody } from "../../../model/json/body.js";
import { KIB, MIB } from "../../../model/units.js";
import type { Tied } from "../../../providers/capabilities.js";
import { MOST_TIED, type Past } from "../../../providers/capabilities.js";
import { areTied, isBefore } from "../../../providers/identity.js";
import { providerFor } from "../../../providers/registry.js";
import { readBodies } from "../../bodies/event-bodies.js";
import type { Tx } from "../../engine.js";
import { withinBytes } from "../../history/find-event.js";
import type { Mark, Marks } from "./marks.js";
import { byObject, edgeOf, identityOf, readLatestEvents, type Subject } from "./subjects.js";

/** A larger body is not used to break a tie: parsing it would hold up every partition. */
const LARGEST_READ = 256 * KIB;
const MOST_BYTES_READ = 32 * MIB;

export interface Weighed {
  /** The events' numbers, in their true order. */
  order: number[];
  /** Those of them that came before the event which the handler already has. */
  stale: number[];
}

/** One object's undelivered events of one time, with all that bears on their order. */
interface Question {
  events: Subject[];
  /** Its high-water mark, if that has the same time. */
  delivered: Subject | undefined;
  /** Its other events of that time. */
  others: Subject[];
  /** Its events of the last time before, in order of arrival, or only the last of them if that is known. */
  earlier: Subject[];
}

function readsBodies({ provider }: Subject): boolean {
  return providerFor(provider).order?.breakTie !== undefined;
}

/** The mark, if only evidence can say whether the event is older. */
function tiedMark(event: Subject, marks: Marks): Mark | undefined {
  const mark = marks.get(identityOf(event));
  return mark?.fetchedAt === null && areTied(event, mark) ? mark : undefined;
}

function earlierThan(event: Subject, neighbours: Subject[], mark: Mark | undefined): Subject[] {
  const ownMark = mark?.fetchedAt === null ? [mark] : [];
  const before = [...neighbours, ...ownMark].filter(
    (one) => one.payload === event.payload && isBefore(one, event.occurredAt),
  );
  const lastAt = Math.max(...before.map(({ occurredAt }) => occurredAt ?? 0));
  const last = before.filter(({ occurredAt }) => occurredAt === lastAt);
  return mark !== undefined && last.includes(mark) ? [mark] : last;
}

/** Adds the object's other events, also those that the destination does not take. */
function addHistory(question: Question, history: Map<string, Subject[]>, marks: Marks): void {
  const { events, delivered } = question;
  const first = events[0] as Subject;
  const near = history.get(identityOf(first)) ?? [];
  const named = new Set([...events, delivered].map((event) => event?.eventSeq));
  const others = near.filter((one) => !named.has(one.eventSeq) && areTied(one, first));
  question.others = others.slice(0, MOST_TIED - events.length);
  question.earlier = earlierThan(first, near, marks.get(identityOf(first)));
}

/** Adds these events' parsed bodies to `bodies`. */
async function readInto(tx: Tx, bodies: Map<number, unknown>, events: Subject[]): Promise<void> {
  const wanted = events.filter((event) => readsBodies(event) && event.size <= LARGEST_READ);
  const keys = withinBytes(wanted, MOST_BYTES_READ).map((event) => ({
    seq: event.eventSeq,
    id: event.eventId,
  }));
  for (const [seq, { body }] of await readBodies(tx, keys)) bodies.set(seq, parseBody(body, {}));
}

function asTied(events: Subject[], bodies: Map<number, unknown>): Tied[] {
  return events.map(({ eventType, eventSeq }) => ({ eventType, body: bodies.get(eventSeq) }));
}

function tiedIn({ events, delivered }: Question): Subject[] {
  return events.concat(delivered ?? []);
}

function needsHistory(question: Question, bodies: Map<number, unknown>): boolean {
  const { order } = providerFor((question.events[0] as Subject).provider);
  return order?.needsHistory?.(asTied(tiedIn(question), bodies)) ?? false;
}

function inTrueOrder(events: Subject[], bodies: Map<number, unknown>, past: Past): Subject[] {
  const evidence = events[0] && providerFor(events[0].provider).order;
  if (evidence === undefined || events.length === 1) return events;
  if (evidence.breakTie === undefined) return events.toSorted((a, b) => edgeOf(a) - edgeOf(b));
  return evidence.breakTie(asTied(events, bodies), past).map((index) => events[index] as Subject);
}

function answer(question: Question, bodies: Map<number, unknown>): Weighed {
  const { events, delivered, others } = question;
  const undelivered = events.filter(({ eventSeq }) => eventSeq !== delivered?.eventSeq);
  const last = inTrueOrder(question.earlier, bodies, {}).at(-1);
  // Whatever is undelivered counts as arriving after the mark, so that only evidence makes it stale.
  const all = others.concat(delivered ?? [], undelivered);
  const past = {
    earlier: last && bodies.get(last.eventSeq),
    delivered: delivered && others.length,
  };
  const order = inTrueOrder(all, bodies, past).map(({ eventSeq }) => eventSeq);
  const beforeMark = delivered ? order.slice(0, order.indexOf(delivered.eventSeq)) : [];
  const isAsked = (seq: number): boolean => events.some(({ eventSeq }) => eventSeq === seq);
  return { order: order.filter(isAsked), stale: beforeMark.filter(isAsked) };
}

/** Each group has different events of one object and one time, in order of arrival: `MOST_TIED` at most. */
export async function weighEvidence(
  tx: Tx,
  projectId: number,
  groups: Subject[][],
  marks: Marks,
): Promise<Weighed[]> {
  const questions = groups.map((events): Question => {
    const delivered = tiedMark(events[0] as Subject, marks);
    return { events, delivered, others: [], earlier: [] };
  });
  // Where no two are alike in being a creation, a deletion or neither, the types decide.
  const open = questions.filter((question) => {
    const edges = tiedIn(question).map(edgeOf);
    return new Set(edges).size < edges.length;
  });
  const bodies = new Map<number, unknown>();
  await readInto(tx, bodies, open.flatMap(tiedIn));

  // Most ties need nothing more, and the history costs three queries.
  const hard = open.filter((question) => needsHistory(question, bodies));
  const history = byObject(await readLatestEvents(tx, projectId, hard.flatMap(tiedIn)));
  for (const question of hard) addHistory(question, history, marks);
  await readInto(
    tx,
    bodies,
    hard.flatMap(({ earlier, others }) => earlier.concat(others)),
  );
  return questions.map((question) => answer(question, bodies));
}
