import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";

/**
 * A handler on a loopback port. `respond(request)` gives a status, or `{status, headers, body}`,
 * or a promise of either. Assign to `receiver.respond` to change it.
 */
export async function startReceiver(respond = (_request) => 200) {
  const receiver = {
    respond,
    url: "",
    requests: [],
    open: 0,
    mostOpen: 0,
    /** Waits for at least `count` requests, and returns all so far. */
    async received(count = 1) {
      await expect.poll(() => receiver.requests.length).toBeGreaterThanOrEqual(count);
      return receiver.requests;
    },
    ids: () => receiver.requests.map((request) => request.json.id),
  };
  const server = createServer(async (incoming, response) => {
    const at = performance.now();
    const body = await buffer(incoming).catch(() => undefined);
    if (body === undefined) return;
    const request = {
      at,
      path: incoming.url,
      headers: incoming.headers,
      body,
      get json() {
        return JSON.parse(body.toString());
      },
    };
    receiver.requests.push(request);
    receiver.mostOpen = Math.max(receiver.mostOpen, ++receiver.open);
    const given = await Promise.race([receiver.respond(request), once(response, "close")]);
    receiver.open--;
    const reply = typeof given === "number" ? { status: given } : given;
    response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  receiver.url = `http://127.0.0.1:${server.address().port}/hook`;
  receiver.close = () => server.close().closeAllConnections();
  onTestFinished(receiver.close);
  return receiver;
}

/** A promise to respond with, and the function that lets it through. */
export function gate(status = 200) {
  let open = () => {};
  const passed = new Promise((resolve) => {
    open = () => resolve(status);
  });
  return { passed, open };
}
