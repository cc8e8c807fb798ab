import { thinEvent } from "../support/events.js";
import { READ_KEY, startStripeApi, stripeError } from "../support/stripe-api.js";
import { startRelay } from "./fixtures.js";
import { byKey, T } from "./partitions.js";

export const SUBSCRIPTIONS = { types: ["customer.subscription.*"] };

/** Gives a gateway's source a stand-in for Stripe. `objects` holds what it returns, by path and then `@account`. */
export async function serveObjects(gateway) {
  const stripe = await startStripeApi();
  const served = {
    objects: new Map(),
    fetches: [],
    /** May return a response instead, or a promise to wait for once the object has been read. */
    onFetch: (_request) => undefined,
    put(id, state = {}) {
      served.objects.set(`/v1/subscriptions/${id}`, { id, object: "subscription", ...state });
    },
  };
  stripe.intercept = async (request) => {
    if (request.path.endsWith("/events") || request.key !== READ_KEY) return undefined;
    served.fetches.push(request);
    const body = served.objects.get(request.path + (request.account ? `@${request.account}` : ""));
    const instead = await served.onFetch(request);
    if (instead?.status) return instead;
    return body === undefined ? stripeError(404, "No such object.") : { body };
  };
  const reconcile = { apiKey: READ_KEY, apiBase: stripe.url };
  await gateway.ok("PATCH", "/sources/stripe", { reconcile });
  return Object.assign(served, { stripe });
}

export async function startLatest(respond = undefined, settings = {}, options = {}) {
  const relay = await startRelay(
    respond,
    { latest: SUBSCRIPTIONS, ...byKey(), ...settings },
    options,
  );
  return { ...relay, api: await serveObjects(relay.gateway) };
}

export function thinOf(id, change, rest = {}) {
  return thinEvent({
    type: `v1.customer.subscription.${change}`,
    created: new Date(T * 1000 + 500).toISOString(),
    related_object: { id, type: "subscription", url: `/v1/subscriptions/${id}` },
    ...rest,
  });
}

export async function openIncidents(gateway) {
  await gateway.core.watch.look();
  return gateway.list("/incidents?status=open");
}
