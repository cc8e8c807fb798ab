// Loaded into each node with `node --import`. It breaks the first promise, to show that a run can fail.
import { subscribe } from "node:diagnostics_channel";

subscribe("http.server.request.start", ({ request, response }) => {
  if (!request.url.startsWith("/in/")) return;
  request.once("end", function answerBeforeCommit() {
    if (response.headersSent) return;
    response.end(JSON.stringify({ id: "uncommitted", duplicate: false }));
    response.writeHead = () => response;
    response.end = () => response;
  });
});
