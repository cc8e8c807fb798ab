import type Stripe from "stripe";
import { dig, isObject, type JsonObject, textAt } from "../../../model/json/values.js";
import { timestamp } from "../../../model/units.js";
import type { EventLister, Listing, Span } from "../../reconciliation.js";
import { ScanError } from "../../reconciliation.js";
import type { EndpointState } from "../reconcile-state.js";
import { readWithBackOff } from "./back-off.js";
import { ENDPOINT_METADATA_KEY, isForConnect, type StripeAccess } from "./client.js";

const PAGE = 100;
const MOST_TYPES = 20;

function eventsIn(page: unknown): JsonObject[] {
  const data = dig(JSON.parse(JSON.stringify(page)), "data");
  if (Array.isArray(data) && data.every(isObject)) return data;
  throw new ScanError('The response is not a list of events. Check "reconcile.apiBase".', true);
}

/** Reads from Stripe, one request at a time, and backs off when told to. */
export class StripeReader implements EventLister {
  /** Halved when a page is too large to read, so that large events cannot stop every scan. */
  #snapshotsAPage = PAGE;

  constructor(
    private readonly stripe: Stripe,
    private readonly access: StripeAccess,
    private readonly signal: AbortSignal,
    /** Called before each request. It throws to forbid it. */
    private readonly beforeRead: () => void,
  ) {}

  /** Newest first. */
  pages(listing: Listing, span: Span): AsyncGenerator<JsonObject[]> {
    const isExact = listing.types.length <= MOST_TYPES && !listing.types.join().includes("*");
    const types = isExact ? listing.types : undefined;
    return listing.format === "thin"
      ? this.#thinPages(listing.account, types, span)
      : this.#snapshotPages(listing.account, types, span);
  }

  async endpoint(id: string): Promise<EndpointState> {
    const found = await this.#retrieveEndpoint(id).catch((error): EndpointState => {
      if (!(error instanceof ScanError) || error.status !== 404) throw error;
      const nothing = { types: [], apiVersion: null, connectOnly: false, connectedAt: null };
      return { id, status: "deleted", ...nothing };
    });
    // The SDK takes any JSON without "error" for a success.
    if (Array.isArray(found.types)) return found;
    throw new ScanError('The response is not an endpoint. Check "reconcile.apiBase".', true);
  }

  async #retrieveEndpoint(id: string): Promise<EndpointState> {
    const { stripe } = this;
    const permission = "Webhook Endpoints: Read";
    if (id.startsWith("we_")) {
      const found = await this.#read(permission, () => stripe.webhookEndpoints.retrieve(id));
      return {
        id,
        status: found.status === "disabled" ? "disabled" : "enabled",
        types: found.enabled_events,
        apiVersion: found.api_version ?? null,
        connectOnly: isForConnect(found),
        connectedAt: found.metadata?.[ENDPOINT_METADATA_KEY]
          ? timestamp(found.created * 1000)
          : null,
      };
    }
    const found = await this.#read(permission, () => stripe.v2.core.eventDestinations.retrieve(id));
    return {
      id,
      status: found.status === "disabled" ? "disabled" : "enabled",
      types: found.enabled_events,
      apiVersion: found.snapshot_api_version ?? null,
      connectOnly: found.events_from?.every((from) => !from.endsWith("self")) ?? false,
      connectedAt: null,
    };
  }

  async *#snapshotPages(
    account: string | null,
    types: string[] | undefined,
    span: Span,
  ): AsyncGenerator<JsonObject[]> {
    const created = { gte: span.from / 1000, lte: span.to / 1000 };
    const options = { stripeAccount: account ?? undefined };
    let after: string | undefined;
    do {
      const query = { created, types, starting_after: after };
      const page = await this.#read("Events: Read", () =>
        this.stripe.events.list({ ...query, limit: this.#snapshotsAPage }, options),
      );
      const events = eventsIn(page);
      // A webhook names its connected account, and a list read as that account need not.
      yield events.map((event) => (account === null ? event : { ...event, account }));
      after = page.has_more ? (textAt(events.at(-1), "id") ?? undefined) : undefined;
    } while (after !== undefined);
  }

  async *#thinPages(
    account: string | null,
    types: string[] | undefined,
    span: Span,
  ): AsyncGenerator<JsonObject[]> {
    const query = new URLSearchParams({
      limit: String(PAGE),
      "created[gte]": timestamp(span.from),
      "created[lte]": timestamp(span.to + 999),
    });
    for (const [index, type] of types?.entries() ?? []) query.set(`types[${index}]`, type);
    const options = account === null ? {} : { stripeContext: account };
    let next: string | null = `/v2/core/events?${query}`;
    while (next !== null) {
      const path: string = next;
      const page: unknown = await this.#read("Events: Read", () =>
        this.stripe.rawRequest("GET", path, undefined, options),
      );
      // A notification has neither `data` nor `changes`: the handler fetches those.
      yield eventsIn(page).map(({ data: _data, changes: _changes, ...event }) =>
        account === null ? event : { ...event, context: event.context ?? account },
      );
      next = textAt(page, "next_page_url");
    }
  }

  #read<Result>(permission: string, request: () => Promise<Result>): Promise<Result> {
    const { access, signal, beforeRead } = this;
    const shrink = (): boolean => {
      if (this.#snapshotsAPage === 1) return false;
      this.#snapshotsAPage >>= 1;
      return true;
    };
    return readWithBackOff({ access, signal, permission, beforeRead, shrink }, request);
  }
}
