/** A well-formed request for each route. One that needs no parameters needs no entry here. */
import { snapshotEvent } from "../support/events.js";
import type { Operation } from "../support/routes.js";
import { WRITE_KEY } from "../support/stripe-api.js";

type Fields = Record<string, unknown>;

/** The walk's own servers, on loopback. */
export interface Outside {
  handler: string;
  stripe: string;
  mail: Fields & { smtp: { port: number } };
}

export interface Project {
  name: string;
  key: string;
  keys: Record<string, string>;
  secret: string;
  /** A word that is in this project's data, and nowhere else. */
  mark: string;
  ids: Record<string, string>;
  cursor: string;
  outside: Outside;
}

export interface Example {
  /** The path's parameters, in order. */
  params: string[];
  query: Fields;
  body: Fields | undefined;
}

/** By kind and name. Between them they hold every kind of secret. */
export function settingsFor({
  mark,
  secret,
  outside,
}: Project): Record<string, Record<string, Fields>> {
  const url = `${outside.handler}/${mark}`;
  const description = mark;
  const headers = { authorization: "Bearer s3cr3t-token", "x-api-key": "s3cr3t-header" };
  const source = { provider: "stripe", secrets: [secret], description };
  const destination = { sources: ["stripe"], retry: { delays: [] }, description };
  const reconcile = { apiKey: WRITE_KEY, apiBase: outside.stripe };
  const credentials = {
    accessKeyId: "S3CR3TID",
    secretAccessKey: "s3cr3t-key",
    sessionToken: "s3cr3t-session",
  };
  const { mail } = outside;
  return {
    sources: {
      stripe: { ...source, publish: true, expectEvery: "1m", reconcile },
      guarded: { provider: "none", ingestToken: "s3cr3t-ingest-token", allowIps: ["127.0.0.1"] },
      signed: {
        ...source,
        provider: "hmac",
        hmac: {},
        duplicateObjects: { types: ["a"] },
        answerAfter: { types: ["a"], destination: "app" },
      },
    },
    destinations: {
      app: {
        ...destination,
        url,
        secret,
        headers,
        sources: ["stripe", "guarded"],
        eventTypes: ["*"],
        filter: { path: "body.type", op: "ne", value: "a" },
        rateLimit: { count: 10_000 },
        ordering: { mode: "key", hold: "0s" },
        latest: { types: ["price.updated"] },
        metadata: { a: "b" },
      },
      bus: {
        ...destination,
        kind: "eventbridge",
        eventbridge: { region: "eu-west-1", endpoint: outside.handler, credentials },
      },
    },
    "alert-channels": {
      hook: { kind: "webhook", url, headers, description },
      slack: { kind: "slack", url: `${url}/s3cr3t-path` },
      mail: { ...mail, smtp: { ...mail.smtp, user: "ops", password: "s3cr3t-password" } },
    },
    monitors: { site: { url, headers, description, expect: [200] } },
  };
}

/** What a path's parameter can be, by the segment before it. */
function parametersOf({ ids, name }: Project): Record<string, string[]> {
  return {
    sources: ["stripe"],
    destinations: ["app", "bus"],
    "alert-channels": ["hook", "slack", "mail"],
    monitors: ["site"],
    projects: [name === "default" ? "spare" : name],
    events: [ids.snapshot, ids.event],
    timeline: [ids.customer],
    customers: [ids.customer],
    deliveries: [ids.delivery],
    jobs: [ids.job],
    incidents: [ids.incident],
    keys: [ids.key],
    webhook_endpoints: ["app"],
    event_destinations: ["app"],
  };
}

