import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { Server as TlsServer } from "node:tls";

/** Takes the WebSockets of one path. */
export interface Upgrades {
  path: string;
  accept(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

function withoutUpgrade({ method, url, httpVersion, rawHeaders }: IncomingMessage): Buffer {
  const headers = rawHeaders.flatMap((name, index) =>
    index % 2 === 1 || /^upgrade$/i.test(name) ? [] : `${name}: ${rawHeaders[index + 1]}`,
  );
  const lines = [`${method} ${url} HTTP/${httpVersion}`, ...headers, "", ""];
  return Buffer.from(lines.join("\r\n"), "latin1");
}

/**
 * Once a server has this hook, Node hands it every request that offers an upgrade. Some clients,
 * such as Java's, offer h2c with an ordinary POST, so any other request is given back to be served.
 */
export function serveUpgrades(server: Server, upgrades: Upgrades): void {
  server.on("upgrade", (request, socket, head) => {
    if (request.url?.split("?", 1)[0] === upgrades.path) {
      upgrades.accept(request, socket, head);
      return;
    }
    socket.unshift(Buffer.concat([withoutUpgrade(request), head]));
    server.emit(server instanceof TlsServer ? "secureConnection" : "connection", socket);
  });
}
