// Loaded into each node with `node --import`. It makes the node answer an operator's change at once
// and carry it out later, to show that a run can detect a change that does not hold.
import { Server } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const LATE_MS = 600;
const CHANGE = /^(PATCH|DELETE) |\/(roll-secret|discard|erase)$/;
const IS_LATE = "x-sabotage-late";

async function answerFirst(request, response) {
  const { method, url, socket } = request;
  const own = `http://127.0.0.1:${socket.localPort}${url}`;
  const headers = { authorization: request.headers.authorization, [IS_LATE]: "yes" };
  const body = (await text(request)) || undefined;
  // A resume is answered truly, or a kill could lose it and leave the destination paused for good.
  if (!body?.includes('"enabled"')) response.end("{}");
  await sleep(LATE_MS);
  const made = await fetch(own, { method, headers, body });
  if (!response.writableEnded) response.writeHead(made.status).end(await made.text());
}

const { emit } = Server.prototype;
Server.prototype.emit = function emitUnlessChange(name, ...args) {
  const [request, response] = args;
  const isChange = name === "request" && CHANGE.test(`${request.method} ${request.url}`);
  if (!isChange || IS_LATE in request.headers) return emit.call(this, name, ...args);
  // A fault may break the call, and the change is then never made, which is sabotage as well.
  answerFirst(request, response).catch(() => response.destroy());
  return true;
};