function particulars(caller: Project, { ids, name }: Project): Record<string, Partial<Example>[]> {
  const url = `${caller.outside.handler}/${caller.mark}`;
  const event = snapshotEvent({ account: "acct_1", previous: { status: "a" } });
  const endpoint = { enabled_events: ["invoice.paid"], metadata: { a: "b" } };
  const v2 = { ...endpoint, name: "a", webhook_endpoint: { url } };
  const filter = { path: "body.type", op: "eq", value: "a" };
  const against = [{ id: "price_1", nickname: "a", created: "2026-01-31" }];
  const settings = Object.entries(settingsFor(caller)).flatMap(([kind, variants]) => {
    const each = Object.entries(variants).map(([called, body]) => ({ params: [called], body }));
    return ["PUT", "PATCH"].map((method) => [`${method} /api/v1/${kind}/{name}`, each]);
  });
  return {
    ...Object.fromEntries(settings),
    "GET /assets/{file}": [{ params: ["none.js"] }],
    "POST /in/{source}": [{ params: ["stripe"], body: event }],
    "POST /in/{project}/{source}": [{ params: [name, "stripe"], body: { ...event, id: "evt_2" } }],
    "POST /api/v1/session": [{ body: { key: caller.key } }],
    "GET /api/v1/sources/{name}": ["stripe", "guarded"].map((one) => ({ params: [one] })),
    "DELETE /api/v1/sources/{name}": [{ params: ["signed"] }],
    "DELETE /api/v1/destinations/{name}": [{ params: ["bus"] }],
    "POST /api/v1/sources/{name}/roll-secret": [{ body: { overlap: "1h" } }],
    "POST /api/v1/destinations/{name}/roll-secret": [{ body: { overlap: "1h" } }],
    "POST /api/v1/apply": [{ body: { destinations: { applied: { url, sources: ["stripe"] } } } }],
    "POST /api/v1/jobs": [
      { body: { action: "replay", filter: { eventId: ids.event } } },
      { body: { action: "backfill", destination: "app", filter: { objectId: ids.object } } },
    ],
    "POST /api/v1/sources/{name}/sync": [
      { body: { object: "price", against, columns: { a: null } } },
    ],
    "POST /api/v1/jobs/{id}/rows": [
      { params: [ids.upload], body: { rows: against, offset: 0, more: true } },
    ],
    "POST /api/v1/jobs/{id}/send": [{ params: [ids.sync] }],
    "GET /api/v1/jobs/{id}/differences": [{ params: [ids.sync] }],
    "DELETE /api/v1/jobs/{id}/differences": [{ params: [ids.sync] }],
    "GET /api/v1/wait": [{ query: { objectId: ids.object, destination: "app", timeout: "0s" } }],
    "GET /api/v1/destinations/{name}/latest": [{ params: ["app"] }],
    "POST /api/v1/preview": [{ body: { eventId: ids.event, filter } }],
    "POST /api/v1/sources/{name}/connect": [{ body: { url: url.replace("http", "https") } }],
    "POST /api/v1/sources/{name}/events": [{ body: { type: "order.paid", object: { id: "a" } } }],
    "POST /api/v1/sources/{name}/trigger": [
      { body: { type: "invoice.paid", overrides: { "data.object.id": "a", created: 1 } } },
    ],
    "GET /api/v1/sources/{name}/listen": [{ query: { cursor: caller.cursor, count: "true" } }],
    "POST /api/v1/keys": [{ body: { scope: "read", project: name } }],
    "GET /api/v1/keys": [{ query: { project: name } }],
    "POST /v1/webhook_endpoints": [{ body: { ...endpoint, url } }],
    "POST /v1/webhook_endpoints/{id}": [{ body: { ...endpoint, url } }],
    "POST /v1/stripecli/sessions": [{ body: { websocket_features: ["webhooks"] } }],
    "GET /v1/events": [{ query: { created: { gte: 0 } } }],
    "GET /v1/*": [{ params: [`payment_intents/${ids.object}`] }],
    "POST /v2/core/event_destinations": [
      { body: { ...v2, type: "webhook_endpoint", event_payload: "snapshot" } },
    ],
    "POST /v2/core/event_destinations/{id}": [{ body: v2 }],
    "GET /v2/core/events": [{ query: { created: { gte: "2020-01-01T00:00:00Z" } } }],
    "GET /v2/core/events/{id}": [{ params: [ids.thin] }],
    "GET /v2/*": [{ params: ["core/accounts/acct_1"] }],
  };
}

/** Requests by `caller` for the things of `owner`. */
export function examplesOf(operation: Operation, caller: Project, owner = caller): Example[] {
  const segment = /([\w-]+)\/\{/.exec(operation.path)?.[1];
  const values = segment === undefined ? [undefined] : (parametersOf(owner)[segment] ?? ["a"]);
  const usual = values.map((value) => ({
    params: value === undefined ? [] : [value],
    query: {},
    body: ["GET", "DELETE"].includes(operation.method) ? undefined : {},
  }));
  const given = particulars(caller, owner)[operation.name];
  return given?.map((example) => ({ ...usual[0], ...example })) ?? usual;
}
