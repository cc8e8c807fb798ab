/** The capability to list what a provider has sent, so that what never arrived can be recovered. */

import type { JsonObject } from "../model/json/values.js";
import type { HttpTransport } from "../net/http.js";
import type { ReconcileSettings } from "./stripe/reconcile-settings.js";
import type { EndpointState, Observed, ReconcileState } from "./stripe/reconcile-state.js";

/** A scan that cannot go on. `lasting` says that waiting will not fix it. */
export class ScanError extends Error {
  constructor(
    message: string,
    readonly lasting: boolean,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** One of the provider's lists: a format, for the account itself or a connected one. */
export interface Listing {
  format: "snapshot" | "thin";
  account: string | null;
  /** Patterns. */
  types: string[];
}

/** Whole seconds, in milliseconds; `to` includes all of its second. */
export interface Span {
  from: number;
  to: number;
}

/** One kind of webhook that a source has received, and when. */
export interface Sighting {
  type: string;
  account: string | null;
  apiVersion: string | null;
  livemode: number | null;
  firstAt: number;
  lastAt: number;
}

export interface EventLister {
  /** Newest first. */
  pages(listing: Listing, span: Span): AsyncGenerator<JsonObject[]>;
  endpoint(id: string): Promise<EndpointState>;
}

export interface Reconciliation {
  /** How long the provider lists an event. */
  keepsMs: number;
  /** `beforeRead` is called before each request, and throws to forbid it. */
  open(
    http: HttpTransport,
    settings: ReconcileSettings,
    signal: AbortSignal,
    beforeRead: () => void,
  ): Promise<EventLister>;
  /** Adds what the newest webhooks show of the source's subscription. */
  observe(before: Observed, sightings: Sighting[], until: number): Observed;
  /** The lists that hold the events which the source should have received. */
  listingsFor(settings: ReconcileSettings, state: ReconcileState): Listing[];
  /** What those lists leave unchecked, in words. */
  warningsFor(settings: ReconcileSettings, state: ReconcileState): string[];
}
