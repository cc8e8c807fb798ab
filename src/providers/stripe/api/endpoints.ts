import type Stripe from "stripe";
import { HookledgerError } from "../../../model/errors.js";
import type { HttpTransport } from "../../../net/http.js";
import type { ConnectRequest } from "../reconcile-settings.js";
import {
  describeStripeError,
  ENDPOINT_METADATA_KEY,
  type StripeAccess,
  stripeClient,
} from "./client.js";

/** Uses 424, because a client would take a 5xx for the gateway's own failure. */
function failed(message: string): HookledgerError {
  return new HookledgerError(424, "stripe_error", message);
}

/** An account's webhook endpoints at Stripe. */
export class StripeEndpoints {
  private constructor(
    private readonly api: Stripe["webhookEndpoints"],
    private readonly access: StripeAccess,
  ) {}

  static async open(http: HttpTransport, access: StripeAccess): Promise<StripeEndpoints> {
    return new StripeEndpoints((await stripeClient(http, access)).webhookEndpoints, access);
  }

  /** Stripe allows 16, so one page holds them all. */
  async list(): Promise<Stripe.WebhookEndpoint[]> {
    const { data } = await this.api.list({ limit: 100 }).catch((error) => this.#fail(error));
    if (Array.isArray(data)) return data;
    throw failed('The response is not a list of endpoints. Check "apiBase".');
  }

  async create(
    url: string,
    events: string[],
    { connect, apiVersion }: Pick<ConnectRequest, "connect" | "apiVersion">,
  ): Promise<Stripe.WebhookEndpoint> {
    const made = await this.api
      .create({
        url,
        connect,
        enabled_events: events as Stripe.WebhookEndpointCreateParams.EnabledEvent[],
        ...(apiVersion && {
          api_version: apiVersion as Stripe.WebhookEndpointCreateParams.ApiVersion,
        }),
        description: "Hookledger",
        metadata: { [ENDPOINT_METADATA_KEY]: connect ? "accounts" : "self" },
      })
      .catch((error) => this.#fail(error));
    if (made.id && made.secret) return made;
    throw failed('The response is not an endpoint with a secret. Check "apiBase".');
  }

  /** Returns whether it worked. */
  delete(id: string): Promise<boolean> {
    return this.api.del(id).then(
      () => true,
      () => false,
    );
  }

  #fail(error: unknown): never {
    throw failed(describeStripeError(error, this.access, "Webhook Endpoints: Write"));
  }
}
