/** The capability to read an event's object as it is now. */

import type { EventFacts } from "../model/event.js";
import type { JsonObject } from "../model/json/values.js";
import type { HttpTransport } from "../net/http.js";
import type { ReconcileSettings } from "./stripe/reconcile-settings.js";

/** Where the provider's API has an object. No part of it is a URL from an event. */
export interface ObjectAddress {
  kind: string;
  id: string | null;
  path: string;
  /** The account, or the path of accounts, to read as. */
  account: string | null;
  context: string | null;
}

export interface Found {
  outcome: "found";
  object: JsonObject;
  /** By the provider's clock, a time at which the object had this state or an older one. */
  asOf: number | null;
}

/** `gone` and `unfetchable` are about the object, `refused` is about the key, and `unavailable` will pass. */
export interface NotFound {
  outcome: "gone" | "unfetchable" | "refused" | "unavailable";
  why: string;
  /** It is `gone`, but its kind is never deleted. Several in a row point to another account's key. */
  isSuspect?: boolean;
}

export type Read = Found | NotFound;

export interface ReadRequest {
  http: HttpTransport;
  settings: ReconcileSettings;
  address: ObjectAddress;
  /** Null for the newest that is known. */
  apiVersion: string | null;
  signal: AbortSignal;
}

export interface ObjectReader {
  /** Returns the reason instead, if the key could not read this event's object. */
  locate(event: unknown, settings: ReconcileSettings): ObjectAddress | NotFound;
  /** Makes one request. */
  read(request: ReadRequest): Promise<Read>;
  /** The event as a snapshot of this object, with nothing on what changed. */
  withObject(event: JsonObject, object: JsonObject, apiVersion: string | null): JsonObject;
  /** What the API gives for an object that has been deleted. */
  deletedObject(address: ObjectAddress): JsonObject;
}

export interface LatestObjects {
  /** The type of the snapshot that an event is or stands for, if there is one. */
  snapshotType(eventType: string, payload: EventFacts["payload"]): string | undefined;
  /** The types among these patterns that report an action, which the object's present state may not show. */
  actionTypes(patterns: string[]): string[];
  /** It is large, and is loaded on use. */
  reader(): Promise<ObjectReader>;
}
