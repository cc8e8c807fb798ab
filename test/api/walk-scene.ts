/** A gateway whose projects hold one of everything, under the same names, and a client that looks for leaks. */
import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import "../destinations/eventbridge/stand-in.js";
import { API_KEY } from "../support/client.js";
import { signature, snapshotEvent, thinEvent } from "../support/events.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { startSmtp } from "../support/smtp.js";
import { startStripeApi } from "../support/stripe-api.js";
import { type Outside, type Project, settingsFor } from "./walk-examples.js";

export interface Sent {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string | Buffer;
}

/** What no response ever shows. Each such secret in the examples holds this word. */
const WRITE_ONLY = /s3cr3t[\w-]*|standIn(Read|Write)Key/i;
const SHOWABLE = /(whsec|sk_hl)_\w{16,}/;

/** The responses that are meant to show a signing secret or a new API key. */
const SHOWS_SECRETS = [
  /^PUT \/api\/v1\/(sources|destinations|alert-channels|projects)\/[^/]+ 201$/,
  /^(PUT|PATCH) \/api\/v1\/alert-channels\/[^/]+ 200$/,
  /^POST \/api\/v1\/keys 201$/,
  /^POST \/api\/v1\/(sources|destinations)\/[^/]+\/(roll-secret|listen) 200$/,
  /^GET \/api\/v1\/(sources|destinations)\/[^/]+\/secret 200$/,
  /^POST \/(v1\/webhook_endpoints|v1\/stripecli\/sessions|v2\/core\/event_destinations) 200$/,
];

const PRICE = { id: "price_1", object: "price" };

/** As a framework's error page does, it quotes the request's path and headers back. */
function errorPage({ path, headers }) {
  const type = { "content-type": "application/json" };
  const message = JSON.stringify({ path, headers });
  return { status: 400, headers: type, body: JSON.stringify({ __type: "Refused", message }) };
}

async function seed(gateway, outside: Outside, name: string): Promise<Project> {
  const key = name === "default" ? API_KEY : (await gateway.ok("PUT", `/projects/${name}`)).key;
  const ok = (method, path, body = undefined) => gateway.ok(method, path, body, { key });
  const first = async (path) => (await ok("GET", path)).data[0];
  const mark = `only${name}knows`;
  const project = {
    name,
    key,
    mark,
    outside,
    secret: `whsec_${mark}0123456789`,
    keys: {},
    ids: {},
  };
  for (const [kind, variants] of Object.entries(settingsFor(project))) {
    for (const [called, body] of Object.entries(variants))
      await ok("PUT", `/${kind}/${called}`, body);
  }
  for (const scope of ["read", "write"]) {
    project.keys[scope] = (await ok("POST", "/keys", { scope, name: mark })).key;
  }
  const { cursor } = await ok("POST", "/sources/stripe/listen");
  const snapshot = snapshotEvent({ type: `${mark}.made`, object: { customer: `cus_of_${name}` } });
  const thin = thinEvent({ note: mark });
  const to = { source: `${name}/stripe`, secret: project.secret };
  const event = (await gateway.send(snapshot, to)).body;
  await gateway.send(thin, to);
  await gateway.send(snapshotEvent(), { ...to, headers: { "user-agent": mark }, secret: "wrong" });
  await gateway.post(`/in/${name}/guarded`, "{}", { authorization: "Bearer s3cr3t-ingest-token" });
  await expect.poll(() => first("/deliveries?status=pending"), { timeout: 30_000 }).toBeUndefined();
  const job = await ok("POST", "/jobs", { action: "retry", filter: { q: mark }, dryRun: true });
  const syncing = { object: "price", destination: "app" };
  const upload = await ok("POST", "/sources/stripe/sync", { ...syncing, more: true });
  const against = [{ id: PRICE.id }, { id: `price_${mark}` }];
  const sync = await ok("POST", "/sources/stripe/sync", { ...syncing, against });
  await expect.poll(async () => (await ok("GET", `/jobs/${sync.id}`)).status).toBe("done");
  project.ids = {
    event: event.id,
    snapshot: snapshot.id,
    thin: thin.id,
    object: snapshot.data.object.id,
    customer: snapshot.data.object.customer,
    delivery: (await first("/deliveries?destination=app")).id,
    job: job.id,
    upload: upload.id,
    sync: sync.id,
    key: (await ok("POST", "/keys", { scope: "read" })).id,
  };
  return { ...project, cursor, first };
}

