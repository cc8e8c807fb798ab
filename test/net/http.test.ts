import { getEventListeners } from "node:events";
import net from "node:net";
import { buffer } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { client, closedPort, listen, serve } from "./servers.js";

const failure = (error: string, hint: string) => ({ error, hint: expect.stringContaining(hint) });
const coded = (code: string) => Object.assign(new Error(code), { code });

test("sends the exact bytes, and keeps the connection", async () => {
  const seen: unknown[] = [];
  const server = await serve(async (request, response) => {
    seen.push([request.method, request.url, request.headers.authorization, await buffer(request)]);
    response.end("thanks");
  });
  const { post } = client();
  const url = `http://us%40er:pw@app.test:${server.port}/in?a=1`;
  const body = Buffer.from([0, 255, 10]);
  const beforeSend = vi.fn(() => true);
  const result = await post(url, { body, beforeSend });
  await post(url, { method: "GET", body: undefined, headers: { Authorization: "mine" } });
  expect(result).toEqual({ responseStatus: 200, responseBody: "thanks", error: null, hint: null });
  expect(seen).toEqual([
    ["POST", "/in?a=1", `Basic ${btoa("us@er:pw")}`, body],
    ["GET", "/in?a=1", "mine", Buffer.alloc(0)],
  ]);
  expect(beforeSend).toHaveBeenCalledOnce();
  expect(server.connections()).toBe(1);
});

test("reaches whichever of a name's addresses listens", async () => {
  const { port } = await serve((_, response) => response.end());
  const { post } = client({ lookup: async () => ["::1", "127.0.0.1"] });
  expect((await post(`http://localhost:${port}`)).error).toBeNull();
  const refused = await post(`http://localhost:${await closedPort()}`);
  expect(refused).toMatchObject(failure("connect", "refused"));
});

test.each([
  [400, "client_error", "raw body"],
  [401, "client_error", "authentication"],
  [403, "client_error", "CSRF"],
  [404, "client_error", "path"],
  [405, "client_error", "POST"],
  [410, "client_error", "gone"],
  [413, "client_error", "size limit"],
  [429, "client_error", "rate"],
  [500, "server_error", "logs"],
  [502, "server_error", "running"],
  [503, "server_error", "overloaded"],
  [504, "server_error", "gave up"],
  [304, "redirect", "no usable Location"],
])("%i is a %s", async (status, error, hint) => {
  const { port } = await serve((_, reply) => reply.writeHead(status, { "retry-after": "7" }).end());
  const result = await client().post(`http://u:hush@127.0.0.1:${port}/?token=hush`);
  expect(result).toMatchObject({
    ...failure(error, hint),
    responseStatus: status,
    retryAfter: "7",
  });
  expect(result.hint).not.toContain("hush");
});

test("a 308 shows its Location without the query, and is not followed", async () => {
  const { url } = await serve((_, reply) =>
    reply.writeHead(308, { location: "/new?k=hush" }).end(),
  );
  const { post, fetch } = client();
  expect(await post(url)).toMatchObject(failure("redirect", `${url}/new,`));
  expect((await fetch(new Request(url), { redirect: "follow" })).status).toBe(308);
});

test.each([
  ["ENOTFOUND", "no address for app.test"],
  ["EAI_AGAIN", "DNS server"],
])("a lookup that fails with %s", async (code, hint) => {
  const { post } = client({ lookup: () => Promise.reject(coded(code)), connect: vi.fn() });
  expect(await post("https://app.test/")).toMatchObject(failure("dns", hint));
});

test("an unreachable host", async () => {
  const { post } = client({ connect: () => new net.Socket().destroy(coded("EHOSTUNREACH")) });
  const beforeSend = vi.fn(() => true);
  expect(await post("http://app.test", { beforeSend })).toMatchObject(
    failure("connect", "unreachable"),
  );
  expect(beforeSend).not.toHaveBeenCalled();
});

test.each([
  ["reset the connection", (socket: net.Socket) => socket.resetAndDestroy()],
  ["closed the connection", (socket: net.Socket) => socket.end()],
  ["is not HTTP", (socket: net.Socket) => socket.write("-ERR unknown command\r\n")],
])("the peer: %s", async (hint, act) => {
  const { url } = await listen(net.createServer((peer) => peer.once("data", () => act(peer))));
  expect(await client().post(url)).toMatchObject(failure("connect", hint));
});

