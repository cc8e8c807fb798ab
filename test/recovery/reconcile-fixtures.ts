import { expect } from "vitest";
import { startGateway, testClock } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { READ_KEY, startStripeApi } from "../support/stripe-api.js";

export const TYPE = "payment_intent.succeeded";

/** What a test asks of one gateway's reconciliation. */
export function reconciling(gateway) {
  const status = () => gateway.ok("GET", "/sources/stripe/reconcile");
  return {
    status,
    /** Runs a job, and returns it when it has ended. */
    async job(body = {}) {
      const { id } = await gateway.ok("POST", "/sources/stripe/reconcile", body);
      const read = () => gateway.ok("GET", `/jobs/${id}`);
      await expect.poll(async () => (await read()).status, { timeout: 60_000 }).not.toBe("running");
      return read();
    },
    /** Lets time pass, and waits for the scan that falls due. */
    async after(duration) {
      gateway.clock.advance(duration);
      const now = gateway.clock.now() - 1000;
      gateway.core.admin.reconciler.soon();
      await expect.poll(async () => Date.parse((await status()).ranAt)).toBeGreaterThan(now);
      return status();
    },
    recovered: async () =>
      (await gateway.list("/events?origin=recovered&limit=1000"))
        .map((event) => event.provider.sourceId)
        .reverse(),
  };
}

/** A gateway, a handler that takes everything, and a stand-in for Stripe, on one clock. */
export async function start(options = {}) {
  const clock = testClock();
  const stripe = await startStripeApi(clock);
  const gateway = await startGateway({ clock, ...options });
  const receiver = await startReceiver();
  await gateway.destination("app", { url: receiver.url, payload: "both", signWith: "source" });
  const asking = reconciling(gateway);
  /** Sets `reconcile`, and waits for the scan that new settings start. */
  async function set(settings = {}) {
    const ranAt = async () => (await gateway.api("GET", "/sources/stripe/reconcile")).body.ranAt;
    // A source that is not reconciling shows no status, but remembers its last scan.
    const before = (await ranAt()) ?? new Date(clock.now() - 1).toISOString();
    const reconcile = { apiKey: READ_KEY, apiBase: stripe.url, ...settings };
    await gateway.ok("PATCH", "/sources/stripe", { reconcile });
    gateway.core.admin.reconciler.soon();
    await expect.poll(async () => (await ranAt()) > before).toBe(true);
    return asking.status();
  }
  return { clock, stripe, gateway, receiver, set, ...asking };
}

export const idsOf = (events) => events.map(({ id }) => id);
