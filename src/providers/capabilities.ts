import type { EventFacts } from "../model/event.js";
import type { JsonObject } from "../model/json/values.js";

/** What a provider may offer beyond its signature. The core tests for these, never for a provider's name. */

/** An event that shares its time with others of the same object. */
export interface Tied {
  eventType: string;
  /** The parsed body, if it could be read. */
  body: unknown;
}

/** The most events that are ranked at once. A larger tie is ranked in runs. */
export const MOST_TIED = 30;

/** What is known of an object beside the events of a tie. */
export interface Past {
  /** The body of its last event before that time. */
  earlier?: unknown;
  /** The index of the newest event that the handler has. Only evidence may put a later arrival before it. */
  delivered?: number | undefined;
}

/** What a provider's events say of their true order. Without it, their time and then their arrival decide. */
export interface OrderEvidence {
  /** Negative for a type that reports its object's creation, positive for its deletion, and otherwise 0. */
  edgeOf(eventType: string): number;
  /**
   * Takes one object's events in order of arrival, and returns their indexes in the likeliest true
   * order. Left out where the bodies say no more than `edgeOf`.
   */
  breakTie?(events: Tied[], past: Past): number[];
  /** Whether the object's other events, and its state before, could change the order of these. */
  needsHistory?(events: Tied[]): boolean;
  /** How much later than its stated time an event may have happened, where that time is rounded. */
  roundingMs?(payload: EventFacts["payload"]): number;
  /** Whether the event only reports a state, so that `onStale: skip` may drop it once that is replaced. */
  isSkippable?(eventType: string, payload: EventFacts["payload"]): boolean;
  /** For an object with no id: its kind, if a customer or an account has only one of that kind. */
  soleKindOf?(eventType: string): string | undefined;
}

/** A snapshot event can also be sent as a thin one. The twin is derived on use, and never stored. */
export interface ThinTwins {
  /** The twin's id, from our id of the snapshot. */
  id(eventId: string): string;
  /** The reverse, or undefined if `id` is not a twin's. */
  eventId(id: string): string | undefined;
  type(snapshotType: string): string;
  derive(eventId: string, snapshot: unknown, at: number): JsonObject;
  /** The same from the snapshot's bytes, ready to send. */
  body(eventId: string, snapshot: Uint8Array, at: number): Buffer;
}

/** An event of the user's own, to be put in the provider's envelope. */
export interface OwnEvent {
  id: string;
  type: string;
  at: number;
  object: JsonObject;
  previousAttributes: JsonObject | undefined;
  account: string | undefined;
  livemode: boolean;
  idempotencyKey: string | null;
}

/** Where an object truly ends, for the user to compare with what their handler made of its events. */
export interface FinalState {
  object: string | null;
  id: string | null;
  state: Record<string, string | number>;
  lastEvent: string;
}

/** Made-up events for `trigger`. */
export interface Samples {
  /** `minimal` says that the type's sample has only the commonest fields. */
  getType(type: string): { type: string; minimal: boolean };
  sampleEvents(
    subject: { type: string } | { scenario: string; sameSecond?: boolean },
    overrides: JsonObject,
    nowSeconds: number,
  ): JsonObject[];
  /** The type of the scenario's event that does most harm by coming last. */
  lateType(scenario: string): string;
  /** `events` are in their true order. */
  finalStates(events: JsonObject[]): FinalState[];
}
