import net from "node:net";
import { text } from "node:stream/consumers";
import tls from "node:tls";
import { expect, test, vi } from "vitest";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { createTcpConnector } from "../../src/net/tcp.js";
import { createCertificate } from "../support/certificates.js";
import { closedPort, listen } from "./servers.js";

const certificate = await createCertificate();
const { signal } = new AbortController();
const greet = (socket) => socket.end("hello");

const connector = (options = {}) =>
  createTcpConnector({
    guard: createAddressGuard(),
    lookup: async () => ["127.0.0.1"],
    ...options,
  });

test("connects in the clear, and over TLS only to a certificate that it trusts", async () => {
  const plain = await listen(net.createServer(greet));
  const secure = await listen(tls.createServer(certificate, greet));
  const address = { host: "localhost", port: secure.port, tls: true };

  expect(await text(await connector()({ ...address, port: plain.port, tls: false }, signal))).toBe(
    "hello",
  );
  expect(await text(await connector({ ca: certificate.cert })(address, signal))).toBe("hello");
  await expect(connector()(address, signal)).rejects.toMatchObject({ kind: "tls" });
});

test("a refused connection says what to check", async () => {
  const connecting = connector()(
    { host: "127.0.0.1", port: await closedPort(), tls: false },
    signal,
  );
  await expect(connecting).rejects.toThrow("refused the connection");
});

test.each([
  ["a private address that is not allowed", "10.0.0.1", ["public"], true],
  ["a public address in the clear", "203.0.114.1", ["public"], false],
])("the guard refuses %s before any connection", async (_case, ip, networks, secure) => {
  const connect = vi.fn();
  const guarded = connector({
    guard: createAddressGuard(networks),
    lookup: async () => [ip],
    connect,
  });
  const connecting = guarded({ host: "bus.test", port: 5671, tls: secure }, signal);
  await expect(connecting).rejects.toMatchObject({ kind: "blocked_address" });
  expect(connect).not.toHaveBeenCalled();
});
