/** The capability to list a provider's objects as they are now, and to put one in an event. */

import type { JsonObject } from "../model/json/values.js";
import type { SyncObject } from "../model/records/sync.js";
import type { Standing } from "../model/sync-state.js";
import type { HttpTransport } from "../net/http.js";
import type { ReconcileSettings } from "./stripe/reconcile-settings.js";

export type ProviderObject = JsonObject & { id: string };

/**
 * How a field is compared. A `word` is one of a fixed set, in any spelling. An `email` ignores
 * letter case. A `map` must have the same keys, where another object need only agree on those given.
 */
export type FieldForm = "time" | "word" | "email" | "map" | "plain";

/** What the provider knows of one kind of object. */
export interface ObjectKind {
  updatedType: string;
  /** The type for an object that has ended, where a read can show that. */
  endedType: string | null;
  /** The least of an object that gives each of those types. */
  samples: ProviderObject[];
  /** The lists that between them hold all the objects, and at least those of each standing. */
  lists: Record<"all" | Standing, string[]>;
  /** Where a customer can have several, of which a handler may keep one: the list of those that have not ended. */
  listOf?(customerId: string): string;
  /** The start of a usual id, for messages. */
  idPrefix: string;
  couldBeId(text: string): boolean;
  /** Whether a read by this id might find an object that no list has. */
  mayBeUnlisted(id: string): boolean;
  /** The names of the column that holds the id, the most telling first. */
  idColumns: string[];
  fields: string[];
  /** The field, or the dotted path, that a column of this name holds. */
  fieldFor(column: string): string | undefined;
  formOf(field: string): FieldForm;
  /** Never empty. There are several where each of the object's items has its own. */
  valuesOf(object: ProviderObject, field: string): unknown[];
  standingOf(object: ProviderObject): Standing;
  /** Whether all that is left of it is its id. */
  isDeleted(object: ProviderObject): boolean;
  customerOf(object: ProviderObject): string | null;
}

export interface Reading {
  objects: ProviderObject[];
  hasMore: boolean;
  /** No later than when the read began, by our clock and by the provider's. */
  at: number;
  /** When it began, by our clock alone. */
  startedAt: number;
}

/** Its methods throw `ScanError`. */
export interface ObjectReader {
  /** The page after the last of `after` that still exists. */
  page(list: string, after: string[]): Promise<Reading>;
  /** It holds no object if the provider has none with this id. */
  one(id: string): Promise<Reading>;
}

/** Whose objects are read, and in which form. */
export interface SyncScope {
  object: SyncObject;
  account: string | null;
  apiVersion: string;
}

export interface ReadContext {
  http: HttpTransport;
  settings: ReconcileSettings;
  signal: AbortSignal;
  now(): number;
  /** Called before each request. It throws to forbid it. */
  beforeRead(): Promise<void>;
}

export interface SyncedEvent extends SyncScope {
  /** The same seed and object give the same event id. */
  seed: string;
  state: ProviderObject;
  at: number;
  /** For an object that does not state its mode. */
  livemode: boolean | null;
}

export interface Sync {
  kinds: Record<SyncObject, ObjectKind>;
  /** The API version to read at when nothing says which the handler expects. */
  defaultVersion(): Promise<string>;
  /** Null if the key does not say. */
  isLive(settings: ReconcileSettings): boolean | null;
  open(context: ReadContext, scope: SyncScope): Promise<ObjectReader>;
  event(event: SyncedEvent): JsonObject;
}
