import { once } from "node:events";
import express from "express";
import Stripe from "stripe";
import { expect, onTestFinished, test } from "vitest";
import { SECRET, snapshotEvent, thinEvent } from "../support/events.js";
import { startServe } from "../support/process.js";

test("unchanged Express handlers accept what --forward-to and --forward-thin-to relay", async () => {
  const stripe = new Stripe("sk_test_dummy", { host: "127.0.0.1", port: 9, protocol: "http" });
  const handled = { snapshot: [], thin: [] };
  const app = express().use(express.raw({ type: "application/json" }));
  app.post("/webhook", (request, response) => {
    const header = request.headers["stripe-signature"];
    handled.snapshot.push(stripe.webhooks.constructEvent(request.body, header, SECRET).id);
    response.json({ received: true });
  });
  app.post("/thin", (request, response) => {
    const header = request.headers["stripe-signature"];
    handled.thin.push(stripe.parseEventNotification(request.body, header, SECRET).id);
    response.sendStatus(204);
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const host = `localhost:${server.address().port}`;
  const gateway = await startServe([
    "--forward-to",
    `${host}/webhook`,
    "--forward-thin-to",
    `${host}/thin`,
  ]);

  const [snapshot, thin] = [snapshotEvent(), thinEvent()];
  const response = await gateway.send(snapshot);
  await gateway.send(thin);

  expect(response.body).toEqual({ id: expect.stringMatching(/^ev_/), duplicate: false });
  const delivered = await gateway.deliveries("status=delivered", 2);
  expect(delivered.map((delivery) => delivery.destination)).toEqual(["default", "default-thin"]);
  expect(handled).toEqual({ snapshot: [snapshot.id], thin: [thin.id] });
});
