import http from "node:http";
import net from "node:net";
import Stripe from "stripe";
import { expect, test, vi } from "vitest";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { createProxyChooser } from "../../src/net/proxy.js";
import { createCertificate } from "../support/certificates.js";
import { client, closedPort, listen, serveTls } from "./servers.js";

const certificate = await createCertificate();

/** Tunnels to loopback only, and serves forwarded requests itself. */
async function startProxy() {
  const seen: string[] = [];
  const admits = (request: http.IncomingMessage) =>
    request.headers["proxy-authorization"] === `Basic ${btoa("me:hush@")}`;
  const server = http.createServer((request, response) => {
    seen.push(`${request.method} ${request.url} ${request.headers.host}`);
    response.writeHead(admits(request) ? 200 : 407).end('{"id":"cus_1"}');
  });
  server.on("connect", (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    if (!admits(request)) return void socket.end("HTTP/1.1 407 No\r\n\r\n");
    const upstream = net.connect(Number(request.url?.split(":")[1]), "127.0.0.1");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(upstream).pipe(socket);
    upstream.on("error", () => socket.destroy());
  });
  const { port } = await listen(server);
  return { seen, port, url: `http://me:hush%40@127.0.0.1:${port}` };
}

test("HTTPS is tunnelled and verified, and the proxy resolves the name", async () => {
  const proxy = await startProxy();
  const { port } = await serveTls(certificate);
  const lookup = vi.fn();
  const { post, fetch } = client({ env: { HTTPS_PROXY: proxy.url }, ca: certificate.cert, lookup });
  expect((await post(`https://localhost:${port}`)).responseBody).toBe("secure");
  expect(await (await fetch(`https://localhost:${port}`)).text()).toBe("secure");
  expect(proxy.seen).toEqual(Array(2).fill(`CONNECT localhost:${port}`));
  expect((await post(`https://app.test:${port}`)).error).toBe("tls");
  expect(lookup).not.toHaveBeenCalled();
});

test("plain HTTP is forwarded, for deliveries and for Stripe's SDK", async () => {
  const proxy = await startProxy();
  const { post, fetch } = client({ env: { http_proxy: proxy.url } });
  expect((await post("http://app.test/in?a=1")).error).toBeNull();
  const httpClient = Stripe.createFetchHttpClient(fetch);
  const stripe = new Stripe("sk_test_x", {
    httpClient,
    host: "api.test",
    port: 81,
    protocol: "http",
  });
  expect((await stripe.customers.create({ name: "A" })).id).toBe("cus_1");
  expect(proxy.seen).toEqual([
    "POST http://app.test/in?a=1 app.test",
    "POST http://api.test:81/v1/customers api.test:81",
  ]);
});

test("a failure names the proxy, without its credentials", async () => {
  const proxy = await startProxy();
  for (const [port, cause] of [
    [proxy.port, "user and password"],
    [await closedPort(), "The proxy refused"],
  ]) {
    const { post } = client({ env: { HTTPS_PROXY: `me:hush@127.0.0.1:${port}` } });
    const { error, hint } = await post("https://app.test/");
    expect(error).toBe("connect");
    expect(hint).toContain(cause);
    expect(hint).toContain(`proxy http://127.0.0.1:${port}`);
    expect(hint).not.toContain("hush");
  }
});

test("behind a proxy the name is still checked", async () => {
  const connect = vi.fn(() => new net.Socket());
  const env = { HTTPS_PROXY: "http://127.0.0.1:3128" };
  const { post } = client({ env, connect, guard: createAddressGuard(["public"]) });
  expect((await post("https://localhost/")).error).toBe("blocked_address");
  expect(connect).not.toHaveBeenCalled();
});

test("NO_PROXY sends a delivery direct", async () => {
  const proxy = await startProxy();
  const { url } = await serveTls(certificate);
  const env = { HTTPS_PROXY: proxy.url, no_proxy: "127.0.0.1" };
  expect((await client({ env, ca: certificate.cert }).post(url)).error).toBeNull();
  expect(proxy.seen).toEqual([]);
});

test.each([
  ["*", "app.test", true],
  ["other.test, APP.test", "a.app.test", true],
  [".app.test", "app.test", true],
  ["*.app.test", "a.app.test", true],
  ["app.test", "myapp.test", false],
  ["app.test:443", "app.test", true],
  ["app.test:8443", "app.test", false],
  ["10.0.0.0/8", "10.1.1.1", true],
  ["::1", "[::1]", true],
  ["[::1]:443", "[::1]", true],
])("NO_PROXY=%s and %s: direct is %s", (NO_PROXY, host, direct) => {
  const proxyFor = createProxyChooser({ HTTPS_PROXY: "proxy.test:3128", NO_PROXY });
  expect(proxyFor(new URL(`https://${host}/`)) === undefined).toBe(direct);
});

test("a proxy of another kind is refused by the variable's name", () => {
  const create = () => createProxyChooser({ HTTPS_PROXY: "socks5://me:hush@proxy.test" });
  expect(create).toThrow("HTTPS_PROXY");
  expect(create).not.toThrow("hush");
});
