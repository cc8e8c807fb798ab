import { Webhook } from "standardwebhooks";
import Stripe from "stripe";
import { expect } from "vitest";
import { SECRET } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { newDatabase } from "../support/store.js";

/** Long enough for a node to look at its queue, where a test must show that nothing is sent. */
export const SURVEY_MS = 300;

export const NO_RETRY = { delays: [] };

/** A gateway with the one destination `app`, and the receiver behind it. */
export async function startRelay(respond = undefined, settings = {}, options = {}) {
  const gateway = await startGateway(options);
  const receiver = await startReceiver(respond);
  const { secret } = await gateway.destination("app", { url: receiver.url, ...settings });
  return { gateway, receiver, secret };
}

/** The same, on a store some of whose operations `replace(store)` stands in for, by subject. */
export async function startRelayOver(replace, respond = undefined, settings = {}) {
  const real = await newDatabase();
  async function open() {
    const store = await real.open();
    const replaced = Object.entries(replace(store)).map(([subject, operations]) => [
      subject,
      { ...store[subject], ...operations },
    ]);
    return { ...store, ...Object.fromEntries(replaced) };
  }
  const relay = await startRelay(respond, settings, { database: { open } });
  await relay.gateway.ok("PATCH", "/sources/stripe", { secrets: [SECRET] });
  return relay;
}

export const setStatus = (gateway, status) => gateway.ok("PATCH", "/destinations/app", { status });

export const statusOf = async (gateway) => (await gateway.ok("GET", "/destinations/app")).status;

export function jumpToNextTry({ clock }, delivery) {
  clock.advance(Math.max(0, Date.parse(delivery.nextAttemptAt) - clock.now()));
}

/** Jumps from each try to the next until the newest delivery has ended, and returns it whole. */
export async function runSchedule(gateway, query = "", from = 1) {
  for (let count = from; ; count++) {
    const delivery = await gateway.attempted(count, query);
    if (delivery.status !== "pending") return delivery;
    jumpToNextTry(gateway, delivery);
  }
}

export const endOf = (attempt) => Date.parse(attempt.at) + attempt.durationMs;

/** From the end of the last attempt to the next try. */
export const waitOf = (delivery) =>
  Date.parse(delivery.nextAttemptAt) - endOf(delivery.attempts.at(-1));

/** From the start of the first attempt to the next try. */
export const reachOf = (delivery) =>
  Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.attempts[0].at);

function passes(check) {
  try {
    check();
    return true;
  } catch {
    return false;
  }
}

/** Which of the two libraries accept the request. */
export function acceptedBy({ body, headers }, secret, options = undefined) {
  return {
    stripe: passes(() => Stripe.webhooks.constructEvent(body, headers["stripe-signature"], secret)),
    standard: passes(() => new Webhook(secret, options).verify(body, headers)),
  };
}

export const BOTH = { stripe: true, standard: true };
export const NEITHER = { stripe: false, standard: false };

export async function untilSettled(gateway) {
  await expect.poll(() => gateway.list("/deliveries?status=pending")).toEqual([]);
}
