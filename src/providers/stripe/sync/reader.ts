import type Stripe from "stripe";
import { dig, isObject } from "../../../model/json/values.js";
import { ScanError } from "../../reconciliation.js";
import type { ObjectReader, ProviderObject, ReadContext, Reading, SyncScope } from "../../sync.js";
import { readWithBackOff } from "../api/back-off.js";

/** Stripe's response to an id that it does not have, in a path or as a cursor. */
function isNoSuchObject(error: unknown): boolean {
  return error instanceof ScanError && (error.status === 404 || error.status === 400);
}

/** Uses raw requests, because the SDK's typed methods turn some of Stripe's values into other types. */
export class StripeObjectReader implements ObjectReader {
  /** Halved when a page is too large to read. */
  #limit = 100;

  constructor(
    private readonly stripe: Stripe,
    private readonly context: ReadContext,
    private readonly scope: SyncScope,
  ) {}

  async page(list: string, after: string[]): Promise<Reading> {
    const cursor = after.at(-1);
    const query = (): string => {
      const params = new URLSearchParams(list);
      params.set("limit", String(this.#limit));
      if (cursor !== undefined) params.set("starting_after", cursor);
      return `?${params}`;
    };
    try {
      const { body, ...times } = await this.#get(query);
      const objects = dig(body, "data");
      if (!Array.isArray(objects) || !objects.every((one) => this.#isOurKind(one)))
        throw this.#unexpected(`a list of ${this.scope.object}s`);
      return { objects, ...times, hasMore: dig(body, "has_more") === true && objects.length > 0 };
    } catch (error) {
      // The object that the last page ended with may have been deleted since.
      if (after.length > 1 && isNoSuchObject(error)) return this.page(list, after.slice(0, -1));
      throw error;
    }
  }

  async one(id: string): Promise<Reading> {
    try {
      const { body, ...times } = await this.#get(() => `/${encodeURIComponent(id)}`);
      if (!this.#isOurKind(body)) throw this.#unexpected(`a ${this.scope.object}`);
      return { objects: body.id === id ? [body] : [], ...times, hasMore: false };
    } catch (error) {
      if (isNoSuchObject(error)) return { objects: [], at: 0, startedAt: 0, hasMore: false };
      throw error;
    }
  }

  #isOurKind(value: unknown): value is ProviderObject {
    return isObject(value) && typeof value.id === "string" && value.object === this.scope.object;
  }

  #unexpected(what: string): ScanError {
    return new ScanError(`The response is not ${what}. Check "reconcile.apiBase".`, true);
  }

  #get(rest: () => string): Promise<{ body: unknown } & Pick<Reading, "at" | "startedAt">> {
    const { settings, signal, beforeRead, now } = this.context;
    const { object, account, apiVersion } = this.scope;
    const permission = `${object.charAt(0).toUpperCase()}${object.slice(1)}s: Read`;
    const shrink = (): boolean => {
      if (this.#limit === 1) return false;
      this.#limit >>= 1;
      return true;
    };
    const terms = { access: settings, signal, permission, beforeRead, shrink };
    return readWithBackOff(terms, async () => {
      const [ourStart, timer] = [now(), performance.now()];
      const options = { apiVersion, ...(account !== null && { stripeAccount: account }) };
      const path = `/v1/${object}s${rest()}`;
      const body = await this.stripe.rawRequest("GET", path, undefined, options);
      // Stripe set the Date header at some moment of the request, so by its clock the read began no
      // earlier than this.
      const theirStart = Date.parse(body.lastResponse.headers.date) - (performance.now() - timer);
      const at = Number.isNaN(theirStart) ? ourStart : Math.min(ourStart, theirStart);
      return { body, at, startedAt: ourStart };
    });
  }
}
