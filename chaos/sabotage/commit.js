// Loaded into each node with `node --import`. It makes the node return 200 before the commit, to
// show that a run can detect lost events. It takes only the plain stream, since the operator has to
// find the deliveries of the others.
import { Server } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

/** Long enough that a kill during a burst always finds events that are not yet committed. */
const LATE_MS = 300;
const IS_LATE = "x-sabotage-late";

async function respondBeforeCommit(request, response) {
  const own = `http://127.0.0.1:${request.socket.localPort}${request.url}`;
  const headers = {
    "content-type": request.headers["content-type"],
    "stripe-signature": request.headers["stripe-signature"],
    [IS_LATE]: "yes",
  };
  const body = await buffer(request);
  response.end(JSON.stringify({ id: "uncommitted", duplicate: false }));
  await sleep(LATE_MS);
  await (await fetch(own, { method: "POST", headers, body })).text();
}

const { emit } = Server.prototype;
Server.prototype.emit = function emitUnlessEvent(name, ...args) {
  const [request, response] = args;
  const isEvent = name === "request" && request.url === "/in/default/plain";
  if (!isEvent || IS_LATE in request.headers) return emit.call(this, name, ...args);
  respondBeforeCommit(request, response).catch(() => response.destroy());
  return true;
};
