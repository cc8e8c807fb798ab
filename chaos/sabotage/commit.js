// Loaded into each node with `node --import`. It makes the node return 200 before the commit, to
// show that a run can detect lost events.
import { subscribe } from "node:diagnostics_channel";

subscribe("http.server.request.start", ({ request, response }) => {
  if (!request.url.startsWith("/in/")) return;
  request.once("end", function respondBeforeCommit() {
    if (response.headersSent) return;
    response.end(JSON.stringify({ id: "uncommitted", duplicate: false }));
    response.writeHead = () => response;
    response.end = () => response;
  });
});
