import { expect } from "vitest";
import { startGateway, testClock } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { READ_KEY } from "../support/stripe-api.js";
import { startStripeObjects } from "../support/stripe-objects.js";
import { ended } from "./scene.js";

export const ROUTE = "/sources/stripe/sync";
export const SEND = { destination: "app", send: true };

/** A gateway with the destination `app`, its handler, and a stand-in for Stripe, on one clock. */
export async function startSyncScene(settings = {}) {
  const clock = testClock();
  const [stripe, gateway, receiver] = await Promise.all([
    startStripeObjects(clock),
    startGateway({ clock }),
    startReceiver(),
  ]);
  const reconcile = { apiKey: READ_KEY, apiBase: stripe.url, types: ["invoice.paid"] };
  await gateway.ok("PATCH", "/sources/stripe", { reconcile });
  await gateway.destination("app", { url: receiver.url, signWith: "source", ...settings });
  const start = (body) => gateway.ok("POST", ROUTE, { object: "subscription", ...body });
  return {
    clock,
    stripe,
    gateway,
    receiver,
    start,
    sync: async (body) => ended(gateway, await start(body)),
    refusal: async (body) =>
      (await gateway.api("POST", ROUTE, { object: "subscription", ...body })).body.error,
    /** By object id. */
    async summaries({ id }) {
      const all = await gateway.list(`/jobs/${id}/differences?limit=1000`);
      return Object.fromEntries(all.map((one) => [one.id, one.summary]));
    },
    /** Waits for `count` events, and returns each as "type id", in the order of their arrival. */
    async handled(count) {
      await receiver.received(count);
      return receiver.requests.map(({ json }) => `${json.type} ${json.data.object.id}`);
    },
    /** Waits until `job_rows` holds exactly this many rows and findings. */
    async stored(count) {
      const rows = async () => (await gateway.database.sql("select digest from job_rows")).length;
      gateway.core.admin.syncer.soon();
      await expect.poll(rows).toBe(count);
    },
  };
}

export const rowsOf = (objects) => objects.map(({ id, status }) => ({ id, status }));
