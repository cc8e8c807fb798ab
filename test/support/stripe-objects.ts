import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { stripeError } from "./stripe-api.js";

const KINDS = ["subscription", "customer", "invoice", "product", "price"];
const ENDED = ["canceled", "incomplete_expired"];

/** What each list leaves out, as the SDK's documentation of its parameters says. */
function isListed(object, query) {
  if (object.deleted || object.test_clock || object.inline) return false;
  if (object.object === "price") return object.active === (query.get("active") !== "false");
  if (object.object !== "subscription") return true;
  const status = query.get("status");
  if (status === null) return object.status !== "canceled";
  return status === "all" || (status === "ended" && ENDED.includes(object.status));
}

/**
 * Stripe's lists of objects and its reads by id, on a loopback port. `intercept(request)` may return
 * `{status, body}` instead, or a promise to wait for. `skewMs` moves the Date header.
 */
export async function startStripeObjects(clock = Date) {
  const records = [];
  const api = {
    url: "",
    requests: [],
    skewMs: 0,
    intercept: (_request) => undefined,
    /** Returns the stored object, which a test may change. Lists have the last one added first. */
    add(object, id, fields = {}, account = undefined) {
      const made = { id, object, created: 1_790_000_000, livemode: false, metadata: {}, ...fields };
      records.unshift({ made, account });
      return made;
    },
    /** As for a draft invoice: Stripe no longer knows its id. */
    remove(id) {
      records.splice(
        records.findIndex(({ made }) => made.id === id),
        1,
      );
    },
  };

  function respond({ path, query, account }) {
    const [, kind, id] = /^\/v1\/(\w+)s(?:\/(.+))?$/.exec(path) ?? [];
    if (kind === "event") return { body: { object: "list", has_more: false, data: [] } };
    if (!KINDS.includes(kind)) return stripeError(404, "Unrecognized request URL.");
    const own = records.filter((one) => one.made.object === kind && one.account === account);
    const objects = own.map(({ made }) => made);
    if (id !== undefined) {
      const found = objects.find((one) => one.id === decodeURIComponent(id));
      if (found === undefined) return stripeError(404, `No such ${kind}: '${id}'`);
      return { body: found.deleted ? { id: found.id, object: kind, deleted: true } : found };
    }
    const cursor = query.get("starting_after");
    const start = objects.findIndex((one) => one.id === cursor) + 1;
    if (cursor !== null && start === 0) return stripeError(400, `No such ${kind}: '${cursor}'`);
    const limit = Number(query.get("limit") ?? 10);
    if (limit > 100) return stripeError(400, "At most 100.");
    const rest = objects.slice(start).filter((one) => isListed(one, query));
    return { body: { object: "list", has_more: rest.length > limit, data: rest.slice(0, limit) } };
  }

  const server = createServer(async ({ url, headers }, response) => {
    const { pathname: path, searchParams: query } = new URL(url, api.url);
    const request = { path, query, headers, account: headers["stripe-account"] };
    if (path !== "/v1/events") api.requests.push(request);
    const given = path === "/v1/events" ? undefined : await api.intercept(request);
    const { status = 200, body } = given ?? respond(request);
    const date = new Date(clock.now() + api.skewMs).toUTCString();
    response.writeHead(status, { "content-type": "application/json", date });
    response.end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  api.url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => server.close().closeAllConnections());
  return api;
}

/** Adds `sub_0` and so on, active unless `fieldsOf(index)` says otherwise. */
export function addSubscriptions(stripe, count, fieldsOf = (_index) => ({})) {
  return Array.from({ length: count }, (_, index) =>
    stripe.add("subscription", `sub_${index}`, {
      status: "active",
      customer: `cus_${index}`,
      cancel_at_period_end: false,
      items: {
        object: "list",
        data: [{ price: { id: "price_pro" }, quantity: 1, current_period_end: 1_798_761_600 }],
      },
      ...fieldsOf(index),
    }),
  );
}
