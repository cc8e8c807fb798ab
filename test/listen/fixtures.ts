import { text } from "node:stream/consumers";
import Stripe from "stripe";
import { WebSocket } from "ws";

export const LIVE = { livemode: true };

/** The event in a request, if Stripe's SDK takes its signature. */
export function verified({ body, headers }, secret) {
  const signature = headers["stripe-signature"];
  return JSON.parse(body.toString()).object === "event"
    ? Stripe.webhooks.constructEvent(body, signature, secret)
    : new Stripe("sk_test_dummy", { host: "127.0.0.1", port: 9 }).parseEventNotification(
        body,
        signature,
        secret,
      );
}

export const secretIn = (text) => /whsec_\w+/.exec(text)?.[0];

export async function createSession({ adminUrl }, key, feature = "webhooks") {
  const response = await fetch(`${adminUrl}/v1/stripecli/sessions`, {
    method: "POST",
    headers: { authorization: `Bearer ${key}` },
    body: new URLSearchParams({ "websocket_features[]": feature }),
  });
  return { status: response.status, ...(await response.json()) };
}

export function connect({ adminUrl }, { websocket_url, websocket_id }) {
  const url = new URL(new URL(websocket_url).pathname, adminUrl);
  const socket = new WebSocket(url, { headers: { "websocket-id": websocket_id } });
  const ids = [];
  socket.on("message", (data) => {
    const { endpoint, event_payload } = JSON.parse(data);
    if (endpoint.api_version === null) ids.push(JSON.parse(event_payload).id);
  });
  const refusal = new Promise((resolve) => {
    socket.on("unexpected-response", (_request, response) => resolve(text(response)));
  });
  return { socket, ids, refusal, closed: new Promise((resolve) => socket.on("close", resolve)) };
}
