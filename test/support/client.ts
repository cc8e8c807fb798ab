import { Agent, request } from "undici";
import { expect } from "vitest";
import { bodyOf, SECRET, signature, snapshotEvent } from "./events.js";

export const API_KEY = "sk_hl_testkey0123456789abcdefghijklmn";

const dispatcher = new Agent();

/** It takes a fraction of the time that `fetch` does, and tests poll a great deal. */
async function call(url, options) {
  const { statusCode: status, headers, body } = await request(url, { ...options, dispatcher });
  const text = await body.text();
  return {
    status,
    get headers() {
      return new Headers(headers);
    },
    text,
    body: headers["content-type"]?.startsWith("application/json") ? JSON.parse(text) : undefined,
  };
}

/** Talks to a gateway over HTTP, as a sender and as an operator. */
export function clientFor({ url, adminUrl = url, now = Date.now }) {
  async function api(method, path, body = undefined, { key = API_KEY, headers = {} } = {}) {
    return call(`${adminUrl}/api/v1${path}`, {
      method,
      headers: {
        ...(key && { authorization: `Bearer ${key}` }),
        "content-type": "application/json",
        ...headers,
      },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  }

  /** The body of a response that must be a success. */
  async function ok(method, path, body = undefined, options = {}) {
    const response = await api(method, path, body, options);
    if (response.status >= 300)
      throw new Error(`${method} ${path}: ${response.status} ${response.text}`);
    return response.body;
  }

  async function post(path, body, headers = {}) {
    return call(`${url}${path}`, { method: "POST", body, headers });
  }

  function send(event = snapshotEvent(), options = {}) {
    const { source = "stripe", secret = SECRET, at = now(), headers = {} } = options;
    const body = bodyOf(event);
    return post(`/in/${source}`, body, {
      "content-type": "application/json; charset=utf-8",
      "stripe-signature": signature(body, secret, at),
      ...headers,
    });
  }

  const list = async (path) => (await ok("GET", path)).data;

  return {
    url,
    adminUrl,
    api,
    ok,
    post,
    send,
    list,
    destination: (name, settings) =>
      ok("PUT", `/destinations/${name}`, { sources: ["stripe"], ...settings }),
    /** Waits until exactly `count` deliveries match the query, and returns them, oldest first. */
    async deliveries(query, count = 1) {
      const path = `/deliveries?limit=1000&${query}`;
      await expect.poll(async () => (await list(path)).length).toBe(count);
      return (await list(path)).reverse();
    },
    /** Waits until the one delivery that matches has had `count` attempts, and returns it whole. */
    async attempted(count = 1, query = "") {
      const newest = async () => (await list(`/deliveries?${query}`))[0];
      await expect.poll(async () => (await newest())?.attemptCount).toBe(count);
      return ok("GET", `/deliveries/${(await newest()).id}`);
    },
  };
}