test("a kept-alive socket that the peer closes is named, and the retry works", async () => {
  let requests = 0;
  const { url } = await serve((request, response) => {
    requests += 1;
    if (requests === 2) request.socket.destroy();
    else response.end();
  });
  const { post } = client();
  await post(url);
  expect(await post(url)).toMatchObject(failure("connect", "kept-alive"));
  expect((await post(url)).error).toBeNull();
});

test("a timeout says how far the attempt got, and frees the socket", async () => {
  const server = await listen(net.createServer((socket) => socket.resume()));
  const { post } = client();
  const request = { timeoutMs: 500 };
  const results = await Promise.all([
    post(server.url, request),
    post(`https://127.0.0.1:${server.port}`, request),
    client({ lookup: () => new Promise(() => {}) }).post("http://app.test", request),
  ]);
  expect(results).toMatchObject([
    failure("timeout", "did not respond"),
    failure("timeout", "while connecting"),
    failure("timeout", "while connecting"),
  ]);
  await expect.poll(() => server.sockets.size).toBe(0);
  expect(server.connections()).toBe(2);
});

test("dripping headers does not put off the timeout", async () => {
  const dripper = net.createServer((socket) => {
    socket.resume().write("HTTP/1.1 200 OK\r\nx: ");
    const drip = setInterval(() => socket.write("x"), 10);
    socket.on("close", () => clearInterval(drip));
  });
  const { url } = await listen(dripper);
  expect((await client().post(url, { timeoutMs: 200 })).error).toBe("timeout");
});

test.each(["stalls", "breaks"])("a 2xx whose body %s is a success", async (fault) => {
  const { url } = await serve((request, response) => {
    response.write("part", () => fault === "breaks" && request.socket.end());
  });
  const result = await client().post(url, { timeoutMs: 1000 });
  expect(result).toMatchObject({ error: null, responseBody: "part" });
});

test.each([200, 500])("a huge %i is cut at a whole character, and dropped", async (status) => {
  const server = await serve((_, response) => response.writeHead(status).write("€".repeat(99_999)));
  const result = await client().post(server.url, { timeoutMs: 2 ** 32 });
  expect(result).toMatchObject({ responseStatus: status, responseBody: "€".repeat(1365) });
  expect(result.error).toBe(status === 200 ? null : "server_error");
  await expect.poll(() => server.sockets.size).toBe(0);
});

test("one listener on a shared signal aborts every attempt", async () => {
  const server = await serve(() => {});
  const controller = new AbortController();
  const { signal } = controller;
  const { post } = client();
  const attempts = Array.from({ length: 30 }, () => post(server.url, { signal }));
  await expect.poll(() => server.sockets.size).toBe(30);
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  controller.abort(new Error("Stopping."));
  for (const result of await Promise.all([...attempts, post(server.url, { signal })])) {
    expect(result).toMatchObject({ error: "connect", hint: "Stopping." });
  }
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
  await expect.poll(() => server.sockets.size).toBe(0);
});

test("close ends running attempts and idle sockets", async () => {
  const server = await serve((request, response) => request.url === "/" && response.end());
  const { post, close } = client();
  const hanging = post(`${server.url}/hang`);
  await post(server.url);
  await close();
  expect(await hanging).toMatchObject(failure("connect", "stopping"));
  expect(await post(server.url)).toMatchObject(failure("connect", "stopping"));
  await expect.poll(() => server.sockets.size).toBe(0);
});

test("bad input is a result, not a rejection", async () => {
  const { url } = await serve((_, response) => response.end());
  const { post } = client();
  expect(await post("nonsense")).toMatchObject(failure("connect", "not valid"));
  expect(await post("ftp://localhost/")).toMatchObject(failure("connect", "not valid"));
  for (const headers of [{ "x-key": "hush\r\n" }, { "content-length": "99" }]) {
    const result = await post(url, { headers });
    expect(result).toMatchObject(failure("connect", "destination's headers"));
    expect(result.hint).not.toContain("hush");
  }
});
