import Stripe from "stripe";
import { API_KEY } from "../support/client.js";
import { startGateway } from "../support/gateway.js";

/** The unchanged SDK, aimed at a gateway. */
export function sdkFor({ adminUrl }, key = API_KEY) {
  const { hostname: host, port } = new URL(adminUrl);
  return new Stripe(key, { host, port, protocol: "http", maxNetworkRetries: 0, telemetry: false });
}

export async function startWithSdk(options = {}) {
  const gateway = await startGateway(options);
  return { gateway, stripe: sdkFor(gateway) };
}

export const all = (list) => list.autoPagingToArray({ limit: 1000 });
export const idsOf = async (list) => (await all(list)).map(({ id }) => id);

export function thinDestination(url, types, rest = {}) {
  return {
    name: "Thin handler",
    type: "webhook_endpoint",
    event_payload: "thin",
    enabled_events: types,
    webhook_endpoint: { url },
    include: ["webhook_endpoint.signing_secret"],
    ...rest,
  };
}

export function notificationIn(stripe, { body, headers }, secret) {
  return stripe.parseEventNotification(body, headers["stripe-signature"], secret);
}
