import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import express from "express";
import fastify from "fastify";
import Stripe from "stripe";
import { expect, onTestFinished, test } from "vitest";
import { API_KEY, clientFor } from "../support/client.js";
import { bodyOf, snapshotEvent } from "../support/events.js";
import { runCli } from "../support/process.js";
import { newLibrary, serveOnLoopback, webhook } from "./fixtures.js";

/** What a Fetch framework's Node adapter does. */
function fromFetch(route) {
  return async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = ["GET", "HEAD"].includes(method) ? null : Readable.toWeb(incoming);
    const init = { method, headers, body, duplex: "half" };
    const response = await route(url)(new Request(`http://${headers.host}${url}`, init));
    const bytes = response.body ? await buffer(response.body) : undefined;
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(bytes);
  };
}

/** Each receives at /stripe, and has the admin under /ops/hooks. */
const HOSTS = {
  "node:http": (hookledger) => {
    const [receive, admin] = [hookledger.node(), hookledger.admin.node("/ops/hooks")];
    return serveOnLoopback((request, response) =>
      (request.url === "/stripe" ? receive : admin)(request, response),
    );
  },
  Express: (hookledger) => {
    const app = express().post("/stripe", hookledger.node());
    return serveOnLoopback(app.use("/ops/hooks", hookledger.admin.node("/ops/hooks")));
  },
  "Express, behind its parsers": (hookledger) => {
    const app = express();
    app.post(["/stripe", "/ops/hooks/in/stripe"], express.raw({ type: "*/*" }));
    app.use(express.json(), express.urlencoded({ extended: true }));
    app.post("/stripe", hookledger.node());
    return serveOnLoopback(app.use("/ops/hooks", hookledger.admin.node("/ops/hooks")));
  },
  Fastify: async (hookledger) => {
    const app = fastify({ forceCloseConnections: true });
    onTestFinished(() => app.close());
    app.register(hookledger.fastify({ path: "/stripe" }));
    app.register(hookledger.admin.fastify("/hooks"), { prefix: "/ops" });
    app.post("/own", async (request) => request.body.n);
    const own = await app.inject({ method: "POST", url: "/own", payload: { n: 7 } });
    expect(own.body).toBe("7");
    return app.listen({ host: "127.0.0.1", port: 0 });
  },
  Fetch: (hookledger) => {
    const [receive, admin] = [hookledger.fetch(), hookledger.admin.fetch("/ops/hooks/")];
    return serveOnLoopback(fromFetch((url) => (url === "/stripe" ? receive : admin)));
  },
};

test.each(Object.keys(HOSTS))("%s receives, and serves the admin under a path", async (host) => {
  const { hookledger } = newLibrary();
  const seen = [];
  hookledger.on("*", (event) => seen.push(event));
  const url = await HOSTS[host](hookledger);
  const admin = clientFor({ url: `${url}/ops/hooks` });

  const event = snapshotEvent({ object: { description: "é😀".repeat(10_000) } });
  const response = await fetch(webhook(event, `${url}/stripe`));
  expect(await response.json()).toEqual({ id: expect.stringMatching(/^ev_/), duplicate: false });
  expect((await admin.send(event)).body.duplicate).toBe(true);
  const forged = await fetch(webhook(event, `${url}/stripe`), { body: "{}" });
  expect([forged.status, (await forged.json()).error.code]).toEqual([400, "signature_mismatch"]);
  await hookledger.drain();
  expect(seen).toEqual([event]);

  expect((await admin.api("GET", "/events", undefined, { key: "" })).status).toBe(401);
  expect(await admin.list("/deliveries?status=delivered")).toHaveLength(1);
  expect((await admin.api("GET", `/events/${event.id}/body`)).text).toBe(bodyOf(event));
  const patched = await admin.ok("PATCH", "/destinations/all", { description: "é" });
  expect(patched.description).toBe("é");
  const bare = await fetch(`${url}/ops/hooks?a=1`, { redirect: "manual" });
  expect([bare.status, bare.headers.get("location")]).toEqual([308, "/ops/hooks/?a=1"]);

  const dashboard = { key: "", headers: { "hookledger-dashboard": "1" } };
  const session = await admin.api("POST", "/session", { key: API_KEY }, dashboard);
  dashboard.headers.cookie = session.headers.get("set-cookie").split(";")[0];
  expect((await admin.api("GET", "/events", undefined, dashboard)).status).toBe(200);

  const httpClient = Stripe.createFetchHttpClient((to, init) =>
    fetch(`${url}/ops/hooks${new URL(to).pathname}`, init),
  );
  const stripe = new Stripe(API_KEY, { host: "127.0.0.1", httpClient });
  const wanted = { url: `${url}/other`, enabled_events: ["invoice.paid", "charge.failed"] };
  expect(await stripe.webhookEndpoints.create(wanted)).toMatchObject(wanted);
});

test("the command line reaches a mounted admin, with the key from the data folder", async () => {
  const { hookledger, operator, data } = newLibrary({ apiKey: undefined });
  const seen = [];
  hookledger.on("invoice.paid", (_event, { origin }) => seen.push(origin));
  const { url } = await operator();
  await hookledger.start();
  const run = await runCli(["trigger", "invoice.paid", "--url", url, "--data", data]);
  expect(run.code, run.stderr).toBe(0);
  await hookledger.drain();
  expect(seen).toEqual(["triggered"]);
});

test("a body that was already read is a 500 that says how to fix it", async () => {
  const { hookledger, logs } = newLibrary();
  const url = await serveOnLoopback(express().use(express.json()).post("/", hookledger.node()));
  const read = webhook();
  await read.json();
  for (const [response, fix] of [
    [await fetch(webhook(snapshotEvent(), url)), "before express.json()"],
    [await hookledger.fetch()(read), "before calling json()"],
  ]) {
    const { error } = await response.json();
    expect([response.status, error.code]).toEqual([500, "body_consumed"]);
    expect(error.message).toContain(fix);
    expect(logs).toContainEqual({ message: error.message });
  }
});

test("a Fetch route obeys the size limit, the method and the allowed addresses", async () => {
  const sources = { stripe: { maxBody: "1KiB", allowIps: ["10.1.0.0/16"] } };
  const { hookledger } = newLibrary({ sources });
  const from = (address) => hookledger.fetch({ address: () => address });
  const large = snapshotEvent({ object: { description: "x".repeat(2000) } });
  const responses = [
    await from("10.1.2.3")(webhook()),
    await from("10.1.2.3")(webhook(large)),
    await from("10.1.2.3")(new Request("http://app.test/")),
    await from("10.2.2.3")(webhook()),
    await hookledger.fetch()(webhook()),
    await hookledger.fetch({ source: "nope" })(webhook()),
  ];
  expect(responses.map(({ status }) => status)).toEqual([200, 413, 405, 403, 403, 404]);
});

test("a request whose sender left before the start is dropped at once", async () => {
  const { hookledger } = newLibrary();
  let served = Promise.resolve(false);
  const url = await serveOnLoopback((request, response) => {
    request.on(
      "close",
      () =>
        (served = hookledger
          .node()(request, response)
          .then(() => true)),
    );
    request.destroy();
  });
  await expect(fetch(webhook(snapshotEvent(), url))).rejects.toThrow();
  await expect.poll(() => served).toBe(true);
});
