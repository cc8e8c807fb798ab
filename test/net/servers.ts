import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { onTestFinished } from "vitest";
import { createAddressGuard } from "../../src/net/address-guard.js";
import { createHttpTransport, type HttpOptions, type HttpRequest } from "../../src/net/http.js";

export async function listen(server: net.Server, scheme = "http") {
  const sockets = new Set<net.Socket>();
  let connections = 0;
  server.on("connection", (socket) => {
    connections += 1;
    sockets.add(socket);
    socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address() as net.AddressInfo;
  return { port, url: `${scheme}://127.0.0.1:${port}`, sockets, connections: () => connections };
}

export const serve = (handler: http.RequestListener) => listen(http.createServer(handler));

export const serveTls = (options: https.ServerOptions) =>
  listen(
    https.createServer(options, (_request, response) => response.end("secure")),
    "https",
  );

export async function closedPort() {
  const server = net.createServer();
  const { port } = await listen(server);
  await once(server.close(), "close");
  return port;
}

/** Every name resolves to 127.0.0.1, unless the test says otherwise. */
export function client(options: Partial<HttpOptions> = {}) {
  const transport = createHttpTransport({
    guard: createAddressGuard(),
    lookup: async () => ["127.0.0.1"],
    ...options,
  });
  onTestFinished(() => transport.close());
  const post = (url: string, request: Partial<HttpRequest> = {}) =>
    transport.send({ url, headers: {}, body: Buffer.from("{}"), timeoutMs: 20_000, ...request });
  return { ...transport, post };
}
