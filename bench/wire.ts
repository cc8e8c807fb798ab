import type { Socket } from "node:net";

const END_OF_HEAD = Buffer.from("\r\n\r\n");

/**
 * Splits a socket into HTTP/1.1 messages. The sender and the receiver share their cores with the
 * contender, so they read only what they need: messages framed by Content-Length.
 */
export function readMessages(
  socket: Socket,
  onMessage: (head: string, body: Buffer) => void,
  fail: (error: Error) => void,
): void {
  let unread: Buffer = Buffer.alloc(0);
  socket.on("data", (chunk: Buffer) => {
    unread = unread.length === 0 ? chunk : Buffer.concat([unread, chunk]);
    while (unread.length > 0) {
      const headEnd = unread.indexOf(END_OF_HEAD);
      if (headEnd < 0) return;
      const head = unread.toString("latin1", 0, headEnd);
      const length = /\r\ncontent-length: *(\d+)/i.exec(head)?.[1];
      if (length === undefined) {
        fail(new Error(`a message came without Content-Length: ${head.split("\r\n", 1)[0]}`));
        socket.destroy();
        return;
      }
      const start = headEnd + END_OF_HEAD.length;
      const end = start + Number(length);
      if (unread.length < end) return;
      const body = unread.subarray(start, end);
      unread = unread.subarray(end);
      onMessage(head, body);
    }
  });
}
