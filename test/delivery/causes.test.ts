import net from "node:net";
import { expect, test, vi } from "vitest";
import { closedPort, listen, serve, serveTls } from "../net/servers.js";
import { createCertificate } from "../support/certificates.js";
import { startGateway } from "../support/gateway.js";
import { startReceiver } from "../support/receiver.js";
import { jumpToNextTry, startRelay } from "./fixtures.js";

const retry = { delays: ["1h"] };

async function firstAttempt(url, network = {}) {
  const gateway = await startGateway({ network });
  await gateway.destination("app", { url, retry });
  await gateway.send();
  return { gateway, delivery: await gateway.attempted() };
}

function expectRetryAfterFailure(delivery, error, hint) {
  expect(delivery).toMatchObject({ status: "pending", error, nextAttemptAt: expect.any(String) });
  expect(delivery.attempts[0]).toMatchObject({ error, hint: expect.stringContaining(hint) });
}

test.each([
  [304, "redirect", "not followed"],
  [400, "client_error", "signature"],
  [403, "client_error", "CSRF"],
  [404, "client_error", "path"],
  [500, "server_error", "logs"],
  [502, "server_error", "reverse proxy"],
])("%i is a %s", async (status, error, hint) => {
  const { delivery } = await firstAttempt((await startReceiver(() => status)).url);
  expectRetryAfterFailure(delivery, error, hint);
  expect(delivery.responseStatus).toBe(status);
});

test("308 is a failure that shows Location, and is not followed", async () => {
  const target = await startReceiver();
  const moved = await startReceiver(() => ({ status: 308, headers: { location: target.url } }));
  const { delivery } = await firstAttempt(moved.url);
  expectRetryAfterFailure(delivery, "redirect", target.url);
  expect(target.requests).toEqual([]);
});

test("the first 4 KiB of a response are kept, and binary is no obstacle", async () => {
  const { gateway, receiver } = await startRelay(() => ({ status: 500, body: "x".repeat(99_999) }));
  await gateway.send();
  expect((await gateway.attempted()).attempts[0].responseBody).toBe("x".repeat(4096));

  receiver.respond = () => ({ status: 200, body: Buffer.from("ok\0\xff", "latin1") });
  await gateway.send();
  expect((await gateway.attempted()).attempts[0].responseBody).toMatch(/^ok/);
});

test("a DNS failure is recorded, and the retry looks the name up again", async () => {
  const { port } = new URL((await startReceiver()).url);
  const lookup = vi.fn(async () => ["127.0.0.1"]).mockRejectedValueOnce(new Error("not found"));
  const { gateway, delivery } = await firstAttempt(`http://app.test:${port}/`, { lookup });
  expectRetryAfterFailure(delivery, "dns", "app.test");

  jumpToNextTry(gateway, delivery);
  expect((await gateway.attempted(2)).status).toBe("delivered");
});

test("a refused connection", async () => {
  const { delivery } = await firstAttempt(`http://127.0.0.1:${await closedPort()}/`);
  expectRetryAfterFailure(delivery, "connect", "refused");
});

test("a reset", async () => {
  const server = net.createServer((socket) => socket.once("data", () => socket.resetAndDestroy()));
  const { delivery } = await firstAttempt((await listen(server)).url);
  expectRetryAfterFailure(delivery, "connect", "without responding");
});

test("a kept-alive socket that the peer closes is recorded, and retried on a new one", async () => {
  const used = new WeakSet();
  const { url } = await serve((request, response) => {
    if (used.has(request.socket)) return void request.socket.destroy();
    used.add(request.socket);
    response.end();
  });
  const { gateway } = await firstAttempt(url);

  await gateway.send();
  const delivery = await gateway.attempted();
  expectRetryAfterFailure(delivery, "connect", "kept-alive");

  jumpToNextTry(gateway, delivery);
  expect((await gateway.attempted(2)).status).toBe("delivered");
});

test("a certificate is verified", async () => {
  const certificate = await createCertificate();
  const { url } = await serveTls(certificate);
  expectRetryAfterFailure((await firstAttempt(url)).delivery, "tls", "self-signed");
  expect((await firstAttempt(url, { ca: certificate.cert })).delivery.status).toBe("delivered");
});