export async function startScene(...names: string[]) {
  const [handler, stripe, smtp] = await Promise.all([
    startReceiver(errorPage),
    startStripeApi(),
    startSmtp(),
  ]);
  stripe.intercept = ({ path }) =>
    path === "/v1/prices" ? { body: { data: [PRICE] } } : undefined;
  const outside = {
    handler: new URL(handler.url).origin,
    stripe: stripe.url,
    mail: smtp.channel(),
  };
  const ports = [new URL(handler.url).port, new URL(stripe.url).port, outside.mail.smtp.port];
  const faults: string[] = [];
  const logs: string[] = [];
  const keep = (fields, message) => logs.push(`${message} ${JSON.stringify(fields)}`);

  function refuse(where: string): never {
    faults.push(`The gateway was about to reach ${where}`);
    throw new Error("The walk reaches only its own servers.");
  }
  const gateway = await startGateway({
    log: { debug: keep, info: keep, warn: keep, error: keep },
    network: {
      lookup: async (host) => refuse(host),
      connect: ([host], port) =>
        host === "127.0.0.1" && ports.map(Number).includes(port)
          ? connect(port, host)
          : refuse(`${host}:${port}`),
    },
  });
  await gateway.core.watch.routine.stop();
  const projects = await Promise.all(names.map((name) => seed(gateway, outside, name)));
  gateway.clock.advance("61s");
  await gateway.core.watch.look();
  for (const project of projects) project.ids.incident = (await project.first("/incidents")).id;

  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());

  /** Not `fetch`, which would tidy a malformed path. */
  async function exchange({ method, url, headers, body = "" }: Sent) {
    const length = { "content-length": Buffer.byteLength(body) };
    const options = { method, path: url, agent, headers: { ...length, ...headers } };
    const [response] = await once(request(gateway.url, options).end(body), "response");
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  /** Sends with a key of `caller`, and notes what is wrong with the response. */
  async function send(caller: Pick<Project, "name" | "secret"> | null, sent: Sent) {
    const headers = { ...sent.headers };
    if (caller && sent.url.startsWith("/in/")) {
      headers["stripe-signature"] ??= signature(
        sent.body ?? "",
        caller.secret,
        gateway.clock.now(),
      );
    }
    const response = await exchange({ ...sent, headers });
    const asked = `${sent.url} ${sent.body ?? ""}`;
    const shown = `${response.text} ${JSON.stringify(response.headers)}`;
    const outcome = `${sent.method} ${sent.url.split("?")[0]} ${response.status}`;
    const maySeeSecrets = SHOWS_SECRETS.some((pattern) => pattern.test(outcome));
    const foreign = projects
      .filter(({ name }) => name !== caller?.name)
      .flatMap(({ mark, ids }) => [mark, ...Object.values(ids)])
      .filter((word) => new RegExp(`${word}(?!\\d)`).test(shown) && !asked.includes(word));
    const wrong = [
      response.status >= 500 && "a failure",
      WRITE_ONLY.exec(shown)?.[0],
      !maySeeSecrets && SHOWABLE.exec(shown)?.[0],
      ...foreign,
    ].filter(Boolean);
    if (wrong.length > 0) {
      faults.push(`${outcome.slice(0, 200)} gave ${wrong.join(", ")}: ${asked.slice(0, 600)}`);
    }
    return response;
  }

  /** Stops the gateway, and returns all that went wrong in its responses and its log. */
  async function finish(): Promise<string[]> {
    agent.destroy();
    await gateway.stop();
    const unwanted = [WRITE_ONLY, SHOWABLE, /^A request failed|^Could not (?!send an alert)/];
    return [...faults, ...logs.filter((line) => unwanted.some((pattern) => pattern.test(line)))];
  }

  return { gateway, projects, handler, send, finish };
}
