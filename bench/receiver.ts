import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { readMessages } from "./wire.js";

const OK = Buffer.from("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n");

export interface Receiver {
  url: string;
  close(): void;
}

/** A handler that returns 200 at once. */
export async function startReceiver(
  onBody: (body: Buffer) => void,
  fail: (error: Error) => void,
): Promise<Receiver> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
    // A contender may drop a connection. What counts is whether its events arrive.
    socket.on("error", () => socket.destroy());
    const respond = (_head: string, body: Buffer): void => {
      onBody(body);
      socket.write(OK);
    };
    readMessages(socket, respond, fail);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/webhook`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
