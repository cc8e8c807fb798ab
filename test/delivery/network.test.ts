import http from "node:http";
import net from "node:net";
import { expect, test, vi } from "vitest";
import { listen, serveTls } from "../net/servers.js";
import { createCertificate } from "../support/certificates.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { jumpToNextTry } from "./fixtures.js";

/** Whatever address the gateway asks for, it is connected to the loopback receiver. */
async function startIsolated(addresses, allowNetworks = undefined) {
  const receiver = await startReceiver();
  const connect = vi.fn(() => net.connect(Number(new URL(receiver.url).port), "127.0.0.1"));
  const network = { lookup: async () => addresses, connect };
  return { gateway: await startGateway({ network, allowNetworks }), connect };
}

test.each([
  ["http://169.254.1.1/", undefined, "link-local"],
  ["https://[ff02::1]/", undefined, "multicast"],
  ["http://0.0.0.0/", undefined, "unspecified"],
  ["http://203.0.113.7/", undefined, "https://"],
  ["http://localhost/", ["public"], "--allow-networks"],
  ["http://10.2.0.1/", ["10.1.0.0/16"], "--allow-networks"],
])("%s is refused when saved", async (url, allowNetworks, reason) => {
  const { gateway } = await startIsolated([], allowNetworks);
  const response = await gateway.api("PUT", "/destinations/app", { url, sources: ["stripe"] });
  expect(response.status).toBe(400);
  expect(response.body.error).toMatchObject({
    param: "url",
    message: expect.stringContaining(reason),
  });
});

test.each([
  ["169.254.1.1", undefined, "link-local"],
  ["203.0.113.7", undefined, "plain HTTP"],
  ["127.0.0.1", ["private"], "--allow-networks"],
])("a name that resolves to %s is not dialled until it changes", async (address, allowed, why) => {
  const addresses = [address];
  const { gateway, connect } = await startIsolated(addresses, allowed);
  await gateway.destination("app", { url: "http://app.test/", retry: { delays: ["1h"] } });
  await gateway.send();

  const delivery = await gateway.attempted();
  const blocked = { error: "blocked_address", hint: expect.stringContaining(why) };
  expect(delivery.attempts).toMatchObject([blocked]);
  expect(await gateway.ok("POST", "/destinations/app/ping")).toMatchObject(blocked);
  expect(connect).not.toHaveBeenCalled();

  addresses.push("10.0.0.7");
  jumpToNextTry(gateway, delivery);
  expect((await gateway.attempted(2)).status).toBe("delivered");
  expect(connect.mock.calls).toEqual([[["10.0.0.7"], 80]]);
});

test("a URL saved under a wider --allow-networks is blocked under a narrower one", async () => {
  const receiver = await startReceiver();
  const first = await startGateway();
  await first.destination("app", { url: receiver.url });
  await first.stop();

  const gateway = await startGateway({ database: first.database, allowNetworks: ["public"] });
  await gateway.send();

  expect((await gateway.attempted()).error).toBe("blocked_address");
  expect(receiver.requests).toEqual([]);
});

test("deliveries go through HTTPS_PROXY and HTTP_PROXY, except to hosts in NO_PROXY", async () => {
  const certificate = await createCertificate();
  const secure = await serveTls(certificate);
  const direct = await startReceiver();
  const seen = [];
  const server = http.createServer((request, response) => {
    seen.push(`${request.method} ${request.url}`);
    response.end();
  });
  server.on("connect", (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    const upstream = net.connect(secure.port, "127.0.0.1").on("error", () => socket.destroy());
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(upstream).pipe(socket);
  });
  const proxy = await listen(server);
  const env = { HTTPS_PROXY: proxy.url, HTTP_PROXY: proxy.url, NO_PROXY: "127.0.0.1" };
  const network = { env, ca: certificate.cert, lookup: async () => [] };
  const gateway = await startGateway({ network });
  await gateway.destination("tunnelled", { url: `https://localhost:${secure.port}/` });
  await gateway.destination("forwarded", { url: "http://app.test/hook" });
  await gateway.destination("direct", { url: direct.url });

  await gateway.send();

  await gateway.deliveries("status=delivered", 3);
  expect(seen.sort()).toEqual([`CONNECT localhost:${secure.port}`, "POST http://app.test/hook"]);
  expect(direct.requests).toHaveLength(1);
});
