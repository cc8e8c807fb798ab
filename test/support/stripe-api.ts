import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { snapshotEvent, thinEvent } from "./events.js";

export const READ_KEY = "rk_test_standInReadKey0123456789";
export const WRITE_KEY = "rk_test_standInWriteKey0123456789";

const KEPT_MS = 30 * 86_400_000;

export function stripeError(status, message = "Something went wrong.") {
  return { status, body: { error: { type: "api_error", message } } };
}

function listIn(query, name) {
  return [...query].filter(([key]) => key.startsWith(`${name}[`)).map(([, value]) => value);
}

/**
 * Stripe's event lists and webhook endpoints on a loopback port. `faults` are statuses for the next
 * requests. `intercept(request)` may return `{status, body}` instead, or a promise to wait for.
 */
export async function startStripeApi(clock = Date) {
  const records = [];
  const api = {
    url: "",
    requests: [],
    faults: [],
    endpoints: [],
    intercept: (_request) => undefined,
    /** A snapshot event that happens now. It is listed `lateMs` later, and only for `account`. */
    emit({ at = clock.now(), lateMs = 0, account = undefined, ...fields } = {}) {
      const event = snapshotEvent({ created: Math.floor(at / 1000), ...fields });
      records.push({ event, at: event.created * 1000, listedAt: at + lateMs, account });
      return event;
    },
    emitThin({ at = clock.now(), account = undefined, ...fields } = {}) {
      const event = thinEvent({ created: new Date(at).toISOString(), ...fields });
      records.push({ event, at, listedAt: at, account });
      return event;
    },
    addEndpoint(fields = {}) {
      const endpoint = {
        id: `we_${api.requests.length}x${api.endpoints.length}`,
        object: "webhook_endpoint",
        api_version: null,
        application: null,
        created: Math.floor(clock.now() / 1000),
        enabled_events: ["*"],
        metadata: {},
        status: "enabled",
        url: "https://shop.example/webhook",
        ...fields,
      };
      api.endpoints.push(endpoint);
      return endpoint;
    },
    secretOf: (id) => `whsec_standInSecret${id.slice(3)}`,
  };

  function listed(object, { query, account }, readTime) {
    const [from, to] = ["gte", "lte"].map((bound) => readTime(query.get(`created[${bound}]`)));
    const types = listIn(query, "types");
    const now = clock.now();
    return records
      .filter((one) => one.event.object === object && one.account === account)
      .filter(
        ({ at, listedAt }) => at >= Math.max(from, now - KEPT_MS) && at <= to && listedAt <= now,
      )
      .filter(({ event }) => types.length === 0 || types.includes(event.type))
      .sort((a, b) => a.at - b.at)
      .map(({ event }) => event)
      .reverse();
  }

  function page(events, query, cursor) {
    const start = events.findIndex(({ id }) => id === query.get(cursor)) + 1;
    const end = start + Number(query.get("limit") ?? 10);
    return { data: events.slice(start, end), more: end < events.length };
  }

  function listEvents(request) {
    const { query, path } = request;
    if (listIn(query, "types").length > 20 || Number(query.get("limit")) > 100) {
      return stripeError(400, "At most 20 types, and 100 events.");
    }
    if (path === "/v1/events") {
      const events = listed("event", request, (seconds) => seconds * 1000);
      const { data, more } = page(events, query, "starting_after");
      return { body: { object: "list", url: path, has_more: more, data } };
    }
    if (!request.headers["stripe-version"]) return stripeError(400, "Give a Stripe-Version.");
    const { data, more } = page(listed("v2.core.event", request, Date.parse), query, "page");
    const next = new URLSearchParams([...query].filter(([key]) => key !== "page"));
    const next_page_url = more ? `${path}?${next}&page=${data.at(-1).id}` : null;
    const fetched = data.map((event) => ({ ...event, data: {}, changes: {} }));
    return { body: { data: fetched, next_page_url, previous_page_url: null } };
  }

  function createEndpoint({ form }) {
    const endpoint = api.addEndpoint({
      url: form.get("url"),
      api_version: form.get("api_version"),
      enabled_events: listIn(form, "enabled_events"),
      application: form.get("connect") === "true" ? "ca_1" : null,
      metadata: { hookledger: form.get("metadata[hookledger]") },
    });
    return { body: { ...endpoint, secret: api.secretOf(endpoint.id) } };
  }

  function respond(request) {
    const { method, path, key } = request;
    if (api.faults.length > 0) return stripeError(api.faults.shift());
    if (![READ_KEY, WRITE_KEY].includes(key)) return stripeError(401, `Invalid API Key: ${key}`);
    if (method !== "GET" && key !== WRITE_KEY) return stripeError(403, `${key} may not write.`);
    if (path.endsWith("/events")) return listEvents(request);
    if (path === "/v1/webhook_endpoints") {
      if (method === "POST") return createEndpoint(request);
      return { body: { object: "list", has_more: false, data: api.endpoints } };
    }
    const folder = (id) =>
      id.startsWith("ed_") ? "v2/core/event_destinations" : "v1/webhook_endpoints";
    const endpoint = api.endpoints.find(({ id }) => path === `/${folder(id)}/${id}`);
    if (endpoint === undefined) return stripeError(404, "No such endpoint.");
    if (method === "DELETE") api.endpoints = api.endpoints.filter((one) => one !== endpoint);
    return { body: endpoint };
  }

  const server = createServer(async (incoming, response) => {
    const { method, headers } = incoming;
    const url = new URL(incoming.url, api.url);
    const request = {
      at: performance.now(),
      method,
      headers,
      path: url.pathname,
      query: url.searchParams,
      form: new URLSearchParams(await text(incoming).catch(() => "")),
      key: headers.authorization?.replace("Bearer ", ""),
      account: headers["stripe-account"] ?? headers["stripe-context"],
    };
    api.requests.push(request);
    const { status = 200, body } = (await api.intercept(request)) ?? respond(request);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  api.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => server.close().closeAllConnections());
  return api;
}
